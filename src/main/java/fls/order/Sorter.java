package fls.order;

import fls.context.Context;
import fls.names.Names;
import fls.names.Records;
import fls.order.Order.Key;
import fls.order.Order.Rule;
import org.jspecify.annotations.Nullable;

/** Applies an {@link Order}: stable sorts, from the last tie-break up to the first key. */
public final class Sorter {
  /** From here on, a collection saves some ten megabytes and costs little beside the stats. */
  private static final int HUGE_LIST = 500_000;

  private final Context context;
  private final Order order;
  private final Names names;

  public Sorter(Context context, Order order, Names names) {
    this.context = context;
    this.order = order;
    this.names = names;
  }

  public Names sorted() {
    return names.size() < 2 || order.key() == Key.NONE ? names : names.select(indexes());
  }

  /** The indexes of the names, in order. */
  public int[] indexes() {
    int[] indexes = NameOrder.indexes(names.size());
    if (order.key() == Key.NONE) {
      return indexes;
    }
    boolean reverse = order.has(Rule.REVERSE);
    if (reverse) {
      reverse(indexes); // Twice in all, so that what compares as equal stays as it came.
    }
    byName().sort(indexes);
    MergeSort.Comparison byKey = byKeyInName();
    if (order.hasKeys()) {
      if (names.size() >= HUGE_LIST) {
        System.gc(); // So that this sort takes the room that the sort by name has left.
      }
      RadixSort.sort(indexes, new StatusKeys(), 3, (left, right) -> 0, NameOrder.FEW);
    } else if (byKey != null) {
      MergeSort.sort(indexes, 0, indexes.length, byKey);
    }
    if (reverse) {
      reverse(indexes);
    }
    if (order.has(Rule.DIRECTORIES_FIRST)) {
      MergeSort.sort(indexes, 0, indexes.length, (left, right) -> group(left) - group(right));
    }
    return indexes;
  }

  private int group(int index) {
    return Records.has(names.bytes(index), names.start(index), Records.LEADS_TO_DIRECTORY) ? 0 : 1;
  }

  /** The bits are inverted, so that the largest or newest comes first. */
  private final class StatusKeys implements RadixSort.Keys {
    /** A copy, since fetching each from its name would miss the processor's cache. */
    private final long[] keys = new long[names.size()];

    StatusKeys() {
      for (int i = 0; i < keys.length; i++) {
        keys[i] = names.key(i) ^ Long.MAX_VALUE;
      }
    }

    @Override
    public int chunk(int index, int depth) {
      return depth == 2 ? ~names.nanoseconds(index) : (int) (keys[index] >>> 32 - 32 * depth);
    }

    @Override
    public boolean endsWith(int chunk) {
      return false;
    }
  }

  private NameOrder byName() {
    boolean collates =
        order.key() != Key.VERSION
            && order.has(Rule.BY_LOCALE)
            && NameOrder.localeHasRules(context);
    return new NameOrder(context, names, collates);
  }

  private MergeSort.@Nullable Comparison byKeyInName() {
    return switch (order.key()) {
      case EXTENSION -> byExtension(byName());
      case VERSION -> new VersionOrder(names, order.has(Rule.NAME_CAN_BE_SUFFIX));
      default -> null;
    };
  }

  private MergeSort.Comparison byExtension(NameOrder byName) {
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

  private static void reverse(int[] indexes) {
    for (int low = 0, high = indexes.length - 1; low < high; low++, high--) {
      int index = indexes[low];
      indexes[low] = indexes[high];
      indexes[high] = index;
    }
  }
}
