package fls.order;

import java.util.Arrays;

/** Arrays of indexes into a list of names. Each stands for an order. */
final class Indexes {

  private Indexes() {}

  static int[] upTo(int count) {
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
}
