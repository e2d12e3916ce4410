package fls.ls;

import fls.context.Context;
import fls.names.Names;
import fls.names.Records;
import fls.order.Order;
import fls.order.Sorter;
import fls.process.Arguments;
import fls.system.Failure;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Sorts names by having the real ls list them, for the orders that fls has no rule for. */
final class SortByLs {
  private final Context context;
  private final LsQuery query;
  private final Names names;

  SortByLs(Context context, LsQuery query, Names names) {
    this.context = context;
    this.query = query;
    this.names = names;
  }

  /** For entries of the current directory, one listing of it tells all. */
  Names asEntries(@Nullable Order guess) {
    int[] order = withUnlisted(names, query.ofEntries(".", names));
    return order == null ? asOperands(guess) : names.reordered(order);
  }

  /**
   * Other names are given to ls as operands, as many at a time as one exec takes. A guessed order
   * is confirmed in one pass. Without one, this is a merge sort in which ls makes the comparisons.
   */
  Names asOperands(@Nullable Order guess) {
    long room = query.operandBytes();
    int[] order = guess == null ? null : new Sorter(context, guess, names).indexes();
    return names.reordered(
        order != null && isConfirmed(order, room) ? order : sort(0, names.size(), room));
  }

  /** Each window starts with the last name of the one before it. */
  private boolean isConfirmed(int[] order, long room) {
    boolean agrees = true;
    for (int from = 0, end; agrees && from + 1 < order.length; from = end - 1) {
      end = Math.max(from + 2, endOfWindow(order, from, room));
      int[] window = Arrays.copyOfRange(order, from, end);
      agrees = Arrays.equals(window, sortedByOneRun(Arrays.copyOf(window, window.length)));
    }
    return agrees;
  }

  /**
   * The places in the order of {@link #asEntries} at which a new run of ls must start, because ls
   * would put the names on either side the other way round as operands.
   */
  BitSet breaks() {
    BitSet breaks = new BitSet();
    int[] order = withUnlisted(names, query.ofEntries(".", names));
    int[] ranks = new int[names.size()];
    long room = query.operandBytes();
    for (int from = 0, end; order != null && from < order.length; from = end) {
      end = endOfWindow(order, from, room);
      int[] asOperands = sortedByOneRun(Arrays.copyOfRange(order, from, end));
      for (int i = 0; i < asOperands.length; i++) {
        ranks[asOperands[i]] = i;
      }
      for (int i = from; i < end; i++) {
        breaks.set(i, i == from || ranks[order[i]] < ranks[order[i - 1]]);
      }
    }
    return breaks;
  }

  private int[] sort(int from, int to, long room) {
    int[] all = new int[to - from];
    Arrays.setAll(all, i -> from + i);
    if (endOfWindow(all, 0, room) == all.length) {
      return sortedByOneRun(all);
    }
    int middle = from + all.length / 2;
    int[] left = sort(from, middle, room);
    int[] right = sort(middle, to, room);
    int count = 0;
    int l = 0;
    int r = 0;
    while (l < left.length && r < right.length) {
      int leftEnd = endOfWindow(left, l, room / 2);
      int rightEnd = endOfWindow(right, r, room / 2);
      int[] both = Arrays.copyOf(Arrays.copyOfRange(left, l, leftEnd), leftEnd - l + rightEnd - r);
      System.arraycopy(right, r, both, leftEnd - l, rightEnd - r);
      int[] listed = sortedByOneRun(both);
      BitSet isListed = new BitSet();
      for (int index : listed) {
        isListed.set(index);
      }
      // Once a window is used up, its next name might come before the rest of the other.
      for (int i = 0; l < leftEnd && r < rightEnd; ) {
        if (!isListed.get(left[l])) {
          l++;
        } else if (!isListed.get(right[r])) {
          r++;
        } else {
          all[count++] = listed[i++] < middle ? left[l++] : right[r++];
        }
      }
    }
    System.arraycopy(left, l, all, count, left.length - l);
    count += left.length - l;
    System.arraycopy(right, r, all, count, right.length - r);
    return Arrays.copyOf(all, count + right.length - r);
  }

  private int endOfWindow(int[] indexes, int from, long room) {
    int end = from + 1;
    long cost = Arguments.cost(names.length(indexes[from]));
    for (; end < indexes.length; end++) {
      cost += Arguments.cost(names.length(indexes[end]));
      if (cost > room) {
        break;
      }
    }
    return end;
  }

  /** The names go to ls in the order they were found in, which is what decides its ties. */
  private int[] sortedByOneRun(int[] indexes) {
    Arrays.sort(indexes);
    Names some = names.select(Arrays.copyOf(indexes, indexes.length));
    int[] order = withUnlisted(some, query.ofOperands(some));
    if (order == null) {
      throw query.refusal(some, "the names to be sorted", Failure.Kind.OTHER);
    }
    for (int i = 0; i < order.length; i++) {
      order[i] = indexes[order[i]];
    }
    context.console().countSorted(order.length);
    return order;
  }

  /**
   * Drops the names that have gone. Those that ls fails on go first, as its errors do, and are
   * marked so that they take no place. Null if another name is not listed.
   */
  private int @Nullable [] withUnlisted(Names some, int @Nullable [] listed) {
    if (listed == null || listed.length == some.size()) {
      return listed;
    }
    boolean[] isListed = new boolean[some.size()];
    for (int index : listed) {
      isListed[index] = true;
    }
    int[] order = new int[some.size()];
    int count = 0;
    for (int i = 0; i < order.length; i++) {
      if (!isListed[i]) {
        if (query.wouldList(some.name(i))) {
          return null;
        }
        byte[] bytes = some.bytes(i);
        int start = some.start(i);
        if (Records.has(bytes, start, Records.MISSING)
            || context.posix().lstat(some.name(i)).exists()) {
          Records.setTag(bytes, start, Records.tag(bytes, start) | Records.MISSING);
          order[count++] = i;
        }
      }
    }
    System.arraycopy(listed, 0, order, count, listed.length);
    return Arrays.copyOf(order, count + listed.length);
  }
}
