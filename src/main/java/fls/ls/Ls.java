package fls.ls;

import fls.context.Context;
import fls.dialect.Dialect;
import fls.dialect.Dialect.Trait;
import fls.dialect.Effect;
import fls.dialect.Effect.Kind;
import fls.dialect.LsOptions;
import fls.names.EntryChoice;
import fls.names.Names;
import fls.order.Order;
import fls.process.Arguments;
import fls.process.Child;
import fls.system.Failure;
import fls.system.Posix;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The ls in use, with the options meant for it. The rest of fls asks this what that ls would do.
 */
public final class Ls {
  private final Context context;
  private final LsProgram program;
  private final List<String> words;
  private final OptionsByDialect byDialect;
  private final boolean printsOutput;
  private final boolean ofBareEntries;
  private boolean checked;
  private @Nullable LsSelection selection;

  /** {@code printsOutput} is false if the result is not ls's to print, as with a count. */
  public Ls(Context context, LsProgram program, List<String> words, boolean printsOutput) {
    this.context = context;
    this.program = program;
    this.words = words;
    this.printsOutput = printsOutput;
    ofBareEntries = false;
    byDialect = readInEachDialect(words);
  }

  private Ls(Ls other, List<String> words, boolean ofBareEntries) {
    context = other.context;
    program = other.program;
    printsOutput = other.printsOutput;
    checked = other.checked;
    this.words = words;
    this.ofBareEntries = ofBareEntries;
    byDialect = words.equals(other.words) ? other.byDialect : readInEachDialect(words);
  }

  private OptionsByDialect readInEachDialect(List<String> typed) {
    return new OptionsByDialect(
        program, dialect -> LsOptions.of(dialect, program.optionsOf(dialect), typed));
  }

  private boolean has(Effect effect) {
    return byDialect.agreedOn(options -> options.has(effect)).has(effect);
  }

  public boolean descends() {
    return has(Effect.RECURSIVE);
  }

  public boolean listsDirectoryItself() {
    return has(Effect.DIRECTORY_ITSELF);
  }

  /** Whether it would only print help, or say that a value is missing. */
  public boolean listsNothing() {
    return byDialect.agreedOn(LsOptions::isUnfinished).isUnfinished() || has(Effect.INFORMS);
  }

  /** Replaces this process with {@code ls OPTIONS}. */
  public Failure execAlone() {
    return program.program().exec(new Arguments(LsProgram.NAME, withColour().words()));
  }

  /** Starts what {@link #execAlone} would, as a child. */
  public Child startAlone() {
    return program
        .program()
        .start(new Arguments(LsProgram.NAME, withColour().words()), false, false);
  }

  public ExpectedCalls expectedCalls() {
    return ExpectedCalls.of(context.posix(), withColour());
  }

  /**
   * Whether, listing a directory, it would report an entry that goes after it has read the name.
   */
  public boolean noticesMissingEntries() {
    if (ExpectedCalls.statsEntries(context.posix(), withColour()) || program.isScript()) {
      return true;
    }
    Dialect dialect = program.isSystemGnu() ? Dialect.GNU : program.identify();
    LsOptions options = withColour(); // Read again, now that the dialect is known.
    // Only GNU ls takes types from the directory, and follows links only when it needs a status.
    return dialect.has(Trait.STATS_EVERY_ENTRY)
        || ExpectedCalls.statsEntries(context.posix(), options)
        || dialect != Dialect.GNU
            && options.last(Effect.SHOWS_TYPE, Effect.DIRECTORIES_FIRST, Effect.FOLLOW_ALL) != null;
  }

  public int runAlone() {
    return program.program().run(new Arguments(LsProgram.NAME, words));
  }

  /** Fails at once if ls will be needed and is missing, or rejects the options. */
  public void checkBeforeWork() {
    if (printsOutput && !byDialect.likeliest().isRejected()) {
      program.program();
    } else if (printsOutput || program.isFound()) {
      checkOptions();
    }
  }

  /** Lets ls reject the options, if it might, before fls prints anything or runs it twice. */
  public void checkOptions() {
    boolean trustsTable = !printsOutput || program.isIdentified() && program.isPlainGnu();
    if (words.isEmpty() && printsOutput) {
      program.program().checkRunnable();
    } else if (!checked && (!trustsTable || byDialect.likeliest().needChecking())) {
      checked = true;
      Arguments command =
          new Arguments(LsProgram.NAME, byDialect.likeliest().beforeNames(List.of()));
      command.add("/");
      int status = program.program().capture(command, false).status();
      if (status != 0) {
        throw new Failure(Failure.Kind.OTHER, "").withStatus(status);
      }
    }
  }

  /**
   * For a directory's entries. They reach ls as operands, whose links -H would follow. So -H is
   * dropped, and with it an earlier -L that it has undone.
   *
   * @param areBare whether they are those of the current directory, with no path before them
   * @param areUnfiltered whether they stand for its own listing, which -L alone does not change
   */
  public Ls forEntries(boolean areBare, boolean areUnfiltered) {
    LsOptions options = byDialect.agreedOn(LsOptions::follow);
    boolean wouldFollow =
        !areUnfiltered
            || !printsOutput
            || expectedCalls().statsEntries()
            || options.has(Effect.DIRECTORIES_FIRST);
    boolean keeps =
        options.follow() == Effect.FOLLOW_NONE
            || options.follow() == Effect.FOLLOW_ALL && wouldFollow;
    return new Ls(this, keeps ? words : options.keeping(it -> !it.is(Kind.LINKS)).words(), areBare);
  }

  /** Which entries of a directory it would show. */
  public EntryChoice shownEntries(String directory) {
    if (selection == null) {
      selection = new LsSelection(context, program, byDialect, printsOutput, this::checkOptions);
    }
    return selection.in(directory);
  }

  /** Whether it would report a broken link among the names as an error. */
  public boolean failsOnBrokenLinks() {
    return failsOnBrokenLinks(byDialect.agreedOn(Ls::failsOnBrokenLinks));
  }

  private static boolean failsOnBrokenLinks(LsOptions options) {
    return (options.follow() == Effect.FOLLOW_ALL || options.follow() == Effect.FOLLOW_OPERANDS)
        && !options.dialect().has(Trait.LISTS_BROKEN_OPERANDS);
  }

  /** Whether it would print each name as it is, on a line of its own. */
  public boolean printsPlainList() {
    return mayPrintPlainList() && program.isPlainGnu() && isPlain(byDialect.exact());
  }

  /** The part of {@link #printsPlainList} that is known without asking ls. */
  public boolean mayPrintPlainList() {
    return isPlain(byDialect.likeliest());
  }

  private boolean isPlain(LsOptions options) {
    return options.last(Kind.FORM) == null
        && !options.isRejected()
        && options.follow() == Effect.FOLLOW_NONE
        && context.posix().variable("QUOTING_STYLE") == null
        && !context.posix().isTerminal(Posix.STDOUT);
  }

  /** The names in the order that it would give them. */
  public Names ordered(Names names) {
    return sorting().ordered(names);
  }

  /** The order that the options probably ask for. ls is not asked, so this costs nothing. */
  public @Nullable Order likelyOrder() {
    return LsOrder.gnuOrder(byDialect.likeliest().relevant(printsOutput), "");
  }

  /** What {@link #ordered} sorts by, or tries first. The names must carry this order's keys. */
  public @Nullable Order expectedOrder() {
    return sorting().expectedOrder();
  }

  /** Whether {@link #expectedOrder} is certain, so that {@link #ordered} runs no ls. */
  public boolean sortsByRule() {
    return sorting().isByRule();
  }

  private LsOrder sorting() {
    return new LsOrder(context, program, byDialect, printsOutput, ofBareEntries);
  }

  public LsCommand commandFor(Names names) {
    List<String> forLinks = LinkOperands.optionsFor(context, program, byDialect, names);
    return new LsCommand(
        context, this, program.program(), withColour(), forLinks, sorting().breaksIn(names));
  }

  /** A shell's alias for ls does not reach fls, so this does what the usual alias does. */
  private LsOptions withColour() {
    boolean adds =
        !context.posix().variableOr("LS_COLORS", "").isEmpty()
            && context.posix().variableOr("NO_COLOR", "").isEmpty()
            && !context.posix().variableOr("TERM", "").equals("dumb")
            && context.posix().isTerminal(Posix.STDOUT)
            && !byDialect.likeliest().choosesColour()
            && program.takesColour();
    return adds ? byDialect.likeliest().withFirst("--color=auto") : byDialect.likeliest();
  }

  /** Whatever would go wrong in several runs must do so now, and once. */
  public void checkSeveralRuns() {
    boolean printsOffsets = byDialect.exact().has(Effect.OFFSETS);
    checkOptions();
    if (printsOffsets) {
      throw new Failure(
          Failure.Kind.OTHER,
          "--dired needs all names in one run of ls, and the system does not allow so many");
    }
  }

  public int failedWriteStatus() {
    return byDialect.likeliest().dialect().has(Trait.WRITE_ERROR_IS_STATUS_2) ? Failure.TROUBLE : 1;
  }
}
