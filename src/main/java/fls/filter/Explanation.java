package fls.filter;

import fls.names.Bytes;
import java.util.ArrayList;
import java.util.List;

/** Says what a filter means: a line of words, and a line of bash that tests the name in $f. */
public final class Explanation {
  /** Bash cannot read a time or a size itself, and each system's stat has its own options. */
  public record Stat(boolean onLinux) {
    /** A word that gives one field, by its format for GNU's stat or for BSD's. */
    String field(String gnu, String bsd) {
      return "$(stat -L" + (onLinux ? "c " + gnu : "f " + bsd) + " -- \"$f\")";
    }

    /** Makes a test false where stat would fail. */
    String ifFound(String test) {
      return "-e $f && " + test;
    }
  }

  private Explanation() {}

  public static String of(Filter filter, boolean onLinux) {
    if (filter == Filter.NONE) {
      return "anything that exists\n[[ -e $f || -L $f ]]\n";
    }
    List<String> words = letters(filter, false);
    List<String> tests = letters(filter, true);
    for (Condition condition : filter.conditions()) {
      words.add(condition.inWords());
      tests.add(condition.inBash(new Stat(onLinux)));
    }
    return String.join(" and ", words) + "\n[[ " + String.join(" && ", tests) + " ]]\n";
  }

  /** The letters as one term, or as none if there are none. */
  private static List<String> letters(Filter filter, boolean inBash) {
    List<String> sides = new ArrayList<>();
    for (String side : Bytes.split(filter.word, ',')) {
      sides.add(side(side + "^" + filter.negatedLetters, inBash));
    }
    String term = String.join(inBash ? " || " : ", or ", sides);
    if (sides.size() > 1 && !filter.conditions().isEmpty()) {
      term = inBash ? "( " + term + " )" : "(" + term + ")";
    }
    return new ArrayList<>(term.isEmpty() ? List.of() : List.of(term));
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
