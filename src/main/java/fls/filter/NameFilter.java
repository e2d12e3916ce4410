package fls.filter;

import fls.names.Records;
import fls.system.Posix;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tests of a name alone. A name is given as a record of {@link Records}. */
public final class NameFilter {
  /**
   * All exclusions together.
   *
   * @param names those without a slash
   * @param relative the relative places, as they are spelled
   * @param absolute the absolute places, and all places resolved
   * @param origins the paths of the caller's directory
   */
  record Trees(
      Exclusions names,
      Exclusions relative,
      Exclusions absolute,
      List<PathPattern> relativePlaces,
      List<String> origins,
      boolean hasPlaces) {}

  final Glob[] wanted;
  final List<Exclusion> excluded;

  /** Built at the first scan. Threads may race for that, since a record has only final fields. */
  private @Nullable Trees trees;

  NameFilter(List<Glob> wanted, List<Exclusion> excluded) {
    this.wanted = wanted.toArray(new Glob[0]);
    this.excluded = new ArrayList<>(excluded);
  }

  public boolean isEmpty() {
    return wanted.length == 0 && excluded.isEmpty();
  }

  /** Whether one of the wanted patterns matches, or there is none. */
  public boolean accepts(Posix posix, byte[] bytes, int start) {
    return wanted.length == 0 || Glob.anyMatches(wanted, posix, bytes, start);
  }

  /** For one scan, after any change of directory. */
  public OperandFilter forOperands(Posix posix) {
    Trees built = trees;
    if (built == null) {
      built = buildTrees(posix);
      trees = built;
    }
    return new OperandFilter(posix, this, built);
  }

  private Trees buildTrees(Posix posix) {
    PatternTree names = PatternTree.forNames();
    PatternTree relative = PatternTree.forPlaces();
    PatternTree absolute = PatternTree.forPlaces();
    List<PathPattern> relativePlaces = new ArrayList<>();
    List<String> origins = List.of();
    boolean hasPlaces = false;
    for (Exclusion exclusion : excluded) {
      for (PathPattern pattern : exclusion.patterns) {
        (pattern.isAbsolute() ? absolute : pattern.isPlace() ? relative : names)
            .add(posix, pattern);
        if (pattern.isPlace() && !pattern.isAbsolute()) {
          relativePlaces.add(pattern);
        }
        hasPlaces |= pattern.isPlace();
      }
      exclusion.anchored.forEach(place -> absolute.add(posix, place));
      exclusion.resolved.forEach(place -> absolute.add(posix, place));
      origins = origins.isEmpty() ? exclusion.origins : origins;
    }
    return new Trees(
        Exclusions.at(names),
        Exclusions.at(relative),
        Exclusions.at(absolute),
        relativePlaces,
        origins,
        hasPlaces);
  }

  /**
   * Whether a wanted pattern that starts with a dot matches, so that a glob would show the name.
   */
  public boolean reveals(Posix posix, byte[] bytes, int start) {
    for (Glob glob : wanted) {
      if (glob.startsWithDot() && glob.matches(posix, bytes, start)) {
        return !Records.isDotOrDotDot(bytes, start);
      }
    }
    return false;
  }

  /** Each test in words, which tell it from any other. */
  public List<String> inWords() {
    List<String> tests = new ArrayList<>();
    for (Glob glob : wanted) {
      tests.add("named " + glob.inWords());
    }
    for (Exclusion exclusion : excluded) {
      tests.add(exclusion.inWords());
    }
    return tests;
  }
}
