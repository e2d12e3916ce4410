package fls.filter;

import fls.system.Status;
import java.util.ArrayList;
import java.util.List;

/**
 * A valid filter. It can be judged on partial knowledge, given as two sets of {@link Letter#bit}s:
 * the letters whose answers are known, and those among them that hold.
 */
public final class Filter {
  /** One side of a comma. */
  record Side(List<Letter> required, List<Letter> forbidden) {}

  /** One stat decides all the conditions, so in a set of letters they count as one more. */
  public static final int CONDITIONS = 1 << Letter.ALL.size();

  /** Holds for a link whose target is missing, loops or lies under a file. */
  public static final int BROKEN = CONDITIONS << 1;

  /** The conditions that look at a broken link itself. One lstat decides them all. */
  public static final int LINK_CONDITIONS = CONDITIONS << 2;

  /** Has no test of any kind. No other filter is without one. */
  public static final Filter NONE =
      new Filter(List.of(new Side(List.of(), List.of())), List.of(), NameFilter.NONE, false);

  private final List<Side> sides;
  private final List<Condition> conditions;
  private final NameFilter names;
  private final boolean wantsBroken;
  private final Condition[] ofTarget;
  private final Condition[] ofLink;
  private final int[] required;
  private final int[] forbidden;

  Filter(List<Side> sides, List<Condition> conditions, NameFilter names, boolean wantsBroken) {
    this.sides = sides;
    this.conditions = conditions;
    this.names = names;
    this.wantsBroken = wantsBroken;
    ofTarget = select(false);
    ofLink = select(true);
    int common =
        (ofTarget.length > 0 ? CONDITIONS : 0)
            | (ofLink.length > 0 ? LINK_CONDITIONS : 0)
            | (wantsBroken ? Letter.LINK.bit() | BROKEN : 0);
    required = new int[sides.size()];
    forbidden = new int[sides.size()];
    for (int i = 0; i < sides.size(); i++) {
      required[i] = bits(sides.get(i).required()) | common;
      forbidden[i] = bits(sides.get(i).forbidden());
    }
  }

  private Condition[] select(boolean looksAtLink) {
    List<Condition> selected = new ArrayList<>();
    for (Condition condition : conditions) {
      if (looksAtLink(condition) == looksAtLink) {
        selected.add(condition);
      }
    }
    return selected.toArray(new Condition[0]);
  }

  boolean looksAtLink(Condition condition) {
    return wantsBroken && condition.appliesToBrokenLink();
  }

  /** Reads a filter, or throws {@link InvalidFilter}. */
  public static Filter parse(String word) {
    return new FilterParser(word).parse();
  }

  /** Passes what both pass. */
  public Filter and(Filter other) {
    List<Side> pairs = new ArrayList<>();
    for (Side side : sides) {
      for (Side more : other.sides) {
        pairs.add(
            new Side(union(side.required, more.required), union(side.forbidden, more.forbidden)));
      }
    }
    return new Filter(pairs, joined(other.conditions()), names, wantsBroken);
  }

  public Filter and(Condition condition) {
    return new Filter(sides, joined(List.of(condition)), names, wantsBroken);
  }

  /** Passes only links that lead nowhere. */
  public Filter andBroken() {
    return new Filter(sides, conditions, names, true);
  }

  /** The tests of the name alone. They are not among the bits, and need no system call. */
  public NameFilter names() {
    return names;
  }

  /** Whether reading a directory, which moves its access time, could change an answer. */
  public boolean readsAccessTime() {
    return uses(Letter.UNREAD);
  }

  private List<Condition> joined(List<Condition> more) {
    List<Condition> all = new ArrayList<>(conditions());
    all.addAll(more);
    return all;
  }

  private static List<Letter> union(List<Letter> letters, List<Letter> more) {
    List<Letter> all = new ArrayList<>(more);
    all.removeAll(letters);
    all.addAll(0, letters);
    return all;
  }

  private static int bits(List<Letter> letters) {
    int bits = 0;
    for (Letter letter : letters) {
      bits |= letter.bit();
    }
    return bits;
  }

  List<Side> sides() {
    return sides;
  }

  public List<Condition> conditions() {
    return conditions;
  }

  /** Each side as one number, which does not depend on the order or spelling of its letters. */
  public List<Long> sideCodes() {
    List<Long> codes = new ArrayList<>();
    for (int i = 0; i < required.length; i++) {
      codes.add((long) required[i] << Integer.SIZE | forbidden[i]);
    }
    return codes;
  }

  /** Judges the {@link #CONDITIONS} on a file that stat has found. */
  public boolean conditionsHold(Status file, Caller caller) {
    return allHold(ofTarget, file, caller);
  }

  /** Judges the {@link #LINK_CONDITIONS} on what lstat has found. */
  public boolean linkConditionsHold(Status ofLinkItself, Caller caller) {
    return allHold(ofLink, ofLinkItself, caller);
  }

  private static boolean allHold(Condition[] conditions, Status file, Caller caller) {
    for (Condition condition : conditions) {
      if (!condition.holds(file, caller)) {
        return false;
      }
    }
    return conditions.length > 0;
  }

  public boolean conditionsHoldWithoutStatus() {
    for (Condition condition : ofTarget) {
      if (!condition.holdsWithoutStatus()) {
        return false;
      }
    }
    return true;
  }

  public boolean uses(Letter letter) {
    return (undecided(0, 0) & letter.bit()) != 0;
  }

  /** Whether what is known is enough for a match. */
  public boolean passes(int known, int holding) {
    for (int i = 0; i < required.length; i++) {
      if (isPossible(i, known, holding) && ((required[i] | forbidden[i]) & ~known) == 0) {
        return true;
      }
    }
    return false;
  }

  /** The letters that could still change the result; none once it is certain. */
  public int undecided(int known, int holding) {
    int undecided = 0;
    for (int i = 0; i < required.length; i++) {
      if (isPossible(i, known, holding)) {
        int unknown = (required[i] | forbidden[i]) & ~known;
        if (unknown == 0) {
          return 0;
        }
        undecided |= unknown;
      }
    }
    return undecided;
  }

  private boolean isPossible(int side, int known, int holding) {
    return (known & (required[side] & ~holding | forbidden[side] & holding)) == 0;
  }

  public boolean canMatchDirectory() {
    int types = Letter.bitsOf(test -> test.source() == FileTest.Source.TYPE);
    int directory = Letter.DIRECTORY.bit();
    return !wantsBroken && (passes(types, directory) || undecided(types, directory) != 0);
  }
}
