package fls.filter;

import fls.names.PathText;
import fls.names.Records;
import fls.system.Posix;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What --exclude leaves out of one directory. It holds the nodes of the {@link PatternTree}s that
 * the path of that directory has reached, so no path is built for an entry. It is immutable.
 */
public final class Exclusions {
  /** What becomes of an entry. A link that leads to a directory is one, as for the letter d. */
  public enum Verdict {
    KEPT,
    LEFT_OUT_IF_DIRECTORY,
    LEFT_OUT;

    /** The one that leaves out more. */
    Verdict or(Verdict other) {
      return other.ordinal() > ordinal() ? other : this;
    }
  }

  public static final Exclusions NONE = new Exclusions(List.of(), false);

  /** Whether {@link #along} has met something that is left out. */
  final boolean isInsideLeftOut;

  private final List<PatternTree> reached;

  private Exclusions(List<PatternTree> reached, boolean isInsideLeftOut) {
    this.reached = reached;
    this.isInsideLeftOut = isInsideLeftOut;
  }

  /** For the directory that the patterns of a tree start from. */
  static Exclusions at(PatternTree root) {
    return of(List.of(root), false);
  }

  /** A ** may stand for no component, so whatever reaches its parent reaches it too. */
  private static Exclusions of(List<PatternTree> nodes, boolean isInsideLeftOut) {
    List<PatternTree> reached = new ArrayList<>();
    Set<PatternTree> seen = new HashSet<>();
    for (PatternTree node : nodes) {
      for (PatternTree one = node; one != null && seen.add(one); one = one.anyDepth) {
        if (one.hasChildren()) {
          reached.add(one);
        }
      }
    }
    return new Exclusions(reached, isInsideLeftOut);
  }

  /** Leaves out what either does. */
  Exclusions and(Exclusions other) {
    List<PatternTree> both = new ArrayList<>(reached);
    both.addAll(other.reached);
    return of(both, isInsideLeftOut || other.isInsideLeftOut);
  }

  /** For the directory that some components lead to. */
  Exclusions along(Posix posix, List<String> components) {
    Exclusions exclusions = this;
    for (int i = 0; i < components.size() && !exclusions.reached.isEmpty(); i++) {
      String component = components.get(i);
      if (PathText.isName(component)) {
        boolean isLeftOut = exclusions.judge(posix, component) != Verdict.KEPT;
        exclusions = exclusions.below(posix, component);
        exclusions = isLeftOut ? new Exclusions(exclusions.reached, true) : exclusions;
      } else {
        exclusions = exclusions.past(posix, component);
      }
    }
    return exclusions;
  }

  /** The root and .. are no names, so only they themselves and ** stand for them. */
  private Exclusions past(Posix posix, String component) {
    List<PatternTree> next = new ArrayList<>();
    boolean isLeftOut = isInsideLeftOut;
    for (PatternTree node : reached) {
      PatternTree child = node.literal(posix, Glob.asRecord(component), Records.HEADER);
      if (child != null) {
        next.add(child);
        isLeftOut |= child.verdict != Verdict.KEPT;
      }
      if (node.repeats) {
        next.add(node);
      }
    }
    return of(next, isLeftOut);
  }

  /** For a subdirectory. Most share the exclusions of their parent. */
  public Exclusions below(Posix posix, String name) {
    if (reached.isEmpty()) {
      return this;
    }
    byte[] record = Glob.asRecord(name);
    List<PatternTree> next = new ArrayList<>();
    boolean isSame = true;
    for (PatternTree node : reached) {
      isSame &= node.repeats;
      if (node.repeats) {
        next.add(node);
      }
      PatternTree literal = node.literal(posix, record, Records.HEADER);
      if (literal != null) {
        next.add(literal);
        isSame = false;
      }
      for (int i = 0; i < node.branches.size(); i++) {
        if (node.branches.get(i).matches(posix, record, Records.HEADER)) {
          next.add(node.branches.get(i));
          isSame = false;
        }
      }
    }
    return isSame ? this : of(next, isInsideLeftOut);
  }

  Verdict judge(Posix posix, String name) {
    return reached.isEmpty() ? Verdict.KEPT : judge(posix, Glob.asRecord(name), Records.HEADER);
  }

  /** Judges an entry, which is given as a record. */
  public Verdict judge(Posix posix, byte[] bytes, int start) {
    Verdict verdict = Verdict.KEPT;
    for (int node = 0; node < reached.size(); node++) {
      PatternTree literal = reached.get(node).literal(posix, bytes, start);
      verdict = literal == null ? verdict : verdict.or(literal.verdict);
      List<PatternTree> endings = reached.get(node).endings;
      for (int i = 0; i < endings.size() && verdict != Verdict.LEFT_OUT; i++) {
        if (endings.get(i).matches(posix, bytes, start)) {
          verdict = verdict.or(endings.get(i).verdict);
        }
      }
    }
    return verdict;
  }
}
