package fls.cli;

import fls.filter.Condition;
import fls.filter.Filter;
import fls.filter.InvalidFilter;
import fls.names.Quote;
import fls.system.Failure;
import fls.system.Posix;
import fls.system.Status;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Adds the options that are tests to a filter. It must run before any change of directory. */
record Conditions(Posix posix) {
  private static final long NANOSECONDS = 1_000_000_000;

  /** Exact repeats are dropped, since each test is made for every entry. */
  Filter narrow(Filter filter, List<Words.Given> options) {
    Filter.Builder tests = filter.toBuilder();
    Set<String> seen = new HashSet<>();
    for (Words.Given given : options) {
      OwnOption option = given.option();
      if (option.kind() == OwnOption.Kind.TEST
          && seen.add(option.spelling() + "=" + given.value())) {
        add(tests, given);
      }
    }
    return seen.isEmpty() ? filter : tests.build();
  }

  private void add(Filter.Builder tests, Words.Given given) {
    switch (given.option()) {
      case NOT -> tests.not(letters(given));
      case BROKEN -> tests.broken();
      case NEWER, OLDER, SAME -> tests.add(file(given));
      case CHANGED_WITHIN -> tests.add(time(true, given));
      case CHANGED_BEFORE -> tests.add(time(false, given));
      case LARGER -> tests.add(size(true, given));
      case SMALLER -> tests.add(size(false, given));
      default -> throw new IllegalStateException(given.option().spelling());
    }
  }

  private static String letters(Words.Given given) {
    String word = "^" + given.value();
    InvalidFilter fault = InvalidFilter.faultOf(word);
    if (word.indexOf(',') >= 0 || word.lastIndexOf('^') > 0) {
      throw given.invalid(": it negates each letter, with no comma or ^");
    }
    if (fault != null) {
      throw given.invalid(": " + fault.reason());
    }
    return given.value();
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
