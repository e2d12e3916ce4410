package fls.ls;

import fls.context.Context;
import fls.dialect.Dialect;
import fls.dialect.Dialect.Trait;
import fls.dialect.Effect;
import fls.dialect.LsOptions;
import fls.names.Bytes;
import fls.names.Names;
import fls.process.Arguments;
import fls.process.Child;
import fls.process.Program;
import java.util.List;

/** {@code ls -d OPTIONS -- NAMES}, for as many names as one exec takes. */
public final class LsCommand {
  private final Context context;
  private final Ls ls;
  private final Program program;
  private final boolean addsNumbers;
  private final boolean keepsOrder;
  private final Arguments beforeNames;
  private final Arguments words = new Arguments(LsProgram.NAME, List.of());
  private long limit;

  /** {@code keepsOrder} says that the options tell ls not to sort. */
  LsCommand(Ls ls, LsOptions options, List<String> forLinks, boolean keepsOrder) {
    this.ls = ls;
    this.keepsOrder = keepsOrder;
    context = ls.context;
    program = ls.program.program();
    addsNumbers = forLinks.contains(LinkOperands.WITH_NUMBERS);
    beforeNames = new Arguments(LsProgram.NAME, options.beforeNames(forLinks));
    limit = Arguments.limit(context.posix(), program.path());
  }

  /** Where a run that starts at an index must end. */
  public int endOfRun(Names names, int from) {
    long cost = beforeNames.cost();
    int end = from;
    while (end < names.size()
        && (end == from || cost + Arguments.cost(names.length(end)) <= limit)) {
      cost += Arguments.cost(names.length(end++));
    }
    return end;
  }

  /** The operands of a run. If ls sorts them again, ties go by what came first. */
  public Names operands(Names names, int from, int to) {
    return keepsOrder ? names.range(from, to) : names.rangeInFoundOrder(from, to);
  }

  /** Makes the runs alike in length, so that those which go side by side end together. */
  public void evenOutRuns(Names names) {
    long total = 0;
    int largest = 0;
    for (int i = 0; i < names.size(); i++) {
      total += Arguments.cost(names.length(i));
      largest = Math.max(largest, Arguments.cost(names.length(i)));
    }
    long runs = total / Math.max(1, limit - beforeNames.cost()) + 1;
    limit = Math.min(limit, beforeNames.cost() + total / runs + largest);
  }

  /** Makes the runs shorter, after the system has refused the last one as too long. */
  public void halveRuns() {
    limit = words.cost() / 2;
  }

  /** Lets ls list all the names, in place of this process if it can. */
  public int exec(Names names) {
    if (addsNumbers) {
      return runNumbered(names);
    }
    throw program.exec(wordsFor(names));
  }

  /**
   * Whether ls's output can go out as it is. If not, {@link #exec} removes inode numbers from it.
   */
  public boolean printsDirectly() {
    return !addsNumbers;
  }

  /** Starts a run that {@link #printsDirectly}, on our own streams or with pipes. */
  public Child start(Names names, boolean pipesOutput, boolean pipesErrors) {
    return program.start(wordsFor(names), pipesOutput, pipesErrors);
  }

  /** Sorts out the messages about names that have gone, unless ls alone would report them too. */
  public LsErrors findExcuses(Names names, String errors) {
    Ls exact = ls.findExact();
    Dialect dialect = exact.options.dialect();
    // Only GNU ls takes types from the directory, and follows links only when it needs a status.
    boolean areDue =
        dialect.has(Trait.STATS_EVERY_ENTRY)
            || exact.expectedCalls().statsEntries()
            || dialect != Dialect.GNU
                && exact.options.last(
                        Effect.SHOWS_TYPE, Effect.DIRECTORIES_FIRST, Effect.FOLLOW_ALL)
                    != null
            // The message for a broken link reads the same.
            || ls.failsOnBrokenLinks() && LinkOperands.failsOnAny(ls, names);
    return areDue ? new LsErrors(0, errors) : LsErrors.find(ls, errors);
  }

  private int runNumbered(Names names) {
    Program.Captured run = program.capture(wordsFor(names), false);
    String plain = LinkOperands.withoutNumbers(context, names, run.output());
    context.console().print(Bytes.terminated(plain), plain.length(), ls.failedWriteStatus());
    return run.status();
  }

  private Arguments wordsFor(Names names) {
    words.restartAs(beforeNames);
    for (int i = 0; i < names.size(); i++) {
      words.addRecord(names.bytes(i), names.start(i));
    }
    return words;
  }
}
