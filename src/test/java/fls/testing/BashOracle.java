package fls.testing;

import java.util.ArrayList;
import java.util.List;

/** Says in bash what a filter means, written from the manual and not from the code under test. */
public final class BashOracle {
  public static final String LETTERS = "fdlLhbcpsSrwxugkOGNe";

  private BashOracle() {}

  /** A command that succeeds if ./$f passes. */
  public static String test(String filter) {
    List<String> sides = new ArrayList<>();
    for (String side : filter.split(",")) {
      List<String> tests = new ArrayList<>();
      for (int i = 0; i < side.length(); i++) {
        if (side.charAt(i) != '^') {
          tests.add((side.lastIndexOf('^', i) < 0 ? "" : "! ") + test(side.charAt(i)));
        }
      }
      sides.add("{ " + String.join(" && ", tests) + "; }");
    }
    return String.join(" || ", sides);
  }

  private static String test(char letter) {
    return switch (letter) {
      case 'l', 'h' -> "[[ -L ./$f ]]";
      case 's' -> "[[ -S ./$f ]]";
      case 'e' ->
          "{ [[ -f ./$f && ! -s ./$f ]] || { [[ -d ./$f && -r ./$f ]] && "
              + "(shopt -s nullglob dotglob; set -- \"./$f\"/*; (($# == 0))); }; }";
      default -> "[[ -" + letter + " ./$f ]]";
    };
  }

  /** A script that prints, with this printf format, each of some words that passes. */
  public static String select(String filter, String words, String format) {
    return "for f in "
        + words
        + "; do if "
        + test(filter)
        + "; then printf '"
        + format
        + "' \"$f\"; fi; done";
  }
}
