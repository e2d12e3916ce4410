package fls.cli;

import fls.context.Context;
import fls.dialect.Effect;
import fls.filter.Filter;
import fls.filter.InvalidFilter;
import fls.filter.Letter;
import fls.ls.Ls;
import fls.names.FileType;
import fls.names.Quote;
import fls.system.Posix;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells a person at a terminal what was probably meant. A hint is one line on standard error, and
 * changes nothing else. The cheap checks come first, since every run makes them.
 */
record Hints(Context context, Ls ls, List<String> line, Words words) {
  /** A longer command is easier to edit than to paste. */
  private static final int LONGEST_COMMAND = 160;

  /** Joining two filters takes the product of their lengths. */
  private static final int LONGEST_STRAY = 16;

  /** With its dashes. A shorter word is close to too many options. */
  private static final int SHORTEST_MISSPELLING = 5;

  /**
   * For an option of find or fd, and for one that ls will reject and that is nearly ours. Like the
   * others that return a boolean, it tells whether it has explained a word that ls will fail on.
   */
  boolean forOptions() {
    for (int index = words.nextLsOption(0); index >= 0; index = words.nextLsOption(index + 1)) {
      String word = line.get(index);
      if (word.length() < SHORTEST_MISSPELLING && !word.equals("-0")) {
        continue;
      }
      String name = Words.withoutValue(word);
      FindOption foreign = FindOption.spelled(name);
      OwnOption meant = foreign == null ? nearestOption(name) : null;
      if (foreign == null && meant == null || !stderrIsTerminal()) {
        continue;
      }
      boolean isRejected = ls.read(List.of(word)).isRejected();
      if (meant != null && isRejected) {
        return say("did you mean " + meant.spelling() + "?");
      }
      if (foreign != null && (isRejected || isBeforeItsValue(foreign, index))) {
        boolean isNegated = line.contains("-not") || line.contains("!");
        return say(isNegated ? FindOption.ADVICE_FOR_NOT : foreign.advice);
      }
    }
    return false;
  }

  /** Some ls takes the word itself, as GNU's does --size, and then fails on its value. */
  private boolean isBeforeItsValue(FindOption option, int index) {
    String next = index + 1 < line.size() ? line.get(index + 1) : "";
    return option.takesValue()
        && !next.isEmpty()
        && (words.isOperand(index + 1)
            ? !context.posix().lstat(next).exists()
            : ls.read(words.lsOptions()).isRejected())
        && (option != FindOption.SIZE || "+-0123456789".indexOf(next.charAt(0)) >= 0);
  }

  /** For a test that is valid, and may not mean what it was taken for. */
  void forValues(Request request) {
    boolean testsSize = request.has(OwnOption.LARGER) || request.has(OwnOption.SMALLER);
    if (testsSize && request.asksOnlyFor(Letter.DIRECTORY)) {
      say("the size of a directory is not that of its contents; for those use: du -sh -- */");
    }
    for (Words.Given given : words.given()) {
      if (given.option().value() == OwnOption.Value.PATTERN && isLikeRegex(given.value())) {
        say(
            Quote.name(given.value())
                + " is a pattern such as '*.log', in which ^ and $ are plain characters");
      }
    }
  }

  private static boolean isLikeRegex(String pattern) {
    return pattern.startsWith("^") || pattern.endsWith("$") && !pattern.endsWith("\\$");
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
  boolean forInvalidFilter(String word, InvalidFilter fault) {
    OwnOption option = OwnOption.spelled("--" + word);
    boolean isAbout = option != null && option.kind() == OwnOption.Kind.ABOUT;
    String meant = fault.suggestion();
    String signs = Letter.allSpellings() + "^,";
    boolean isNear =
        isMadeOf(word, signs) || meant != null && !word.contains("+") && !word.contains("~");
    if (!(isAbout || isNear) || !mayHint() || context.posix().lstat(word).exists()) {
      return false;
    }
    if (isAbout) {
      return say("did you mean --" + word + "?");
    }
    String hint = Quote.name(word) + " is no file, and no filter: " + fault.reason();
    if (meant != null) {
      List<String> mended = new ArrayList<>(line);
      mended.set(words.operandIndex(0), meant);
      hint += command(mended);
    }
    return say(hint);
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
  boolean forStrayLetters(boolean hasFilter) {
    List<String> operands = words.operands();
    String stray = operands.size() == 2 && words.mayHaveFilter() ? operands.get(1) : "";
    boolean hasSign = stray.contains("^") || stray.contains(",");
    boolean isShort = stray.length() <= (hasSign ? LONGEST_STRAY : 2);
    if (stray.isEmpty() || !isShort || line.contains("--") || !mayHint()) {
      return false;
    }
    String filter = hasFilter ? Filter.both(operands.get(0), stray) : stray;
    if (InvalidFilter.faultOf(stray) == null
        && InvalidFilter.faultOf(filter) == null
        && !context.posix().lstat(stray).exists()
        && (hasFilter || context.posix().lstat(operands.get(0)).exists())) {
      List<String> mended = new ArrayList<>(line);
      mended.remove(words.operandIndex(1));
      if (hasFilter) {
        mended.remove(words.operandIndex(0));
      }
      mended.add(0, filter);
      return say("the filter is one word, and stands first" + command(mended));
    }
    return false;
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
        || request.options().has(Effect.DIRECTORY_ITSELF)) {
      return;
    }
    for (String name : request.operands()) {
      if (context.posix().stat(name).type() != FileType.DIRECTORY) {
        return;
      }
    }
    say("to look inside several directories, add --inside" + command(with(OwnOption.INSIDE)));
  }

  /** The command line with one more option, after a filter that stands first. */
  private List<String> with(OwnOption option) {
    List<String> mended = new ArrayList<>(line);
    mended.add(words.operandIndex(0) == 0 ? 1 : 0, option.spelling());
    return mended;
  }

  /** The end of a hint. */
  private static String command(List<String> words) {
    StringBuilder command = new StringBuilder("fls");
    for (String word : words) {
      command.append(' ').append(isPlain(word) ? word : Quote.name(word));
    }
    return command.length() > LONGEST_COMMAND ? "" : ". Try: " + command;
  }

  private static boolean isPlain(String word) {
    String letters = word.startsWith("-") ? word.replace('=', '-') : word;
    return Quote.ifNeeded(letters).equals(letters);
  }

  /** If ls rejects one of the options, a suggested command that keeps them would fail too. */
  private boolean mayHint() {
    return stderrIsTerminal() && !ls.read(words.lsOptions()).isRejected();
  }

  private boolean stderrIsTerminal() {
    return context.posix().isTerminal(Posix.STDERR);
  }

  private boolean say(String hint) {
    context.console().hint(hint);
    return true;
  }
}
