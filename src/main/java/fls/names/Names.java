package fls.names;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** A list of names that lie in an {@link Arena}. There is no object for a name. */
public final class Names {
  /** How many names to {@link #readAhead} at a time: more than a processor can fetch at once. */
  public static final int READ_AHEAD = 64;

  final Arena arena;
  final int[] references;

  /** It is there only so that no compiler drops the reads of {@link #readAhead}. */
  int bytesReadAhead;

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

  public Names range(int from, int to) {
    return new Names(arena, Arrays.copyOfRange(references, from, to));
  }

  /** Without its first few names. */
  public Names after(long skipped) {
    return skipped == 0 ? this : range((int) Math.min(skipped, size()), size());
  }

  /** The names whose indexes pass a test, in their order. */
  public Names where(IntPredicate isWanted) {
    int[] wanted = new int[size()];
    int count = 0;
    for (int i = 0; i < size(); i++) {
      readAheadAt(i);
      if (isWanted.test(i)) {
        wanted[count++] = references[i];
      }
    }
    return new Names(arena, Arrays.copyOf(wanted, count));
  }

  /** Both lists must lie in the same arena. */
  public Names followedBy(Names others) {
    if (size() == 0) {
      return others;
    }
    int[] both = Arrays.copyOf(references, size() + others.size());
    System.arraycopy(others.references, 0, both, size(), others.size());
    return new Names(arena, both);
  }

  /** The last component of each path, with its tag and its key. */
  public Names lastComponents() {
    Arena components = new Arena(arena.hasKeys());
    NameBatch one = new NameBatch();
    for (int i = 0; i < size(); i++) {
      one.clear();
      one.add(PathText.lastComponent(name(i)));
      Records.setTag(one.bytes(), one.start(0), Records.tag(bytes(i), start(i)));
      long key = arena.hasKeys() ? key(i) : 0;
      int nanoseconds = arena.hasKeys() ? nanoseconds(i) : 0;
      components.add(Bytes.NONE, one.bytes(), one.start(0), key, nanoseconds);
    }
    return components.names();
  }

  /** The size, or the seconds of the time, that a name is sorted by. The list must have keys. */
  public long key(int index) {
    return arena.key(references[index]);
  }

  public int nanoseconds(int index) {
    return arena.nanoseconds(references[index]);
  }

  /**
   * Brings the names at some of the indexes into the processor's cache. Sorted names lie scattered,
   * and in a tight loop the processor waits for many at once. Without it, f takes half as long
   * again in the benchmark of a million entries.
   */
  public void readAhead(int[] indexes, int from, int to) {
    for (int i = from; i < to; i++) {
      readAhead(indexes[i]);
    }
  }

  /** For a loop over all the names, to call with each index. */
  public void readAheadAt(int index) {
    for (int i = index; index % READ_AHEAD == 0 && i < Math.min(index + READ_AHEAD, size()); i++) {
      readAhead(i);
    }
  }

  private void readAhead(int index) {
    byte[] bytes = bytes(index);
    int start = start(index);
    int usualEnd = Math.min(start + 16, bytes.length - 1);
    bytesReadAhead |= bytes[start - Records.HEADER] | bytes[usualEnd];
  }

  /** Gives the names to a sink, until it is full. */
  public void copyTo(Sink sink) {
    boolean wantsMore = !sink.isFull();
    boolean copiesKeys = arena.hasKeys();
    for (int i = 0; i < references.length && wantsMore; i++) {
      readAheadAt(i);
      byte[] page = arena.page(references[i]);
      int start = Arena.start(references[i]);
      wantsMore =
          sink.add(
              Bytes.NONE, page, start, copiesKeys ? key(i) : 0, copiesKeys ? nanoseconds(i) : 0);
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
