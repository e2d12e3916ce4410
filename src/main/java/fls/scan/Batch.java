package fls.scan;

import fls.system.Directory;
import java.util.Arrays;

/** The names that are classified together, each by its index. Their records lie in one buffer. */
final class Batch {
  // For each name: where its record starts, the directory that it is in, and what is known of it.
  int[] starts = {};
  Directory[] directories = {};
  EntryState[] states = {};

  // The sort key of each name whose state says that it has one.
  long[] keys = {};
  int[] nanoseconds = {};

  private int size;
  private int needingCalls;

  void add(int start, Directory directory, EntryState state) {
    if (size == starts.length) {
      int length = 2 * size + 64;
      starts = Arrays.copyOf(starts, length);
      directories = Arrays.copyOf(directories, length);
      states = Arrays.copyOf(states, length);
      keys = new long[length]; // No key is read before the batch is complete.
      nanoseconds = new int[length];
    }
    starts[size] = start;
    directories[size] = directory;
    states[size++] = state;
    needingCalls += state.step == null ? 0 : 1;
  }

  int size() {
    return size;
  }

  /** How many of the names had no verdict when they were added. */
  int needingCalls() {
    return needingCalls;
  }

  void clear() {
    size = 0;
    needingCalls = 0;
  }
}
