package fls.order;

import fls.context.Context;
import fls.names.Names;
import fls.names.Records;
import fls.order.Order.Key;
import fls.order.Order.Rule;

/** Applies an {@link Order} to a list of names. */
public final class Sorter {
  private final Order order;
  private final Names names;
  private final NameOrder byName;

  public Sorter(Context context, Order order, Names names) {
    this.order = order;
    this.names = names;
    byName = new NameOrder(context, names, order.key() != Key.VERSION && order.has(Rule.BY_LOCALE));
  }

  public Names sorted() {
    return names.select(indexes(Long.MAX_VALUE));
  }

  /** The indexes of the names in order. Ties that begin after the wanted places may be in any. */
  public int[] indexes(long wanted) {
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
          order.key() == Key.EXTENSION
              ? byExtension()
              : new VersionOrder(names, order.has(Rule.NAME_CAN_BE_SUFFIX));
      MergeSort.Comparison reversed = (left, right) -> byKey.compare(right, left);
      MergeSort.sort(indexes, 0, indexes.length, order.has(Rule.REVERSE) ? reversed : byKey);
    }
    if (groups) {
      MergeSort.sort(indexes, 0, indexes.length, (left, right) -> group(left) - group(right));
    }
    return indexes;
  }

  /** Whether the locale has called two different names equal. They stay as they were found. */
  public boolean metEqualNames() {
    return byName.metEqualNames;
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
      return depth == 2 || depth == 1 && (order.key() == Key.SIZE || order.has(Rule.WHOLE_SECONDS));
    }

    @Override
    public void sortEqual(int from, int to) {
      if (order.has(Rule.TIES_AS_FOUND) && isReversed) {
        Indexes.reverse(radix.items, from, to);
      } else if (!order.has(Rule.TIES_AS_FOUND) && from < wanted) {
        byName.sort(radix, from, to, isReversed != order.has(Rule.TIES_REVERSED));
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
