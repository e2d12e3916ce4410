package fls.cli;

import fls.filter.Condition.TimeLimit;
import fls.filter.InvalidValue;
import fls.filter.Timestamp;
import fls.names.Bytes;
import fls.names.Digits;
import fls.system.LocalTime;
import fls.system.Posix;
import java.util.List;

/** Reads the value of --changed-within and its kin: an age, a date and time, or a word. */
final class When {
  private static final int NANOSECONDS = 1_000_000_000;
  private static final int DAY = 86_400;

  /** macOS's mktime knows no earlier one. */
  private static final int FIRST_YEAR = 1900;

  // Zones, as hhmm. Beyond these, 14:00-15:00 would be taken for one.
  private static final int FARTHEST_WEST = 1200;
  private static final int FARTHEST_EAST = 1400;

  private static final String DIGITS = "0123456789";
  private static final String LETTERS = "abcdefghijklmnopqrstuvwxyz";
  private static final List<String> WEEKDAYS = Bytes.split("mon tue wed thu fri sat sun", ' ');
  private static final List<String> MONTHS =
      Bytes.split("jan feb mar apr may jun jul aug sep oct nov dec", ' ');

  /** The units of an age. Those of the calendar are counted in months, the others in seconds. */
  private enum Unit {
    SECOND("s sec secs second seconds", 1, 0),
    MINUTE("m min mins minute minutes", 60, 0),
    HOUR("h hr hrs hour hours", 3600, 0),
    DAYS("d day days", DAY, 0),
    WEEK("w wk wks week weeks", 7 * DAY, 0),
    MONTH("mo mos mon month months", 0, 1),
    YEAR("y yr yrs year years", 0, 12);

    private final String spellings;
    private final int seconds;
    private final int months;

    Unit(String spellings, int seconds, int months) {
      this.spellings = spellings;
      this.seconds = seconds;
      this.months = months;
    }

    static Unit spelled(String word) {
      for (Unit unit : values()) {
        if (Bytes.split(unit.spellings, ' ').contains(word)) {
          return unit;
        }
      }
      throw new InvalidValue("");
    }
  }

  private final Posix posix;
  private final long now;
  private final String typed;
  private final String text;
  private final Cursor in;

  private When(Posix posix, long now, String typed) {
    this.posix = posix;
    this.now = now;
    this.typed = typed;
    text = Quantities.inSmallLetters(typed);
    in = new Cursor(text, 0);
  }

  /** Takes the present in nanoseconds since the epoch. Throws {@link InvalidValue}. */
  static TimeLimit.Value parse(Posix posix, long now, String text) {
    When when = new When(posix, now, text);
    TimeLimit.Value value = when.read();
    require(when.in.atEnd());
    return value;
  }

  /** The same for "before", where 6m may mean months, and as minutes selects nearly everything. */
  static TimeLimit.Value parseUpperLimit(Posix posix, long now, String text) {
    TimeLimit.Value value = parse(posix, now, text);
    Cursor age = new Cursor(Quantities.inSmallLetters(text), 0);
    String number = age.take(DIGITS + ".");
    if (age.skip("m") && (age.atEnd() || age.skip("ago"))) {
      throw minutesOrMonths(number);
    }
    return value;
  }

  private static InvalidValue minutesOrMonths(String number) {
    return new InvalidValue(
        "it could mean minutes (" + number + "min) or months (" + number + "mo)");
  }

  private TimeLimit.Value read() {
    if (in.skip("@")) {
      return sinceEpoch();
    }
    Cursor ahead = in.ahead();
    String word = ahead.take(LETTERS);
    if (in.skip("now")) {
      return ago(0, 0, "now");
    }
    if (in.skip("today") || in.skip("yesterday")) {
      LocalTime today = posix.localtime(now / NANOSECONDS);
      int day = today.day() - (word.equals("today") ? 0 : 1);
      return exactly(posix.mktime(new LocalTime(today.year(), today.month(), day, 0, 0, 0)), 0);
    }
    String number = ahead.take(DIGITS);
    boolean isDate = !word.isEmpty() || ahead.isNext("-") || ahead.isNext("/");
    if (word.isEmpty() && !number.isEmpty() && ahead.atEnd()) {
      throw new InvalidValue("it could mean seconds (" + number + "s) or " + otherMeaning(number));
    }
    boolean startsWithDay = MONTHS.contains(ahead.take(LETTERS)) && !ahead.take(DIGITS).isEmpty();
    return !word.isEmpty() || startsWithDay ? dateInWords() : isDate ? dateInDigits() : age();
  }

  private static String otherMeaning(String number) {
    if (number.length() == "20260301".length()) {
      String day =
          number.substring(0, 4) + "-" + number.substring(4, 6) + "-" + number.substring(6);
      return "a day (" + day + ")";
    }
    return number.length() < 8 ? "days (" + number + "d)" : "a time (@" + number + ")";
  }

  private TimeLimit.Value sinceEpoch() {
    boolean isNegative = in.skip("-");
    long seconds = Quantities.count(in.take(DIGITS));
    require(seconds != Quantities.INVALID);
    String digits = "" + seconds;
    if (!isNegative && List.of("13", "16", "19").contains("" + digits.length())) {
      String meant = "@" + digits.substring(0, 10) + "." + digits.substring(10);
      throw new InvalidValue(
          "it could mean a year past 30000, or fractions of a second (" + meant + ")");
    }
    int fraction = fraction();
    return isNegative && fraction > 0
        ? exactly(-seconds - 1, NANOSECONDS - fraction)
        : exactly(isNegative ? -seconds : seconds, fraction);
  }

  /** Such as 90s, 1.5h, 1h30m or 2 days ago. */
  private TimeLimit.Value age() {
    long seconds = 0;
    long nanoseconds = 0;
    long months = 0;
    Unit unit = Unit.SECOND;
    do {
      String number = in.take(DIGITS + ".");
      String word = in.take(LETTERS);
      require(Quantities.times(number, 1, false) != Quantities.INVALID);
      if (word.equals("m") && mayBeMonths(unit)) {
        throw minutesOrMonths(number);
      }
      unit = Unit.spelled(word);
      long amount = Quantities.times(number, unit.seconds + unit.months, false);
      require(amount != Quantities.INVALID && amount <= Long.MAX_VALUE - seconds - months);
      if (unit.months == 0) {
        seconds += amount;
        String fraction = number.contains(".") ? "0" + number.substring(number.indexOf('.')) : "0";
        nanoseconds +=
            Quantities.times(fraction, (long) unit.seconds * NANOSECONDS, false) % NANOSECONDS;
      } else if (amount == Quantities.times(number, unit.months, true)) {
        months += amount;
      } else {
        throw new InvalidValue("months go by the calendar, so only whole ones count");
      }
    } while (!in.skip("ago") && (in.skip(",") || !in.atEnd()));
    String inWords = text.contains("ago") ? typed : typed + " ago";
    if (months == 0) {
      return ago(seconds, nanoseconds, inWords);
    }
    Timestamp time = ago(seconds, nanoseconds, inWords).time();
    long earlier = time.seconds() - lengthOfLast(months);
    require(earlier < time.seconds());
    return new TimeLimit.Value(
        new Timestamp(earlier, time.nanoseconds()), inWords, "" + earlier, false);
  }

  /** For the bare m that was just read: 1M, 1y6m and 1m15d are written by those who mean months. */
  private boolean mayBeMonths(Unit before) {
    Cursor ahead = in.ahead();
    ahead.skip(",");
    String next = ahead.take(DIGITS + ".").isEmpty() ? "" : ahead.take(LETTERS);
    return typed.charAt(in.at() - 1) == 'M' && before != Unit.HOUR
        || before.months > 0
        || !next.isEmpty() && Unit.spelled(next).ordinal() >= Unit.DAYS.ordinal();
  }

  private TimeLimit.Value ago(long seconds, long nanoseconds, String inWords) {
    long then = now - nanoseconds;
    Timestamp time = new Timestamp(then / NANOSECONDS - seconds, (int) (then % NANOSECONDS));
    return new TimeLimit.Value(time, inWords, "$(( $(date +%s) - " + seconds + " ))", false);
  }

  /** In seconds. As for GNU date, a change to or from summer time makes no difference. */
  private long lengthOfLast(long months) {
    LocalTime today = posix.localtime(now / NANOSECONDS);
    long target = today.year() * 12L + today.month() - 1 - months;
    require(target >= 12);
    int year = (int) (target / 12);
    int month = (int) (target % 12) + 1;
    int day = Math.min(today.day(), Days.inMonth(year, month));
    return (Days.number(today.year(), today.month(), today.day()) - Days.number(year, month, day))
        * DAY;
  }

  /** Such as 2026-03-01, 2026/03/01 14:30 or 2026-03-01T14:30:05.5+01:00. */
  private TimeLimit.Value dateInDigits() {
    String first = in.take(DIGITS);
    String separator = in.isNext("/") ? "/" : "-";
    require(in.skip(separator));
    int month = number(1, 2);
    require(in.skip(separator));
    if (first.length() != 4) {
      int year = number(4, 4);
      require(first.length() == 1 || first.length() == 2);
      String dayFirst = iso(year, month, (int) Digits.decimal(first));
      String monthFirst = iso(year, (int) Digits.decimal(first), month);
      boolean isOpen =
          Math.max(month, (int) Digits.decimal(first)) <= 12 && !dayFirst.equals(monthFirst);
      throw new InvalidValue(
          isOpen
              ? "it could mean " + dayFirst + " or " + monthFirst
              : "write the year first: " + (month > 12 ? monthFirst : dayFirst));
    }
    int day = number(1, 2);
    require(!in.skip("t") || !in.atEnd());
    return timeOnDay((int) Digits.decimal(first), month, day);
  }

  private static String iso(int year, int month, int day) {
    return year + (month < 10 ? "-0" : "-") + month + (day < 10 ? "-0" : "-") + day;
  }

  /** As date -R prints it: Sun, 01 Mar 2026 14:30:05 +0100. The weekday may be left out. */
  private TimeLimit.Value dateInWords() {
    String weekday = in.take(LETTERS);
    require(weekday.isEmpty() || WEEKDAYS.contains(weekday));
    in.skip(",");
    int day = number(1, 2);
    int month = MONTHS.indexOf(in.take(LETTERS)) + 1;
    require(month > 0);
    return timeOnDay(number(4, 4), month, day);
  }

  /** Reads what may follow a date: a time, and then a zone. */
  private TimeLimit.Value timeOnDay(int year, int month, int day) {
    boolean hasTime = !in.atEnd() && Digits.isDigit(text.charAt(in.at()));
    int hour = hasTime ? number(1, 2) : 0;
    refuseJoinedTime(iso(year, month, day), hasTime ? hour : -1);
    // date -Ihours prints no minutes, but it does print a zone.
    require(!hasTime || !in.atEnd());
    int minute = hasTime && in.skip(":") ? number(2, 2) : 0;
    boolean hasSeconds = hasTime && in.skip(":");
    int second = hasSeconds ? number(2, 2) : 0;
    int nanoseconds = hasSeconds ? fraction() : 0;
    boolean isDay =
        year >= FIRST_YEAR
            && month >= 1
            && month <= 12
            && day >= 1
            && day <= Days.inMonth(year, month);
    if (!isDay || hour > 23 || minute > 59 || second > 59) {
      throw new InvalidValue("there is no such day or time, from 1900 on");
    }
    long clock = hour * 3600 + minute * 60 + second;
    if (!in.atEnd()) {
      return exactly(Days.number(year, month, day) * DAY + clock - zone(), nanoseconds);
    }
    return exactly(
        posix.mktime(new LocalTime(year, month, day, hour, minute, second)), nanoseconds);
  }

  /**
   * In the names of files a dash joins a time to its day, or minutes to their hour. A zone stands
   * apart from a day, and after a bare hour it has four digits.
   */
  private void refuseJoinedTime(String day, int hour) {
    boolean standsApart = text.startsWith(" ", in.at() - 1) && !text.startsWith("- ", in.at());
    Cursor ahead = in.ahead();
    String digits = ahead.skip("-") ? ahead.take(DIGITS) : "";
    if (digits.isEmpty()) {
      return;
    }
    digits = digits.length() % 2 == 0 ? digits : "0" + digits;
    digits += ahead.skip(":") || hour < 0 && ahead.skip("-") ? ahead.take(DIGITS) : "";
    if (hour < 0 ? !standsApart : digits.length() == 2) {
      String time = (hour < 0 ? "" : (hour < 10 ? "0" : "") + hour) + digits + "00";
      String meant = day + " " + time.substring(0, 2) + ":" + time.substring(2, 4);
      throw new InvalidValue(
          "the dash could start a time ('" + meant + "') or a zone ('" + day + " 00:00 -0500')");
    }
  }

  /** Seconds east of Greenwich. */
  private int zone() {
    if (in.skip("z") || in.skip("utc") || in.skip("gmt")) {
      return 0;
    }
    boolean isWest = in.skip("-");
    require(isWest || in.skip("+"));
    String digits = in.take(DIGITS);
    digits += digits.length() != 2 ? "" : in.skip(":") ? in.take(DIGITS) : "00";
    require(digits.length() == 4);
    int offset = (int) Digits.decimal(digits);
    if (offset > (isWest ? FARTHEST_WEST : FARTHEST_EAST) || offset % 100 >= 60) {
      throw new InvalidValue("there is no such zone");
    }
    return (isWest ? -1 : 1) * (offset / 100 * 3600 + offset % 100 * 60);
  }

  /** The nanoseconds after a point, or after the comma that date -Ins prints. */
  private int fraction() {
    String digits = in.skip(".") || in.skip(",") ? in.take(DIGITS) : "0";
    require(!digits.isEmpty());
    return (int) Quantities.times("." + digits, NANOSECONDS, false);
  }

  private TimeLimit.Value exactly(long seconds, int nanoseconds) {
    String inBash =
        nanoseconds == 0 ? "" + seconds : "$(( " + seconds + " * 10**9 + " + nanoseconds + " ))";
    return new TimeLimit.Value(
        new Timestamp(seconds, nanoseconds), typed, inBash, nanoseconds != 0);
  }

  private int number(int fewestDigits, int mostDigits) {
    String digits = in.take(DIGITS);
    require(digits.length() >= fewestDigits && digits.length() <= mostDigits);
    return (int) Digits.decimal(digits);
  }

  private static void require(boolean isValid) {
    if (!isValid) {
      throw new InvalidValue("");
    }
  }
}
