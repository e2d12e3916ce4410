package fls.output;

import fls.names.FileType;
import fls.names.Names;
import fls.names.PathText;
import fls.names.Quote;
import fls.storage.Resolver;
import fls.system.Errno;
import fls.system.Failure;
import fls.system.Posix;
import fls.system.RealPath;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tells which names of a list are the same file, by their paths from the root. Device and inode
 * would not do: they collide in snapshots and on shared folders. Nothing is resolved if the names
 * come from one directory or tree and none is a link.
 */
public final class FilePaths {
  /**
   * Where the names come from.
   *
   * @param walked what stands before the entries of each directory that a walk has started from. No
   *     link lies on the way below those. There are none if the names were given
   * @param mayOverlap whether there were several operands
   * @param linksAreFiles whether the filter asks for links, so that their targets do not count
   */
  public record Origin(Set<String> walked, boolean mayOverlap, boolean linksAreFiles) {}

  private final Posix posix;
  private final Names names;
  private final Origin origin;
  private final boolean resolves;
  private final int longestWalked;
  private final Resolver resolver;
  private final Map<String, String> directories = new HashMap<>();

  /** What each link leads to, by its name. */
  private final Map<String, RealPath> targets = new HashMap<>();

  /** The entries of the list that are the target of a link, or a directory above one. */
  private final Set<String> linkedTo = new HashSet<>();

  public FilePaths(Posix posix, Names names, Origin origin) {
    this.posix = posix;
    this.names = names;
    this.origin = origin;
    resolver = new Resolver(posix);
    int longest = 0;
    for (String prefix : origin.walked()) {
      longest = Math.max(longest, prefix.length());
    }
    longestWalked = longest;
    PathSet reached = new PathSet();
    for (int i = 0; i < names.size(); i++) {
      names.readAheadAt(i);
      if (isLinkToFollow(i)) {
        RealPath target = targets.computeIfAbsent(names.name(i), this::follow);
        reached.add(target.exists() ? target.path() : "");
      }
    }
    resolves = origin.mayOverlap() || !targets.isEmpty();
    for (int i = 0; i < names.size() && !targets.isEmpty(); i++) {
      names.readAheadAt(i);
      if (isAmong(reached, i)) {
        linkedTo.add(entry(i));
      }
    }
  }

  /** The scan has made sure of the type, by {@code Search.Rule.TELLS_LINKS}. */
  boolean isLinkToFollow(int index) {
    return !origin.linksAreFiles() && names.type(index) == FileType.LINK;
  }

  private RealPath follow(String link) {
    try {
      return resolver.resolve(link);
    } catch (Failure deadTarget) {
      return new RealPath("", deadTarget.error());
    }
  }

  /** Whether an entry of a directory can be in the list twice. */
  boolean mayRepeat() {
    return origin.mayOverlap();
  }

  /** Whether the name itself is one of some paths. */
  boolean isAmong(PathSet paths, int index) {
    return paths.mayContain(names, index) && paths.contains(entry(index));
  }

  /** The path of the name itself. It is only for comparing with the others of this list. */
  String entry(int index) {
    if (!resolves) {
      return names.name(index);
    }
    String name = PathText.withoutTrailingSlashes(names.name(index));
    if (!PathText.isName(PathText.lastComponent(name))) {
      return PathText.withoutTrailingSlashes(resolved(name + "/"));
    }
    int start = startOfEntries(name);
    return resolved(name.substring(0, start)) + name.substring(start);
  }

  /** Where the part of a path begins that has no link in it, except at its end. */
  private int startOfEntries(String name) {
    if (origin.walked().isEmpty()) {
      return name.lastIndexOf('/') + 1;
    }
    int slash = name.lastIndexOf('/', longestWalked - 1);
    while (slash >= 0 && !origin.walked().contains(name.substring(0, slash + 1))) {
      slash = name.lastIndexOf('/', slash - 1);
    }
    return slash + 1;
  }

  /** Takes and gives what stands before the names of a directory's entries. */
  private String resolved(String prefix) {
    return directories.computeIfAbsent(prefix, this::resolve);
  }

  private String resolve(String prefix) {
    RealPath directory = resolver.resolve(prefix);
    if (!directory.exists()) {
      String what = "--skip cannot tell which files are the same: cannot resolve ";
      throw posix.failure(Failure.Kind.OTHER, what + Quote.name(prefix + "."), directory.error());
    }
    return PathText.asPrefix(directory.path());
  }

  /** The path of what a name leads to. A broken link stands for itself. */
  String file(int index) {
    RealPath target = target(index);
    return target == null || !target.exists() ? entry(index) : target.path();
  }

  private @Nullable RealPath target(int index) {
    return isLinkToFollow(index) ? targets.get(names.name(index)) : null;
  }

  /** Whether it is a link that cannot be followed, and is not known to be broken either. */
  boolean mayLeadAnywhere(int index) {
    RealPath target = target(index);
    return target != null
        && !target.exists()
        && (!Errno.leadsNowhere(target.error(), posix)
            || names.length(index) > posix.longestPath());
  }

  /**
   * A broken link is no file, and one that leads to or into another of the names leaves the place
   * to that. So a fresh link to an old backup does not push out a new one.
   */
  boolean deservesPlace(int index) {
    RealPath target = target(index);
    if (target == null || !target.exists()) {
      return target == null;
    }
    for (String path : PathSet.withAncestors(target.path())) {
      if (linkedTo.contains(path)) {
        return false;
      }
    }
    return true;
  }
}
