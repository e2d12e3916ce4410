package fls.cli;

import fls.filter.Filter;
import fls.filter.InvalidFilter;
import fls.filter.InvalidValue;
import fls.ls.LsProgram;
import fls.names.Bytes;
import fls.names.FileType;
import fls.system.Failure;
import fls.system.Posix;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A command line with words of find or fd in it. It is translated whole, or not at all. */
record FindCommand(Posix posix, LsProgram ls, List<String> line, Words words) {
  private static final String OPERATORS = "! ( ) , -not -o -or -and -prune";

  /**
   * Words of find that have no translation, and that some ls may take for a row of its own letters.
   */
  private static final String OTHER_WORDS =
      "-amin -cmin -mmin -gid -uid -group -nogroup -inum -links -path -ipath -mount -follow -print"
          + " -printf -delete -exec -execdir -ok -ctime -depth -mindepth -regex -iregex -lname -xdev"
          + " -xtype -nouser -anewer -cnewer -newermt -samefile -readable -writable -executable -false";

  /** Whether the tests may be joined in any way but AND. */
  boolean hasOperator() {
    return hasAnyOf(OPERATORS);
  }

  private boolean hasAnyOf(String foreign) {
    List<String> known = Bytes.split(foreign, ' ');
    for (int index = 0; index < line.size(); index++) {
      if (known.contains(line.get(index)) && (words.isOperand(index) || words.isLsOption(index))) {
        return true;
      }
    }
    return false;
  }

  /** The same job in the words of fls. Null if there is any doubt of that. */
  @Nullable List<String> translated() {
    try {
      List<String> mended = hasOperator() || hasAnyOf(OTHER_WORDS) ? null : wordByWord();
      return mended == null ? null : checked(mended);
    } catch (InvalidValue | Failure invalid) {
      return null;
    }
  }

  private @Nullable List<String> wordByWord() {
    boolean hasFilter =
        words.mayHaveFilter() && InvalidFilter.faultOf(words.operands().get(0)) == null;
    List<String> mended = new ArrayList<>();
    List<FindOption> seen = new ArrayList<>();
    String filter = "";
    for (int index = 0; index < line.size(); index++) {
      String word = line.get(index);
      String name = Words.withoutValue(word);
      FindOption option = words.isLsOption(index) ? FindOption.spelled(name) : null;
      if (hasFilter && index == words.operandIndex(0)) {
        filter = Filter.both(filter, word);
      } else if (option != null) {
        boolean takesNext = option.takesValue() && name.equals(word);
        // find wants both of two types, and fd either.
        if (takesNext && index + 1 == line.size()
            || option == FindOption.TYPE && seen.contains(option)) {
          return null;
        }
        seen.add(option);
        String value =
            takesNext
                ? line.get(++index)
                : word.substring(Math.min(name.length() + 1, word.length()));
        mended.addAll(option.options(name, value));
        filter = Filter.both(filter, option.letters(value));
      } else if (!word.equals("-a") || seen.isEmpty() || !isTest(index + 1)) {
        mended.add(word);
      }
    }
    if (!filter.isEmpty()) {
      mended.add(0, filter);
    }
    return filter.isEmpty() || InvalidFilter.faultOf(filter) == null ? mended : null;
  }

  /** Between two tests, -a is find's AND and no option of ls. */
  private boolean isTest(int index) {
    return words.isLsOption(index) && FindOption.spelled(line.get(index)) != null;
  }

  private @Nullable List<String> checked(List<String> mended) {
    Words parsed = new Words(mended, ls::optionLength);
    boolean isDeep = parsed.number(OwnOption.DEEP, 0) > 0;
    Filter tests = new ConditionParser(posix, posix.now()).narrow(Filter.NONE, parsed.given());
    if (ls.findOptions(parsed.lsOptions()).isRejected() || tests.hasAlternatives()) {
      return null;
    }
    List<String> names = parsed.operands();
    boolean hasFilter = parsed.mayHaveFilter() && InvalidFilter.faultOf(names.get(0)) == null;
    names = names.subList(hasFilter ? 1 : 0, names.size());
    for (String name : names) {
      // It may be the value of some other word of find's, or part of an expanded pattern.
      if (posix.stat(name).type() != FileType.DIRECTORY) {
        return null;
      }
    }
    if (names.size() > 1 && !isDeep && !mended.contains("-d") && !mended.contains("--inside")) {
      mended.add(hasFilter ? 1 : 0, OwnOption.INSIDE.spelling());
    }
    return mended;
  }
}
