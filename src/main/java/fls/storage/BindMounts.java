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

  private final Map<String, List<MountLine>> byLocation = new HashMap<>();

  /**
   * The last components of the mount points, and of what is mounted on them. An entry of any other
   * name is found wherever its directory is.
   */
  private final Set<String> mountedNames = new HashSet<>();

  private final Map<String, List<String>> pathsOfDirectories = new HashMap<>();

  public BindMounts(Posix posix) {
    List<MountLine> lines = posix.isLinux() ? MountLine.readAll(posix) : List.of();
    Set<String> ids = new HashSet<>();
    lines.forEach(line -> ids.add(line.id()));
    for (MountLine line : lines) {
      String parent = line.parentId();
      boolean hasParent = ids.contains(parent) && !parent.equals(line.id());
      String path = line.path();
      String location = line.location();
      byMountPoint.put((hasParent ? parent : NO_MOUNT) + path, line);
      byLocation.computeIfAbsent(location, key -> new ArrayList<>()).add(line);
      mountedNames.add(PathText.lastComponent(path));
      mountedNames.add(PathText.lastComponent(location));
    }
  }

  /** All paths that lead to the same entry as one does. Each of them gives the same list. */
  public List<String> pathsOf(String path) {
    String name = PathText.lastComponent(path);
    if (!path.startsWith("/") || !PathText.isName(name) || mountedNames.contains(name)) {
      return search(path);
    }
    List<String> directories =
        pathsOfDirectories.computeIfAbsent(PathText.parent(path), this::search);
    if (directories.size() == 1) {
      return List.of(path);
    }
    List<String> paths = new ArrayList<>();
    directories.forEach(directory -> paths.add(PathText.asPrefix(directory) + name));
    return paths;
  }

  private List<String> search(String path) {
    List<String> paths = new ArrayList<>();
    String location = locationOf(path);
    for (String mounted : PathText.withAncestors(location)) {
      for (MountLine mount : byLocation.getOrDefault(mounted, List.of())) {
        String other = moved(location, mounted, mount.path());
        // A further mount may cover it there.
        if (locationOf(other).equals(location)) {
          paths.add(other);
        }
      }
    }
    return paths.isEmpty() ? List.of(path) : paths;
  }

  /** Where a path lies in its file system. Empty if the table does not tell. */
  private String locationOf(String path) {
    List<String> way = PathText.withAncestors(path);
    way.add("/");
    MountLine mount = null;
    for (int i = way.size() - 1; i >= 0 && path.startsWith("/"); i--) {
      MountLine next = byMountPoint.get((mount == null ? NO_MOUNT : mount.id()) + way.get(i));
      for (; next != null; next = byMountPoint.get(next.id() + way.get(i))) {
        mount = next;
      }
    }
    return mount == null ? "" : moved(path, mount.path(), mount.location());
  }

  /** A path at or below one directory, with another directory in place of that. */
  private static String moved(String path, String from, String to) {
    return path.equals(from)
        ? to
        : PathText.asPrefix(to) + path.substring(PathText.asPrefix(from).length());
  }
}
