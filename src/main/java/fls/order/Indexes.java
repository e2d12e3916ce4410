package fls.order;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/** Arrays of indexes into a list of names. They stand for an order, or for some of the names. */
public final class Indexes {
  public static final int NONE = -1;

  private Indexes() {}

  public static int[] upTo(int count) {
    int[] indexes = new int[count];
    Arrays.setAll(indexes, i -> i);
    return indexes;
  }

  static void reverse(int[] indexes, int from, int to) {
    for (int low = from, high = to - 1; low < high; low++, high--) {
      int index = indexes[low];
      indexes[low] = indexes[high];
      indexes[high] = index;
    }
  }

  public static int[] those(int[] indexes, IntPredicate isWanted) {
    int[] wanted = new int[indexes.length];
    int count = 0;
    for (int index : indexes) {
      if (isWanted.test(index)) {
        wanted[count++] = index;
      }
    }
    return Arrays.copyOf(wanted, count);
  }

  public static BitSet setOf(int[] indexes) {
    BitSet set = new BitSet();
    for (int index : indexes) {
      set.set(index);
    }
    return set;
  }

  static int[] joined(List<int[]> runs) {
    int size = 0;
    for (int[] run : runs) {
      size += run.length;
    }
    int[] all = new int[size];
    size = 0;
    for (int[] run : runs) {
      System.arraycopy(run, 0, all, size, run.length);
      size += run.length;
    }
    return all;
  }
}
