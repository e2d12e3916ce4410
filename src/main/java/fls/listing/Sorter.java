package fls.listing;

import fls.ls.Dialect;
import fls.ls.Effect;
import fls.ls.Ls;
import fls.ls.LsOptions;
import fls.ls.Order;
import fls.ls.Trait;
import fls.posix.Failure;
import fls.posix.Posix;
import fls.scan.Names;
import org.jspecify.annotations.Nullable;

/** Sorts names as ls would: stable sorts, from the last tie-break up to the first key. */
final class Sorter {
  /** From here on, a collection saves some ten megabytes and costs little beside the stats. */
  private static final int HUGE_LIST = 500_000;

  private final Posix posix;
  private final Ls ls;
  private final LsOptions options;
  private final Order order;
  private final Dialect dialect;
  private final Names names;

  Sorter(Posix posix, Ls ls, LsOptions options, Names names) {
    this.posix = posix;
    this.ls = ls;
    this.options = options;
    this.names = names;
    order = Order.of(options);
    dialect = options.dialect();
  }

  /** Whether fls knows for certain what this ls would do. */
  boolean knowsOrder() {
    if (names.size() < 2) {
      return true;
    }
    if (options.has(Effect.UNKNOWN_ORDER)) {
      return false;
    }
    return switch (order.key()) {
      case UNSORTED -> true;
      case BY_TIME ->
          knowsNameOrder()
              && order.time() != Effect.UNKNOWN_TIME
              && !(dialect.has(Trait.READS_SAMESORT) && posix.variable("LS_SAMESORT") != null);
      case BY_WIDTH -> knowsNameOrder() && widthsAreLengths();
      default -> knowsNameOrder();
    };
  }

  private boolean knowsNameOrder() {
    return !dialect.has(Trait.UNKNOWN_SORT)
        && !(dialect.has(Trait.OWN_COLLATION) && NameOrder.localeHasRules(posix));
  }

  private boolean widthsAreLengths() {
    boolean plain = ls.leavesNamesUnquoted(options);
    for (int index = 0; plain && index < names.size(); index++) {
      byte[] bytes = names.bytes(index);
      for (int at = names.start(index); bytes[at] != 0; at++) {
        plain &= bytes[at] >= ' ' && bytes[at] <= '~';
      }
    }
    return plain;
  }

  static Failure refusal() {
    return new Failure(
        Failure.TROUBLE,
        "cannot reproduce the order that this ls gives with these options, and cannot leave these"
            + " names to one run of it; choose another order, such as by name with LC_ALL=C");
  }

  /** Whether this ls, given the sorted names backwards, is sure to print them forwards. */
  boolean lsTurnsListRound() {
    return order.reverse() && dialect.has(Trait.REVERSES_LIST);
  }

  Names sorted() {
    if (!knowsOrder()) {
      throw refusal();
    }
    if (names.size() < 2 || order.key() == Effect.UNSORTED && !order.reverse()) {
      return names;
    }
    int[] indexes = NameOrder.indexes(names.size());
    if (order.reverse() && !lsTurnsListRound()) {
      reverse(indexes); // Twice in all, so that what compares as equal stays as it came.
    }
    boolean byStatus = order.key() == Effect.BY_TIME || order.key() == Effect.BY_SIZE;
    if (order.key() != Effect.UNSORTED && !(byStatus && dialect.has(Trait.TIES_UNSORTED))) {
      byName().sort(indexes);
    }
    StatusKeys status = byStatus || order.directoriesFirst() ? statusKeys() : null;
    MergeSort.Comparison byKey = byStatus ? status : byKeyInName();
    if (byKey != null) {
      MergeSort.sort(indexes, 0, indexes.length, byKey);
    }
    boolean groupsTurn = dialect.has(Trait.REVERSES_GROUPS);
    if (order.reverse() && !groupsTurn) {
      reverse(indexes);
    }
    if (status != null && order.directoriesFirst()) {
      MergeSort.sort(indexes, 0, indexes.length, status::compareGroups);
    }
    if (order.reverse() && groupsTurn) {
      reverse(indexes);
    }
    return names.select(indexes);
  }

  private StatusKeys statusKeys() {
    if (names.size() >= HUGE_LIST) {
      System.gc(); // So that these keys take the room that the sort by name has left.
    }
    return new StatusKeys(posix, names, order);
  }

  private NameOrder byName() {
    boolean collates =
        order.key() != Effect.BY_VERSION
            && dialect.has(Trait.COLLATES)
            && NameOrder.localeHasRules(posix);
    return new NameOrder(posix, names, collates);
  }

  private MergeSort.@Nullable Comparison byKeyInName() {
    return switch (order.key()) {
      case BY_EXTENSION -> byExtension(byName());
      case BY_VERSION -> new VersionOrder(names, ls.isRelease("9.1"));
      case BY_WIDTH -> (left, right) -> names.length(left) - names.length(right);
      default -> null;
    };
  }

  private MergeSort.Comparison byExtension(NameOrder byName) {
    boolean fromFirstDot = dialect.has(Trait.EXTENSION_FROM_FIRST_DOT);
    int[] offsets = new int[names.size()];
    for (int i = 0; i < offsets.length; i++) {
      offsets[i] = extensionOffset(i, fromFirstDot);
    }
    return (left, right) -> byName.compareFrom(left, offsets[left], right, offsets[right]);
  }

  /** Where the dot of the extension lies in a name; its end if it has none. */
  private int extensionOffset(int index, boolean fromFirstDot) {
    byte[] bytes = names.bytes(index);
    int start = names.start(index);
    int length = names.length(index);
    for (int step = 0; step < length; step++) {
      int offset = fromFirstDot ? step : length - 1 - step;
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
