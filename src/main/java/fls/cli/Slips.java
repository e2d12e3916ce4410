package fls.cli;

import fls.context.Context;
import fls.names.Digits;
import fls.names.FileType;
import fls.names.PathText;
import fls.names.Quote;
import fls.storage.Resolver;
import fls.system.Errno;
import fls.system.Failure;
import java.util.List;

/**
 * Refuses values that are valid and yet would give a list that nobody meant.
 *
 * @param names the operands, without the filter
 */
record Slips(Context context, List<String> line, Words words, List<String> names) {
  void check() {
    boolean hasFilter = names.size() < words.operands().size();
    for (Words.Given given : words.given()) {
      int next = given.end();
      boolean isBeforeName = words.isOperand(next) && !(hasFilter && next == words.operandIndex(0));
      if (isBeforeName && given.isAlone() && given.option() == OwnOption.DEEP) {
        refuseDetachedLevels(line.get(next));
      } else if (isBeforeName
          && given.isAlone()
          && given.option().value() == OwnOption.Value.PATTERN) {
        refuseSecondPattern(given, line.get(next));
        refuseExpandedPattern(given, line.get(next));
      }
    }
  }

  /** Otherwise the whole tree would be listed before the number is found missing. */
  private void refuseDetachedLevels(String next) {
    if (!next.isEmpty() && Digits.end(next, 0) == next.length() && lstat(next) != 0) {
      throw Failure.usage(
          "--deep takes no value in the next word, and no file is named "
              + Quote.name(next)
              + "; write --deep="
              + next);
    }
  }

  /** Otherwise --exclude '*.lock' '*.pid' would list the *.pid files before it reports that. */
  private void refuseSecondPattern(Words.Given given, String next) {
    int result = lstat(next);
    if (Errno.leadsNowhere(result, context.posix())) {
      String option = given.option().spelling();
      throw Failure.usage(
          context.posix().describe("cannot access " + Quote.name(next), result)
              + ". If it is one more pattern, write "
              + option
              + " "
              + Quote.name(next)
              + "; if it is a name that may be missing, write "
              + option
              + "="
              + Quote.ifNeeded(given.value()));
    }
  }

  /**
   * The shell turns --exclude *.keep into --exclude a.keep b.keep, which would list b.keep: a file
   * that the pattern was to protect. It does the like to a place with a star in it.
   */
  private void refuseExpandedPattern(Words.Given given, String next) {
    boolean looksExpanded =
        areTwins(given.value(), next)
            || areOnlyNamesakes(given.value())
            || areSiblings(given.value(), next)
            || liesInLaterTree(given.end())
            || context.posix().stat(next).type() != FileType.DIRECTORY;
    if (looksExpanded && mayExist(given.value()) && mayExist(next)) {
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

  /** As t/b/keep does in --deep --exclude t/a/keep t/b/keep t. Nobody means to walk it twice. */
  private boolean liesInLaterTree(int index) {
    int lastIndex = words.operandIndex(words.operands().size() - 1);
    if (index == lastIndex || words.number(OwnOption.DEEP, 0) != Integer.MAX_VALUE) {
      return false;
    }
    List<String> inner = PathText.components(line.get(index));
    List<String> outer = PathText.components(line.get(lastIndex));
    return inner.size() > outer.size()
        && inner.subList(0, outer.size()).equals(outer)
        && PathText.isName(inner.get(outer.size()));
  }

  /** As in --exclude a/keep a/b/keep: the place lies in no operand, and each has its name. */
  private boolean areOnlyNamesakes(String place) {
    if (PathText.components(place).size() < 2) {
      return false;
    }
    String name = PathText.lastComponent(place);
    Resolver resolver = new Resolver(context.posix());
    for (String operand : names) {
      if (!PathText.lastComponent(operand).equals(name)
          || PathText.asPrefix(resolver.resolve(place).path())
              .startsWith(PathText.asPrefix(resolver.resolve(operand).path()))) {
        return false;
      }
    }
    return true;
  }

  /** Such as a/cache and b/cache. */
  private static boolean areTwins(String place, String other) {
    List<String> components = PathText.components(place);
    return components.size() > 1
        && components.size() == PathText.components(other).size()
        && !components.equals(PathText.components(other))
        && PathText.lastComponent(place).equals(PathText.lastComponent(other));
  }

  /** Such as keep/a and keep/b. The shell spells their parent alike, unlike in ./gen and src. */
  private static boolean areSiblings(String place, String other) {
    String prefix = upToLastComponent(place);
    String name = PathText.lastComponent(other);
    return !prefix.isEmpty()
        && prefix.equals(upToLastComponent(other))
        && PathText.isName(name)
        && !name.equals(PathText.lastComponent(place));
  }

  private static String upToLastComponent(String path) {
    return path.substring(0, PathText.withoutTrailingSlashes(path).lastIndexOf('/') + 1);
  }

  /** A failure of the storage does not show that a name is missing. */
  private boolean mayExist(String name) {
    int result = lstat(name);
    return result == 0 || !Errno.isAnswer(result, context.posix());
  }

  private int lstat(String name) {
    return context.posix().lstat(PathText.withoutTrailingSlashes(name)).result();
  }
}
