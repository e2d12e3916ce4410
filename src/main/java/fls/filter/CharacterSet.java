package fls.filter;

import fls.names.Bytes;
import fls.system.Posix;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one place of a {@link Glob} accepts: a literal character, ? or a bracket expression. A
 * character is given as the string of its bytes.
 */
final class CharacterSet {
  private static final int ASCII = 128;

  /** In a range, bash orders characters below this by number, and others as the locale does. */
  private static final int ORDERED_BY_NUMBER = 256;

  private record Range(String first, String last) {}

  private final List<Range> ranges = new ArrayList<>(1);
  private final List<String> classes = new ArrayList<>(0);
  private final boolean ignoresCase;
  private boolean isNegated;

  // The answers for ASCII, a bit each.
  private long firstHalf;
  private long secondHalf;

  private CharacterSet(boolean ignoresCase) {
    this.ignoresCase = ignoresCase;
  }

  boolean containsAscii(int c) {
    return ((c < Long.SIZE ? firstHalf : secondHalf) >>> (c & Long.SIZE - 1) & 1) != 0;
  }

  boolean contains(Posix posix, String character) {
    boolean isListed = false;
    for (int i = 0; i < classes.size() && !isListed; i++) {
      isListed = isInClass(posix, character, classes.get(i));
    }
    for (int i = 0; i < ranges.size() && !isListed; i++) {
      Range range = ranges.get(i);
      isListed =
          range.first.equals(range.last)
              ? isSame(posix, range.first, character)
              : compare(posix, range.first, character) <= 0
                  && compare(posix, character, range.last) <= 0
                  && compare(posix, range.first, range.last) <= 0;
    }
    return isListed != isNegated;
  }

  /** The wide character. A byte that is no character gets a negative number of its own. */
  private static int wide(Posix posix, String character) {
    char first = character.charAt(0);
    int decoded = first < ASCII ? first : posix.wideCharacter(Bytes.terminated(character), 0);
    return decoded < 0 ? -first : decoded;
  }

  /** Bash adds word and ascii to those of the locale. A class that does not exist is empty. */
  private static boolean isInClass(Posix posix, String character, String className) {
    int wide = wide(posix, character);
    return switch (className) {
      case "ascii" -> character.charAt(0) < ASCII;
      case "word" -> wide == '_' || isInClass(posix, character, "alnum");
      default -> wide >= 0 && posix.isInClass(wide, className);
    };
  }

  private int folded(Posix posix, String character) {
    int wide = wide(posix, character);
    if (!ignoresCase || wide < ASCII) {
      return ignoresCase && wide >= 'A' && wide <= 'Z' ? wide - 'A' + 'a' : wide;
    }
    return posix.lowerCase(wide);
  }

  private boolean isSame(Posix posix, String one, String other) {
    return one.equals(other)
        || ignoresCase
            && (folded(posix, one) == folded(posix, other) || isSameInLocale(posix, one, other));
  }

  /** In Turkish the small form of I has no dot. No locale pairs ASCII letters in a new way. */
  private static boolean isSameInLocale(Posix posix, String one, String other) {
    int left = wide(posix, one);
    int right = wide(posix, other);
    return Math.min(left, right) > 0
        && Math.max(left, right) >= ASCII
        && posix.lowerCase(left) == posix.lowerCase(right);
  }

  private int compare(Posix posix, String left, String right) {
    int leftNumber = number(posix, left);
    int rightNumber = number(posix, right);
    if (leftNumber == rightNumber || Math.max(leftNumber, rightNumber) < ORDERED_BY_NUMBER) {
      return leftNumber - rightNumber;
    }
    return posix.collate(Bytes.terminated(left), 0, Bytes.terminated(right), 0);
  }

  /** In a locale of single bytes, the number of a character is its byte. */
  private int number(Posix posix, String character) {
    int folded = folded(posix, character);
    if (character.length() > 1 || character.charAt(0) < ASCII) {
      return folded;
    }
    for (char b = ASCII; b < ORDERED_BY_NUMBER && folded != wide(posix, character); b++) {
      if (wide(posix, String.valueOf(b)) == folded) {
        return b;
      }
    }
    return character.charAt(0);
  }

  /** Reads the parts of a pattern. */
  static final class Reader {
    /** More characters than any [:class:] has. */
    private static final int LONGEST_CLASS = 32;

    private final Posix posix;
    private final List<String> pattern;
    private final boolean ignoresCase;

    /** Whether a character may stand in the pattern as its several bytes. */
    private final boolean splitsCharacters;

    private int at;

    /** After a [ that is never closed, the only ] that is left is that of a [:class:]. */
    private boolean hasUnclosedBracket;

    Reader(Posix posix, List<String> pattern, boolean ignoresCase, boolean splitsCharacters) {
      this.splitsCharacters = splitsCharacters;
      this.posix = posix;
      this.pattern = pattern;
      this.ignoresCase = ignoresCase;
    }

    /** Null stands for one or more stars. */
    @Nullable CharacterSet[] readAll() {
      List<@Nullable CharacterSet> parts = new ArrayList<>();
      while (at < pattern.size()) {
        if (!skip("*")) {
          parts.add(readOne());
        } else if (parts.isEmpty() || parts.get(parts.size() - 1) != null) {
          parts.add(null);
        }
      }
      return parts.toArray(new CharacterSet[0]);
    }

    private CharacterSet readOne() {
      int start = at;
      CharacterSet set = new CharacterSet(ignoresCase);
      if (skip("?")) {
        set.isNegated = true;
        set.firstHalf = set.secondHalf = -1;
        return set;
      }
      if (skip("[") && readBrackets(set)) {
        return withAsciiAnswers(set, 1, ASCII - 1);
      }
      // A [ that is never closed stands for itself.
      at = start;
      set = new CharacterSet(ignoresCase);
      String literal = readLiteral();
      set.ranges.add(new Range(literal, literal));
      if (ignoresCase && literal.charAt(0) >= ASCII) {
        return withAsciiAnswers(set, 'A', 'z');
      }
      int c = set.folded(posix, literal);
      boolean isAscii = c > 0 && c < ASCII;
      int capital = c >= 'a' && c <= 'z' ? c - 'a' + 'A' : c;
      return isAscii ? withAsciiAnswers(withAsciiAnswers(set, c, c), capital, capital) : set;
    }

    private CharacterSet withAsciiAnswers(CharacterSet set, int first, int last) {
      for (int c = first; c <= last; c++) {
        long bit = set.contains(posix, String.valueOf((char) c)) ? 1L << (c & Long.SIZE - 1) : 0;
        set.firstHalf |= c < Long.SIZE ? bit : 0;
        set.secondHalf |= c < Long.SIZE ? 0 : bit;
      }
      return set;
    }

    /** Returns whether a ] closed them. One that stands first is a member. */
    private boolean readBrackets(CharacterSet set) {
      set.isNegated = skip("!") || skip("^");
      int end = hasUnclosedBracket ? Math.min(at + LONGEST_CLASS, pattern.size()) : pattern.size();
      while (at < end) {
        String className = readEnclosed(":");
        if (className != null) {
          set.classes.add(className);
        } else {
          String first = readMember();
          boolean isRange = isAt(at, "-") && at + 1 < pattern.size() && !isAt(at + 1, "]");
          set.ranges.add(new Range(first, isRange && skip("-") ? readMember() : first));
        }
        if (skip("]")) {
          return true;
        }
      }
      hasUnclosedBracket = true;
      return false;
    }

    /** A character, which may be written as [.c.] or [=c=]. */
    private String readMember() {
      int start = at;
      String enclosed = isAt(at + 1, ".") ? readEnclosed(".") : readEnclosed("=");
      if (enclosed != null && at - start != "[.c.]".length() && !splitsCharacters) {
        throw new InvalidValue("[. .] and [= =] must hold exactly one character of this locale");
      }
      return enclosed != null ? enclosed : readLiteral();
    }

    /** The text between [: and :], for example. Null if that does not stand here. */
    private @Nullable String readEnclosed(String sign) {
      int limit = isAt(at, "[") && isAt(at + 1, sign) ? at + LONGEST_CLASS : at;
      for (int end = at + 2; end < limit; end++) {
        if (isAt(end, sign) && isAt(end + 1, "]")) {
          String text = String.join("", pattern.subList(at + 2, end));
          at = end + 2;
          return text;
        }
      }
      return null;
    }

    private String readLiteral() {
      at += isAt(at, "\\") && at + 1 < pattern.size() ? 1 : 0;
      return pattern.get(at++);
    }

    private boolean isAt(int index, String sign) {
      return index < pattern.size() && pattern.get(index).equals(sign);
    }

    private boolean skip(String sign) {
      boolean isHere = isAt(at, sign);
      at += isHere ? 1 : 0;
      return isHere;
    }
  }
}
