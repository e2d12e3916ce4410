package fls.cli;

import fls.filter.Comparison;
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
      case NEWER -> filter.and(file(Comparison.NEWER, given));
      case OLDER -> filter.and(file(Comparison.OLDER, given));
      case SAME -> filter.and(file(Comparison.SAME, given));
      case CHANGED_WITHIN -> filter.and(time(Comparison.SINCE, given));
      case CHANGED_BEFORE -> filter.and(time(Comparison.BEFORE, given));
      case LARGER -> filter.and(size(Comparison.LARGER, given));
      case SMALLER -> filter.and(size(Comparison.SMALLER, given));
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

  private Condition file(Comparison comparison, Words.Given given) {
    Status file = posix.stat(given.value());
    String name = Quote.name(given.value());
    if (!file.exists()) {
      String what = given.option().spelling() + ": cannot access " + name;
      String advice = "";
      if (comparison != Comparison.SAME && isTime(given.value())) {
        boolean isNewer = comparison == Comparison.NEWER;
        OwnOption meant = isNewer ? OwnOption.CHANGED_WITHIN : OwnOption.CHANGED_BEFORE;
        advice = "; for an age or a time use " + meant.spelling();
      }
      throw new Failure(Failure.TROUBLE, posix.describe(what, file.result()) + advice);
    }
    return Condition.ofFile(comparison, file, name);
  }

  private Condition time(Comparison comparison, Words.Given given) {
    String text = given.value();
    long age = Quantities.seconds(text);
    if (age != Quantities.INVALID) {
      long now = posix.now();
      String inBash = "$(( $(date +%s) - " + age + " ))";
      return new Condition(
          comparison, now / NANOSECONDS - age, now % NANOSECONDS, text + " ago", inBash);
    }
    long digits = Quantities.dateDigits(text);
    if (digits == Quantities.INVALID) {
      OwnOption meant = comparison == Comparison.SINCE ? OwnOption.NEWER : OwnOption.OLDER;
      throw given.invalid(posix.stat(text).exists() ? "; for a file use " + meant.spelling() : "");
    }
    if (!Quantities.isInCalendar(digits)) {
      throw given.invalid(": there is no such day or time, from 1900 on");
    }
    long seconds = posix.localTime(digits);
    return new Condition(comparison, seconds, 0, text, Long.toString(seconds));
  }

  private static boolean isTime(String text) {
    return Quantities.seconds(text) != Quantities.INVALID
        || Quantities.dateDigits(text) != Quantities.INVALID;
  }

  /** No size lies between two whole numbers, so a limit such as 102.4 can move outwards. */
  private static Condition size(Comparison comparison, Words.Given given) {
    long bytes = Quantities.bytes(given.value(), comparison == Comparison.SMALLER);
    if (bytes == Quantities.INVALID) {
      throw given.invalid("");
    }
    String inWords = bytes + (bytes == 1 ? " byte" : " bytes");
    return new Condition(comparison, bytes, 0, inWords, Long.toString(bytes));
  }
}
