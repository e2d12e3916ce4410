package fls.names;

import java.util.Arrays;

/**
 * Composes UTF-8 text as Unicode's form NFC does. The compiled edition has no java.text, so the
 * build takes the {@link CompositionTables} from the JDK. A table is a string of sorted rows. A row
 * is three numbers, and a number is three digits of six bits, counted from '0'.
 */
public final class Composition {
  private static final int ROW = 9;
  private static final int NONE = -1;

  /** The first byte of U+0300. Text of lower characters is always composed. */
  private static final char FIRST_MARK = 0xCC;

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
    int at = 0;
    while (at < text.length() && text.charAt(at) < FIRST_MARK) {
      at++;
    }
    if (at == text.length() || !Utf8.isValid(text)) {
      return text;
    }
    Composition parts = new Composition();
    for (int start = 0; start < text.length(); ) {
      int point = Utf8.codePointAt(text, start);
      parts.addDecomposed(point);
      start += Utf8.length(point);
    }
    return parts.composed();
  }

  private void addDecomposed(int point) {
    int row = rowOf(CompositionTables.PARTS, point, NONE);
    if (row == NONE) {
      addInOrder(point);
      return;
    }
    addDecomposed(number(CompositionTables.PARTS, row, 1));
    if (number(CompositionTables.PARTS, row, 2) != 0) {
      addDecomposed(number(CompositionTables.PARTS, row, 2));
    }
  }

  /** The marks on one character are sorted by their ranks. */
  private void addInOrder(int point) {
    points = size < points.length ? points : Arrays.copyOf(points, size * 2);
    int rank = rank(point);
    int at = size++;
    for (; rank > 0 && at > 0 && rank(points[at - 1]) > rank; at--) {
      points[at] = points[at - 1];
    }
    points[at] = point;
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
    int row = rowOf(CompositionTables.PAIRS, first, second);
    return row == NONE ? NONE : number(CompositionTables.PAIRS, row, 2);
  }

  private static boolean isAmong(int point, int first, int count) {
    return point >= first && point < first + count;
  }

  /** Orders as the combining class does, and is 0 for what is no mark. */
  private static int rank(int point) {
    int row = rowOf(CompositionTables.RANKS, point, NONE);
    return row == NONE ? 0 : number(CompositionTables.RANKS, row, 1);
  }

  /** The row that starts with one number, or with two. */
  private static int rowOf(String table, int first, int second) {
    int low = 0;
    int high = table.length() / ROW;
    while (low < high) {
      int middle = (low + high) >>> 1;
      int order = number(table, middle, 0) - first;
      order = order != 0 || second == NONE ? order : number(table, middle, 1) - second;
      if (order == 0) {
        return middle;
      }
      low = order < 0 ? middle + 1 : low;
      high = order < 0 ? high : middle;
    }
    return NONE;
  }

  private static int number(String table, int row, int column) {
    int at = row * ROW + column * 3;
    return table.charAt(at) - '0' << 12 | table.charAt(at + 1) - '0' << 6 | table.charAt(at + 2) - '0';
  }
}
