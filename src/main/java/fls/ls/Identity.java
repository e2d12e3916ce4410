package fls.ls;

import fls.dialect.Dialect;
import fls.dialect.Release;
import fls.names.Digits;

/**
 * What an ls has said that it is.
 *
 * @param banner what it printed for --version
 * @param keepsHabits false for an unknown program, and for a wrapper, which may add options
 */
record Identity(Dialect dialect, Release release, String banner, boolean keepsHabits) {
  static Identity of(String banner, boolean isScript) {
    Dialect dialect = Dialect.recognize(banner);
    Release release = releaseIn(banner);
    boolean isGnuDir = dialect == Dialect.GNU && !banner.startsWith(LsProgram.NAME + " ");
    boolean cannotSort = dialect == Dialect.BUSYBOX && !banner.contains("rSX");
    boolean keepsHabits = dialect != Dialect.OTHER && !isScript && !isGnuDir && !cannotSort;
    return new Identity(dialect, release, banner, keepsHabits);
  }

  /** The first number that has a dot in it. */
  private static Release releaseIn(String banner) {
    for (int start = 0; start < banner.length(); start++) {
      long[] parts = new long[3];
      int count = 0;
      int at = start;
      for (int end; count < parts.length && (end = Digits.end(banner, at)) > at; ) {
        parts[count++] = Digits.decimal(banner.substring(at, end));
        at = banner.startsWith(".", end) ? end + 1 : end;
      }
      if (count > 1) {
        return new Release(parts[0], parts[1], parts[2]);
      }
    }
    return Release.NEWEST;
  }

  boolean endsNamesWithNul() {
    return dialect == Dialect.UUTILS || dialect == Dialect.GNU && !release.isBefore(9, 0, 0);
  }
}
