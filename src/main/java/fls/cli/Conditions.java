package fls.cli;

import fls.filter.Condition;
import fls.filter.Filter;
import fls.filter.InvalidFilter;
import fls.names.Quote;
import fls.system.Failure;
import fls.system.Posix;
import fls.system.Status;

/** Adds the options that are tests to a filter. It must run before any change of directory. */
record Conditions(Posix posix) {
  private static final long NANOSECONDS = 1_000_000_000;

  Filter narrow(Filter filter, Words.Given given) {
    return switch (given.option()) {
      case NOT -> filter.and(negated(given));
      case BROKEN -> filter.andBroken();
      case NEWER, OLDER, SAME -> filter.and(file(given));
      case CHANGED_WITHIN -> filter.and(time(true, given));
      case CHANGED_BEFORE -> filter.and(time(false, given));
      case LARGER -> filter.and(size(true, given));
      case SMALLER -> filter.and(size(false, given));
      default -> filter;
    };
  }

  private static Filter negated(Words.Given given) {
    String word = "^" + given.value();
    InvalidFilter fault = InvalidFilter.faultOf(word);
    if (word.indexOf(',') >= 0 || word.lastIndexOf('^') > 0) {
      throw given.invalid(": it negates each letter, with no comma or ^");
    }
    if (fault != null) {
      throw given.invalid(": " + fault.reason());
    }
    return Filter.parse(word);
  }

  private Condition file(Words.Given given) {
    boolean isSame = given.option() == OwnOption.SAME;
    boolean isNewer = given.option() == OwnOption.NEWER;
    Status file = posix.stat(given.value());
    String name = Quote.name(given.value());
    if (!file.exists()) {
      String what = given.option().spelling() + ": cannot access " + name;
      String advice = "";
      if (!isSame && isTime(given.value())) {
        OwnOption meant = isNewer ? OwnOption.CHANGED_WITHIN : OwnOption.CHANGED_BEFORE;
        advice = "; for an age or a time use " + meant.spelling();
      }
      throw new Failure(Failure.TROUBLE, posix.describe(what, file.result()) + advice);
    }
    return isSame
        ? new Condition.SameFile(file, name)
        : new Condition.NewerOrOlder(isNewer, file, name);
  }

  private Condition time(boolean isSince, Words.Given given) {
    String text = given.value();
    long age = Quantities.seconds(text);
    if (age != Quantities.INVALID) {
      long now = posix.now();
      String inBash = "$(( $(date +%s) - " + age + " ))";
      Condition.Timestamp limit =
          new Condition.Timestamp(now / NANOSECONDS - age, (int) (now % NANOSECONDS));
      return new Condition.TimeLimit(isSince, limit, text + " ago", inBash);
    }
    long digits = Quantities.dateDigits(text);
    if (digits == Quantities.INVALID) {
      OwnOption meant = isSince ? OwnOption.NEWER : OwnOption.OLDER;
      throw given.invalid(posix.stat(text).exists() ? "; for a file use " + meant.spelling() : "");
    }
    if (!Quantities.isInCalendar(digits)) {
      throw given.invalid(": there is no such day or time, from 1900 on");
    }
    long seconds = posix.localTime(digits);
    return new Condition.TimeLimit(
        isSince, new Condition.Timestamp(seconds, 0), text, Long.toString(seconds));
  }

  private static boolean isTime(String text) {
    return Quantities.seconds(text) != Quantities.INVALID
        || Quantities.dateDigits(text) != Quantities.INVALID;
  }

  /** No size lies between two whole numbers, so a limit such as 102.4 can move outwards. */
  private static Condition size(boolean isLarger, Words.Given given) {
    long bytes = Quantities.bytes(given.value(), !isLarger);
    if (bytes == Quantities.INVALID) {
      throw given.invalid("");
    }
    return new Condition.SizeLimit(isLarger, bytes);
  }
}
