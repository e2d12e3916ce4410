package fls.filter;

import fls.names.PathText;
import fls.names.Records;
import fls.system.Posix;
import java.util.ArrayList;
import java.util.List;

/** The tests of a name alone. A name is given as a record of {@link Records}. */
public final class NameFilter {
  final Glob[] wanted;
  final List<Exclusion> excluded;

  NameFilter(List<Glob> wanted, List<Exclusion> excluded) {
    this.wanted = wanted.toArray(new Glob[0]);
    this.excluded = new ArrayList<>(excluded);
  }

  public boolean isEmpty() {
    return wanted.length == 0 && excluded.isEmpty();
  }

  /** Whether one of the wanted patterns matches, or there is none. */
  public boolean accepts(Posix posix, byte[] bytes, int start) {
    return wanted.length == 0 || anyMatches(wanted, posix, bytes, start);
  }

  /** What is left out of a directory that is given to be looked into, by its path as given. */
  public Exclusions inside(Posix posix, String directory) {
    return Exclusions.inside(posix, excluded, directory);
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

  /** Whether the last component is accepted, and nothing on the path is excluded. */
  public boolean acceptsPath(Posix posix, String path) {
    for (Exclusion exclusion : excluded) {
      if (Exclusions.leaveOut(posix, exclusion, path)) {
        return false;
      }
    }
    return wanted.length == 0
        || accepts(posix, Glob.asRecord(PathText.lastComponent(path)), Records.HEADER);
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

  private static boolean anyMatches(Glob[] globs, Posix posix, byte[] bytes, int start) {
    for (Glob glob : globs) {
      if (glob.matches(posix, bytes, start)) {
        return true;
      }
    }
    return false;
  }
}
