package fls.filter;

import fls.names.Quote;
import fls.system.Posix;
import java.util.ArrayList;
import java.util.List;

/** Refuses a list such as *.pdf,*.epub or a|b. Read as one pattern, it would protect nothing. */
final class PatternLists {
  private PatternLists() {}

  static boolean mayBeList(String pattern) {
    return pattern.indexOf(',') >= 0 || pattern.indexOf('|') >= 0;
  }

  /**
   * Throws {@link InvalidValue} with the braces to use.
   *
   * @param plainBytes how much of its start is known to be no list
   */
  static void refuse(Posix posix, String pattern, int plainBytes) {
    if (!mayBeList(pattern)) {
      return;
    }
    List<String> parts = parts(PatternText.tokens(posix, pattern));
    List<String> items = new ArrayList<>();
    StringBuilder item = new StringBuilder(parts.get(0));
    int at = parts.get(0).length();
    for (int i = 1; i < parts.size(); i++) {
      char sign = pattern.charAt(at);
      if (at < plainBytes || isPlain(parts.get(i - 1), sign, parts.get(i))) {
        item.append('\\').append(sign);
      } else {
        items.add(item.toString().trim());
        item.setLength(0);
      }
      item.append(parts.get(i));
      at += 1 + parts.get(i).length();
    }
    items.add(item.toString().trim());
    boolean isSplit = items.size() > 1;
    items.removeIf(String::isEmpty);
    if (isSplit && !items.isEmpty()) {
      throw new InvalidValue(
          "it looks like a list, so write "
              + Quote.name(inBraces(items))
              + "; if the comma or bar is part of a name, put \\ before it");
    }
  }

  /** The text between the commas and bars that stand outside all braces, escaped ones too. */
  private static List<String> parts(List<String> tokens) {
    int[] separators = new int[tokens.size() + 1];
    int count = 0;
    int[] countAtBrace = new int[tokens.size()];
    int depth = 0;
    for (int at = 0; at < tokens.size(); at++) {
      switch (tokens.get(at)) {
        case ",", "|" -> separators[count++] = at;
        case "{", "\\{" -> countAtBrace[depth++] = count;
        case "}", "\\}" -> count = depth > 0 ? countAtBrace[--depth] : count;
        default -> {}
      }
    }
    separators[count] = tokens.size();
    List<String> parts = new ArrayList<>();
    for (int i = 0; i <= count; i++) {
      parts.add(String.join("", tokens.subList(i == 0 ? 0 : separators[i - 1] + 1, separators[i])));
    }
    return parts;
  }

  /** As in *,v and in "Smith, John". */
  private static boolean isPlain(String before, char sign, String after) {
    return before.trim().equals("*")
        || after.trim().equals("*")
        || sign == ',' && after.startsWith(" ") && !after.trim().startsWith("*");
  }

  private static String inBraces(List<String> items) {
    String all = String.join(",", items);
    String first = items.get(0);
    String last = items.get(items.size() - 1);
    if (items.size() == 1 || first.lastIndexOf('{') > all.lastIndexOf('}')) {
      return items.size() == 1 ? all : all + "}";
    }
    // In zsh's *.(c|h) and bash's *.@(c|h), the parentheses show where the braces go.
    int open = first.lastIndexOf('(');
    int close = all.indexOf(')', open);
    if (open < 0 || close < all.length() - last.length()) {
      return "{" + all + "}";
    }
    String start = all.substring(0, all.startsWith("@", open - 1) ? open - 1 : open);
    return start + "{" + all.substring(open + 1, close) + "}" + all.substring(close + 1);
  }
}
