package fls.output;

import fls.context.Context;
import fls.ls.Ls;
import fls.names.Arena;
import fls.names.Bytes;
import fls.names.Names;
import fls.names.Records;
import fls.order.Order;
import java.util.function.UnaryOperator;

/**
 * Keeps the matches until the scan ends, and then lists them in ls's order. If only the first few
 * are wanted and fls can sort by itself, it keeps only the best so far.
 */
public final class Collector extends Output {
  /** From so many names on, running ls --version is cheaper than letting ls stat each one. */
  private static final int LONG_LIST = 1024;

  /** The same where fls has made those stats already, for the order. */
  private static final int MANY_STATS = 128;

  /**
   * A trim sorts what is kept, so it waits for this many further matches, however few are wanted.
   */
  private static final int MATCHES_PER_TRIM = 1024;

  private final Ls ls;
  private final Order order;
  private final UnaryOperator<Names> ordering;
  private final boolean endsWithNul;
  private final boolean keepsBest;
  private Arena kept;
  private long sizeToTrimAt;
  private boolean mayFail;

  // The cut-off for --first is the key of the last match kept. The direction is 1 if larger keys
  // come first, -1 if smaller ones do, and 0 while there is no cut-off.
  private int direction;
  private long lastKey;
  private int lastNanoseconds;

  /**
   * Makes an empty list.
   *
   * @param order the order whose keys the matches carry. It is ls's own if the part is not whole
   * @param ordering gives names in ls's order
   */
  public Collector(
      Context context,
      Ls ls,
      Part part,
      boolean endsWithNul,
      Order order,
      UnaryOperator<Names> ordering) {
    super(context, part);
    this.ls = ls;
    this.endsWithNul = endsWithNul;
    this.order = order;
    this.ordering = ordering;
    kept = new Arena(order.hasKeys());
    boolean hasEnd = part.end() < Integer.MAX_VALUE;
    boolean isUnsorted = order.key() == Order.Key.NONE;
    keepsBest = hasEnd && !isUnsorted && ls.sortsByRule();
    sizeToTrimAt = keepsBest ? 2 * part.end() + MATCHES_PER_TRIM : Long.MAX_VALUE;
    boolean endsScan = hasEnd && isUnsorted && (ls.sortsByRule() || order.onlyCollates());
    if (!endsScan) {
      enough = Long.MAX_VALUE; // Any later match may belong in the part.
    }
  }

  @Override
  public boolean add(byte[] prefix, byte[] bytes, int start, long key, int nanoseconds) {
    if (!countMatch(prefix, bytes, start) || direction == 0 || mayBeAmongBest(key, nanoseconds)) {
      kept.add(prefix, bytes, start, key, nanoseconds);
      if (kept.size() >= sizeToTrimAt) {
        trim();
      }
    }
    return matches < enough;
  }

  @Override
  public void addAll(Names names) {
    if (part.end() < Integer.MAX_VALUE) {
      super.addAll(names);
      return;
    }
    for (int i = 0; i < names.size(); i++) {
      countMatch(Bytes.NONE, names.bytes(i), names.start(i));
    }
    kept.addAll(names);
  }

  /** Returns false for a missing name, which is no match. */
  private boolean countMatch(byte[] prefix, byte[] bytes, int start) {
    boolean isMissing = Records.has(bytes, start, Records.MISSING);
    mayFail |= isMissing || isTooLong(prefix.length + Records.length(bytes, start));
    matches += isMissing ? 0 : 1;
    return !isMissing;
  }

  private boolean mayBeAmongBest(long key, int nanoseconds) {
    int larger = key != lastKey ? Long.compare(key, lastKey) : nanoseconds - lastNanoseconds;
    return larger * direction >= 0;
  }

  private void trim() {
    Names leading = ordering.apply(kept.names()).slice(0, part.end());
    kept = new Arena(order.hasKeys());
    leading.copyTo(kept, Bytes.NONE);
    int last = leading.size() - 1;
    if (!mayFail && last >= 0 && order.hasKeys() && !order.has(Order.Rule.DIRECTORIES_FIRST)) {
      direction = order.has(Order.Rule.REVERSE) ? -1 : 1;
      lastKey = leading.key(last);
      lastNanoseconds = leading.nanoseconds(last);
    }
    sizeToTrimAt = 2L * Math.max(kept.size(), part.end()) + MATCHES_PER_TRIM;
  }

  @Override
  public boolean needsOrder() {
    return !keepsBest;
  }

  @Override
  public int finish(boolean hadErrors, boolean mayChange) {
    Names names = kept.names();
    kept = new Arena(false); // The sort can use the room.
    UnaryOperator<Names> sort = ordering;
    if (!part.isWhole()) {
      names = ordering.apply(names).slice(part.skip(), part.first());
      sort = sorted -> sorted;
    }
    if (endsWithNul || names.size() == 0 || isCheaperWithoutLs(names) && ls.printsPlainList()) {
      NameWriter writer = new NameWriter(context, ls, Part.WHOLE, endsWithNul);
      sort.apply(names).copyTo(writer, Bytes.NONE);
      return writer.finish(hadErrors, mayChange);
    }
    return new LsRuns(context, ls, names, hadErrors, mayChange, sort).write();
  }

  /** ls stats each name again. That may be dear, or have been done already for the order. */
  private boolean isCheaperWithoutLs(Names names) {
    return !mayFail
        && (names.size() >= LONG_LIST
            || context.tuning().storageWasSlow()
            || order.needsStatus() && names.size() >= MANY_STATS);
  }
}
