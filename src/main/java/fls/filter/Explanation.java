package fls.filter;

import fls.names.Bytes;
import fls.system.Posix;
import java.util.ArrayList;
import java.util.List;

/** Says what a filter means: a line of words, and a line of bash that tests the name in $f. */
public final class Explanation {
  /** Bash cannot read a time or a size itself, and each system's stat has its own options. */
  public record Stat(boolean onLinux, boolean followsLinks) {
    /** Prints one field, which is given by its format for GNU's stat and for BSD's. */
    String command(String gnu, String bsd) {
      return (followsLinks ? "stat -L" : "stat -")
          + (onLinux ? "c " + gnu : "f " + bsd)
          + " -- \"$f\"";
    }

    String field(String gnu, String bsd) {
      return "$(" + command(gnu, bsd) + ")";
    }

    /** Makes a test false where stat would fail. */
    String ifFound(String test) {
      return followsLinks ? "-e $f && " + test : test;
    }
  }

  /** Bash's ! -e also holds for a target that is merely closed to the caller. */
  private static final String BROKEN_IN_BASH =
      "-L $f && $(LC_ALL=C stat -L -- \"$f\" 2>&1 >/dev/null)"
          + " =~ ('No such file or directory'|'Not a directory'|'symbolic links'|'link loop'|'too long')$";

  private Explanation() {}

  public static String of(Filter filter, Posix posix) {
    if (filter == Filter.NONE) {
      return "anything that exists\n[[ -e $f || -L $f ]]\n";
    }
    List<String> words = terms(filter, false, posix);
    List<String> tests = terms(filter, true, posix);
    return String.join(" and ", words)
        + caveats(filter.names(), posix)
        + "\n[[ "
        + String.join(" && ", tests)
        + " ]]\n";
  }

  /** Where the line of bash cannot say the same. */
  private static String caveats(NameFilter names, Posix posix) {
    boolean isLooser = false;
    boolean hasPlace = false;
    boolean hasRelativePlace = false;
    for (Glob glob : names.wanted) {
      isLooser |= glob.isLooserThanBash(posix);
    }
    for (Exclusion exclusion : names.excluded) {
      for (PathPattern pattern : exclusion.patterns) {
        hasPlace |= pattern.isPlace();
        hasRelativePlace |= pattern.isPlace() && !pattern.isAbsolute();
        for (String name : pattern.names()) {
          isLooser |= Glob.of(posix, name, false).isLooserThanBash(posix);
        }
      }
    }
    return (isLooser ? "; bash is stricter, and tells apart letters that only look the same" : "")
        + (hasPlace ? "; bash goes by the spelling of $f, and does not resolve it" : "")
        + (hasRelativePlace ? " or try a place below the named directory" : "");
  }

  /** All that must hold. */
  private static List<String> terms(Filter filter, boolean inBash, Posix posix) {
    List<String> terms = new ArrayList<>();
    if (filter.wantsBroken) {
      terms.add(inBash ? BROKEN_IN_BASH : "a symlink that leads nowhere");
    }
    List<String> names = new ArrayList<>();
    for (Glob glob : filter.names().wanted) {
      names.add(inBash ? glob.inBash() : "named " + glob.inWords());
    }
    if (!names.isEmpty()) {
      terms.add(anyOf(names, inBash, true));
    }
    for (Exclusion exclusion : filter.names().excluded) {
      terms.add(inBash ? exclusion.inBash(posix) : exclusion.inWords());
    }
    for (Condition condition : filter.terms()) {
      Stat stat = new Stat(posix.isLinux(), !filter.looksAtLink(condition));
      String test = inBash ? condition.inBash(stat) : condition.inWords();
      terms.add(inBash || stat.followsLinks ? test : "itself " + test);
    }
    List<String> sides = new ArrayList<>();
    for (String side : Bytes.split(filter.word, ',')) {
      sides.add(side(side + "^" + filter.negatedLetters, inBash));
    }
    if (!sides.get(0).isEmpty()) {
      terms.add(0, anyOf(sides, inBash, !terms.isEmpty()));
    }
    return terms;
  }

  static String anyOf(List<String> terms, boolean inBash, boolean isEnclosed) {
    String any = String.join(inBash ? " || " : ", or ", terms);
    return terms.size() == 1 || !isEnclosed ? any : inBash ? "( " + any + " )" : "(" + any + ")";
  }

  private static String side(String side, boolean inBash) {
    List<String> tests = new ArrayList<>();
    for (int at = 0; at < side.length(); at++) {
      Letter letter = Letter.spelled(side.charAt(at));
      if (letter != null) {
        String negation = at < side.indexOf('^') ? "" : inBash ? "! " : "not ";
        String test = negation + (inBash ? letter.bashTest() : letter.meaning());
        if (!tests.contains(test)) {
          tests.add(test);
        }
      }
    }
    return String.join(inBash ? " && " : " and ", tests);
  }
}
