package fls.cli;

import fls.cli.Request.Form;
import fls.context.Context;
import fls.filter.Filter;
import fls.filter.InvalidFilter;
import fls.filter.Letter;
import fls.ls.LsProgram;
import fls.names.Bytes;
import fls.names.FileType;
import fls.names.PathText;
import fls.names.Quote;
import fls.system.Failure;
import fls.system.Posix;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells a person at a terminal what was probably meant. A hint is one line on standard error, and
 * changes nothing else. The cheap checks come first, since every run makes them.
 */
record Hints(Context context, LsProgram ls, List<String> line, Words words) {
  /** A longer command is easier to edit than to paste. */
  private static final int LONGEST_COMMAND = 160;

  /** With its dashes. A shorter word is close to too many options. */
  private static final int SHORTEST_MISSPELLING = 5;

  /** For an option of find or fd, and for one that ls will reject and that is nearly ours. */
  void forOptions() {
    for (int index = words.nextLsOption(0); index >= 0; index = words.nextLsOption(index + 1)) {
      String word = line.get(index);
      if (word.length() < SHORTEST_MISSPELLING) {
        continue;
      }
      FindOption foreign = FindOption.spelled(withoutValue(word));
      OwnOption meant = foreign == null ? nearestOption(withoutValue(word)) : null;
      if (foreign == null && meant == null || !stderrIsTerminal()) {
        continue;
      }
      boolean isRejected = !ls.accepts(List.of(word));
      if (meant != null && isRejected) {
        say("did you mean " + meant.spelling() + "?");
        return;
      }
      if (foreign != null && (isRejected || isBeforeItsValue(foreign, index))) {
        String advice =
            foreign == FindOption.TYPE
                ? "the type is a filter, and stands first"
                : "fls says " + withoutValue(word) + " in its own way";
        List<String> mended = translated();
        say(advice + (mended == null ? ", as in: " + foreign.example : command(mended)));
        return;
      }
    }
  }

  private static String withoutValue(String option) {
    return option.indexOf('=') < 0 ? option : option.substring(0, option.indexOf('='));
  }

  /** Some ls takes the word itself, as GNU's does --size, and then fails on its value. */
  private boolean isBeforeItsValue(FindOption option, int index) {
    String next = index + 1 < line.size() ? line.get(index + 1) : "";
    return option.takesValue()
        && !next.isEmpty()
        && (words.isOperand(index + 1)
            ? !context.posix().lstat(next).exists()
            : !ls.accepts(words.lsOptions()))
        && (option != FindOption.SIZE || translated() != null);
  }

  /** The command line without the words of find and fd. Null if that would not be valid. */
  private @Nullable List<String> translated() {
    boolean hasFilter =
        words.mayHaveFilter() && InvalidFilter.faultOf(words.operands().get(0)) == null;
    List<String> mended = new ArrayList<>();
    String filter = "";
    for (int index = 0; index < line.size(); index++) {
      String word = line.get(index);
      String name = withoutValue(word);
      FindOption option = words.nextLsOption(index) == index ? FindOption.spelled(name) : null;
      if (hasFilter && index == words.operandIndex(0)) {
        filter = onEverySide(filter, word);
      } else if (option == null) {
        mended.add(word);
      } else {
        boolean takesNext = option.takesValue() && name.equals(word);
        if (takesNext && index + 1 == line.size()) {
          return null;
        }
        String value =
            takesNext
                ? line.get(++index)
                : word.substring(Math.min(name.length() + 1, word.length()));
        List<String> options = option.options(name, value);
        if (options == null) {
          return null;
        }
        mended.addAll(options);
        filter = onEverySide(filter, option.letters(value));
      }
    }
    if (!filter.isEmpty()) {
      mended.add(0, filter);
    }
    return (filter.isEmpty() || InvalidFilter.faultOf(filter) == null) && hasValidOptions(mended)
        ? mended
        : null;
  }

  /** Two filters as one. The result is invalid if both have a comma. */
  private static String onEverySide(String filter, String more) {
    if (more.contains(",") || more.contains("^")) {
      return filter.contains(",") || filter.contains("^") ? "," : onEverySide(more, filter);
    }
    List<String> sides = new ArrayList<>();
    for (String side : Bytes.split(filter, ',')) {
      int negation = (side + "^").indexOf('^');
      sides.add(side.substring(0, negation) + more + side.substring(negation));
    }
    return String.join(",", sides);
  }

  private boolean hasValidOptions(List<String> mended) {
    try {
      Words parsed = new Words(mended, ls::optionLength);
      parsed.number(OwnOption.DEEP, 0);
      new ConditionParser(context.posix(), context.posix().now())
          .narrow(Filter.NONE, parsed.given());
      return ls.accepts(parsed.lsOptions());
    } catch (Failure invalid) {
      return false;
    }
  }

  /** The one option of ours that a word misspells or is the start of, if there is only one. */
  private static @Nullable OwnOption nearestOption(String word) {
    OwnOption found = null;
    int count = 0;
    for (OwnOption option : OwnOption.values()) {
      String spelling = option.spelling();
      if (!spelling.equals(word) && (spelling.startsWith(word) || isOneSlip(word, spelling))) {
        found = option;
        count++;
      }
    }
    return count == 1 ? found : null;
  }

  /** Whether one character is extra, missing or wrong, or two neighbours have changed places. */
  private static boolean isOneSlip(String typed, String meant) {
    int shorter = Math.min(typed.length(), meant.length());
    int front = 0;
    while (front < shorter && typed.charAt(front) == meant.charAt(front)) {
      front++;
    }
    int typedEnd = typed.length();
    int meantEnd = meant.length();
    while (Math.min(typedEnd, meantEnd) > front
        && typed.charAt(typedEnd - 1) == meant.charAt(meantEnd - 1)) {
      typedEnd--;
      meantEnd--;
    }
    return Math.max(typedEnd, meantEnd) <= front + 1
        || typedEnd == front + 2
            && meantEnd == front + 2
            && typed.charAt(front) == meant.charAt(front + 1)
            && typed.charAt(front + 1) == meant.charAt(front);
  }

  /** For a word in the filter's place that is no filter, and will be looked for as a file. */
  void forInvalidFilter(String word, InvalidFilter fault) {
    OwnOption option = OwnOption.spelled("--" + word);
    boolean isAbout = option != null && option.kind() == OwnOption.Kind.ABOUT;
    String meant = fault.suggestion();
    String signs = Letter.allSpellings() + "^,";
    boolean isNear =
        isMadeOf(word, signs) || meant != null && !word.contains("+") && !word.contains("~");
    if (!(isAbout || isNear) || !mayHint() || context.posix().lstat(word).exists()) {
      return;
    }
    if (isAbout) {
      say("did you mean --" + word + "?");
      return;
    }
    String hint = Quote.name(word) + " is no file, and no filter: " + fault.reason();
    if (meant != null) {
      List<String> mended = new ArrayList<>(line);
      mended.set(words.operandIndex(0), meant);
      hint += command(mended);
    }
    say(hint);
  }

  private static boolean isMadeOf(String word, String signs) {
    for (int i = 0; i < word.length(); i++) {
      if (signs.indexOf(word.charAt(i)) < 0) {
        return false;
      }
    }
    return !word.isEmpty();
  }

  /** For a second operand that is no file, and belongs in the filter: fls f ^x, or fls docs d. */
  void forStrayLetters(boolean hasFilter) {
    List<String> operands = words.operands();
    String stray = operands.size() == 2 && words.mayHaveFilter() ? operands.get(1) : "";
    boolean isShort = stray.length() <= 2 || stray.contains("^") || stray.contains(",");
    if (stray.isEmpty() || !isShort || line.contains("--") || !mayHint()) {
      return;
    }
    String filter = hasFilter ? operands.get(0) + stray : stray;
    if (InvalidFilter.faultOf(filter) == null
        && !context.posix().lstat(stray).exists()
        && (hasFilter || context.posix().lstat(operands.get(0)).exists())) {
      List<String> mended = new ArrayList<>(line);
      mended.remove(words.operandIndex(1));
      if (hasFilter) {
        mended.remove(words.operandIndex(0));
      }
      mended.add(0, filter);
      say("the filter is one word, and stands first" + command(mended));
    }
  }

  /** For a filter that matched nothing, and is also the name of a file: fls pkg -l. */
  void forNoMatch() {
    if (words.operands().size() != 1 || !words.mayHaveFilter() || words.filterIsCertain()) {
      return;
    }
    String word = words.operands().get(0);
    if (words.filterIsExplicit()
        && mayHint()
        && InvalidFilter.faultOf(word) == null
        && context.posix().lstat(word).exists()) {
      List<String> mended = new ArrayList<>(line);
      mended.remove(words.operandIndex(0));
      mended.addAll(List.of("--", word));
      say(Quote.name(word) + " was taken as a filter, but is also a name" + command(mended));
    }
  }

  /** For several directories, and a filter that rules them all out. */
  void forDirectories(Request request) {
    if (request.operands().size() < 2
        || request.depth() > 0
        || request.filter().canMatchDirectory()
        || !mayHint()
        || request.ls().listsDirectoryItself()) {
      return;
    }
    for (String name : request.operands()) {
      if (context.posix().stat(name).type() != FileType.DIRECTORY) {
        return;
      }
    }
    say("to look inside several directories, add --inside" + command(with(OwnOption.INSIDE)));
  }

  /** For --print0 with names that another program would look for in the wrong directory. */
  void forBareNames(Request request) {
    List<String> names = request.operands();
    if (request.form() != Form.NUL_ENDED
        || names.isEmpty()
        || request.depth() > 0
        || request.has(OwnOption.PATHS)
        || request.has(OwnOption.EXPLAIN)
        || !mayHint()
        || !context.posix().lstat(names.get(0)).exists()) {
      return;
    }
    String first = names.get(0);
    boolean isEntered =
        names.size() == 1 && context.posix().stat(first).type() == FileType.DIRECTORY;
    String directory = isEntered ? first : PathText.parent(first);
    if (!(isEntered && request.ls().listsDirectoryItself())
        && !context.posix().stat(directory).isSameFile(context.posix().stat("."))) {
      say(
          "these names hold only inside "
              + Quote.name(directory)
              + "; for another program add --paths"
              + command(with(OwnOption.PATHS)));
    }
  }

  /** The command line with one more option, after a filter that stands first. */
  private List<String> with(OwnOption option) {
    List<String> mended = new ArrayList<>(line);
    mended.add(words.operandIndex(0) == 0 ? 1 : 0, option.spelling());
    return mended;
  }

  /** The end of a hint. Quotes keep zsh from taking ^ for a pattern. */
  private static String command(List<String> words) {
    StringBuilder command = new StringBuilder("fls");
    for (String word : words) {
      command.append(' ').append(isPlain(word) ? word : Quote.name(word));
    }
    return command.length() > LONGEST_COMMAND ? "" : ". Try: " + command;
  }

  private static boolean isPlain(String word) {
    String letters = word.startsWith("-") ? word.replace('=', '-') : word;
    return word.indexOf('^') < 0 && Quote.ifNeeded(letters).equals(letters);
  }

  /** If ls rejects one of the options, a suggested command that keeps them would fail too. */
  private boolean mayHint() {
    return stderrIsTerminal() && ls.accepts(words.lsOptions());
  }

  private boolean stderrIsTerminal() {
    return context.posix().isTerminal(Posix.STDERR);
  }

  private void say(String hint) {
    context.console().say("hint: " + hint);
  }
}
