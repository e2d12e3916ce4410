package fls.storage;

import fls.names.PathText;
import fls.system.Mounted;
import fls.system.Posix;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The mounts of macOS, which are told apart by their devices. The system's volume and the data
 * volume show one device, and firmlinks lead from the first into the second, so they count as one.
 */
final class MacMounts implements MountTable {
  private final Posix posix;
  private final Map<Long, Mount> met = new HashMap<>();

  /** By the name of a mount point, the paths of the directories that have one of that name. */
  private final Map<String, List<String>> parents = new HashMap<>();

  MacMounts(Posix posix) {
    this.posix = posix;
  }

  @Override
  public Mount mountOf(DirectoryHandle directory) {
    long device = directory.status().device();
    Mount mount = met.get(device);
    if (mount == null) {
      Mounted mounted = posix.fstatfs(directory.fd());
      mount = mounted == null ? Mount.unknown() : new Mount(FileSystem.named(mounted.type()));
      met.put(device, mount);
      readTable();
    }
    return mount;
  }

  /** The table does not say which mount another lies on, so each is told of all. */
  private void readTable() {
    parents.clear();
    for (Mounted mounted : posix.mounts()) {
      String path = mounted.path();
      met.values().forEach(mount -> mount.addMountPoint(path));
      parents
          .computeIfAbsent(PathText.lastComponent(path), name -> new ArrayList<>())
          .add(PathText.parent(path));
    }
  }

  /**
   * Here every stat asks the server. So it goes by where the table has the mounts, and looks only
   * at the directory above each, which links and firmlinks may have given several paths.
   */
  @Override
  public boolean[] leadElsewhere(FileCalls entries, Identity directory) {
    boolean[] elsewhere = new boolean[entries.size()];
    for (int i = 0; i < elsewhere.length; i++) {
      for (String parent : parents.getOrDefault(entries.name(i), List.of())) {
        elsewhere[i] |= Identity.of(posix.stat(parent)).equals(directory);
      }
    }
    return elsewhere;
  }
}
