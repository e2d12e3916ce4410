package fls.order;

import fls.context.Context;
import fls.names.NameBatch;
import fls.names.Names;
import fls.storage.FileCalls;
import fls.system.FileCall;
import java.util.Arrays;

/** Orders names by their bytes, or by the locale's rules. */
public final class NameOrder {
  /** Bounds the recursion; only paths are longer than so many chunks. */
  private static final int BYTE_DEPTHS = 64;

  /** SortBenchmark.few: 4 takes 1.8 times as long, and 512 takes 1.3 times. */
  static final int FEW = 48;

  private final Context context;
  private final Names names;
  private final boolean collates;

  NameOrder(Context context, Names names, boolean collates) {
    this.context = context;
    this.names = names;
    this.collates = collates;
  }

  static int[] indexes(int count) {
    int[] indexes = new int[count];
    Arrays.setAll(indexes, i -> i);
    return indexes;
  }

  /**
   * False for C, for most C.UTF-8 and for a locale that is not installed: a name is its own key.
   */
  public static boolean localeHasRules(Context context) {
    // ASCII, because macOS makes text that is invalid in the locale its own key.
    String sample = "a.B_z-1A";
    long bytes = 0;
    for (int i = 0; i < sample.length(); i++) {
      bytes = bytes << 8 | sample.charAt(i);
    }
    return context.posix().ask(FileCall.COLLATION_KEY, sample) != bytes;
  }

  void sort(int[] indexes) {
    MergeSort.Comparison whole = (left, right) -> compareFrom(left, 0, right, 0);
    if (collates) {
      long[] keys = collationKeys();
      RadixSort.Keys chunks = (index, depth) -> (int) (keys[index] >>> 32 - 32 * depth);
      RadixSort.sort(indexes, chunks, 2, whole, FEW);
      // strxfrm does not always agree with strcoll, which ls uses, so that has the last word.
      MergeSort.sort(indexes, 0, indexes.length, whole);
    } else {
      RadixSort.sort(indexes, this::chunk, BYTE_DEPTHS, whole, FEW);
    }
  }

  private int chunk(int index, int depth) {
    byte[] bytes = names.bytes(index);
    int at = names.start(index) + 4 * depth;
    int chunk = 0;
    for (int shift = 24; shift >= 0 && bytes[at] != 0; shift -= 8) {
      chunk |= (bytes[at++] & 0xFF) << shift;
    }
    return chunk;
  }

  private long[] collationKeys() {
    long[] keys = new long[names.size()];
    FileCalls calls = new FileCalls(context);
    NameBatch batch = new NameBatch();
    for (int from = 0; from < names.size(); from += batch.size()) {
      names.copyTo(batch, from, NameBatch.USUAL_SIZE);
      System.arraycopy(calls.results(FileCall.COLLATION_KEY, batch), 0, keys, from, batch.size());
      context.console().countSorted(batch.size());
    }
    return keys;
  }

  /** Compares two names, each from some offset to its end. */
  int compareFrom(int left, int leftOffset, int right, int rightOffset) {
    byte[] leftBytes = names.bytes(left);
    byte[] rightBytes = names.bytes(right);
    int leftAt = names.start(left) + leftOffset;
    int rightAt = names.start(right) + rightOffset;
    if (collates) {
      return context.posix().collate(leftBytes, leftAt, rightBytes, rightAt);
    }
    while (leftBytes[leftAt] != 0 && leftBytes[leftAt] == rightBytes[rightAt]) {
      leftAt++;
      rightAt++;
    }
    return (leftBytes[leftAt] & 0xFF) - (rightBytes[rightAt] & 0xFF);
  }
}
