package fls.names;

import static fls.names.CompositionTables.ALL;
import static fls.names.CompositionTables.PAIRS;
import static fls.names.CompositionTables.PARTS;
import static fls.names.CompositionTables.RANKS;

import java.util.Arrays;

/**
 * Composes UTF-8 text as Unicode's form NFC does. The compiled edition has no java.text, so the
 * build takes the {@link CompositionTables} from the JDK. They lie in one string, since each string
 * costs a page of memory at the start. A table has sorted rows of three numbers, and a number is
 * three digits of six bits, counted from '0'.
 */
public final class Composition {
  private static final int ROW = 9;
  private static final int NONE = -1;

  // Hangul goes by arithmetic: a syllable is a lead, a vowel and perhaps a tail.
  private static final int SYLLABLE = 0xAC00;
  private static final int LEAD = 0x1100;
  private static final int VOWEL = 0x1161;
  private static final int NO_TAIL = 0x11A7;
  private static final int LEADS = 19;
  private static final int VOWELS = 21;
  private static final int TAILS = 28;

  private int[] points = new int[16];
  private int size;

  private Composition() {}

  /** What is not UTF-8 stays as it is. */
  public static String of(String text) {
    if (!mayChange(text) || !Utf8.isValid(text)) {
      return text;
    }
    Composition parts = new Composition();
    for (int start = 0; start < text.length(); ) {
      int point = Utf8.codePointAt(text, start);
      parts.addDecomposed(point);
      start += Utf8.length(point);
    }
    parts.sortMarks();
    return parts.composed();
  }

  /** The string starts with one bit for every 16 code points, and four bits in a character. */
  private static boolean mayChange(String text) {
    for (int at = 0; at < text.length(); at++) {
      int point = text.charAt(at) < 0xC0 ? NONE : Utf8.codePointAt(text, at);
      if (point >= 0
          && point >> 6 < PARTS
          && (ALL.charAt(point >> 6) >> (point >> 4 & 3) & 1) != 0) {
        return true;
      }
    }
    return false;
  }

  private void addDecomposed(int point) {
    int row = rowOf(PARTS, PAIRS, point, NONE);
    if (row == NONE) {
      points = size < points.length ? points : Arrays.copyOf(points, size * 2);
      points[size++] = point;
      return;
    }
    addDecomposed(number(row, 1));
    if (number(row, 2) != 0) {
      addDecomposed(number(row, 2));
    }
  }

  /** Sorts the marks on each character by their ranks. Those of one rank keep their order. */
  private void sortMarks() {
    int start = 0;
    while (start < size) {
      int end = start;
      while (end < size && rank(points[end]) > 0) {
        end++;
      }
      if (end - start > 1) {
        sortByRank(start, end);
      }
      start = end + 1;
    }
  }

  private void sortByRank(int start, int end) {
    int[] marks = Arrays.copyOfRange(points, start, end);
    long[] ranksAndIndexes = new long[marks.length];
    for (int i = 0; i < marks.length; i++) {
      ranksAndIndexes[i] = (long) rank(marks[i]) << Integer.SIZE | i;
    }
    Arrays.sort(ranksAndIndexes);
    for (int i = 0; i < marks.length; i++) {
      points[start + i] = marks[(int) ranksAndIndexes[i]];
    }
  }

  /** A character joins the last that is no mark, unless one of its own rank stands between. */
  private String composed() {
    int kept = 0;
    int base = NONE;
    for (int i = 0; i < size; i++) {
      int rank = rank(points[i]);
      boolean reaches = base != NONE && (base == kept - 1 || rank(points[kept - 1]) < rank);
      int joined = reaches ? join(points[base], points[i]) : NONE;
      if (joined != NONE) {
        points[base] = joined;
      } else {
        base = rank == 0 ? kept : base;
        points[kept++] = points[i];
      }
    }
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < kept; i++) {
      Utf8.append(text, points[i]);
    }
    return text.toString();
  }

  private static int join(int first, int second) {
    if (isAmong(first, LEAD, LEADS) && isAmong(second, VOWEL, VOWELS)) {
      return SYLLABLE + ((first - LEAD) * VOWELS + second - VOWEL) * TAILS;
    }
    if (isAmong(first, SYLLABLE, LEADS * VOWELS * TAILS) && (first - SYLLABLE) % TAILS == 0) {
      return isAmong(second, NO_TAIL + 1, TAILS - 1) ? first + second - NO_TAIL : NONE;
    }
    int row = rowOf(PAIRS, RANKS, first, second);
    return row == NONE ? NONE : number(row, 2);
  }

  private static boolean isAmong(int point, int first, int count) {
    return point >= first && point < first + count;
  }

  /** Orders as the combining class does, and is 0 for what is no mark. */
  private static int rank(int point) {
    int row = rowOf(RANKS, ALL.length(), point, NONE);
    return row == NONE ? 0 : number(row, 1);
  }

  /** Where the row of a table starts that has one first number, or two. */
  private static int rowOf(int table, int end, int first, int second) {
    int low = 0;
    int high = (end - table) / ROW;
    while (low < high) {
      int middle = (low + high) >>> 1;
      int row = table + middle * ROW;
      int order = number(row, 0) - first;
      order = order != 0 || second == NONE ? order : number(row, 1) - second;
      if (order == 0) {
        return row;
      }
      low = order < 0 ? middle + 1 : low;
      high = order < 0 ? high : middle;
    }
    return NONE;
  }

  private static int number(int row, int column) {
    int at = row + column * 3;
    return (ALL.charAt(at) - '0') << 12
        | (ALL.charAt(at + 1) - '0') << 6
        | (ALL.charAt(at + 2) - '0');
  }
}
