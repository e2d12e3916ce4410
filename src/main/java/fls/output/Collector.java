package fls.output;

import fls.context.Context;
import fls.names.Arena;
import fls.names.Names;
import fls.names.Records;
import fls.order.Order;
import fls.order.Part;
import fls.order.Sorter;
import org.jspecify.annotations.Nullable;

/**
 * Holds the matches until the scan ends. If only the first few of an order are wanted, it holds
 * only the best so far.
 */
public final class Collector extends Output {
  /** A trim sorts what is held, so it waits for this many further matches. */
  private static final int MATCHES_PER_TRIM = 2048;

  private final Context context;
  private final Order order;
  private final long wanted;
  private final boolean trims;
  private Arena held;
  private long nextTrim;

  /** The last of the best. Dropping later matches at once saves a tenth of the work of --first. */
  private @Nullable Names cutOff;

  /** How many of the names are no matches, but there for ls to report. */
  private int missing;

  /**
   * The matches must carry the keys of the order.
   *
   * @param wanted how many are wanted from its start, or {@link Part#ALL}
   */
  public Collector(Context context, Order order, long wanted) {
    // In a sorted list, any later match may belong among the first.
    super(order.key() == Order.Key.NONE ? wanted : Part.ALL);
    this.context = context;
    this.order = order;
    this.wanted = wanted;
    trims = order.key() != Order.Key.NONE && wanted < Integer.MAX_VALUE / 2;
    held = new Arena(order.hasKeys());
    nextTrim = trims ? wanted + MATCHES_PER_TRIM : Long.MAX_VALUE;
  }

  @Override
  public boolean add(byte[] prefix, byte[] bytes, int start, long key, int nanoseconds) {
    boolean isMatch = count(bytes, start);
    if (!isMatch || cutOff == null || order.compare(key, nanoseconds, cutOff, 0) <= 0) {
      held.add(prefix, bytes, start, key, nanoseconds);
    }
    if (held.size() >= nextTrim) {
      trim();
    }
    return matches < enough;
  }

  @Override
  public void addAll(Names names) {
    if (trims || mayFill()) {
      super.addAll(names);
      return;
    }
    for (int i = 0; i < names.size(); i++) {
      count(names.bytes(i), names.start(i));
    }
    held.addAll(names);
  }

  /** Returns whether it is a match. */
  private boolean count(byte[] bytes, int start) {
    boolean isMissing = Records.has(bytes, start, Records.MISSING);
    missing += isMissing ? 1 : 0;
    matches += isMissing ? 0 : 1;
    return !isMissing;
  }

  private void trim() {
    Matches best = takeFirstInOrder();
    best.withMissing(best.names()).copyTo(held);
    nextTrim = 2L * held.size() + MATCHES_PER_TRIM;
    boolean keysDecide = order.hasKeys() && !order.has(Order.Rule.DIRECTORIES_FIRST);
    if (keysDecide && wanted > 0 && best.names().size() == wanted) {
      cutOff = held.names().range(held.size() - 1, held.size());
    }
  }

  @Override
  public boolean keepsAll() {
    return !trims;
  }

  @Override
  public boolean needsOrder() {
    return !trims;
  }

  /** Gives up all the names, in the order in which they were found. */
  public Names takeAll() {
    Names all = held.names();
    held = new Arena(order.hasKeys());
    return all;
  }

  /** Gives up as many matches as are wanted, from the start of the order. */
  public Matches takeFirstInOrder() {
    Names all = takeAll();
    if (missing == 0) {
      return new Matches(new Sorter(context, order, all).first(wanted), all.range(0, 0));
    }
    Names found = all.where(i -> !all.has(i, Records.MISSING));
    return new Matches(
        new Sorter(context, order, found).first(wanted),
        all.where(i -> all.has(i, Records.MISSING)));
  }

  /**
   * What a scan has found.
   *
   * @param missing the names that ls is to report. They take no place in the order
   */
  public record Matches(Names names, Names missing) {
    /** Some of the names, after the missing ones, since ls complains before it prints. */
    public Names withMissing(Names chosen) {
      return missing.followedBy(chosen);
    }
  }
}
