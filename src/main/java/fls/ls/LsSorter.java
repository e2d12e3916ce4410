package fls.ls;

import fls.ls.LsOrder.Doubt;
import fls.names.Names;
import fls.names.Records;
import fls.order.Indexes;
import fls.order.Order;
import fls.order.Sorter;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Puts names in the order of ls: by rule, and by asking ls about what the rule leaves in doubt. */
public final class LsSorter {
  /** So many operands cost ls about as much as its start. */
  private static final int FEW_NAMES = 512;

  /** A directory of this size has about that many entries, four times over. */
  private static final int SMALL_DIRECTORY_BYTES = 64 * 1024;

  /** An entry takes some 32 bytes, so a listing is used if one entry in eight is wanted. */
  private static final int DIRECTORY_BYTES_PER_NAME = 256;

  private final Ls ls;
  private final Order rule;
  private final Doubt doubt;
  private LsQuery.@Nullable Run listing;

  LsSorter(Ls ls, LsOrder order) {
    this.ls = ls;
    rule = order.rule();
    doubt = order.doubt();
  }

  /** The ls that it sorts for, with all that had to be found out for that. */
  public Ls ls() {
    return ls;
  }

  /** What it sorts by, or tries first. The names must carry this order's keys. */
  public Order order() {
    return rule;
  }

  /** Whether the rule tells which names come first, but for ties. */
  public boolean knowsBest() {
    return doubt != Doubt.COLLATION && doubt != Doubt.EVERYTHING;
  }

  /** Has ls list the directory beside the scan, if it must be asked about all names. */
  public void startListing() {
    if (listing == null && !knowsBest() && ls.source.isCurrentDirectory()) {
      listing = query().startOnEntries(".");
    }
  }

  public boolean hasStarted() {
    return listing != null;
  }

  private boolean isServedByListing(int count) {
    return ls.source.isCurrentDirectory()
        && (doubt != Doubt.TIES && doubt != Doubt.COLLATION
            || ls.context.posix().stat(".").size()
                <= SMALL_DIRECTORY_BYTES + (long) count * DIRECTORY_BYTES_PER_NAME);
  }

  private LsQuery query() {
    return new LsQuery(ls, ls.options.relevant(ls.printsOutput));
  }

  /** The names that may take the first places, and the missing ones, in the order found. */
  public Names best(Names names, int places) {
    int missing = countMissing(names);
    int[] indexes = byRule(new Sorter(ls.context, rule, names), names, missing, places);
    int end = (int) Math.min(names.size(), (long) missing + places);
    int[] best = Arrays.copyOf(indexes, doubtsTies() ? endOfTies(names, indexes, end - 1) : end);
    Arrays.sort(best);
    return names.select(best);
  }

  /**
   * The order is exact from one place up to another. A name that ls finds gone when it is asked is
   * left out.
   */
  public Names sorted(Names names, long from, long to) {
    if (names.size() < 2) {
      return names;
    } else if (!knowsBest()) {
      return names.reordered(ask(names));
    }
    int missing = countMissing(names);
    int places = (int) Math.min(to, names.size() - missing);
    Sorter sorter = new Sorter(ls.context, rule, names);
    int[] indexes = byRule(sorter, names, missing, places);
    if (doubt == Doubt.EQUAL_NAMES && sorter.metEqualNames()) {
      return names.reordered(ask(names));
    } else if (doubtsTies() && from < places) {
      indexes = withTiesSettled(names, indexes, missing, missing + (int) from, missing + places);
    }
    if (indexes.length < names.size() && missing + places < names.size()) {
      Arrays.sort(indexes); // Names move up that ls has not been asked about.
      return sorted(names.select(indexes), from, to);
    }
    return names.select(indexes);
  }

  private boolean doubtsTies() {
    return doubt == Doubt.TIES || doubt == Doubt.ARBITRARY_TIES;
  }

  private static int countMissing(Names names) {
    int missing = 0;
    for (int i = 0; i < names.size(); i++) {
      missing += names.has(i, Records.MISSING) ? 1 : 0;
    }
    return missing;
  }

  /** Missing names take no place. They go first, as the errors of ls do. */
  private static int[] byRule(Sorter sorter, Names names, int missing, int places) {
    int[] indexes = sorter.indexes((long) missing + places);
    for (int from = indexes.length - 1, to = from; missing > 0 && from >= 0; from--) {
      if (!names.has(indexes[from], Records.MISSING)) {
        indexes[to--] = indexes[from];
      }
    }
    for (int i = 0, to = 0; to < missing; i++) {
      if (names.has(i, Records.MISSING)) {
        indexes[to++] = i;
      }
    }
    return indexes;
  }

  private int endOfTies(Names names, int[] indexes, int place) {
    int end = place + 1;
    while (place >= 0
        && end < indexes.length
        && rule.compare(names, indexes[place], indexes[end]) == 0) {
      end++;
    }
    return end;
  }

  /** An answer moves a name only among those that had its key in the scan. */
  private int[] withTiesSettled(Names names, int[] indexes, int missing, int from, int to) {
    BitSet tied = new BitSet();
    int[] firstPlaces = new int[names.size()];
    for (int start = missing, end; start < to; start = end) {
      end = endOfTies(names, indexes, start);
      for (int place = start; place < end && end > from && end - start > 1; place++) {
        tied.set(indexes[place]);
        firstPlaces[indexes[place]] = start;
        indexes[place] = Indexes.NONE;
      }
    }
    if (tied.isEmpty()) {
      return indexes;
    }
    // With all the names before it, ls also breaks the last ties as it would alone.
    int[] asked = Indexes.upTo(names.size());
    asked = asked.length <= FEW_NAMES ? asked : Indexes.those(asked, tied::get);
    int[] filled = new int[names.size()];
    for (int listed : ask(names.those(asked))) {
      int start = firstPlaces[asked[listed]];
      if (tied.get(asked[listed])) {
        indexes[start + filled[start]++] = asked[listed];
      }
    }
    return Indexes.those(indexes, index -> index != Indexes.NONE);
  }

  private int[] ask(Names names) {
    LsQuery query = query();
    LsQuery.Run run = listing;
    listing = null;
    if (isServedByListing(names.size())) {
      run = run == null ? query.startOnEntries(".") : run;
    } else if (run != null) {
      run.cancel();
      run = null;
    }
    boolean comparesPairs = doubt == Doubt.TIES || doubt == Doubt.COLLATION;
    return new SortByLs(ls.context, query, names, rule, comparesPairs).sorted(run);
  }
}
