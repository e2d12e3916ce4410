package fls.filter;

import fls.names.Quote;
import java.util.List;

/** Writes a pattern as a word for bash. It is given with the bytes of one character in a string. */
final class PatternText {
  private PatternText() {}

  /**
   * Leaves the signs of a pattern bare, and quotes whatever else could mean something to bash.
   *
   * @param isInPath whether * and ? must be kept from matching a slash
   */
  static String asBashWord(List<String> characters, boolean isInPath) {
    String whole = String.join("", characters);
    StringBuilder word = new StringBuilder(whole.isEmpty() || whole.equals("]]") ? "''" : "");
    StringBuilder literal = new StringBuilder();
    int bracket = -1;
    for (int i = 0; i < characters.size(); i++) {
      String one = characters.get(i);
      boolean isEscape = one.equals("\\") && i + 1 < characters.size();
      boolean isSign = "*?[]:=".contains(one) && one.length() == 1;
      boolean negates = one.equals("!") && i > 0 && characters.get(i - 1).equals("[");
      if (isEscape || !isSign && !negates && !Quote.ifNeeded(one).equals(one)) {
        literal.append(isEscape ? characters.get(++i) : one);
        continue;
      }
      bracket = one.equals("[") ? i : one.equals("]") && i > bracket + 1 ? -1 : bracket;
      word.append(literal.length() == 0 ? "" : Quote.name(literal.toString()));
      boolean isWild = isInPath && bracket < 0 && (one.equals("*") || one.equals("?"));
      word.append(!isWild ? one : one.equals("*") ? "*([!/])" : "[!/]");
      literal.setLength(0);
    }
    return word + (literal.length() == 0 ? "" : Quote.name(literal.toString()));
  }
}
