package fls.output;

import fls.names.Names;
import fls.names.PathText;
import fls.system.RealPath;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Some matches that {@link Retention} is to judge, with the files that they lead to. */
final class Candidates {
  final Names names;

  /** The names that are known to stay. It spares making their paths again. */
  final BitSet isKept = new BitSet();

  private final FilePaths paths;

  /** What each link leads to, by its name. */
  private final Map<String, RealPath> targets = new HashMap<>();

  /**
   * The entries among these that are the target of a link, or a directory above one. It is null
   * until that matters.
   */
  private @Nullable Set<String> linkedTo;

  /** A list in no order may come in pieces, so there no link leaves its place to another name. */
  Candidates(FilePaths paths, Names names, boolean isSorted) {
    this.paths = paths;
    this.names = names;
    linkedTo = isSorted ? null : Set.of();
  }

  boolean isLink(int index) {
    return paths.follows(names.type(index));
  }

  /** The path of the name itself. */
  String entry(int index) {
    return paths.entry(names.name(index));
  }

  /** The path of what a name leads to. A broken link stands for itself. */
  String file(int index) {
    RealPath target = target(index);
    return target == null || !target.exists() ? entry(index) : target.path();
  }

  private @Nullable RealPath target(int index) {
    return isLink(index) ? targets.computeIfAbsent(names.name(index), paths::target) : null;
  }

  /** Whether a name is one of some paths, or is a link that leads to one or might do so. */
  boolean mayReach(PathSet some, int index) {
    RealPath target = target(index);
    return isAmong(some, index)
        || target != null
            && (some.contains(target.path()) || paths.mayLeadAnywhere(names.name(index), target));
  }

  private boolean isAmong(PathSet some, int index) {
    return some.mayContain(names, index) && some.contains(entry(index));
  }

  /**
   * A broken link is no file, and one that leads to or into another of the names leaves its place
   * to that. So a fresh link to an old backup does not push out a new one.
   */
  boolean deservesPlace(int index) {
    RealPath target = target(index);
    if (target == null || !target.exists()) {
      return target == null;
    }
    if (linkedTo == null) {
      linkedTo = findLinkedTo();
    }
    for (String path : paths.throughEachMount(target.path())) {
      if (!Collections.disjoint(linkedTo, PathText.withAncestors(path))) {
        return false;
      }
    }
    return true;
  }

  private Set<String> findLinkedTo() {
    PathSet reached = new PathSet();
    for (int i = 0; i < names.size(); i++) {
      names.readAheadAt(i);
      RealPath target = target(i);
      if (target != null && target.exists()) {
        paths.throughEachMount(target.path()).forEach(reached::add);
      }
    }
    Set<String> found = new HashSet<>();
    for (int i = 0; i < names.size(); i++) {
      names.readAheadAt(i);
      if (isAmong(reached, i)) {
        found.add(entry(i));
      }
    }
    return found;
  }
}
