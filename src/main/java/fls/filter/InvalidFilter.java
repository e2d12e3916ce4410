package fls.filter;

import fls.names.Quote;
import java.util.ArrayList;
import java.util.List;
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

  private InvalidFilter(String word, int position, String reason, String repair) {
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
      new Rules(word).check();
      return null;
    } catch (InvalidFilter fault) {
      return fault;
    }
  }

  /** Holds every rule that makes a filter valid, each with the likeliest repair. */
  private record Rules(String word) {
    /** No repair makes a longer side valid, so none is tried. */
    private static final int LONGEST_SIDE = 32;

    void check() {
      int start = 0;
      while (start <= word.length()) {
        int comma = word.indexOf(',', start);
        int end = comma < 0 ? word.length() : comma;
        checkSide(start, end);
        start = end + 1;
      }
    }

    private void checkSide(int start, int end) {
      List<Letter> required = new ArrayList<>();
      List<Letter> forbidden = new ArrayList<>();
      boolean negated = false;
      for (int at = start; at < end; at++) {
        char spelling = word.charAt(at);
        if (spelling == '^') {
          if (negated) {
            throw invalid(at, "one ^ already negates all the letters after it", without(at));
          }
          negated = true;
          continue;
        }
        Letter letter = letterAt(at);
        if ((negated ? forbidden : required).contains(letter)) {
          throw invalid(at, "it tests for " + letter.meaning() + " twice", without(at));
        }
        if (negated && required.contains(letter)) {
          String reason = "nothing is both " + letter.meaning() + " and not " + letter.meaning();
          throw invalid(at, reason, without(at).replace("^,", ","));
        }
        if (!negated) {
          checkOneType(required, letter, start, at, end);
        }
        (negated ? forbidden : required).add(letter);
      }
      if (required.isEmpty() && forbidden.isEmpty()) {
        throw noLetter(start, end);
      }
    }

    private boolean isNegated(int at) {
      return word.lastIndexOf('^', at) > word.lastIndexOf(',', at);
    }

    private boolean isNegation(int at) {
      return at < word.length() && "^!~".indexOf(word.charAt(at)) >= 0;
    }

    private Letter letterAt(int at) {
      char spelling = word.charAt(at);
      Letter letter = Letter.spelled(spelling);
      if (letter != null) {
        return letter;
      }
      // A capital may be a slip of the finger, but log and doc were never meant as lOg and dOc.
      char otherCase = spelling < 'a' || word.length() <= 2 ? (char) (spelling ^ ' ') : spelling;
      String meant =
          switch (spelling) {
            case '!', '~' -> "^";
            case '|' -> ",";
            // Without its AND, a letter after a ^ would be negated too.
            case ' ', '&', '+' -> isNegated(at) && !isNegation(at + 1) ? "&" : "";
            default -> String.valueOf(Letter.spelled(otherCase) == null ? spelling : otherCase);
          };
      String reason =
          "unknown letter "
              + Quote.name(String.valueOf(spelling))
              + " (the letters are "
              + Letter.allSpellings()
              + ")";
      throw invalid(at, reason, word.substring(0, at) + meant + word.substring(at + 1));
    }

    /**
     * The repair gives each type a side of its own, with all the other letters. Types that stand
     * apart, as in src, were hardly meant as a choice, and get none.
     */
    private void checkOneType(List<Letter> required, Letter letter, int start, int at, int end) {
      for (int i = 0; letter.isType() && i < required.size(); i++) {
        if (required.get(i).isType()) {
          String reason =
              "nothing is both " + required.get(i).meaning() + " and " + letter.meaning();
          boolean mayBeChoice = isType(word.charAt(at - 1)) && end - start <= LONGEST_SIDE;
          String side = word.substring(start, end);
          String repair = mayBeChoice ? oneSideForEachType(side) : side;
          if (side.equals("fs") || side.equals("sf")) {
            reason += " (the -s of bash is ^e)";
            repair = "f^e";
          }
          throw invalid(at, reason, word.substring(0, start) + repair + word.substring(end));
        }
      }
    }

    private static String oneSideForEachType(String side) {
      int negation = (side + "^").indexOf('^');
      List<String> sides = new ArrayList<>();
      for (int kept = 0; kept < negation; kept++) {
        if (isType(side.charAt(kept))) {
          StringBuilder one = new StringBuilder();
          for (int at = 0; at < side.length(); at++) {
            if (at == kept || at >= negation || !isType(side.charAt(at))) {
              one.append(side.charAt(at));
            }
          }
          sides.add(one.toString());
        }
      }
      return String.join(",", sides);
    }

    private static boolean isType(char spelling) {
      Letter letter = Letter.spelled(spelling);
      return letter != null && letter.isType();
    }

    private InvalidFilter noLetter(int start, int end) {
      if (word.indexOf(',') < 0) {
        return invalid(0, "it has no letter", word);
      }
      String reason = "each side of a comma needs a letter";
      return start == 0
          ? invalid(end, reason, word.substring(end + 1))
          : invalid(start - 1, reason, word.substring(0, start - 1) + word.substring(end));
    }

    private String without(int at) {
      return word.substring(0, at) + word.substring(at + 1);
    }

    private InvalidFilter invalid(int at, String reason, String repair) {
      return new InvalidFilter(word, at, reason, repair);
    }
  }
}
