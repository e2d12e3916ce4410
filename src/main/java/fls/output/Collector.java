package fls.output;

import fls.context.Context;
import fls.dialect.PlainNames;
import fls.ls.Ls;
import fls.ls.LsSorter;
import fls.names.Arena;
import fls.names.Bytes;
import fls.names.Names;
import fls.names.Records;
import fls.order.Order;
import fls.system.Failure;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the matches until the scan ends, and then lists them in ls's order. If only the first few
 * are wanted and a rule tells which, it keeps only the best so far.
 */
public final class Collector extends Output {
  /** From so many names on, running ls --version is cheaper than letting ls stat each one. */
  private static final int LONG_LIST = 1024;

  /** The same where fls has made those stats already, for the order. */
  private static final int MANY_STATS = 128;

  /** A trim sorts what is kept, so it waits for this many further matches. */
  private static final int MATCHES_PER_TRIM = 2048;

  /** So many names after the part are kept, to move up if some in it go. */
  private static final int SPARE_NAMES = 256;

  private final Ls ls;
  private final boolean endsWithNul;
  private final Order scanned;
  private final BiFunction<Names, Order, Names> withKeys;
  private final boolean keepsBest;

  /** Null as long as the names may be left for ls to sort. */
  private @Nullable LsSorter sorter;

  private Arena kept;
  private long nextReview = LONG_LIST;
  private boolean wasTrimmed;

  /** The last of the best. Dropping later matches at once saves a tenth of the work in "part". */
  private @Nullable Names cutOff;

  private int missing;
  private boolean hasTooLongPath;
  private boolean hasMountPoint;

  /**
   * Makes an empty list.
   *
   * @param sorter needed for --print0 and for a part
   * @param scanned the order whose keys the matches carry
   * @param withKeys gives names the keys of another order
   */
  public Collector(
      Context context,
      Ls ls,
      @Nullable LsSorter sorter,
      Part part,
      boolean endsWithNul,
      Order scanned,
      BiFunction<Names, Order, Names> withKeys) {
    super(context, part);
    this.ls = sorter == null ? ls : sorter.ls();
    this.sorter = sorter;
    this.endsWithNul = endsWithNul;
    this.scanned = scanned;
    this.withKeys = withKeys;
    kept = new Arena(scanned.hasKeys());
    boolean hasEnd = part.end() < Integer.MAX_VALUE / 2;
    boolean isUnsorted = scanned.key() == Order.Key.NONE;
    boolean knowsBest = sorter != null && sorter.knowsBest();
    keepsBest = hasEnd && !isUnsorted && knowsBest;
    if (!(hasEnd && isUnsorted && (knowsBest || scanned.onlyCollates()))) {
      enough = Long.MAX_VALUE; // Any later match may belong in the part.
    }
  }

  @Override
  public boolean add(byte[] prefix, byte[] bytes, int start, long key, int nanoseconds) {
    count(prefix, bytes, start);
    if (cutOff == null
        || scanned.compare(key, nanoseconds, cutOff, 0) <= 0
        || Records.has(bytes, start, Records.MISSING)) {
      kept.add(prefix, bytes, start, key, nanoseconds);
    }
    if (kept.size() >= nextReview) {
      review();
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
      count(Bytes.NONE, names.bytes(i), names.start(i));
    }
    kept.addAll(names);
  }

  private void count(byte[] prefix, byte[] bytes, int start) {
    boolean isMissing = Records.has(bytes, start, Records.MISSING);
    missing += isMissing ? 1 : 0;
    matches += isMissing ? 0 : 1;
    hasTooLongPath |= isTooLong(prefix.length + Records.length(bytes, start));
    hasMountPoint |= Records.has(bytes, start, Records.MOUNT_POINT);
  }

  /** As the list grows, it is trimmed to the best, or ls is started on it if it must be asked. */
  private void review() {
    if (keepsBest && sorter != null) {
      Names best = sorter.best(kept.names(), (int) part.end() + SPARE_NAMES);
      wasTrimmed |= best.size() < kept.size();
      kept = new Arena(scanned.hasKeys());
      best.copyTo(kept, Bytes.NONE);
      nextReview = 2L * kept.size() + MATCHES_PER_TRIM;
      if (wasTrimmed && scanned.hasKeys() && !scanned.has(Order.Rule.DIRECTORIES_FIRST)) {
        cutOff = lastOf(kept.names());
      }
      return;
    }
    nextReview = Long.MAX_VALUE;
    try {
      PlainNames plain = sorter == null ? ls.findPlainNames() : PlainNames.ALL;
      if (plain != PlainNames.NONE) {
        LsSorter early = findSorter();
        early.startListing();
        sorter = early.hasStarted() ? early : sorter;
      }
    } catch (Failure noRoomYet) {
      // The scan holds descriptors and threads. It is tried again when that has ended.
    }
  }

  private Names lastOf(Names names) {
    int last = 0;
    for (int i = 1; i < names.size(); i++) {
      last = scanned.compare(names, i, last) > 0 ? i : last;
    }
    return names.range(last, last + 1);
  }

  private LsSorter findSorter() {
    return sorter == null ? ls.findSorter() : sorter;
  }

  @Override
  public boolean keepsAll() {
    return !keepsBest;
  }

  @Override
  public boolean needsOrder() {
    return !keepsBest || scanned.has(Order.Rule.TIES_AS_FOUND);
  }

  @Override
  public int finish(Findings findings) {
    Names names = kept.names();
    kept = new Arena(false); // The sort can use the room.
    if (names.size() == 0) {
      ls.checkOptions();
      return 0;
    }
    PlainNames plain =
        endsWithNul
            ? PlainNames.ALL
            : isBetterWithoutLs(names, findings) ? ls.findPlainNames() : PlainNames.NONE;
    Ls known = findings.mayChange() && ls.mayMisorderUnnoticed() ? ls.findExact() : ls;
    boolean sortsWell = !findings.mayChange() || !known.mayMisorderUnnoticed();
    if (sorter == null && sortsWell && !areAll(names, plain)) {
      LsRuns runs = new LsRuns(context, known, names, false, findings);
      if (runs.tryOneRun()) {
        return runs.status();
      }
    }
    LsSorter chosen = findSorter();
    boolean mayRefill = findings.mayChange() && plain != PlainNames.ALL;
    long end = Math.min(part.end(), Integer.MAX_VALUE) + (mayRefill ? SPARE_NAMES : 0);
    names = chosen.order().isServedBy(scanned) ? names : withKeys.apply(names, chosen.order());
    return show(chosen.ls(), chosen.sorted(names, part.skip(), end), plain, findings);
  }

  /**
   * ls stats each name again. That may be dear, or have been done already for the order. It also
   * fails on a dead mount, and on a name that has gone, which would leave a part short.
   */
  private boolean isBetterWithoutLs(Names names, Findings findings) {
    return missing == 0
        && !hasTooLongPath
        && (names.size() >= LONG_LIST
            || findings.storage().isSlow()
            || scanned.needsStatus() && names.size() >= MANY_STATS
            || hasMountPoint
            || sorter != null);
  }

  private static boolean areAll(Names names, PlainNames plain) {
    boolean areAll = plain != PlainNames.NONE;
    for (int i = 0; i < names.size() && areAll && plain != PlainNames.ALL; i++) {
      areAll = plain.include(names.bytes(i), names.start(i));
    }
    return areAll;
  }

  private int show(Ls exact, Names sorted, PlainNames plain, Findings findings) {
    Names shown = part.isWhole() ? sorted : sorted.slice(part.skip(), part.first());
    long left = sorted.size() - missing - Math.min(part.end(), Integer.MAX_VALUE);
    int status = 0;
    if (areAll(shown, plain)) {
      NameWriter writer = new NameWriter(context, exact, Part.WHOLE, endsWithNul, PlainNames.ALL);
      shown.copyTo(writer, Bytes.NONE);
      status = writer.finish(findings);
      shown = sorted.range(0, 0);
    } else if (shown.size() == 0) {
      exact.checkOptions();
    }
    // For each name that ls finds gone, the next one moves up.
    while (shown.size() > 0) {
      LsRuns runs =
          new LsRuns(context, exact, shown, true, isShort(left) ? findings.failed() : findings);
      status = Math.max(status, runs.runAll());
      int next = sorted.size() - (int) Math.max(0, left);
      shown = sorted.range(next, Math.min(next + runs.excused(), sorted.size()));
      left -= runs.excused();
    }
    if (isShort(left)) {
      throw new Failure(Failure.Kind.OTHER, "the list is short, since some of its names have gone");
    }
    return status;
  }

  /** Whether the part lacks names, although the scan left some matches aside. */
  private boolean isShort(long namesAfterPart) {
    return namesAfterPart < 0 && (wasTrimmed || matches >= enough);
  }
}
