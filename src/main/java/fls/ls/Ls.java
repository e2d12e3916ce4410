package fls.ls;

import fls.context.Context;
import fls.dialect.Dialect;
import fls.dialect.Dialect.Trait;
import fls.dialect.Effect;
import fls.dialect.Effect.Kind;
import fls.dialect.Habits;
import fls.dialect.LsOptions;
import fls.dialect.PlainNames;
import fls.names.Names;
import fls.order.Order;
import fls.process.Arguments;
import fls.process.Child;
import fls.system.Failure;
import fls.system.Posix;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The ls in use, with the options meant for it. The rest of fls asks this what that ls would do. A
 * method whose name begins with "find" or "check" may run ls to learn that.
 */
public final class Ls {
  final Context context;
  final LsProgram program;

  /** As the user gave them. */
  final LsOptions options;

  /** False if the result is not ls's to print, as with a count. */
  final boolean printsOutput;

  final Source source;

  /** With what fls adds for a terminal. */
  private final LsOptions shown;

  /** Null while the options are read as the look of ls suggests. */
  private final @Nullable Identity identity;

  private boolean isChecked;

  /** Where the names come from. */
  public enum Source {
    OPERANDS,
    /** Entries of the current directory, with no path before them. */
    ENTRIES,
    /** All of those, so that they stand for the directory's own listing. */
    ALL_ENTRIES,
    /** Entries of any directories, with their paths. */
    PATHS;

    boolean isCurrentDirectory() {
      return this == ENTRIES || this == ALL_ENTRIES;
    }
  }

  public Ls(Context context, LsProgram program, List<String> words, boolean printsOutput) {
    this(context, program, program.findOptions(words), printsOutput, Source.OPERANDS, null);
  }

  private Ls(
      Context context,
      LsProgram program,
      LsOptions options,
      boolean printsOutput,
      Source source,
      @Nullable Identity identity) {
    this.identity = identity;
    this.context = context;
    this.program = program;
    this.options = options;
    this.printsOutput = printsOutput;
    this.source = source;
    // A shell's alias for ls does not reach fls, so this does what the usual alias does.
    Posix posix = context.posix();
    boolean wantsColour =
        printsOutput
            && !posix.variableOr("LS_COLORS", "").isEmpty()
            && posix.variableOr("NO_COLOR", "").isEmpty()
            && !posix.variableOr("TERM", "").equals("dumb")
            && posix.isTerminal(Posix.STDOUT)
            && !options.choosesColour();
    shown = wantsColour ? program.findColoured(options) : options;
  }

  /**
   * Entries reach ls as operands, whose links -H would follow. So for them -H is dropped, and with
   * it an earlier -L that it has undone. Alone, -L does not change a directory's own listing.
   */
  public Ls listing(Source names) {
    boolean wouldFollow =
        names != Source.ALL_ENTRIES
            || !printsOutput
            || expectedCalls().statsEntries()
            || options.has(Effect.DIRECTORIES_FIRST);
    boolean keeps =
        names == Source.OPERANDS
            || options.follow() == Effect.FOLLOW_NONE
            || options.follow() == Effect.FOLLOW_ALL && wouldFollow;
    LsOptions kept = keeps ? options : options.keeping(it -> !it.is(Kind.LINKS));
    return with(kept, names, identity);
  }

  private Ls with(LsOptions others, Source names, @Nullable Identity known) {
    Ls changed = new Ls(context, program, others, printsOutput, names, known);
    changed.isChecked = isChecked;
    return changed;
  }

  public Source source() {
    return source;
  }

  public boolean descends() {
    return options.has(Effect.RECURSIVE);
  }

  public boolean listsDirectoryItself() {
    return options.has(Effect.DIRECTORY_ITSELF);
  }

  /** Whether it would only print help, or say that a value is missing. */
  public boolean listsNothing() {
    return options.isUnfinished() || options.has(Effect.INFORMS);
  }

  public boolean usesAccessTimes() {
    return options.last(Kind.TIME) == Effect.ACCESS_TIME;
  }

  /** Whether it would report a broken link among the names as an error. */
  public boolean failsOnBrokenLinks() {
    return (options.follow() == Effect.FOLLOW_ALL || options.follow() == Effect.FOLLOW_OPERANDS)
        && !options.dialect().has(Trait.LISTS_BROKEN_OPERANDS);
  }

  /**
   * With -v, uutils 0.0.x puts .. and some dot files elsewhere as operands than as entries. So do
   * later uutils with -X, and FreeBSD with --group-directories-first.
   */
  public boolean maySortOperandsOtherwise() {
    return source.isCurrentDirectory()
        && (identity == null || identity.dialect() != Dialect.GNU)
        && (options.last(Effect.BY_VERSION, Effect.OTHER_ORDER) != null
            || options.last(Effect.ALL, Effect.UNSORTED_ALL) != null
                && options.last(Effect.DIRECTORIES_FIRST, Effect.BY_EXTENSION) != null);
  }

  /** Whether the options and the surroundings leave it at one bare name on each line. */
  public boolean printsPlainList() {
    return options.last(Kind.FORM) == null
        && !options.isRejected()
        && options.follow() == Effect.FOLLOW_NONE
        && context.posix().variable("QUOTING_STYLE") == null
        && !context.posix().isTerminal(Posix.STDOUT);
  }

  public ExpectedCalls expectedCalls() {
    return ExpectedCalls.of(context.posix(), shown);
  }

  /** Whether a name that has gone could upset its order, where it would not report that name. */
  public boolean mayMisorderUnnoticed() {
    Dialect dialect = options.dialect();
    return options.hasAny(it -> it.is(Kind.ORDER) || it == Effect.BY_VERSION)
        && !expectedCalls().statsEntries()
        && (identity == null
            ? program.mayBe(Dialect.MACOS)
            : dialect.has(Trait.MISSING_NAMES_UPSET_ORDER)
                && !dialect.has(Trait.STATS_EVERY_ENTRY));
  }

  public int failedWriteStatus() {
    return options.dialect().has(Trait.WRITE_ERROR_IS_STATUS_2) ? Failure.TROUBLE : 1;
  }

  /** The order that the options probably ask for. */
  public Order likelyOrder() {
    return LsOrder.likely(options.relevant(printsOutput));
  }

  /** The same ls, with the options as it reads them itself. */
  public Ls findExact() {
    if (identity != null) {
      return this;
    }
    Identity known = program.identify();
    return with(program.readAs(known.dialect(), options.words()), source, known);
  }

  /** The names that fls may write in its place. */
  public PlainNames findPlainNames() {
    if (!printsPlainList() || program.isScript()) {
      return PlainNames.NONE;
    }
    Identity known = program.identify();
    boolean forcesColour =
        known.dialect().has(Trait.TAKES_BSD_VARIABLES)
            && context.posix().variable("CLICOLOR_FORCE") != null;
    return known.keepsHabits() && !forcesColour && findExact().printsPlainList()
        ? Habits.of(known.dialect(), known.release()).plainNames()
        : PlainNames.NONE;
  }

  public LsSorter findSorter() {
    if (!(printsOutput && printsPlainList())
        && program.isStock()
        && LsOrder.isCLocale(context.posix())
        && !options.hasAny(Effect::changesOrder)
        && !context.posix().localeHasRules()) {
      return new LsSorter(this, LsOrder.OF_POSIX);
    }
    Ls exact = findExact();
    if (exact.options.isRejected()) {
      exact.checkOptions();
    }
    return new LsSorter(exact, LsOrder.find(exact, program.identify()));
  }

  /** {@code isOfTree} leaves . and .. out. */
  public LsSelection findSelection(boolean isOfTree) {
    return new LsSelection(this, isOfTree);
  }

  /** {@code areSorted} says that the names are in their order, which ls is then to keep. */
  public LsCommand findCommand(Names names, boolean areSorted) {
    boolean mayAdd = identity != null && (identity.keepsHabits() || maySortOperandsOtherwise());
    LsOptions unsorted = areSorted && mayAdd ? shown.unsorted() : null;
    List<String> forLinks = LinkOperands.findOptions(this, names);
    return new LsCommand(this, unsorted == null ? shown : unsorted, forLinks, unsorted != null);
  }

  /** Fails at once if ls will be needed and is missing, or rejects the options. */
  public void checkBeforeWork() {
    if (printsOutput && !options.isRejected()) {
      program.program();
    } else {
      checkOptions();
    }
  }

  /** Lets ls reject the options, if it might, before fls prints anything or runs it twice. */
  public void checkOptions() {
    boolean trustsTable = !printsOutput || identity != null && identity.keepsHabits();
    if (options.words().isEmpty() && printsOutput) {
      program.program().checkRunnable();
    } else if (!isChecked
        && (printsOutput || program.isFound())
        && (!trustsTable || options.needChecking())) {
      isChecked = true;
      Arguments command = new Arguments(LsProgram.NAME, options.beforeNames(List.of()));
      command.add("/");
      int status = program.program().capture(command, false).status();
      if (status != 0) {
        throw new Failure(Failure.Kind.OTHER, "").withStatus(status);
      }
    }
  }

  /** Whatever would go wrong in several runs must do so now, and once. */
  public void checkSeveralRuns() {
    checkOptions();
    if (options.has(Effect.OFFSETS)) {
      throw new Failure(
          Failure.Kind.OTHER,
          "--dired needs all names in one run of ls, and the system does not allow so many");
    }
  }

  /** Replaces this process with {@code ls OPTIONS}. */
  public Failure execAlone() {
    return program.program().exec(new Arguments(LsProgram.NAME, shown.words()));
  }

  /** Starts what {@link #execAlone} would, as a child. */
  public Child startAlone() {
    return program.program().start(new Arguments(LsProgram.NAME, shown.words()), false, false);
  }

  public int runAlone() {
    return program.program().run(new Arguments(LsProgram.NAME, options.words()));
  }
}
