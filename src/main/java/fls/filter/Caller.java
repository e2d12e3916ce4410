package fls.filter;

import fls.names.Bytes;
import fls.names.Digits;
import fls.names.Quote;
import fls.system.Failure;
import fls.system.Posix;
import fls.system.Status;
import java.util.List;

/** What the tests need to know of the caller: the effective ids and the version of bash. */
public final class Caller {
  /** The tests that a run makes. */
  public interface Tests {
    /** Whether an older bash would answer any of them differently. */
    boolean dependOnBash();
  }

  private static final String VERSION_VARIABLE = "FLS_BASH_VERSION";

  // Versions of bash, as major * MINORS + minor: from these on, a test sees nanoseconds.
  private static final int MINORS = 10_000;
  private static final int EXACT_NEWER = 4 * MINORS + 3;
  private static final int EXACT_UNREAD = 5 * MINORS + 1;
  private static final int CURRENT = Integer.MAX_VALUE;

  private static final long NOT_ASKED = -1;

  private final Posix posix;
  private final int bash;
  private long user = NOT_ASKED;
  private long group = NOT_ASKED;

  private Caller(Posix posix, int bash) {
    this.posix = posix;
    this.bash = bash;
  }

  public static Caller withCurrentBash(Posix posix) {
    return new Caller(posix, CURRENT);
  }

  /** With the bash that the environment names, if the tests depend on it. */
  public static Caller fromEnvironment(Posix posix, Tests tests) {
    String version = tests.dependOnBash() ? posix.variableOr(VERSION_VARIABLE, "") : "";
    return new Caller(posix, version.isEmpty() ? CURRENT : parse(version));
  }

  /** What follows the minor number is ignored, so $BASH_VERSION will do. */
  private static int parse(String version) {
    List<String> parts = Bytes.split(version, '.');
    String second = parts.size() < 2 || version.equals(parts.get(0) + ".") ? "0" : parts.get(1);
    long major = Digits.decimal(parts.get(0));
    long minor = Digits.decimal(second.substring(0, Digits.end(second, 0)));
    if (major < 0 || minor < 0) {
      throw Failure.usage(
          VERSION_VARIABLE + " must be a version such as 3.2, not " + Quote.name(version));
    }
    return (int) (Math.min(major, MINORS) * MINORS + Math.min(minor, MINORS - 1));
  }

  long user() {
    if (user == NOT_ASKED) {
      user = posix.effectiveUser();
    }
    return user;
  }

  long group() {
    if (group == NOT_ASKED) {
      group = posix.effectiveGroup();
    }
    return group;
  }

  /** Bash's -nt and -ot. Up to 4.2 they ignore fractions of a second. */
  int compareAsBash(Status file, Timestamp time) {
    return bash < EXACT_NEWER
        ? Long.compare(file.seconds(Status.Time.MODIFIED), time.seconds())
        : time.compareWith(file, Status.Time.MODIFIED);
  }

  /** Bash's -N. Up to 5.0 it ignores fractions of a second, and equal times pass. */
  boolean findsUnread(Status file) {
    long modified = file.seconds(Status.Time.MODIFIED);
    long accessed = file.seconds(Status.Time.ACCESSED);
    if (bash < EXACT_UNREAD || modified != accessed) {
      return modified >= accessed;
    }
    return file.nanoseconds(Status.Time.MODIFIED) > file.nanoseconds(Status.Time.ACCESSED);
  }
}
