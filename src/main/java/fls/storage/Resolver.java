package fls.storage;

import fls.names.Bytes;
import fls.names.FileType;
import fls.names.PathText;
import fls.names.Quote;
import fls.system.Errno;
import fls.system.Failure;
import fls.system.FileCall;
import fls.system.Posix;
import fls.system.RealPath;
import fls.system.Status;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Resolves the links and the .. in paths, as realpath does, but asks about each directory only
 * once. It throws a {@link Failure} if the storage cannot answer. It must not outlive a change of
 * directory.
 */
public final class Resolver {
  /** Bounds the memory for a long list of names. */
  private static final int MOST_REMEMBERED = 50_000;

  private final Posix posix;
  private final Map<String, RealPath> known = new HashMap<>();
  private @Nullable String physical;
  private @Nullable List<String> origins;

  public Resolver(Posix posix) {
    this.posix = posix;
  }

  /**
   * The paths of the current directory: the resolved one, and then the shell's if that leads
   * through links, since ~ and $PWD are spelled that way. None if it has no path.
   */
  public List<String> currentDirectory() {
    if (origins == null) {
      origins = new ArrayList<>();
      if (!here().isEmpty()) {
        origins.add(here());
        String logical = posix.variableOr("PWD", "");
        if (logical.startsWith("/")
            && !logical.equals(here())
            && posix.stat(logical).isSameFile(posix.stat("."))) {
          origins.add(logical);
        }
      }
    }
    return origins;
  }

  /** The resolved path of the current directory. Empty if it has none. */
  private String here() {
    if (physical == null) {
      String path = posix.workingDirectory();
      physical = path.startsWith("/") ? path : "";
    }
    return physical;
  }

  /** Where a path leads from a resolved directory. What does not exist stays as it is spelled. */
  public RealPath resolve(String directory, String path) {
    if (known.size() > MOST_REMEMBERED) {
      known.clear();
    }
    return follow(directory, path);
  }

  /** The same from the current directory. It has an error too if that has no path. */
  public RealPath resolve(String path) {
    if (path.startsWith("/")) {
      return resolve("/", path);
    }
    return here().isEmpty() ? new RealPath(path, Errno.NO_SUCH_FILE) : resolve(here(), path);
  }

  private RealPath follow(String directory, String path) {
    String reached = path.startsWith("/") ? "/" : directory;
    int start = 0;
    for (String component : Bytes.split(path, '/')) {
      RealPath next = step(reached, component);
      if (!next.exists()) {
        return new RealPath(join(reached, path.substring(start)), next.error());
      }
      reached = next.path();
      start += component.length() + 1;
    }
    return new RealPath(reached, 0);
  }

  private RealPath step(String directory, String component) {
    if (!PathText.isName(component)) {
      return new RealPath(component.equals("..") ? PathText.parent(directory) : directory, 0);
    }
    String path = join(directory, component);
    RealPath real = known.get(path);
    if (real == null) {
      real = lookUp(path);
      known.put(path, real);
    }
    if (!real.exists() && !Errno.isAnswer(real.error(), posix)) {
      throw posix.failure(Failure.Kind.OTHER, "cannot resolve " + Quote.name(path), real.error());
    }
    return real;
  }

  /** A cached status asks no server, so a dead mount that is to be left out does not hang. */
  private RealPath lookUp(String path) {
    // The way to the current directory is resolved already, and may be closed.
    if (PathText.asPrefix(here()).startsWith(path + "/")) {
      return new RealPath(path, 0);
    }
    Status status = posix.status(FileCall.CACHED_LSTAT, fromCurrentDirectory(path));
    // On macOS, realpath also gives a name the letter case that it has on the disk.
    if (!status.exists() || status.type() != FileType.LINK && posix.isLinux()) {
      return new RealPath(path, status.result());
    }
    return resolveLink(path);
  }

  /** For an entry of a resolved directory, mostly a link. Its answer is not remembered. */
  public RealPath resolveLink(String path) {
    RealPath real = posix.realPath(path);
    if (real.error() != Errno.PERMISSION_DENIED) {
      return real;
    }
    // realpath starts from the root, and a parent of the current directory may be closed.
    known.put(path, real); // Ends a loop of links.
    String target = posix.readLink(fromCurrentDirectory(path));
    try {
      return target == null ? new RealPath(path, 0) : follow(PathText.parent(path), target);
    } finally {
      known.remove(path);
    }
  }

  private String fromCurrentDirectory(String path) {
    String prefix = here().isEmpty() ? "" : PathText.asPrefix(here());
    return path.startsWith(prefix) ? path.substring(prefix.length()) : path;
  }

  private static String join(String directory, String name) {
    return PathText.asPrefix(directory) + name;
  }
}
