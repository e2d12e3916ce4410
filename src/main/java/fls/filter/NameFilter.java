package fls.filter;

import fls.names.Bytes;
import fls.names.Records;
import fls.system.Posix;

/** The tests of a name alone. Each name is a record of {@link Records}. */
public final class NameFilter {
  static final NameFilter NONE = new NameFilter(new byte[0][], new byte[0][]);

  private final byte[][] wanted;
  private final byte[][] excluded;

  private NameFilter(byte[][] wanted, byte[][] excluded) {
    this.wanted = wanted;
    this.excluded = excluded;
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

  /** Whether a wanted pattern that starts with a dot matches, as a glob would show the name. */
  public boolean reveals(Posix posix, byte[] bytes, int start) {
    return bytes[start] == '.'
        && !Records.isDotOrDotDot(bytes, start)
        && anyMatches(wanted, posix, bytes, start);
  }

  /** Whether the last component is accepted, and no component but . and .. is excluded. */
  public boolean acceptsPath(Posix posix, String path) {
    byte[] last = Bytes.terminated("/");
    for (String component : Bytes.split(path, '/')) {
      if (!component.isEmpty()) {
        last = Bytes.terminated(component);
        if (!Records.isDotOrDotDot(last, 0) && excludes(posix, last, 0)) {
          return false;
        }
      }
    }
    return accepts(posix, last, 0);
  }

  private static boolean anyMatches(byte[][] patterns, Posix posix, byte[] bytes, int start) {
    for (byte[] pattern : patterns) {
      if (posix.globMatches(pattern, bytes, start)) {
        return true;
      }
    }
    return false;
  }
}
