package fls.listing;

/** A stable sort of ints that takes one comparison for each when they are already in order. */
final class MergeSort {
  /** Compares two of the ints. */
  interface Comparison {
    int compare(int left, int right);
  }

  private final int[] items;
  private final Comparison comparison;
  private final int[] spare;

  private MergeSort(int[] items, int count, Comparison comparison) {
    this.items = items;
    this.comparison = comparison;
    spare = new int[count / 2];
  }

  static void sort(int[] items, int from, int to, Comparison comparison) {
    new MergeSort(items, to - from, comparison).sort(from, to);
  }

  private void sort(int from, int to) {
    if (to - from < 2) {
      return;
    }
    int middle = from + (to - from) / 2;
    sort(from, middle);
    sort(middle, to);
    if (comparison.compare(items[middle - 1], items[middle]) <= 0) {
      return;
    }
    int leftCount = middle - from;
    System.arraycopy(items, from, spare, 0, leftCount);
    int left = 0;
    int right = middle;
    for (int at = from; left < leftCount; at++) {
      boolean takeRight = right < to && comparison.compare(spare[left], items[right]) > 0;
      items[at] = takeRight ? items[right++] : spare[left++];
    }
  }
}
