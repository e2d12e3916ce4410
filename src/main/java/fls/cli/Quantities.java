package fls.cli;

/** Reads sizes, ages and dates. Each is a number that is never negative, or else INVALID. */
final class Quantities {
  static final long INVALID = -1;

  private static final String AGE_UNITS = "smhdw";
  private static final int[] SECONDS = {1, 60, 3600, 24 * 3600, 7 * 24 * 3600};

  /** A date may end after the day or the minute. */
  private static final String DATE = "0000-00-00 00:00:00";

  /** macOS's mktime knows no earlier one. */
  private static final int FIRST_YEAR = 1900;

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
  private static String inSmallLetters(String text) {
    StringBuilder small = new StringBuilder();
    for (char c : text.toCharArray()) {
      small.append(c >= 'A' && c <= 'Z' ? (char) (c - 'A' + 'a') : c);
    }
    return small.toString();
  }

  /** Such as 90s or 1.5h. Only small letters count, so that 1M is never taken for a minute. */
  static long seconds(String text) {
    int last = text.length() - 1;
    int unit = last < 0 ? -1 : AGE_UNITS.indexOf(text.charAt(last));
    if (unit < 0) {
      return INVALID;
    }
    long seconds = times(text.substring(0, last), SECONDS[unit], false);
    return seconds == times(text.substring(0, last), SECONDS[unit], true) ? seconds : INVALID;
  }

  /** A decimal number times a factor, by long multiplication, since a double would round. */
  private static long times(String number, long factor, boolean roundsUp) {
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

  /** Such as 2026-03-01, 2026-03-01 14:30 or 2026-03-01T14:30:05, as the number YYYYMMDDhhmmss. */
  static long dateDigits(String text) {
    int length = text.length();
    if (length != DATE.indexOf(' ') && length != DATE.lastIndexOf(':') && length != DATE.length()) {
      return INVALID;
    }
    String full = text + DATE.substring(length);
    long digits = 0;
    for (int i = 0; i < DATE.length(); i++) {
      char c = full.charAt(i);
      if (DATE.charAt(i) == '0' && isDigit(c)) {
        digits = digits * 10 + c - '0';
      } else if (c != DATE.charAt(i) && !(c == 'T' && DATE.charAt(i) == ' ')) {
        return INVALID;
      }
    }
    return digits;
  }

  static boolean isInCalendar(long digits) {
    return isDay((int) (digits / 1_000_000)) && isTime((int) (digits % 1_000_000));
  }

  private static boolean isDay(int digits) {
    int year = digits / 10_000;
    int month = digits / 100 % 100;
    int day = digits % 100;
    boolean isLeap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    int days =
        switch (month) {
          case 1, 3, 5, 7, 8, 10, 12 -> 31;
          case 4, 6, 9, 11 -> 30;
          case 2 -> isLeap ? 29 : 28;
          default -> 0;
        };
    return year >= FIRST_YEAR && day >= 1 && day <= days;
  }

  private static boolean isTime(int digits) {
    return digits / 10_000 < 24 && digits / 100 % 100 < 60 && digits % 100 < 60;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
