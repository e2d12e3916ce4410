package fls.testing;

import java.util.Arrays;

/** The manual's rules for a valid filter, written apart from the parser. */
public final class Filters {
  private Filters() {}

  public static boolean isValid(String word) {
    return Arrays.stream(word.split(",", -1)).allMatch(Filters::isValidSide);
  }

  private static boolean isValidSide(String side) {
    String tests = side.replaceAll("[Lh]", "l").replace('S', 's');
    return side.matches("[" + BashOracle.LETTERS + "^]+")
        && !side.equals("^")
        && tests.chars().distinct().count() == tests.length()
        && tests.replaceFirst("\\^.*", "").replaceAll("[^fdbcps]", "").length() < 2;
  }
}
