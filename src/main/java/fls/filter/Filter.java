package fls.filter;

import fls.names.Bytes;
import fls.system.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A valid filter, with the tests that options add to it. It can be judged on partial knowledge,
 * given as two sets of {@link Letter#bit}s: the letters whose answers are known, and those among
 * them that hold. It is immutable.
 */
public final class Filter implements Caller.Tests {
  /** One stat decides all the conditions, so in a set of letters they count as one more. */
  public static final int CONDITIONS = 1 << Letter.ALL.size();

  /** Holds for a link whose target is missing, loops or lies under a file. */
  public static final int BROKEN = CONDITIONS << 1;

  /** The conditions that look at a broken link itself. One lstat decides them all. */
  public static final int LINK_CONDITIONS = CONDITIONS << 2;

  /** Has no test of any kind. No other filter is without one. */
  public static final Filter NONE = new Filter(new Builder(""));

  // The letters as they were written: the filter itself, and those of --not.
  final String word;
  final String negatedLetters;

  final boolean wantsBroken;
  private final List<Condition> conditions;
  private final NameFilter names;
  private final Condition[] ofTarget;
  private final Condition[] ofLink;

  // The bits of each distinct side of a comma.
  private final int[] required;
  private final int[] forbidden;

  /** Collects the tests of a filter. They are ANDed, except for names, owners and octal modes. */
  public static final class Builder {
    private final String word;
    private final List<Condition> conditions = new ArrayList<>();
    private final List<Glob> wanted = new ArrayList<>();
    private final List<Exclusion> excluded = new ArrayList<>();
    private String negatedLetters = "";
    private boolean wantsBroken;

    private Builder(String word) {
      this.word = word;
    }

    /** Adds letters of which none may hold. */
    public Builder not(String letters) {
      for (char letter : letters.toCharArray()) {
        negatedLetters += negatedLetters.indexOf(letter) < 0 ? String.valueOf(letter) : "";
      }
      return this;
    }

    /** Passes only links that lead nowhere. */
    public Builder broken() {
      wantsBroken = true;
      return this;
    }

    public Builder add(Condition condition) {
      conditions.add(condition);
      return this;
    }

    /** Adds patterns to those of which one must match. */
    public Builder name(List<Glob> globs) {
      wanted.addAll(globs);
      return this;
    }

    public Builder exclude(Exclusion exclusion) {
      excluded.add(exclusion);
      return this;
    }

    public Builder withoutNames() {
      wanted.clear();
      excluded.clear();
      return this;
    }

    public Filter build() {
      return new Filter(this);
    }
  }

  private Filter(Builder parts) {
    word = parts.word;
    negatedLetters = parts.negatedLetters;
    wantsBroken = parts.wantsBroken;
    conditions = new ArrayList<>(parts.conditions);
    names = new NameFilter(parts.wanted, parts.excluded);
    ofTarget = select(false);
    ofLink = select(true);
    int alwaysRequired =
        (ofTarget.length > 0 ? CONDITIONS : 0)
            | (ofLink.length > 0 ? LINK_CONDITIONS : 0)
            | (wantsBroken ? Letter.LINK.bit() | BROKEN : 0);
    int alwaysForbidden = (int) distinctSides("^" + negatedLetters)[0];
    long[] sides = distinctSides(word);
    required = new int[sides.length];
    forbidden = new int[sides.length];
    for (int i = 0; i < sides.length; i++) {
      required[i] = (int) (sides[i] >> Integer.SIZE) | alwaysRequired;
      forbidden[i] = (int) sides[i] | alwaysForbidden;
    }
  }

  /** Each side of a valid word, with its required letters above its forbidden ones. */
  private static long[] distinctSides(String word) {
    long[] sides = new long[word.length() / 2 + 1];
    int last = 0;
    int shift = Integer.SIZE;
    for (char sign : word.toCharArray()) {
      Letter letter = Letter.spelled(sign);
      if (letter != null) {
        sides[last] |= (long) letter.bit() << shift;
      } else {
        shift = sign == '^' ? 0 : Integer.SIZE;
        last += sign == ',' ? 1 : 0;
      }
    }
    Arrays.sort(sides, 0, last + 1);
    int count = 1;
    for (int i = 1; i <= last; i++) {
      if (sides[i] != sides[count - 1]) {
        sides[count++] = sides[i];
      }
    }
    return Arrays.copyOf(sides, count);
  }

  private Condition[] select(boolean looksAtLink) {
    List<Condition> selected = new ArrayList<>();
    for (Condition condition : terms()) {
      if (looksAtLink(condition) == looksAtLink) {
        selected.add(condition);
      }
    }
    return selected.toArray(new Condition[0]);
  }

  /** The conditions that must all hold. A file has one owner and one mode, so several are ORed. */
  List<Condition> terms() {
    List<Condition> terms = new ArrayList<>();
    List<Condition> owners = new ArrayList<>();
    List<Condition> modes = new ArrayList<>();
    for (Condition condition : conditions) {
      boolean isOwner = condition instanceof Owner owner && !owner.isNegated();
      boolean isMode = condition instanceof Mode mode && mode.isExact();
      (isOwner ? owners : isMode ? modes : terms).add(condition);
    }
    for (List<Condition> choices : List.of(modes, owners)) {
      terms.addAll(choices.size() > 1 ? List.of(new Condition.AnyOf(choices)) : choices);
    }
    return terms;
  }

  boolean looksAtLink(Condition condition) {
    return wantsBroken && condition.appliesToBrokenLink();
  }

  /** Reads a filter, or throws {@link InvalidFilter}. */
  public static Filter parse(String word) {
    InvalidFilter fault = InvalidFilter.faultOf(word);
    if (fault != null) {
      throw fault;
    }
    return new Builder(word).build();
  }

  /** The word for what passes both of two words, of which one may be empty. It may be invalid. */
  public static String both(String word, String other) {
    List<String> sides = new ArrayList<>();
    for (String left : Bytes.split(word, ',')) {
      for (String right : Bytes.split(other, ',')) {
        List<String> one = Bytes.split(left + "^", '^');
        List<String> two = Bytes.split(right + "^", '^');
        String negated = one.get(1) + two.get(1);
        sides.add(one.get(0) + two.get(0) + (negated.isEmpty() ? "" : "^" + negated));
      }
    }
    return String.join(",", sides);
  }

  /** Starts a filter that has the tests of this one, and is to get more. */
  public Builder toBuilder() {
    Builder parts = new Builder(word).not(negatedLetters);
    parts.wantsBroken = wantsBroken;
    parts.conditions.addAll(conditions);
    parts.wanted.addAll(List.of(names.wanted));
    parts.excluded.addAll(names.excluded);
    return parts;
  }

  /** The tests of the name alone. They are not among the bits, and need no system call. */
  public NameFilter names() {
    return names;
  }

  /** Whether reading a directory, which moves its access time, could change an answer. */
  public boolean readsAccessTime() {
    for (Condition condition : conditions) {
      if (condition.readsAccessTime()) {
        return true;
      }
    }
    return uses(Letter.UNREAD);
  }

  @Override
  public boolean dependOnBash() {
    for (Condition condition : conditions) {
      if (condition instanceof Condition.NewerOrOlder) {
        return true;
      }
    }
    return uses(Letter.UNREAD);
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
    int directory = Letter.DIRECTORY.bit();
    return !wantsBroken
        && (passes(Letter.TYPES, directory) || undecided(Letter.TYPES, directory) != 0);
  }
}
