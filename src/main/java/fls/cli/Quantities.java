package fls.cli;

/** Reads counts and sizes. Each is a number that is never negative, or else INVALID. */
final class Quantities {
  static final long INVALID = -1;

  private Quantities() {}

  /** Digits alone. */
  static long count(String text) {
    return text.indexOf('.') < 0 ? times(text, 1, false) : INVALID;
  }

  /** Such as 500, 10K, 10KiB, 100MB or 1.5G, in either case. */
  static long bytes(String text, boolean roundsUp) {
    int end = 0;
    while (end < text.length() && (isDigit(text.charAt(end)) || text.charAt(end) == '.')) {
      end++;
    }
    String unit = inSmallLetters(text.substring(end));
    int power = unit.isEmpty() ? 0 : "kmgt".indexOf(unit.charAt(0)) + 1;
    String rest = unit.substring(Math.min(power, 1));
    boolean isDecimal = rest.equals("b");
    if (!rest.isEmpty() && !isDecimal && !(power > 0 && rest.equals("ib"))) {
      return INVALID;
    }
    long factor = 1;
    for (int i = 0; i < power; i++) {
      factor *= isDecimal ? 1000 : 1024;
    }
    return times(text.substring(0, end), factor, roundsUp);
  }

  /** String's own method would bring Unicode's tables into the compiled edition. */
  static String inSmallLetters(String text) {
    StringBuilder small = new StringBuilder();
    for (char c : text.toCharArray()) {
      small.append(c >= 'A' && c <= 'Z' ? (char) (c - 'A' + 'a') : c);
    }
    return small.toString();
  }

  /** A decimal number times a factor, by long multiplication, since a double would round. */
  static long times(String number, long factor, boolean roundsUp) {
    int point = number.indexOf('.') < 0 ? number.length() : number.indexOf('.');
    boolean isValid = !number.isEmpty() && !number.equals(".");
    long carry = 0;
    boolean isExact = true;
    for (int i = number.length() - 1; i > point; i--) {
      isValid &= isDigit(number.charAt(i));
      carry += (number.charAt(i) - '0') * factor;
      isExact &= carry % 10 == 0;
      carry /= 10;
    }
    long fraction = carry + (roundsUp && !isExact ? 1 : 0);
    long most = (Long.MAX_VALUE - fraction) / factor;
    long whole = 0;
    for (int i = 0; i < point; i++) {
      int digit = number.charAt(i) - '0';
      isValid &= isDigit(number.charAt(i)) && whole <= (most - digit) / 10;
      whole = whole * 10 + digit;
    }
    return isValid ? whole * factor + fraction : INVALID;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
