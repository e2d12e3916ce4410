package fls.filter;

import fls.names.Quote;
import org.jspecify.annotations.Nullable;

/** Says why a word is not a filter, where it goes wrong, and what was probably meant. */
public final class InvalidFilter extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** A word that needs more repairs than this was hardly meant as a filter. */
  private static final int MOST_REPAIRS = 3;

  /** Longer words of letters alone, such as docs or specs, are mostly names. */
  private static final int LONGEST_BARE = 3;

  private final String word;
  private final int position;
  private final String reason;
  private final String repair;

  InvalidFilter(String word, int position, String reason, String repair) {
    this.word = word;
    this.position = position;
    this.reason = reason;
    this.repair = repair;
  }

  public String reason() {
    return reason;
  }

  /** Several lines, of which the first holds the word and the reason. */
  public String explanation() {
    StringBuilder text = new StringBuilder(Quote.name(word) + ": " + reason);
    if (!word.isEmpty()) {
      text.append("\n    ");
      for (int i = 0; i < word.length(); i++) {
        text.append(word.charAt(i) >= ' ' && word.charAt(i) <= '~' ? word.charAt(i) : '?');
      }
      text.append("\n    ").append(" ".repeat(position)).append('^');
    }
    String suggestion = suggestion();
    if (suggestion != null) {
      text.append("\nDid you mean ").append(Quote.name(suggestion)).append('?');
    }
    return text.toString();
  }

  /** A valid filter, if a few repairs lead to one and the word does not read as a name. */
  public @Nullable String suggestion() {
    boolean hasSign = false;
    for (char sign : "^,!~|".toCharArray()) {
      hasSign |= word.indexOf(sign) >= 0;
    }
    if (word.length() > LONGEST_BARE && !hasSign) {
      return null;
    }
    String candidate = repair;
    for (int repairs = 0; repairs < MOST_REPAIRS; repairs++) {
      InvalidFilter fault = faultOf(candidate);
      if (fault == null) {
        return candidate.endsWith("^") ? candidate.substring(0, candidate.length() - 1) : candidate;
      }
      candidate = fault.repair;
    }
    return null;
  }

  /** Null for a valid filter. */
  public static @Nullable InvalidFilter faultOf(String word) {
    try {
      new FilterParser(word).check();
      return null;
    } catch (InvalidFilter fault) {
      return fault;
    }
  }
}
