package fls.storage;

import fls.names.Digits;
import fls.system.FileCall;
import fls.system.Posix;
import fls.system.Status;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Linux's mounts, each of which has an id and a line in /proc/self/mountinfo. */
final class LinuxMounts implements MountTable {
  /** What is known of one id. */
  private static final class Entry {
    /** It has none without /proc, or if it is of another namespace. */
    @Nullable MountLine line;

    final List<MountLine> children = new ArrayList<>(0);

    /** Null until a directory on it is met. */
    @Nullable Mount mount;
  }

  private final Posix posix;

  /** By the digits of the id. The first Integer would make 256 more, which slows the start. */
  private final Map<String, Entry> entries = new HashMap<>();

  LinuxMounts(Posix posix) {
    this.posix = posix;
  }

  @Override
  public Mount mountOf(DirectoryHandle directory) {
    Entry entry = entryOf(idOf(directory));
    Mount mount = entry.mount;
    if (mount == null) {
      if (entry.line == null) {
        readTable();
      }
      MountLine line = entry.line;
      mount = line == null ? Mount.unknown() : new Mount(FileSystem.named(line.type()));
      entry.mount = mount;
      addMountPoints(entry);
    }
    return mount;
  }

  private Entry entryOf(String id) {
    return entries.computeIfAbsent(id, key -> new Entry());
  }

  /** A cached status gives the device of whatever is mounted, and troubles no server. */
  @Override
  public boolean[] leadElsewhere(FileCalls entries, Identity directory) {
    boolean[] elsewhere = new boolean[entries.size()];
    Status status = entries.statuses(FileCall.CACHED_LSTAT);
    for (int i = 0; i < elsewhere.length; i++) {
      elsewhere[i] = status.at(i).exists() && status.device() != directory.device();
    }
    return elsewhere;
  }

  /** Empty if the system does not tell. Before Linux 5.8, only /proc does. */
  private String idOf(DirectoryHandle directory) {
    if (directory.status().mountId() >= 0) {
      return Integer.toString((int) directory.status().mountId());
    }
    String label = "mnt_id:\t";
    String facts = posix.readFile("/proc/self/fdinfo/" + directory.fd(), Integer.MAX_VALUE);
    if (facts == null || !facts.contains(label)) {
      return "";
    }
    int start = facts.indexOf(label) + label.length();
    return facts.substring(start, Digits.end(facts, start));
  }

  private void readTable() {
    for (Entry entry : entries.values()) {
      entry.line = null;
      entry.children.clear();
    }
    for (MountLine line : MountLine.readAll(posix)) {
      entryOf(line.id()).line = line;
      entryOf(line.parentId()).children.add(line);
    }
    entries.values().forEach(this::addMountPoints);
  }

  private void addMountPoints(Entry entry) {
    for (int i = 0; entry.mount != null && i < entry.children.size(); i++) {
      entry.mount.addMountPoint(entry.children.get(i).path());
    }
  }
}
