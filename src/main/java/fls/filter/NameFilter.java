package fls.filter;

import fls.names.Bytes;
import fls.names.PathText;
import fls.names.Records;
import fls.system.Posix;
import java.util.ArrayList;
import java.util.List;

/** The tests of a name alone. A name is given as a record of {@link Records}. */
public final class NameFilter {
  final Glob[] wanted;
  final Glob[] excluded;

  NameFilter(List<Glob> wanted, List<Glob> excluded) {
    this.wanted = wanted.toArray(new Glob[0]);
    this.excluded = excluded.toArray(new Glob[0]);
  }

  public boolean isEmpty() {
    return wanted.length == 0 && excluded.length == 0;
  }

  /** Whether one of the wanted patterns matches, or there is none. */
  public boolean accepts(Posix posix, byte[] bytes, int start) {
    return wanted.length == 0 || anyMatches(wanted, posix, bytes, start);
  }

  public boolean excludes(Posix posix, byte[] bytes, int start) {
    return anyMatches(excluded, posix, bytes, start);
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

  /** Whether the last component is accepted, and none is excluded. . and .. never are. */
  public boolean acceptsPath(Posix posix, String path) {
    if (excluded.length > 0) {
      for (String component : Bytes.split(path, '/')) {
        boolean isName = !component.isEmpty() && !component.equals(".") && !component.equals("..");
        if (isName && excludes(posix, asRecord(component), Records.HEADER)) {
          return false;
        }
      }
    }
    return wanted.length == 0
        || accepts(posix, asRecord(PathText.lastComponent(path)), Records.HEADER);
  }

  /** Each test in words, which tell it from any other. */
  public List<String> inWords() {
    List<String> tests = new ArrayList<>();
    for (Glob glob : wanted) {
      tests.add("named " + glob.inWords());
    }
    for (Glob glob : excluded) {
      tests.add("not named " + glob.inWords());
    }
    return tests;
  }

  private static byte[] asRecord(String name) {
    byte[] bytes = new byte[Records.size(name.length())];
    Records.writeHeader(bytes, Records.HEADER, 0, name.length());
    Bytes.copy(name, bytes, Records.HEADER);
    return bytes;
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
