package fls.cli;

import fls.context.Context;
import fls.names.Digits;
import fls.names.FileType;
import fls.names.PathText;
import fls.names.Quote;
import fls.system.Failure;
import java.util.List;

/** Refuses, or warns of, values that are valid and yet would give a list that nobody meant. */
record Slips(Context context, List<String> line, Words words) {
  void check(boolean hasFilter) {
    for (Words.Given given : words.given()) {
      int next = given.end();
      boolean isBeforeName = words.isOperand(next) && !(hasFilter && next == words.operandIndex(0));
      if (given.option().value() == OwnOption.Value.PATTERN) {
        warnOfBraces(given);
      }
      if (isBeforeName && given.isAlone() && given.option() == OwnOption.DEEP) {
        refuseDetachedLevels(line.get(next));
      } else if (isBeforeName
          && given.isAlone()
          && given.option().value() == OwnOption.Value.PATTERN) {
        refuseExpandedPattern(given, line.get(next));
      }
    }
  }

  /** Otherwise the whole tree would be listed before the number is found missing. */
  private void refuseDetachedLevels(String next) {
    if (!next.isEmpty() && Digits.end(next, 0) == next.length() && !exists(next)) {
      throw Failure.usage(
          "--deep takes no value in the next word, and no file is named "
              + Quote.name(next)
              + "; write --deep="
              + next);
    }
  }

  /**
   * The shell turns --exclude *.keep into --exclude a.keep b.keep, which would list b.keep: a file
   * that the pattern was to protect. It does the like to a place with a star in it.
   */
  private void refuseExpandedPattern(Words.Given given, String next) {
    if (exists(given.value())
        && exists(next)
        && (areTwins(given.value(), next)
            || context.posix().stat(next).type() != FileType.DIRECTORY)) {
      String option = given.option().spelling();
      throw Failure.usage(
          Quote.name(given.value())
              + " and "
              + Quote.name(next)
              + " look like a pattern that the shell has expanded. Quote it, as in "
              + option
              + " '*.log'; if it is meant as it stands, write "
              + option
              + "="
              + Quote.ifNeeded(given.value()));
    }
  }

  /** Such as a/cache and b/cache. */
  private static boolean areTwins(String place, String other) {
    List<String> components = PathText.components(place);
    return components.size() > 1
        && components.size() == PathText.components(other).size()
        && !components.equals(PathText.components(other))
        && PathText.lastComponent(place).equals(PathText.lastComponent(other));
  }

  private void warnOfBraces(Words.Given given) {
    String pattern = given.value();
    StringBuilder forShell = new StringBuilder();
    int literal = 0;
    int depth = 0;
    boolean hasComma = false;
    boolean hasChoice = false;
    for (int at = 0; at < pattern.length(); at++) {
      char sign = pattern.charAt(at);
      if (sign == '\\' || sign == '[') {
        at = sign == '\\' ? at + 1 : Math.max(at, pattern.indexOf(']', at + 2));
      } else if (sign == '{' || depth > 0 && (sign == ',' || sign == '}')) {
        forShell.append(quoted(pattern.substring(literal, at))).append(sign);
        literal = at + 1;
        depth += sign == '{' ? 1 : sign == '}' ? -1 : 0;
        hasComma |= sign == ',';
        hasChoice |= sign == '}' && hasComma;
      }
    }
    if (hasChoice) {
      String option = given.option().spelling() + "=";
      context
          .console()
          .warn(
              "the braces of "
                  + Quote.name(pattern)
                  + " are plain characters. To let the shell make several options, write "
                  + option
                  + forShell
                  + quoted(pattern.substring(literal)));
    }
  }

  private static String quoted(String part) {
    return part.isEmpty() ? "" : Quote.ifNeeded(part);
  }

  private boolean exists(String name) {
    return context.posix().lstat(PathText.withoutTrailingSlashes(name)).exists();
  }
}
