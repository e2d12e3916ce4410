package fls.filter;

import fls.filter.Exclusions.Verdict;
import fls.system.Posix;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A trie of patterns for paths, with a node for each component. Patterns that start alike share
 * their nodes, so a directory is tried once on what thousands of places have in common.
 */
final class PatternTree {
  /** Whether it stands for any number of components, none included. */
  final boolean repeats;

  /** The children at which a pattern ends. */
  final List<PatternTree> endings = new ArrayList<>(0);

  /** The children after which a pattern goes on. */
  final List<PatternTree> branches = new ArrayList<>(0);

  /** The child for a **, which is in neither list. */
  @Nullable PatternTree anyDepth;

  /** What becomes of a name that matches this node. */
  Verdict verdict = Verdict.KEPT;

  private final Glob[] globs;
  private final Map<String, PatternTree> children = new HashMap<>(2);
  private boolean isBranch;

  private PatternTree(List<Glob> globs, boolean repeats) {
    this.globs = globs.toArray(new Glob[0]);
    this.repeats = repeats;
  }

  static PatternTree forPlaces() {
    return new PatternTree(List.of(), false);
  }

  /** Its patterns hold at any depth. */
  static PatternTree forNames() {
    return new PatternTree(List.of(), true);
  }

  /** An absolute place is added without its root. */
  void add(Posix posix, PathPattern pattern) {
    List<String> names = new ArrayList<>(pattern.names());
    boolean takesAllBelow = false;
    while (pattern.isPlace()
        && !names.isEmpty()
        && names.get(names.size() - 1).equals(PathPattern.ANY_DEPTH)) {
      names.remove(names.size() - 1);
      takesAllBelow = true;
    }
    Verdict leftOut = pattern.needsDirectory() ? Verdict.LEFT_OUT_IF_DIRECTORY : Verdict.LEFT_OUT;
    addPath(posix, names, leftOut);
    if (takesAllBelow) {
      names.addAll(List.of(PathPattern.ANY_DEPTH, "*"));
      addPath(posix, names, leftOut);
    }
  }

  private void addPath(Posix posix, List<String> names, Verdict leftOut) {
    PatternTree parent = this;
    for (int i = 0; i < names.size() - 1; i++) {
      parent = parent.branch(posix, names.get(i));
    }
    if (!names.isEmpty()) {
      PatternTree last = parent.child(posix, names.get(names.size() - 1));
      if (last.verdict == Verdict.KEPT) {
        parent.endings.add(last);
      }
      last.verdict = last.verdict.or(leftOut);
    }
  }

  private PatternTree branch(Posix posix, String name) {
    if (name.equals(PathPattern.ANY_DEPTH)) {
      if (!repeats && anyDepth == null) {
        anyDepth = new PatternTree(List.of(), true);
      }
      return anyDepth == null ? this : anyDepth;
    }
    PatternTree child = child(posix, name);
    if (!child.isBranch) {
      child.isBranch = true;
      branches.add(child);
    }
    return child;
  }

  private PatternTree child(Posix posix, String name) {
    PatternTree child = children.get(name);
    if (child == null) {
      child = new PatternTree(PathPattern.globsOf(posix, name), false);
      children.put(name, child);
    }
    return child;
  }

  @Nullable PatternTree childSpelled(String component) {
    return children.get(component);
  }

  boolean matches(Posix posix, byte[] bytes, int start) {
    return Glob.anyMatches(globs, posix, bytes, start);
  }
}
