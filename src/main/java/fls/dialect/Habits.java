package fls.dialect;

import static fls.dialect.Habits.Collation.AS_BUILT;
import static fls.dialect.Habits.Collation.BYTES;
import static fls.dialect.Habits.Collation.OWN_TABLES;
import static fls.dialect.Habits.Collation.STRCOLL;
import static fls.dialect.Habits.Precision.NANOSECONDS;
import static fls.dialect.Habits.Precision.SECONDS;
import static fls.dialect.Habits.Ties.ARBITRARY;
import static fls.dialect.Habits.Ties.AS_FOUND;
import static fls.dialect.Habits.Ties.BY_LAST_COMPONENT;
import static fls.dialect.Habits.Ties.BY_NAME;
import static fls.dialect.PlainNames.ALL;
import static fls.dialect.PlainNames.PRINTABLE_ASCII;
import static fls.dialect.PlainNames.WORDS;

/**
 * How an ls sorts, and which names it writes as they are.
 *
 * @param sortsByChosenTime whether an option such as -u sorts without -t, unless the list is long
 */
public record Habits(
    Collation collation,
    Precision precision,
    Ties timeTies,
    Ties sizeTies,
    boolean sortsByChosenTime,
    PlainNames plainNames) {
  /** How it compares names. */
  public enum Collation {
    BYTES,
    STRCOLL,
    /** One of those two, as was chosen when it was built. */
    AS_BUILT,
    /** By bytes in the C locale. In any other, only that ls knows. */
    OWN_TABLES
  }

  /** How finely it compares times. */
  public enum Precision {
    SECONDS,
    NANOSECONDS
  }

  /** How it orders names that have the same time or size. */
  public enum Ties {
    BY_NAME,
    /** By its bytes. */
    BY_LAST_COMPONENT,
    /** As the directory or the command line has them. */
    AS_FOUND,
    /** In a way that depends on all the other names. */
    ARBITRARY
  }

  /** A release that is newer than all rows has its family's last. GNU's is a guess for others. */
  public static Habits of(Dialect dialect, Release release) {
    return switch (dialect) {
      case GNU, OTHER -> new Habits(STRCOLL, NANOSECONDS, BY_NAME, BY_NAME, true, ALL);
      case MACOS, FREEBSD -> new Habits(STRCOLL, NANOSECONDS, BY_NAME, BY_NAME, false, ALL);
      case TOYBOX -> new Habits(BYTES, NANOSECONDS, BY_NAME, BY_NAME, false, PRINTABLE_ASCII);
      case BUSYBOX -> ofBusyBox(release.isBefore(1, 38, 0) ? PRINTABLE_ASCII : ALL);
      case UUTILS -> ofUutils(release);
    };
  }

  private static Habits ofBusyBox(PlainNames plainNames) {
    return new Habits(AS_BUILT, SECONDS, BY_NAME, BY_NAME, true, plainNames);
  }

  private static Habits ofUutils(Release release) {
    if (release.isBefore(0, 0, 30)) {
      return new Habits(BYTES, NANOSECONDS, AS_FOUND, AS_FOUND, false, WORDS);
    } else if (release.isBefore(0, 2, 0)) {
      return new Habits(BYTES, NANOSECONDS, AS_FOUND, AS_FOUND, false, ALL);
    } else if (release.isBefore(0, 8, 0)) {
      return new Habits(BYTES, NANOSECONDS, AS_FOUND, AS_FOUND, true, ALL);
    } else if (release.isBefore(0, 12, 0)) {
      return new Habits(OWN_TABLES, NANOSECONDS, ARBITRARY, ARBITRARY, true, ALL);
    }
    return new Habits(OWN_TABLES, NANOSECONDS, BY_NAME, BY_LAST_COMPONENT, true, ALL);
  }
}
