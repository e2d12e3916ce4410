package fls.storage;

import fls.context.Context;
import fls.context.FileSystem;
import fls.names.Bytes;
import fls.names.Records;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;

/**
 * One mounted file system, and the names in it that other mounts cover. Only last components are
 * kept: a namesake in another of its directories merely costs a stat.
 */
public final class Mount {
  /** Enough that a few dozen covered names let about one other name in a hundred through. */
  private static final int SLOTS = 4096;

  private final FileSystem fileSystem;
  private final Set<String> covered = new HashSet<>();

  /** Rules most names out without making a String of them. */
  private final BitSet slots = new BitSet();

  private final Context context;

  Mount(Context context, String type) {
    this.context = context;
    fileSystem = FileSystem.named(type);
  }

  public FileSystem fileSystem() {
    return fileSystem;
  }

  /** Whether calls to it have had to wait. */
  public boolean isSlow() {
    return context.tuning().storageWasSlow();
  }

  /** For names whose mount nobody has looked up. */
  public static Mount unknown(Context context) {
    return new Mount(context, "unknown");
  }

  void addMountPoint(String path) {
    String name = path.substring(path.lastIndexOf('/') + 1);
    if (!name.isEmpty() && covered.add(name)) {
      slots.set(slot(Bytes.terminated(name), 0, name.length()));
    }
  }

  public boolean hasMountPoints() {
    return !covered.isEmpty();
  }

  public boolean mayBeMountPoint(byte[] bytes, int start) {
    return slots.get(slot(bytes, start, Records.length(bytes, start)))
        && covered.contains(Records.name(bytes, start));
  }

  private static int slot(byte[] bytes, int start, int length) {
    return (bytes[start] * 31 + bytes[start + length - 1]) * 31 + length & SLOTS - 1;
  }
}
