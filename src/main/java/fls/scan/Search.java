package fls.scan;

import fls.context.Context;
import fls.filter.Caller;
import fls.filter.Filter;
import fls.order.Order;
import fls.system.Posix;
import fls.system.Status;
import java.util.List;

/**
 * What a scan looks for, and what the rest of the run needs to know of each match.
 *
 * @param order the order whose keys the matches are to carry
 */
public record Search(Context context, Filter filter, Caller caller, Order order, List<Rule> rules) {
  /** What the form of the output changes about a scan. */
  public enum Rule {
    /** Missing names go to the sink, so that ls reports them in its own words. */
    KEEPS_MISSING,
    /** A match that leads nowhere is missing, as it is for ls -L. */
    FOLLOWS_LINKS,
    /** A given name that the patterns leave out is still reported if it is missing. */
    CHECKS_NAMES_LEFT_OUT,
    /** Each match must be known to be a link or none. */
    TELLS_LINKS,
    /** ls will stat the matches. */
    LS_WILL_STAT,
    /** ls sorts by access times, or shows them, so reading a directory must not move them. */
    KEEPS_ACCESS_TIMES,
    /** Every operand is checked, even when the sink is full. */
    CHECKS_ALL_OPERANDS
  }

  public Search(Context context, Filter filter, Caller caller) {
    this(context, filter, caller, Order.BY_BYTES, List.of());
  }

  Posix posix() {
    return context.posix();
  }

  /** Whether the filter has any of these letters. */
  boolean tests(int letters) {
    return (filter.undecided(0, 0) & letters) != 0;
  }

  /** Whether the run tests, sorts by or shows access times, which reading a directory can move. */
  boolean usesAccessTimes() {
    return has(Rule.KEEPS_ACCESS_TIMES)
        || filter.readsAccessTime()
        || order.key() == Order.Key.TIME && order.time() == Status.Time.ACCESSED;
  }

  boolean has(Rule rule) {
    return rules.contains(rule);
  }
}
