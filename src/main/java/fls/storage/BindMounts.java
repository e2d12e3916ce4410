package fls.storage;

import fls.names.PathText;
import fls.system.Posix;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the other paths of a file that Linux shows through several mounts of one file system. It
 * goes by the table of mounts alone, so it asks no storage. All paths here are resolved ones.
 */
public final class BindMounts {
  /** Stands for the parent of the mounts at the top, which is not in the table. */
  private static final String NO_MOUNT = "";

  /** By the id of its parent, followed by its path. */
  private final Map<String, MountLine> byMountPoint = new HashMap<>();

  private final Map<String, List<MountLine>> byOrigin = new HashMap<>();

  public BindMounts(Posix posix) {
    List<MountLine> lines = posix.isLinux() ? MountLine.readAll(posix) : List.of();
    Set<String> ids = new HashSet<>();
    lines.forEach(line -> ids.add(line.id()));
    for (MountLine line : lines) {
      boolean hasParent = ids.contains(line.parentId()) && !line.parentId().equals(line.id());
      byMountPoint.put((hasParent ? line.parentId() : NO_MOUNT) + line.path(), line);
      byOrigin.computeIfAbsent(line.origin(), origin -> new ArrayList<>()).add(line);
    }
  }

  /** Where a path lies in its file system, which is the same through every mount of that. */
  public String originOf(String path) {
    List<String> way = PathText.withAncestors(path);
    way.add("/");
    MountLine mount = null;
    for (int i = way.size() - 1; i >= 0 && path.startsWith("/"); i--) {
      MountLine next;
      while ((next = byMountPoint.get((mount == null ? NO_MOUNT : mount.id()) + way.get(i)))
          != null) {
        mount = next;
      }
    }
    return mount == null ? path : moved(path, mount.path(), mount.origin());
  }

  /** A path, and all others that lead to the same entry. */
  public List<String> pathsOf(String path) {
    List<String> paths = new ArrayList<>(List.of(path));
    String origin = originOf(path);
    for (String mounted : PathText.withAncestors(origin)) {
      for (MountLine mount : byOrigin.getOrDefault(mounted, List.of())) {
        String other = moved(origin, mounted, mount.path());
        // A further mount may cover it there.
        if (!other.equals(path) && originOf(other).equals(origin)) {
          paths.add(other);
        }
      }
    }
    return paths;
  }

  /** A path at or below one directory, with another directory in place of that. */
  private static String moved(String path, String from, String to) {
    return path.equals(from)
        ? to
        : PathText.asPrefix(to) + path.substring(PathText.asPrefix(from).length());
  }
}
