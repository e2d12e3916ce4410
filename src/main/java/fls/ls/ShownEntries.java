package fls.ls;

import fls.names.Bytes;
import fls.names.EntryChoice;
import fls.names.Records;
import fls.system.Posix;
import java.util.ArrayList;
import java.util.List;

/**
 * Which entries of a directory ls would show, by the rules of POSIX and of GNU's further options.
 * ls hides no operand, so fls must choose for it.
 */
final class ShownEntries implements EntryChoice {
  private final Posix posix;
  private final LsProgram ls;
  private final List<byte[]> patterns = new ArrayList<>();
  private final boolean hasPatterns;
  private final boolean showsDotEntries;
  private final boolean putsDotEntriesFirst;
  private final EntryChoice listed;
  private boolean showsDotFiles;

  /** Whether a dot file, when one turns up, must be checked against root's implied -A. */
  private boolean mayImplyAlmostAll;

  ShownEntries(Posix posix, LsProgram ls, LsOptions options, EntryChoice listed) {
    this.listed = listed;
    this.posix = posix;
    this.ls = ls;
    Effect last = options.last(Effect.ALL, Effect.ALMOST_ALL, Effect.UNSORTED_ALL);
    showsDotFiles = last != null;
    showsDotEntries = showsDotFiles && last != Effect.ALMOST_ALL;
    putsDotEntriesFirst = putsDotEntriesFirst(options);
    mayImplyAlmostAll = !showsDotFiles && !options.has(Effect.NO_IMPLIED_ALMOST_ALL);
    for (String pattern : options.patterns(!showsDotFiles)) {
      patterns.add(Bytes.terminated(pattern));
    }
    hasPatterns = !patterns.isEmpty();
  }

  /** Whether POSIX alone settles the choice: by -a or -A, but not both, and by nothing else. */
  static boolean followPosix(LsOptions options) {
    Effect dots = options.last(Effect.ALL, Effect.ALMOST_ALL);
    return !options.mayOmitBrokenLinks()
        && !options.hasAny(
            effect ->
                effect.choosesEntries()
                    && effect != dots
                    && effect != Effect.NO_IMPLIED_ALMOST_ALL);
  }

  /** Where ls sorts, their place matters only to one that would have put them first. */
  static boolean putsDotEntriesFirst(LsOptions options) {
    return options.last(Effect.ALL, Effect.UNSORTED_ALL) != null
        && (options.last(Effect.UNSORTED, Effect.UNSORTED_ALL) == null
            || options.dialect().has(Trait.OWN_DOT_ENTRIES));
  }

  @Override
  public boolean putsDotEntriesFirst() {
    return putsDotEntriesFirst;
  }

  @Override
  public boolean shows(byte[] bytes, int start) {
    if (bytes[start] == '.'
        && !(Records.isDotOrDotDot(bytes, start) ? showsDotEntries : showsDotFiles())) {
      return !isAscii(bytes, start)
          && ls.identify().has(Trait.MAY_SHOW_INVALID_DOT_FILES)
          && listed.shows(bytes, start);
    }
    // Builds of one release differ in how their fnmatch treats bytes that are invalid.
    if (hasPatterns && !isAscii(bytes, start) && ls.isFound()) {
      return listed.shows(bytes, start);
    }
    return !hasPatterns || !isIgnored(bytes, start);
  }

  private boolean showsDotFiles() {
    if (mayImplyAlmostAll) {
      mayImplyAlmostAll = false;
      showsDotFiles =
          posix.realUser() == 0
              && !(posix.isLinux() && ls.isStock() && !ls.isIdentified())
              && ls.identify().has(Trait.ROOT_SEES_ALMOST_ALL);
    }
    return showsDotFiles;
  }

  private static boolean isAscii(byte[] bytes, int start) {
    int at = start;
    while (bytes[at] > 0) {
      at++;
    }
    return bytes[at] == 0;
  }

  private boolean isIgnored(byte[] bytes, int start) {
    for (int i = 0; i < patterns.size(); i++) {
      if (posix.globMatches(patterns.get(i), bytes, start)) {
        return true;
      }
    }
    return false;
  }
}
