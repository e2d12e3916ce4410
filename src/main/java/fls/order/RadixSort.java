package fls.order;

import fls.names.Names;

/**
 * A stable sort by the leading bytes of a key, four at a time. SortBenchmark shows its lead over
 * comparing names, which misses the cache at almost every step.
 */
final class RadixSort {
  /** Tells the bytes of an item's key. */
  interface Keys {
    /** Bytes {@code 4 * depth} and on, the first one highest. Each depth is asked once, in turn. */
    int chunk(int item, int depth);

    /** Whether to go no further than this chunk. */
    boolean isLast(int chunk, int depth);

    /** Is told of a few items whose next chunks may be asked for. */
    default void expect(int[] items, int from, int to) {}

    /** Takes over a range of items that agree in all their chunks. */
    default void sortEqual(int from, int to) {}
  }

  /** SortBenchmark.few: 4 takes 1.8 times as long, and 512 takes 1.3 times. */
  static final int FEW = 48;

  final int[] items;
  private final int few;
  private final int[] chunks;
  private final int[] spareItems;
  private final int[] spareChunks;
  private final int[] places = new int[256];

  /** Below {@code few} items, insertion is quicker than counting 256 kinds of byte. */
  RadixSort(int[] items, int few) {
    this.items = items;
    this.few = few;
    chunks = new int[items.length];
    spareItems = new int[items.length];
    spareChunks = new int[items.length];
  }

  /** It touches nothing outside the range, so {@link Keys#sortEqual} may call it again. */
  void sort(int from, int to, Keys keys) {
    sort(from, to, keys, 0);
  }

  private void sort(int from, int to, Keys keys, int depth) {
    boolean differ = false;
    for (int i = from; i < to; i++) {
      chunks[i] = keys.chunk(items[i], depth);
      differ |= chunks[i] != chunks[from];
    }
    if (to - from < few) {
      insertionSort(from, to);
    } else if (differ) {
      for (int shift = 0; shift < 32; shift += 16) {
        distribute(items, chunks, spareItems, spareChunks, from, to, shift);
        distribute(spareItems, spareChunks, items, chunks, from, to, shift + 8);
      }
    }
    int start = from;
    int expected = to - from < few ? to : from;
    for (int end = from + 1; end <= to; end++) {
      if (end == to || chunks[end] != chunks[start]) {
        if (end - start > 1 && keys.isLast(chunks[start], depth)) {
          keys.sortEqual(start, end);
        } else if (end - start > 1) {
          if (start >= expected) {
            expected = Math.min(start + Names.READ_AHEAD, to);
            keys.expect(items, start, expected);
          }
          sort(start, end, keys, depth + 1);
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
