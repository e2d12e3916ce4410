package fls.names;

/** Reads ASCII digits. Long.parseLong would link Unicode's tables, which slow the start. */
public final class Digits {
  public static final long INVALID = -1;

  private Digits() {}

  public static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  /** Where the digits end that start at an index. */
  public static int end(String text, int start) {
    int end = start;
    while (end < text.length() && isDigit(text.charAt(end))) {
      end++;
    }
    return end;
  }

  public static long decimal(String digits) {
    return value(digits, 10);
  }

  public static long octal(String digits) {
    return value(digits, 8);
  }

  /**
   * Negative unless the text is digits alone, and their number fits a long. One that fits only
   * without a sign, as an inode number may, keeps its 64 bits.
   */
  private static long value(String digits, int radix) {
    long number = digits.isEmpty() ? INVALID : 0;
    for (int i = 0; i < digits.length(); i++) {
      int digit = digits.charAt(i) - '0';
      if (digit < 0
          || digit >= radix
          || Long.compareUnsigned(number, Long.divideUnsigned(~digit, radix)) > 0) {
        return INVALID;
      }
      number = number * radix + digit;
    }
    return number;
  }
}
