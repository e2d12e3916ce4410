package fls.cli;

import fls.names.Digits;

/** Reads counts and sizes. Each is a number that is never negative, or else INVALID. */
final class Quantities {
  static final long INVALID = -1;

  private Quantities() {}

  /** Digits alone. */
  static long count(String text) {
    return Math.max(Digits.decimal(text), INVALID);
  }

  /** Such as 500, 10K, 10Ki, 10KiB, 100MB or 1.5G, in either case. */
  static long bytes(String text, boolean roundsUp) {
    int end = 0;
    while (end < text.length() && (Digits.isDigit(text.charAt(end)) || text.charAt(end) == '.')) {
      end++;
    }
    String unit = inSmallLetters(text.substring(end));
    int power = unit.isEmpty() ? 0 : "kmgt".indexOf(unit.charAt(0)) + 1;
    String rest = unit.substring(Math.min(power, 1));
    boolean isDecimal = rest.equals("b");
    if (!rest.isEmpty() && !isDecimal && !(power > 0 && (rest.equals("i") || rest.equals("ib")))) {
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
      isValid &= Digits.isDigit(number.charAt(i));
      carry += (number.charAt(i) - '0') * factor;
      isExact &= carry % 10 == 0;
      carry /= 10;
    }
    long fraction = carry + (roundsUp && !isExact ? 1 : 0);
    long whole = point == 0 ? 0 : count(number.substring(0, point));
    isValid &= whole != INVALID && whole <= (Long.MAX_VALUE - fraction) / factor;
    return isValid ? whole * factor + fraction : INVALID;
  }
}
