package fls.order;

import static fls.names.Digits.isDigit;

import fls.names.Names;
import fls.names.Records;

/** The order of GNU's ls -v: Debian's rules for versions, first on the names without suffixes. */
final class VersionOrder implements MergeSort.Comparison {
  private final Names names;
  private final int[] stemLengths;

  // Reused, because garbage makes the heap twice as large.
  private final Part leftPart = new Part();
  private final Part rightPart = new Part();

  VersionOrder(Names names) {
    this.names = names;
    stemLengths = new int[names.size()];
    for (int i = 0; i < names.size(); i++) {
      stemLengths[i] = stemLength(names.bytes(i), names.start(i));
    }
  }

  /** A suffix is a dot, a letter or tilde, and any more letters, digits or tildes. */
  private static int stemLength(byte[] bytes, int start) {
    int stem = Records.length(bytes, start);
    for (int at = stem - 1; at > 0; at--) {
      byte c = bytes[start + at];
      if (c == '.' && at + 1 < stem && !isDigit(bytes[start + at + 1])) {
        stem = at;
      } else if (!isLetter(c) && !isDigit(c) && c != '~') {
        break;
      }
    }
    return stem;
  }

  @Override
  public int compare(int left, int right) {
    int difference = group(left) - group(right);
    if (difference == 0) {
      difference = compareStarts(left, stemLengths[left], right, stemLengths[right]);
    }
    return difference != 0
        ? difference
        : compareStarts(left, names.length(left), right, names.length(right));
  }

  /** The empty name, then ., then .., then dot files, then the rest. */
  private int group(int index) {
    byte[] bytes = names.bytes(index);
    int start = names.start(index);
    if (bytes[start] == 0 || Records.isDotOrDotDot(bytes, start)) {
      return names.length(index);
    }
    return bytes[start] == '.' ? 3 : 4;
  }

  private int compareStarts(int left, int leftLength, int right, int rightLength) {
    leftPart.turnTo(names.bytes(left), names.start(left), leftLength);
    rightPart.turnTo(names.bytes(right), names.start(right), rightLength);
    return compare(leftPart, rightPart);
  }

  /** Text and numbers take turns. */
  private static int compare(Part left, Part right) {
    while (left.hasMore() || right.hasMore()) {
      for (; left.isAtText() || right.isAtText(); left.at++, right.at++) {
        if (left.weight() != right.weight()) {
          return left.weight() - right.weight();
        }
      }
      int digits = left.enterNumber();
      int difference = digits - right.enterNumber();
      for (int i = 0; difference == 0 && i < digits; i++) {
        difference = left.bytes[left.at++] - right.bytes[right.at++];
      }
      if (difference != 0) {
        return difference;
      }
    }
    return 0;
  }

  private static boolean isLetter(byte c) {
    return c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z';
  }

  /** What is left to compare of a name. */
  private static final class Part {
    private byte[] bytes = new byte[0];
    private int end;
    private int at;

    void turnTo(byte[] buffer, int start, int length) {
      bytes = buffer;
      at = start;
      end = start + length;
    }

    boolean hasMore() {
      return at < end;
    }

    boolean isAtText() {
      return hasMore() && !isDigit(bytes[at]);
    }

    /** A tilde comes first, then the end, digits, letters, and everything else. */
    int weight() {
      if (!hasMore()) {
        return 1;
      }
      byte c = bytes[at];
      return c == '~' ? 0 : isDigit(c) ? 2 : isLetter(c) ? c : 0x100 | c & 0xFF;
    }

    /** Skips leading zeros, and returns how many digits follow. */
    int enterNumber() {
      while (hasMore() && bytes[at] == '0') {
        at++;
      }
      int digits = 0;
      while (at + digits < end && isDigit(bytes[at + digits])) {
        digits++;
      }
      return digits;
    }
  }
}
