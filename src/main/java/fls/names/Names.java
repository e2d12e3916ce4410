package fls.names;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A list of names that lie in an {@link Arena}. There is no object for a name. */
public final class Names {
  final Arena arena;
  final int[] references;

  // If this list is another one reordered: that list, and each name's index in it.
  private @Nullable Names before;
  private int[] indexesBefore = new int[0];

  Names(Arena arena, int[] references) {
    this.arena = arena;
    this.references = references;
  }

  public int size() {
    return references.length;
  }

  /** The buffer that holds a name's record. */
  public byte[] bytes(int index) {
    return arena.page(references[index]);
  }

  public int start(int index) {
    return Arena.start(references[index]);
  }

  public int length(int index) {
    return Records.length(bytes(index), start(index));
  }

  /** The type of the name itself, which may be unknown. */
  public int type(int index) {
    return Records.type(bytes(index), start(index));
  }

  /** Whether its record has one of the flags of {@link Records}. */
  public boolean has(int index, int flag) {
    return Records.has(bytes(index), start(index), flag);
  }

  public String name(int index) {
    return Records.name(bytes(index), start(index));
  }

  /** The names at these indexes. The array is taken over, so that none as large is needed. */
  public Names select(int[] indexes) {
    for (int i = 0; i < indexes.length; i++) {
      indexes[i] = references[indexes[i]];
    }
    return new Names(arena, indexes);
  }

  /** The same, but the array stays as it is. */
  public Names those(int[] indexes) {
    return select(Arrays.copyOf(indexes, indexes.length));
  }

  /** Names in another order. Unlike {@link #select}, it remembers this one. */
  public Names reordered(int[] indexes) {
    Names reordered = those(indexes);
    reordered.before = this;
    reordered.indexesBefore = indexes;
    return reordered;
  }

  public Names range(int from, int to) {
    return new Names(arena, Arrays.copyOfRange(references, from, to));
  }

  /** A range of the list, put back in the order that it had before it was reordered. */
  public Names rangeInFoundOrder(int from, int to) {
    if (before == null) {
      return range(from, to);
    }
    int[] indexes = Arrays.copyOfRange(indexesBefore, from, to);
    Arrays.sort(indexes);
    return before.select(indexes);
  }

  /** At most {@code most} matches after the first {@code skipped}, and all the missing names. */
  public Names slice(long skipped, long most) {
    int[] kept = new int[size()];
    int count = 0;
    long rank = -skipped;
    for (int i = 0; i < size(); i++) {
      boolean isMissing = has(i, Records.MISSING);
      if (isMissing || rank >= 0 && rank < most) {
        kept[count++] = i;
      }
      rank += isMissing ? 0 : 1;
    }
    Names slice = select(Arrays.copyOf(kept, count));
    if (before != null) {
      slice.before = before;
      slice.indexesBefore = new int[count];
      for (int i = 0; i < count; i++) {
        slice.indexesBefore[i] = indexesBefore[kept[i]];
      }
    }
    return slice;
  }

  /** The size, or the seconds of the time, that a name is sorted by. The list must have keys. */
  public long key(int index) {
    return arena.key(references[index]);
  }

  public int nanoseconds(int index) {
    return arena.nanoseconds(references[index]);
  }

  /** Gives each name to a sink, with a prefix before it. */
  public void copyTo(Sink sink, byte[] prefix) {
    boolean wantsMore = !sink.isFull();
    boolean copiesKeys = arena.hasKeys();
    for (int i = 0; i < references.length && wantsMore; i++) {
      byte[] page = arena.page(references[i]);
      int start = Arena.start(references[i]);
      wantsMore =
          sink.add(prefix, page, start, copiesKeys ? key(i) : 0, copiesKeys ? nanoseconds(i) : 0);
    }
  }

  public Names withPrefix(String prefix) {
    Arena paths = new Arena(false);
    copyTo(paths, Bytes.of(prefix));
    return paths.names();
  }

  public void moveToFront(String name) {
    for (int i = 0; i < size(); i++) {
      if (length(i) == name.length() && name(i).equals(name)) {
        int reference = references[i];
        System.arraycopy(references, 0, references, 1, i);
        references[0] = reference;
        return;
      }
    }
  }

  /** Fills a batch with up to {@code most} names, from one index on. */
  public void copyTo(NameBatch batch, int from, int most) {
    batch.clear();
    for (int i = from; i < size() && i - from < most; i++) {
      batch.addCopy(bytes(i), start(i));
    }
  }
}
