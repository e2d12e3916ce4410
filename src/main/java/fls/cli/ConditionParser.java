package fls.cli;

import fls.filter.Condition;
import fls.filter.Exclusion;
import fls.filter.Filter;
import fls.filter.Glob;
import fls.filter.InvalidFilter;
import fls.filter.InvalidValue;
import fls.filter.Mode;
import fls.filter.Owner;
import fls.names.Quote;
import fls.storage.Resolver;
import fls.system.Failure;
import fls.system.Posix;
import fls.system.Status;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Adds the options that are tests to a filter. It must run before any change of directory.
 *
 * @param now what all ages are counted from, in nanoseconds since the epoch
 */
record ConditionParser(Posix posix, long now) {
  /** Exact repeats are dropped, since each test is made for every entry. */
  Filter narrow(Filter filter, List<Words.Given> options) {
    Filter.Builder tests = filter.toBuilder();
    Resolver resolver = new Resolver(posix);
    Set<String> seen = new HashSet<>();
    for (Words.Given given : options) {
      OwnOption option = given.option();
      if (option.kind() == OwnOption.Kind.TEST
          && seen.add(option.spelling() + "=" + given.value())) {
        try {
          add(tests, given, resolver);
        } catch (InvalidValue fault) {
          throw given.invalid(advice(given, fault));
        }
      }
    }
    return seen.isEmpty() ? filter : tests.build();
  }

  private void add(Filter.Builder tests, Words.Given given, Resolver resolver) {
    switch (given.option()) {
      case NOT -> tests.not(letters(given));
      case BROKEN -> tests.broken();
      case NAME -> tests.name(Glob.parse(posix, given.value(), false));
      case INAME -> tests.name(Glob.parse(posix, given.value(), true));
      case EXCLUDE -> tests.exclude(Exclusion.parse(posix, resolver, given.value()));
      case NEWER, OLDER, SAME -> tests.add(file(given));
      case CHANGED_WITHIN -> tests.add(time(Status.Time.MODIFIED, true, given));
      case CHANGED_BEFORE -> tests.add(time(Status.Time.MODIFIED, false, given));
      case ACCESSED_WITHIN -> tests.add(time(Status.Time.ACCESSED, true, given));
      case ACCESSED_BEFORE -> tests.add(time(Status.Time.ACCESSED, false, given));
      case LARGER -> tests.add(size(true, given));
      case SMALLER -> tests.add(size(false, given));
      case OWNER -> tests.add(Owner.parse(posix, given.value()));
      case MODE -> tests.add(Mode.parse(given.value()));
      default -> throw new IllegalStateException(given.option().spelling());
    }
  }

  private String advice(Words.Given given, InvalidValue fault) {
    boolean isSince = given.option() == OwnOption.CHANGED_WITHIN;
    if ((isSince || given.option() == OwnOption.CHANGED_BEFORE)
        && fault.reason().isEmpty()
        && posix.stat(given.value()).exists()) {
      return "; for a file use " + (isSince ? OwnOption.NEWER : OwnOption.OLDER).spelling();
    }
    return fault.reason().isEmpty() ? "" : ": " + fault.reason();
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
      throw new Failure(Failure.Kind.OTHER, posix.describe(what, file.result()) + advice);
    }
    return isSame
        ? new Condition.SameFile(file, name)
        : new Condition.NewerOrOlder(isNewer, file, name);
  }

  private Condition time(Status.Time time, boolean isSince, Words.Given given) {
    String text = given.value();
    return new Condition.TimeLimit(
        time,
        isSince,
        isSince ? When.parse(posix, now, text) : When.parseUpperLimit(posix, now, text));
  }

  private boolean isTime(String text) {
    try {
      When.parse(posix, now, text);
      return true;
    } catch (InvalidValue fault) {
      return false;
    }
  }

  /** For find's and fd's +1k and -1k. */
  private static String withoutSign(String size) {
    String bare = size.substring(Math.min(1, size.length()));
    boolean hasSign = size.startsWith("+") || size.startsWith("-");
    if (!hasSign || Quantities.bytes(bare, false) == Quantities.INVALID) {
      return "";
    }
    OwnOption meant = size.startsWith("+") ? OwnOption.LARGER : OwnOption.SMALLER;
    return ": it takes no sign, so write " + meant.spelling() + " " + bare;
  }

  /** No size lies between two whole numbers, so a limit such as 102.4 can move outwards. */
  private static Condition size(boolean isLarger, Words.Given given) {
    long bytes = Quantities.bytes(given.value(), !isLarger);
    if (bytes == Quantities.INVALID) {
      throw given.invalid(withoutSign(given.value()));
    }
    return new Condition.SizeLimit(isLarger, bytes);
  }
}
