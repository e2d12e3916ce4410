package fls.output;

import fls.names.FileType;
import fls.names.PathText;
import fls.names.Quote;
import fls.storage.BindMounts;
import fls.storage.Resolver;
import fls.system.Errno;
import fls.system.Failure;
import fls.system.Posix;
import fls.system.RealPath;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Gives the matches of a scan their paths from the root, by which --skip tells files apart. Device
 * and inode would not do: they collide in snapshots and on shared folders.
 */
public final class FilePaths {
  /** Whether there are several operands, so that an entry may be matched twice. */
  final boolean mayRepeat;

  private final Posix posix;
  private final boolean linksAreFiles;
  private final Resolver resolver;
  private final BindMounts mounts;
  private final Map<String, RealPath> directories = new HashMap<>();

  /** What stands before the entries of each directory that a walk has started from. */
  private final Set<String> walked = new HashSet<>();

  private int longestWalked;

  /** With {@code linksAreFiles}, the filter asks for links, and their targets do not count. */
  public FilePaths(Posix posix, boolean mayRepeat, boolean linksAreFiles) {
    this.posix = posix;
    this.mayRepeat = mayRepeat;
    this.linksAreFiles = linksAreFiles;
    resolver = new Resolver(posix);
    mounts = new BindMounts(posix);
  }

  /** A walk follows no link below where it starts, so nothing there has to be resolved. */
  public void noteWalk(String prefix) {
    walked.add(prefix);
    longestWalked = Math.max(longestWalked, prefix.length());
  }

  /** The path of a match itself, even if that is a link. */
  String entry(String match) {
    String name = PathText.withoutTrailingSlashes(match);
    boolean isEntry = PathText.isName(PathText.lastComponent(name));
    String prefix = isEntry ? prefixOf(name) : name + "/";
    // The entries of one operand differ by their spelling, even in a directory that has no path.
    if (!mayRepeat && !resolve(prefix).exists()) {
      return name;
    }
    String directory = resolved(prefix);
    return isEntry
        ? directory.concat(name.substring(prefix.length()))
        : PathText.withoutTrailingSlashes(directory);
  }

  /** A path from the root, through each mount that shows it. The first identifies the file. */
  List<String> throughEachMount(String path) {
    return mounts.pathsOf(path);
  }

  /** The scan has made sure of the type, by {@code Search.Rule.TELLS_LINKS}. */
  boolean follows(int type) {
    return type == FileType.LINK && !linksAreFiles;
  }

  RealPath target(String link) {
    String prefix = prefixOf(link);
    String path = resolved(prefix) + link.substring(prefix.length());
    try {
      return resolver.resolveLink(path);
    } catch (Failure deadTarget) {
      return new RealPath("", deadTarget.error());
    }
  }

  /** Whether a link cannot be followed, and is not known to be broken either. */
  boolean mayLeadAnywhere(String link, RealPath target) {
    return !target.exists()
        && (!Errno.leadsNowhere(target.error(), posix)
            || entry(link).length() > posix.longestPath());
  }

  /** The start of a path, after which it has no link except at its end. */
  private String prefixOf(String name) {
    if (walked.isEmpty()) {
      return name.substring(0, name.lastIndexOf('/') + 1);
    }
    int slash = name.lastIndexOf('/', longestWalked - 1);
    while (slash >= 0 && !walked.contains(name.substring(0, slash + 1))) {
      slash = name.lastIndexOf('/', slash - 1);
    }
    return name.substring(0, slash + 1);
  }

  private RealPath resolve(String prefix) {
    return directories.computeIfAbsent(prefix, resolver::resolve);
  }

  /** Takes and gives what stands before the names of a directory's entries. */
  private String resolved(String prefix) {
    RealPath directory = resolve(prefix);
    if (!directory.exists()) {
      String what = "--skip cannot tell which files are the same: cannot resolve ";
      throw posix.failure(Failure.Kind.OTHER, what + Quote.name(prefix + "."), directory.error());
    }
    return PathText.asPrefix(directory.path());
  }
}
