package fls.order;

import fls.context.Context;
import fls.names.Names;
import org.jspecify.annotations.Nullable;

/** Orders names by their bytes, or by the locale's rules. */
final class NameOrder {
  /** Bounds the recursion; only paths are longer than so many chunks. */
  static final int LAST_DEPTH = 63;

  /** Fewer names are sorted by strcoll in less time than it takes to weigh the characters. */
  private static final int WORTH_WEIGHING = 256;

  private final Context context;
  private final Names names;
  private final boolean collates;
  private @Nullable PrimaryKeys primaryKeys;

  NameOrder(Context context, Names names, boolean byLocale) {
    this.context = context;
    this.names = names;
    collates = byLocale && names.size() > 1 && context.posix().localeHasRules();
  }

  /** Sorts a range of indexes. Names that the locale calls equal stay as found, also in reverse. */
  void sort(RadixSort radix, int from, int to, boolean isReversed) {
    if (collates) {
      if (primaryKeys == null && to - from >= RadixSort.FEW && names.size() >= WORTH_WEIGHING) {
        primaryKeys = new PrimaryKeys(context.posix(), names);
      }
      if (primaryKeys != null) {
        radix.sort(from, to, primaryKeys);
      }
      // The keys are only a good guess, so strcoll, which ls uses, has the last word.
      MergeSort.sort(radix.items, from, to, new Collation(isReversed));
      context.console().countSorted(to - from);
    } else {
      radix.sort(from, to, new ByteKeys(radix.items));
    }
    if (isReversed) {
      Indexes.reverse(radix.items, from, to);
    }
  }

  /** Compares two names, each from some offset to its end. */
  int compareFrom(int left, int leftOffset, int right, int rightOffset) {
    if (!collates) {
      return compareBytes(left, leftOffset, right, rightOffset);
    }
    int leftAt = names.start(left) + leftOffset;
    int rightAt = names.start(right) + rightOffset;
    return context.posix().collate(names.bytes(left), leftAt, names.bytes(right), rightAt);
  }

  private int compareBytes(int left, int leftOffset, int right, int rightOffset) {
    byte[] leftBytes = names.bytes(left);
    byte[] rightBytes = names.bytes(right);
    int leftAt = names.start(left) + leftOffset;
    int rightAt = names.start(right) + rightOffset;
    while (leftBytes[leftAt] != 0 && leftBytes[leftAt] == rightBytes[rightAt]) {
      leftAt++;
      rightAt++;
    }
    return (leftBytes[leftAt] & 0xFF) - (rightBytes[rightAt] & 0xFF);
  }

  private final class Collation implements MergeSort.Comparison {
    private final boolean isReversed;

    Collation(boolean isReversed) {
      this.isReversed = isReversed;
    }

    @Override
    public int compare(int left, int right) {
      int difference = compareFrom(left, 0, right, 0);
      return difference != 0 ? difference : isReversed ? right - left : left - right;
    }

    @Override
    public void expect(int[] indexes, int from, int to) {
      names.readAhead(indexes, from, to);
    }
  }

  /** A name is its own key, padded with zeros. */
  private final class ByteKeys implements RadixSort.Keys {
    private final int[] indexes;

    ByteKeys(int[] indexes) {
      this.indexes = indexes;
    }

    @Override
    public int chunk(int index, int depth) {
      byte[] bytes = names.bytes(index);
      int at = names.start(index) + 4 * depth;
      int chunk = 0;
      for (int shift = 24; shift >= 0 && bytes[at] != 0; shift -= 8) {
        chunk |= (bytes[at++] & 0xFF) << shift;
      }
      return chunk;
    }

    @Override
    public void expect(int[] items, int from, int to) {
      names.readAhead(items, from, to);
    }

    @Override
    public boolean isLast(int chunk, int depth) {
      return (chunk & 0xFF) == 0 || depth == LAST_DEPTH;
    }

    @Override
    public void sortEqual(int from, int to) {
      MergeSort.sort(indexes, from, to, (left, right) -> compareBytes(left, 0, right, 0));
    }
  }
}
