package fls.cli;

import fls.cli.Request.Form;
import fls.context.Context;
import fls.filter.Filter;
import fls.filter.InvalidFilter;
import fls.ls.Ls;
import fls.ls.LsProgram;
import fls.names.FileType;
import fls.names.PathText;
import fls.names.Quote;
import fls.system.Failure;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns words into a {@link Request}: tells the filter from a file, and refuses what cannot be. */
public final class CommandLine {
  private final Context context;
  private final List<String> line;
  private final LsProgram program;
  private final Words words;
  private final Hints hints;

  public CommandLine(Context context, List<String> line) {
    this.context = context;
    this.line = line;
    program = new LsProgram(context);
    words = new Words(line, program::optionLength);
    hints = new Hints(context, program, line, words);
  }

  /** The option that asks about fls itself, if there is one. Then there is no request. */
  public @Nullable OwnOption about() {
    return words.about();
  }

  public Request request() {
    hints.forOptions();
    Form form = form();
    Ls ls = new Ls(context, program, words.lsOptions(), form == Form.LISTING);
    if (ls.descends()) {
      throw Failure.usage(
          "options that descend, such as -R, are not supported; for a tree use --deep, with -A for hidden entries");
    }
    int depth = depth(ls);
    allowOneOf(OwnOption.PRINT0, OwnOption.COUNT, OwnOption.QUIET);
    allowOneOf(OwnOption.STDIN, OwnOption.STDIN0);
    List<String> operands = words.operands();
    Filter filter = words.mayHaveFilter() ? filterOrNone(operands.get(0)) : Filter.NONE;
    List<String> names = filter == Filter.NONE ? operands : operands.subList(1, operands.size());
    if (!words.given().isEmpty()) {
      refuseExpandedPatterns(names.size() < operands.size());
      filter =
          new ConditionParser(context.posix(), context.posix().now()).narrow(filter, words.given());
    }
    Request request =
        new Request(
            filter,
            names,
            words.ownOptions(),
            form,
            ls,
            depth,
            words.number(OwnOption.SKIP, 0),
            words.number(OwnOption.FIRST, Long.MAX_VALUE));
    if (request.readsInput() && !names.isEmpty()) {
      throw Failure.usage(
          "the names come from standard input, so "
              + Quote.name(names.get(0))
              + " cannot be one too");
    }
    hints.forStrayLetters(names.size() < operands.size());
    hints.forDirectories(request);
    hints.forBareNames(request);
    return request;
  }

  /** To be called after a scan that found no match. */
  public void hintForNoMatch() {
    hints.forNoMatch();
  }

  /**
   * The shell turns --exclude *.keep into --exclude a.keep b.keep, which would list b.keep: a file
   * that the pattern was to protect.
   */
  private void refuseExpandedPatterns(boolean hasFilter) {
    for (Words.Given given : words.given()) {
      int next = given.valueIndex() + 1;
      boolean isBeforeName =
          given.valueIndex() >= 0
              && words.isOperand(next)
              && !(hasFilter && next == words.operandIndex(0));
      if (given.option().value() == OwnOption.Value.PATTERN
          && isBeforeName
          && exists(given.value())
          && exists(line.get(next))
          && context.posix().stat(line.get(next)).type() != FileType.DIRECTORY) {
        String option = given.option().spelling();
        throw Failure.usage(
            Quote.name(given.value())
                + " and "
                + Quote.name(line.get(next))
                + " look like a pattern that the shell has expanded. Quote it, as in "
                + option
                + " '*.log'; if it is meant as it stands, write "
                + option
                + "="
                + Quote.ifNeeded(given.value()));
      }
    }
  }

  private int depth(Ls ls) {
    boolean isDeep = words.ownOptions().contains(OwnOption.DEEP);
    long inside = words.ownOptions().contains(OwnOption.INSIDE) ? 1 : 0;
    long depth = words.number(OwnOption.DEEP, inside);
    if (depth > 0 && ls.listsDirectoryItself()) {
      throw Failure.usage((isDeep ? "--deep" : "--inside") + " and -d exclude each other");
    }
    if (depth == 0 && words.ownOptions().contains(OwnOption.ONE_FILE_SYSTEM)) {
      throw Failure.usage("--one-file-system needs --deep");
    }
    return (int) Math.min(depth, Integer.MAX_VALUE);
  }

  private Form form() {
    List<OwnOption> given = words.ownOptions();
    if (given.contains(OwnOption.QUIET) || given.contains(OwnOption.COUNT)) {
      return given.contains(OwnOption.QUIET) ? Form.STATUS : Form.COUNT;
    }
    return given.contains(OwnOption.PRINT0) ? Form.NUL_ENDED : Form.LISTING;
  }

  private void allowOneOf(OwnOption... rivals) {
    OwnOption seen = null;
    for (OwnOption rival : rivals) {
      if (words.ownOptions().contains(rival)) {
        if (seen != null) {
          throw Failure.usage(seen.spelling() + " and " + rival.spelling() + " exclude each other");
        }
        seen = rival;
      }
    }
  }

  private Filter filterOrNone(String word) {
    boolean explicit = words.filterIsExplicit();
    InvalidFilter fault = InvalidFilter.faultOf(word);
    if (fault != null) {
      // To explain "no filter" for a mistyped one would hide the mistake.
      boolean mayBeMistyped = explicit || words.ownOptions().contains(OwnOption.EXPLAIN);
      if (words.filterIsCertain() || mayBeMistyped && !exists(word)) {
        throw Failure.usage("INVALID FILTER: " + explanation(word, fault));
      }
      hints.forInvalidFilter(word, fault);
      return Filter.NONE;
    }
    if (!explicit && exists(word)) {
      if (word.indexOf(',') >= 0) {
        return Filter.NONE;
      }
      context.console().warn(Quote.name(word) + " is taken as a filter. " + howToList(word));
    }
    return Filter.parse(word);
  }

  private String explanation(String word, InvalidFilter fault) {
    if (exists(word)) {
      return fault.explanation() + "\n" + howToList(word);
    }
    if (words.filterIsCertain() || fault.suggestion() != null) {
      return fault.explanation();
    }
    if (word.contains("/") || word.contains(".") || word.contains("*")) {
      String what = Quote.name(word) + " is no filter, and cannot be listed";
      return context.posix().describe(what, context.posix().lstat(word).result());
    }
    return fault.explanation() + "\nNo file has that name either.";
  }

  private boolean exists(String name) {
    return context.posix().lstat(PathText.withoutTrailingSlashes(name)).exists();
  }

  private static String howToList(String name) {
    return "To list the file of that name: fls -- " + Quote.ifNeeded(name);
  }
}
