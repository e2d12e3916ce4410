package fls.filter;

import fls.system.Posix;
import java.util.ArrayList;
import java.util.List;

/**
 * Expands the braces of a pattern as bash does, so that *.{c,h} gives *.c and *.h. A brace is plain
 * if its pair holds no comma, if it has no partner, after a backslash, and inside brackets.
 */
final class Braces {
  private static final int MOST_ALTERNATIVES = 1024;

  /** Of all alternatives together. Linux allows as many in one word of a command. */
  private static final int MOST_BYTES = 128 * 1024;

  private final List<String> tokens;

  /** For the { and each comma of a group, the index of its next comma or its }. Otherwise 0. */
  private final int[] next;

  private Braces(List<String> tokens) {
    this.tokens = tokens;
    next = new int[tokens.size()];
    int[] pending = new int[tokens.size()];
    int pendingCount = 0;
    int depth = 0;
    int commas = 0;
    for (int at = 0; at < tokens.size(); at++) {
      String token = tokens.get(at);
      if (token.equals("{") || token.equals(",") && depth > 0) {
        depth += token.equals("{") ? 1 : 0;
        pending[pendingCount++] = at;
      } else if (token.equals("}") && depth > 0) {
        int end = at;
        while (tokens.get(pending[--pendingCount]).equals(",")) {
          next[pending[pendingCount]] = end;
          end = pending[pendingCount];
          commas++;
        }
        next[pending[pendingCount]] = end == at ? 0 : end;
        depth--;
      }
    }
    // Each comma adds an alternative. To count them first also bounds the depth of the recursion.
    requireWithinLimits(commas + 1, 0);
  }

  /** Returns at least one pattern, or throws {@link InvalidValue}. */
  static List<String> expand(Posix posix, String pattern) {
    if (pattern.indexOf('{') < 0) {
      return List.of(pattern);
    }
    List<String> tokens = PatternText.tokens(posix, pattern);
    return new Braces(tokens).expand(0, tokens.size());
  }

  private List<String> expand(int from, int to) {
    List<String> patterns = List.of("");
    int plainFrom = from;
    int at = from;
    while (at < to) {
      if (next[at] != 0) {
        patterns = product(patterns, plain(plainFrom, at));
        List<String> choices = new ArrayList<>();
        for (; next[at] != 0; at = next[at]) {
          choices.addAll(expand(at + 1, next[at]));
          requireWithinLimits(choices.size(), 0);
        }
        patterns = product(patterns, choices);
        plainFrom = at + 1;
      }
      at++;
    }
    return product(patterns, plain(plainFrom, to));
  }

  private List<String> plain(int from, int to) {
    return List.of(String.join("", tokens.subList(from, to)));
  }

  private static List<String> product(List<String> heads, List<String> tails) {
    List<String> patterns = new ArrayList<>();
    int bytes = 0;
    for (String head : heads) {
      for (String tail : tails) {
        bytes += head.length() + tail.length();
        patterns.add(tail.isEmpty() ? head : head + tail);
        requireWithinLimits(patterns.size(), bytes);
      }
    }
    return patterns;
  }

  private static void requireWithinLimits(int alternatives, int bytes) {
    if (alternatives > MOST_ALTERNATIVES || bytes > MOST_BYTES) {
      throw new InvalidValue(
          "its braces give more than "
              + (bytes > MOST_BYTES ? MOST_BYTES + " bytes of" : "" + MOST_ALTERNATIVES)
              + " alternatives; use brackets such as [a-z], or give several patterns");
    }
  }
}
