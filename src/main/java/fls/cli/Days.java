package fls.cli;

/** The Gregorian calendar. The compiled edition has no java.time. */
final class Days {
  private Days() {}

  static int inMonth(int year, int month) {
    return (int) (number(year + month / 12, month % 12 + 1, 1) - number(year, month, 1));
  }

  /** Days since 1970. A year is counted from March, so that a leap day is its last. */
  static long number(int year, int month, int day) {
    long years = month > 2 ? year : year - 1;
    long leapDays = years / 4 - years / 100 + years / 400;
    return years * 365 + leapDays + ((month + 9) % 12 * 153 + 2) / 5 + day - 719_469;
  }
}
