package fls.filter;

import fls.filter.Exclusions.Verdict;
import fls.names.Records;
import fls.system.Posix;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A trie of patterns for paths, with a node for each component. Patterns that start alike share
 * their nodes, and a component without wildcards is found by its hash, so thousands of places cost
 * an entry little more than one.
 */
final class PatternTree {
  /** Whether it stands for any number of components, none included. */
  final boolean repeats;

  /** The children with wildcards at which a pattern ends. */
  final List<PatternTree> endings = new ArrayList<>(0);

  /** The children with wildcards after which a pattern goes on. */
  final List<PatternTree> branches = new ArrayList<>(0);

  /** The child for a **, which is in neither list. */
  @Nullable PatternTree anyDepth;

  /** What becomes of a name that matches this node. */
  Verdict verdict = Verdict.KEPT;

  /** None if it has no wildcards. */
  private final Glob[] globs;

  // The children by their text. That of a literal is composed.
  private final Map<String, PatternTree> literals = new HashMap<>(2);
  private final Map<String, PatternTree> wildcards = new HashMap<>(2);

  /** A bit for the last byte of each literal, which spares most entries the look-up. */
  private long lastBytes;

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
      if (last.globs.length > 0 && last.verdict == Verdict.KEPT) {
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
    if (child.globs.length > 0 && !child.isBranch) {
      child.isBranch = true;
      branches.add(child);
    }
    return child;
  }

  private PatternTree child(Posix posix, String name) {
    boolean isLiteral = !name.isEmpty() && !PatternText.hasSigns(name);
    Map<String, PatternTree> children = isLiteral ? literals : wildcards;
    String key = isLiteral ? Glob.composed(posix, name) : name;
    PatternTree child = children.get(key);
    if (child == null) {
      child = new PatternTree(isLiteral ? List.of() : PathPattern.globsOf(posix, name), false);
      children.put(key, child);
      lastBytes |= isLiteral ? bitOf(key.charAt(key.length() - 1)) : 0;
    }
    return child;
  }

  private static long bitOf(int lastByte) {
    return 1L << (lastByte & Long.SIZE - 1);
  }

  boolean hasChildren() {
    return !literals.isEmpty() || !wildcards.isEmpty();
  }

  /** The child without wildcards for a record. Composing leaves a last byte in ASCII as it is. */
  @Nullable PatternTree literal(Posix posix, byte[] bytes, int start) {
    byte last = bytes[start + Records.length(bytes, start) - 1];
    boolean isPossible = last < 0 ? lastBytes != 0 : (lastBytes & bitOf(last)) != 0;
    return isPossible ? literals.get(Glob.composed(posix, Records.name(bytes, start))) : null;
  }

  boolean matches(Posix posix, byte[] bytes, int start) {
    return Glob.anyMatches(globs, posix, bytes, start);
  }
}
