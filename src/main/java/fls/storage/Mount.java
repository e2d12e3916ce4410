package fls.storage;

import fls.names.Bytes;
import fls.names.Records;
import java.util.HashSet;
import java.util.Set;

/**
 * One mounted file system, with all that decides how it is treated: its kind, the pace of its
 * calls, and the names in it that other mounts cover. What is learned of one says nothing of
 * another.
 */
public final class Mount {
  /** Enough that a few dozen covered names let about one other name in a hundred through. */
  private static final int SLOTS = 4096;

  private final FileSystem fileSystem;
  private Pace pace;
  private int slowRoundsInARow;

  /** Only last components: a namesake in another of its directories merely costs a stat. */
  private final Set<String> covered = new HashSet<>();

  /** A bit for each slot. It rules most names out without making a String of them. */
  private final long[] slots = new long[SLOTS / Long.SIZE];

  Mount(FileSystem fileSystem) {
    this.fileSystem = fileSystem;
    pace = fileSystem.isRemote() ? Pace.REMOTE : Pace.QUICK;
  }

  /** For names that may lie anywhere. */
  public static Mount unknown() {
    return new Mount(FileSystem.OTHER);
  }

  public FileSystem fileSystem() {
    return fileSystem;
  }

  /** Whether its calls go to a server, or have been seen to wait. */
  public boolean isSlow() {
    return pace != Pace.QUICK && pace != Pace.WAITED_ONCE;
  }

  Pace pace() {
    return pace;
  }

  void noteProbe(boolean waited) {
    pace = pace.afterProbe(waited);
  }

  /**
   * XFS locks a directory's index for each name that is not cached, and many threads mostly queue
   * for that lock. They pay there only if the disk is slow enough to hide it.
   */
  boolean manyThreadsWouldQueue() {
    return fileSystem == FileSystem.XFS && isSlow() && slowRoundsInARow < 2;
  }

  /** For a round of calls on few threads. */
  void noteRound(boolean wasSlow) {
    slowRoundsInARow = wasSlow ? slowRoundsInARow + 1 : 0;
  }

  void addMountPoint(String path) {
    String name = path.substring(path.lastIndexOf('/') + 1);
    if (!name.isEmpty() && covered.add(name)) {
      int slot = slot(Bytes.terminated(name), 0, name.length());
      slots[slot / Long.SIZE] |= 1L << slot;
    }
  }

  public boolean mayBeMountPoint(byte[] bytes, int start) {
    int slot = slot(bytes, start, Records.length(bytes, start));
    return (slots[slot / Long.SIZE] & 1L << slot) != 0
        && covered.contains(Records.name(bytes, start));
  }

  private static int slot(byte[] bytes, int start, int length) {
    return (bytes[start] * 31 + bytes[start + length - 1]) * 31 + length & SLOTS - 1;
  }
}
