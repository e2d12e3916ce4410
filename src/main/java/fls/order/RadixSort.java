package fls.order;

/**
 * A stable sort by the leading bytes of a key, four at a time. SortBenchmark shows its lead over
 * comparing names, which misses the cache at almost every step: 16 times by bytes, and 4 times in
 * en_US.UTF-8.
 */
final class RadixSort {
  /** Tells the bytes of an item's key. */
  interface Keys {
    /** Bytes {@code 4 * depth} and on, the first one highest, padded with zeros. */
    int chunk(int item, int depth);

    /** Whether a key has no further chunk. */
    default boolean endsWith(int chunk) {
      return (chunk & 0xFF) == 0;
    }
  }

  private final Keys keys;
  private final int depths;
  private final int few;
  private final MergeSort.Comparison beyondKeys;
  private final int[] items;
  private final int[] chunks;
  private final int[] spareItems;
  private final int[] spareChunks;
  private final int[] places = new int[256];

  private RadixSort(int[] items, Keys keys, int depths, MergeSort.Comparison beyondKeys, int few) {
    this.few = few;
    this.items = items;
    this.keys = keys;
    this.depths = depths;
    this.beyondKeys = beyondKeys;
    chunks = new int[items.length];
    spareItems = new int[items.length];
    spareChunks = new int[items.length];
  }

  /**
   * Sorts items.
   *
   * @param depths how many chunks to go by; items that agree in all are left to the comparison
   * @param few below so many items, insertion is quicker than counting 256 kinds of byte
   */
  static void sort(int[] items, Keys keys, int depths, MergeSort.Comparison beyondKeys, int few) {
    new RadixSort(items, keys, depths, beyondKeys, few).sort(0, items.length, 0);
  }

  private void sort(int from, int to, int depth) {
    if (depth == depths) {
      MergeSort.sort(items, from, to, beyondKeys);
      return;
    }
    for (int i = from; i < to; i++) {
      chunks[i] = keys.chunk(items[i], depth);
    }
    if (to - from < few) {
      insertionSort(from, to);
    } else {
      for (int shift = 0; shift < 32; shift += 16) {
        distribute(items, chunks, spareItems, spareChunks, from, to, shift);
        distribute(spareItems, spareChunks, items, chunks, from, to, shift + 8);
      }
    }
    int start = from;
    for (int end = from + 1; end <= to; end++) {
      if (end == to || chunks[end] != chunks[start]) {
        if (end - start > 1 && !keys.endsWith(chunks[start])) {
          sort(start, end, depth + 1);
        }
        start = end;
      }
    }
  }

  private void distribute(
      int[] itemsIn, int[] chunksIn, int[] itemsOut, int[] chunksOut, int from, int to, int shift) {
    int[] next = places;
    for (int value = 0; value < next.length; value++) {
      next[value] = 0;
    }
    for (int i = from; i < to; i++) {
      next[chunksIn[i] >>> shift & 0xFF]++;
    }
    int place = from;
    for (int value = 0; value < next.length; value++) {
      int count = next[value];
      next[value] = place;
      place += count;
    }
    for (int i = from; i < to; i++) {
      int target = next[chunksIn[i] >>> shift & 0xFF]++;
      itemsOut[target] = itemsIn[i];
      chunksOut[target] = chunksIn[i];
    }
  }

  private void insertionSort(int from, int to) {
    for (int i = from + 1; i < to; i++) {
      int item = items[i];
      int chunk = chunks[i];
      int at = i;
      // Adding the smallest int makes a signed comparison unsigned.
      for (; at > from && chunks[at - 1] + Integer.MIN_VALUE > chunk + Integer.MIN_VALUE; at--) {
        items[at] = items[at - 1];
        chunks[at] = chunks[at - 1];
      }
      items[at] = item;
      chunks[at] = chunk;
    }
  }
}
