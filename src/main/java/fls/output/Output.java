package fls.output;

import fls.ls.Ls;
import fls.names.Matches;
import fls.names.Names;
import fls.system.Posix;

/** One way to show the matches. */
public interface Output {
  /** Whether {@link #write} must get the names in ls's order. */
  default boolean needsOrder() {
    return false;
  }

  /** Returns the exit status, unless ls replaces the process. */
  int write(Names names);

  static Output status(Matches found) {
    return names -> found.count() > 0 ? 0 : 1;
  }

  static Output count(Posix posix, Matches found) {
    return names -> {
      posix.print(found.count() + "\n");
      return 0;
    };
  }

  static Output nulEnded(Posix posix, Ls ls) {
    return new NameWriter(posix, ls, '\0');
  }

  /** What ls would print. ls stats each name again, so fls writes a long plain list itself. */
  static Output listing(Posix posix, Ls ls, Matches found) {
    int size = found.names().size();
    boolean isLong = size >= NameWriter.LONG_LIST && !found.mayFail();
    if (size == 0 || isLong && ls.printsPlainList()) {
      ls.checkOptions();
      return new NameWriter(posix, ls, '\n');
    }
    return names -> new LsRuns(posix, ls, found).write();
  }
}
