package fls.filter;

import fls.names.Bytes;
import fls.names.Quote;
import fls.system.Posix;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads and writes the text of patterns. It goes by the characters of the locale, since in GB18030
 * a brace or a backslash can be the second byte of one.
 */
final class PatternText {
  private static final String SIGNS = "*?[\\";

  private PatternText() {}

  /** Cuts a pattern into characters. An escaped one, or a bracket expression, is one token. */
  static List<String> tokens(Posix posix, String pattern) {
    List<String> characters = Glob.characters(posix, pattern);
    List<String> tokens = new ArrayList<>();
    int unclosedUntil = 0;
    int at = 0;
    while (at < characters.size()) {
      int last = isAt(characters, at, "\\") && at + 1 < characters.size() ? at + 1 : at;
      if (isAt(characters, at, "[") && at >= unclosedUntil) {
        unclosedUntil = endOfBrackets(characters, at);
        last = isAt(characters, unclosedUntil, "]") ? unclosedUntil : at;
      }
      tokens.add(String.join("", characters.subList(at, last + 1)));
      at = last + 1;
    }
    return tokens;
  }

  /** The index of the ] that closes a [, or else of the end of that component of a path. */
  private static int endOfBrackets(List<String> characters, int open) {
    int at =
        isAt(characters, open + 1, "!") || isAt(characters, open + 1, "^") ? open + 2 : open + 1;
    at += isAt(characters, at, "]") ? 1 : 0;
    boolean isInClass = false;
    for (; at < characters.size() && !isAt(characters, at, "/"); at++) {
      String character = characters.get(at);
      if (character.equals("]") && !(isInClass && ":.=".contains(characters.get(at - 1)))) {
        break;
      }
      isInClass &= !character.equals("]");
      isInClass |= isAt(characters, at - 1, "[") && at - 1 > open && ":.=".contains(character);
      at += character.equals("\\") ? 1 : 0;
    }
    return at;
  }

  private static boolean isAt(List<String> characters, int index, String sign) {
    return index < characters.size() && characters.get(index).equals(sign);
  }

  /** Whether a pattern could match more than its own text. */
  static boolean hasSigns(String pattern) {
    for (int at = 0; at < pattern.length(); at++) {
      if (SIGNS.indexOf(pattern.charAt(at)) >= 0) {
        return true;
      }
    }
    return false;
  }

  /** The pattern that matches only this name or path. Braces are taken to be plain. */
  static String escape(Posix posix, String path) {
    if (!hasSigns(path)) {
      return path;
    }
    List<String> components = new ArrayList<>();
    for (String component : Bytes.split(path, '/')) {
      StringBuilder escaped = new StringBuilder();
      for (String character : Glob.characters(posix, component)) {
        escaped.append(SIGNS.contains(character) ? "\\" : "").append(character);
      }
      components.add(escaped.toString());
    }
    return String.join("/", components);
  }

  /**
   * Writes a pattern as a word for bash. It leaves the signs of a pattern bare, and quotes whatever
   * else could mean something to bash.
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
      boolean isSign = "*?[]:=^".contains(one) && one.length() == 1;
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
