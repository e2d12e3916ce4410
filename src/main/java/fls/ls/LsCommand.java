package fls.ls;

import fls.context.Context;
import fls.dialect.LsOptions;
import fls.names.Bytes;
import fls.names.Names;
import fls.process.Arguments;
import fls.process.Child;
import fls.process.Program;
import java.util.BitSet;
import java.util.List;

/** {@code ls -d OPTIONS -- NAMES}, for as many names as one exec takes. */
public final class LsCommand {
  private final Context context;
  private final Ls ls;
  private final Program program;
  private final boolean addsNumbers;
  private final BitSet breaks;
  private final Arguments beforeNames;
  private final Arguments words = new Arguments(LsProgram.NAME, List.of());
  private long limit;

  LsCommand(
      Context context,
      Ls ls,
      Program program,
      LsOptions options,
      List<String> forLinks,
      BitSet breaks) {
    this.breaks = breaks;
    this.context = context;
    this.ls = ls;
    this.program = program;
    addsNumbers = forLinks.contains(LinkOperands.WITH_NUMBERS);
    beforeNames = new Arguments(LsProgram.NAME, options.beforeNames(forLinks));
    limit = Arguments.limit(context.posix(), program.path());
  }

  /** Where a run that starts at an index must end. */
  public int endOfRun(Names names, int from) {
    long cost = beforeNames.cost();
    int end = from;
    int stop = breaks.nextSetBit(from + 1) < 0 ? names.size() : breaks.nextSetBit(from + 1);
    while (end < stop && (end == from || cost + Arguments.cost(names.length(end)) <= limit)) {
      cost += Arguments.cost(names.length(end++));
    }
    return end;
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

  /** What a run wrote to standard error, less the messages about names that have gone. */
  public String withoutMissingNames(Names names, String errors) {
    if (ls.failsOnBrokenLinks() && LinkOperands.anyIsBroken(context, names)) {
      return errors; // Its message reads the same, and is due.
    }
    // The cause is in the user's language, so ls shows it on the one name that never exists.
    String sample =
        program.capture(new Arguments(LsProgram.NAME, List.of("-d", "")), true).output();
    int colon = sample.lastIndexOf(": ");
    StringBuilder kept = new StringBuilder();
    for (int start = 0, end; start < errors.length(); start = end) {
      // Some ls programs print a newline in a name as it is, so a line need not be a message.
      int next = errors.indexOf("\n" + LsProgram.NAME + ": ", start);
      end = next < 0 ? errors.length() : next + 1;
      String message = errors.substring(start, end);
      kept.append(colon >= 0 && message.endsWith(sample.substring(colon)) ? "" : message);
    }
    return kept.toString();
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
