package fls.order;

import fls.names.Names;

/**
 * A stable sort of ints. It takes one comparison each and no memory if they are in order, and few
 * more for each that is out of place.
 */
final class MergeSort {
  /** Compares two of the ints. */
  interface Comparison {
    int compare(int left, int right);

    /** Is told of a few items that are about to be compared. */
    default void expect(int[] items, int from, int to) {}
  }

  private final int[] items;
  private final Comparison comparison;
  private final int count;
  private int[] spare = new int[0];

  /** Where the items end that the comparison has been told to expect. */
  private int expected;

  private MergeSort(int[] items, int count, Comparison comparison) {
    this.items = items;
    this.comparison = comparison;
    this.count = count;
  }

  static void sort(int[] items, int from, int to, Comparison comparison) {
    new MergeSort(items, to - from, comparison).sort(from, to);
  }

  private void sort(int from, int to) {
    if (to - from < 2) {
      return;
    }
    if (to > expected && to - from <= Names.READ_AHEAD) {
      comparison.expect(items, from, to);
      expected = to;
    }
    int middle = from + (to - from) / 2;
    sort(from, middle);
    sort(middle, to);
    if (comparison.compare(items[middle - 1], items[middle]) > 0) {
      merge(from, middle, to);
    }
  }

  /** The halves take turns. The item that ends one half's turn begins the other's next. */
  private void merge(int from, int middle, int to) {
    if (spare.length == 0) {
      spare = new int[count / 2];
    }
    int leftCount = middle - from;
    System.arraycopy(items, from, spare, 0, leftCount);
    int at = from;
    int left = 0;
    int right = middle;
    for (int known = 0; left < leftCount && right < to; known = 1) {
      for (int end = endBefore(items[right], spare, left + known, leftCount); left < end; ) {
        items[at++] = spare[left++];
      }
      int end = left == leftCount ? right : endBefore(spare[left], items, right + 1, to);
      while (right < end) {
        items[at++] = items[right++];
      }
    }
    System.arraycopy(spare, left, items, at, leftCount - left);
  }

  /** Where the items of one half end that go before an item of the other. The steps grow. */
  private int endBefore(int other, int[] half, int from, int to) {
    int low = from;
    int high = to;
    while (low < high) {
      int probe = low + (Math.min(high - low, low - from + 1) - 1) / 2;
      boolean goesBefore =
          half == spare
              ? comparison.compare(half[probe], other) <= 0
              : comparison.compare(other, half[probe]) > 0;
      if (goesBefore) {
        low = probe + 1;
      } else {
        high = probe;
      }
    }
    return low;
  }
}
