package fls.scan;

import fls.filter.Caller;
import fls.filter.Filter;
import fls.posix.Posix;

/** What to look for, and how. It is the same for a directory's entries and for given names. */
public record Search(
    Posix posix, Filter filter, Caller caller, Goal goal, Tuning tuning, Observer observer) {
  /** How much must be found out. */
  public enum Goal {
    NAMES,
    COUNT,
    FIRST_MATCH
  }

  /** Hears how a scan is going. By default, nothing is passed on. */
  public interface Observer {
    default void examined(long entries) {}

    default void warn(String message) {}

    /** Hears of a name that does not exist, and says whether to list it all the same. */
    default boolean keepsMissing(String name) {
      return false;
    }
  }
}
