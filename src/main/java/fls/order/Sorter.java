package fls.order;

import fls.context.Context;
import fls.names.Names;
import fls.names.Records;
import fls.order.Order.Key;
import fls.order.Order.Rule;

/** Applies an {@link Order} to a list of names. */
public final class Sorter {
  private final Order order;
  private final Names given;

  /** What is compared of each. */
  private final Names names;

  private final NameOrder byName;

  public Sorter(Context context, Order order, Names given) {
    this.order = order;
    this.given = given;
    names = order.has(Rule.BY_LAST_COMPONENT) ? given.lastComponents() : given;
    byName = new NameOrder(context, names, order.usesLocale());
  }

  public Names sorted() {
    return first(Long.MAX_VALUE);
  }

  /** At most so many names from the start of the order. */
  public Names first(long count) {
    Names all = given.select(indexes(count));
    return count < all.size() ? all.range(0, (int) count) : all;
  }

  /** The indexes of the names in order. Ties that begin after the wanted places may be in any. */
  private int[] indexes(long wanted) {
    int[] indexes = Indexes.upTo(names.size());
    if (order.key() == Key.NONE || indexes.length < 2) {
      return indexes;
    }
    boolean groups = order.has(Rule.DIRECTORIES_FIRST);
    RadixSort radix = new RadixSort(indexes, RadixSort.FEW);
    if (order.hasKeys()) {
      radix.sort(0, indexes.length, new StatusKeys(radix, groups ? Long.MAX_VALUE : wanted));
    } else {
      byName.sort(radix, 0, indexes.length, order.has(Rule.REVERSE));
    }
    if (order.key() == Key.EXTENSION || order.key() == Key.VERSION) {
      MergeSort.Comparison byKey =
          order.key() == Key.EXTENSION ? byExtension() : new VersionOrder(names);
      MergeSort.Comparison reversed = (left, right) -> byKey.compare(right, left);
      MergeSort.sort(indexes, 0, indexes.length, order.has(Rule.REVERSE) ? reversed : byKey);
    }
    if (groups) {
      MergeSort.sort(indexes, 0, indexes.length, (left, right) -> group(left) - group(right));
    }
    return indexes;
  }

  private int group(int index) {
    return names.has(index, Records.LEADS_TO_DIRECTORY) ? 0 : 1;
  }

  /** A size or the seconds of a time, in two chunks, and then the nanoseconds. */
  private final class StatusKeys implements RadixSort.Keys {
    private final RadixSort radix;
    private final long wanted;
    private final boolean isReversed = order.has(Rule.REVERSE);

    /** A copy, since fetching each from its name would miss the processor's cache. */
    private final long[] keys = new long[names.size()];

    StatusKeys(RadixSort radix, long wanted) {
      this.radix = radix;
      this.wanted = wanted;
      for (int i = 0; i < keys.length; i++) {
        keys[i] = names.key(i) ^ Long.MIN_VALUE;
      }
    }

    @Override
    public int chunk(int index, int depth) {
      int chunk = depth == 2 ? names.nanoseconds(index) : (int) (keys[index] >>> 32 - 32 * depth);
      return isReversed ? chunk : ~chunk;
    }

    @Override
    public boolean isLast(int chunk, int depth) {
      return depth == 2 || depth == 1 && order.key() == Key.SIZE;
    }

    @Override
    public void sortEqual(int from, int to) {
      if (from < wanted) {
        byName.sort(radix, from, to, isReversed);
      }
    }
  }

  private MergeSort.Comparison byExtension() {
    int[] offsets = new int[names.size()];
    for (int i = 0; i < offsets.length; i++) {
      offsets[i] = extensionOffset(i);
    }
    return (left, right) -> byName.compareFrom(left, offsets[left], right, offsets[right]);
  }

  /** Where the dot of the extension lies in a name; its end if it has none. */
  private int extensionOffset(int index) {
    byte[] bytes = names.bytes(index);
    int start = names.start(index);
    int length = names.length(index);
    for (int offset = length - 1; offset >= 0; offset--) {
      if (bytes[start + offset] == '.') {
        return offset;
      }
    }
    return length;
  }
}
