package fls.cli;

import fls.cli.Request.Form;
import fls.context.Context;
import fls.dialect.Effect;
import fls.dialect.LsOptions;
import fls.filter.Filter;
import fls.filter.InvalidFilter;
import fls.ls.Ls;
import fls.ls.LsFinder;
import fls.ls.LsTrial;
import fls.names.FileType;
import fls.names.PathText;
import fls.names.Quote;
import fls.order.Part;
import fls.system.Errno;
import fls.system.Failure;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns words into a {@link Request}: tells the filter from a file, and refuses what cannot be. */
public final class CommandLine {
  private final Context context;
  private final List<String> line;
  private final Ls ls;
  private final Words words;
  private final Hints hints;
  private boolean hasExplainedWord;
  private boolean hasWarnedOfFilter;

  public CommandLine(Context context, List<String> line) {
    this.context = context;
    this.line = line;
    ls = LsFinder.find(context, Words.notOurs(line));
    words = new Words(line, ls::optionLength);
    hints = new Hints(context, ls, line, words);
  }

  /** The option that asks about fls itself, if there is one. Then there is no request. */
  public @Nullable OwnOption about() {
    return words.about();
  }

  public Request request() {
    hasExplainedWord = hints.forOptions();
    Form form = form();
    LsOptions options = ls.read(words.lsOptions());
    if (options.has(Effect.RECURSIVE)) {
      throw Failure.usage(
          "options that descend, such as -R, are not supported; for a tree use --deep, with -A for hidden entries");
    }
    if (form != Form.LISTING
        && options.listNothing()
        && LsTrial.runQuietly(ls, options.words()) == 0) {
      throw Failure.usage(
          "ls would print its help or version in place of the matches; for those of fls, write"
              + " --help or --version in full");
    }
    int depth = depth(options);
    allowOneOf(OwnOption.PRINT0, OwnOption.COUNT, OwnOption.QUIET);
    allowOneOf(OwnOption.STDIN, OwnOption.STDIN0);
    List<String> operands = words.operands();
    Filter filter = words.mayHaveFilter() ? filterOrNone(operands.get(0)) : Filter.NONE;
    List<String> names = filter == Filter.NONE ? operands : operands.subList(1, operands.size());
    if (!words.given().isEmpty()) {
      filter =
          new ConditionParser(context.posix(), context.posix().now()).narrow(filter, words.given());
    }
    Part part = new Part(words.number(OwnOption.SKIP, 0), words.number(OwnOption.FIRST, Part.ALL));
    Request request =
        new Request(filter, names, words.ownOptions(), form, ls, options, depth, part);
    if (!words.given().isEmpty()) {
      new Slips(context, line, words, names).check();
      hints.forValues(request);
    }
    if (request.readsInput() && !names.isEmpty()) {
      throw Failure.usage(
          "the names come from standard input, so "
              + Quote.name(names.get(0))
              + " cannot be one too");
    }
    hasExplainedWord = hasExplainedWord || hints.forStrayLetters(names.size() < operands.size());
    if (hasExplainedWord) {
      endIfOnlyComplaintIsLeft(request);
    }
    hints.forDirectories(request);
    return request;
  }

  /** To be called after a scan that found no match. */
  public void hintForNoMatch() {
    if (!hasWarnedOfFilter) {
      hints.forNoMatch();
    }
  }

  /**
   * Where a hint has explained the one word that ls would only complain of, the run ends as ls
   * would, and the hint stays the last line.
   */
  private void endIfOnlyComplaintIsLeft(Request request) {
    List<String> names = request.operands();
    boolean isOneMissing =
        request.form() == Form.LISTING
            && request.depth() == 0
            && names.size() == 1
            && !exists(names.get(0));
    if (request.has(OwnOption.EXPLAIN) || !isOneMissing && !request.options().isRejected()) {
      return;
    }
    List<String> command = new ArrayList<>(words.lsOptions());
    command.addAll(List.of("--", isOneMissing ? names.get(0) : "/dev/null"));
    int status = LsTrial.runQuietly(ls, command);
    if (status != 0) {
      throw new Failure(Failure.Kind.OTHER, "")
          .withStatus(request.form() == Form.STATUS ? Failure.TROUBLE : status);
    }
  }

  private int depth(LsOptions options) {
    boolean isDeep = words.ownOptions().contains(OwnOption.DEEP);
    long inside = words.ownOptions().contains(OwnOption.INSIDE) ? 1 : 0;
    long depth = words.number(OwnOption.DEEP, inside);
    if (depth > 0 && options.has(Effect.DIRECTORY_ITSELF)) {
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
      hasExplainedWord = hasExplainedWord || hints.forInvalidFilter(word, fault);
      return Filter.NONE;
    }
    if (explicit ? mayBeDirectoryToLookInto(word) : exists(word)) {
      if (!explicit && word.indexOf(',') >= 0) {
        return Filter.NONE;
      }
      hasWarnedOfFilter = true;
      context.console().warn(Quote.name(word) + " is taken as a filter. " + howToList(word));
    }
    return Filter.parse(word);
  }

  /** As in fls dl --deep. */
  private boolean mayBeDirectoryToLookInto(String word) {
    List<OwnOption> given = words.ownOptions();
    return (given.contains(OwnOption.DEEP) || given.contains(OwnOption.INSIDE))
        && !given.contains(OwnOption.STDIN)
        && !given.contains(OwnOption.STDIN0)
        && words.operands().size() == 1
        && !words.filterIsCertain()
        && context.posix().stat(word).type() == FileType.DIRECTORY;
  }

  private String explanation(String word, InvalidFilter fault) {
    if (exists(word)) {
      return fault.explanation() + "\n" + howToList(word);
    }
    if (words.filterIsCertain() || fault.suggestion() != null) {
      return fault.explanation();
    }
    int result = context.posix().lstat(word).result();
    boolean looksLikePath = word.contains("/") || word.contains(".") || word.contains("*");
    if (looksLikePath || !Errno.leadsNowhere(result, context.posix())) {
      String what = Quote.name(word) + " is no filter, and cannot be listed";
      return context.posix().describe(what, result);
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
