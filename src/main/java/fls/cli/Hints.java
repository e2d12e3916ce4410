package fls.cli;

import fls.filter.InvalidFilter;
import fls.filter.Letter;
import fls.ls.LsProgram;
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
record Hints(Posix posix, LsProgram ls, List<String> line, Words words) {
  /** A longer command is easier to edit than to paste. */
  private static final int LONGEST_COMMAND = 160;

  /** With its dashes. A shorter word is close to too many options. */
  private static final int SHORTEST_MISSPELLING = 5;

  /** For an option that ls will reject, and that is find's or nearly ours. */
  void forOptions() {
    for (int index = words.nextLsOption(0); index >= 0; index = words.nextLsOption(index + 1)) {
      String word = line.get(index);
      String name = word.indexOf('=') < 0 ? word : word.substring(0, word.indexOf('='));
      boolean isType = name.equals("-type") || name.equals("--type");
      OwnOption meant = isType ? null : nearestOption(name);
      if ((isType || meant != null) && stderrIsTerminal() && !ls.accepts(List.of(word))) {
        say(meant != null ? "did you mean " + meant.spelling() + "?" : forType(index));
        return;
      }
    }
  }

  /** The one option of ours that a word misspells or is the start of, if there is only one. */
  private static @Nullable OwnOption nearestOption(String word) {
    if (word.length() < SHORTEST_MISSPELLING) {
      return null;
    }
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

  private String forType(int index) {
    String advice = "the type is a filter, and stands first";
    List<String> rest = new ArrayList<>(line);
    String option = rest.remove(index);
    int equals = option.indexOf('=');
    String value =
        equals >= 0 ? option.substring(equals + 1) : index < rest.size() ? rest.remove(index) : "";
    String filter = asFilter(value);
    List<String> others = new ArrayList<>(words.lsOptions());
    others.remove(option);
    boolean hasFilter =
        words.mayHaveFilter()
            && words.operandIndex(0) < index
            && InvalidFilter.faultOf(words.operands().get(0)) == null;
    if (InvalidFilter.faultOf(filter) != null || hasFilter || !ls.accepts(others)) {
      return advice + ", as in: fls d";
    }
    rest.add(0, filter);
    return advice + command(rest);
  }

  /** fd has words for the types too. */
  private static String asFilter(String type) {
    return switch (type) {
      case "file" -> "f";
      case "dir", "directory" -> "d";
      case "symlink" -> "l";
      case "executable" -> "fx";
      case "empty" -> "e";
      default -> type;
    };
  }

  /** For a word in the filter's place that is no filter, and will be looked for as a file. */
  void forInvalidFilter(String word, InvalidFilter fault) {
    OwnOption option = OwnOption.spelled("--" + word);
    boolean isAbout = option != null && option.kind() == OwnOption.Kind.ABOUT;
    String meant = fault.suggestion();
    String signs = Letter.allSpellings() + "^,";
    boolean isNear =
        isMadeOf(word, signs) || meant != null && !word.contains("+") && !word.contains("~");
    if (!(isAbout || isNear) || !mayHint() || posix.lstat(word).exists()) {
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
        && !posix.lstat(stray).exists()
        && (hasFilter || posix.lstat(operands.get(0)).exists())) {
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
        && posix.lstat(word).exists()) {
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
      if (posix.stat(name).type() != FileType.DIRECTORY) {
        return;
      }
    }
    List<String> mended = new ArrayList<>(line);
    mended.add(words.operandIndex(0) == 0 ? 1 : 0, OwnOption.INSIDE.spelling());
    say("to look inside several directories, add --inside" + command(mended));
  }

  /** The end of a hint. Quotes keep zsh from taking ^ for a pattern. */
  private static String command(List<String> words) {
    StringBuilder command = new StringBuilder("fls");
    for (String word : words) {
      command.append(' ').append(word.indexOf('^') < 0 ? Quote.ifNeeded(word) : Quote.name(word));
    }
    return command.length() > LONGEST_COMMAND ? "" : ". Try: " + command;
  }

  /** If ls rejects one of the options, a suggested command that keeps them would fail too. */
  private boolean mayHint() {
    return stderrIsTerminal() && ls.accepts(words.lsOptions());
  }

  private boolean stderrIsTerminal() {
    return posix.isTerminal(Posix.STDERR);
  }

  private void say(String hint) {
    posix.console().say("hint: " + hint);
  }
}
