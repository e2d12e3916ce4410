package fls.listing;

import fls.ls.Effect;
import fls.ls.Ls;
import fls.ls.LsOptions;
import fls.posix.Arguments;
import fls.posix.Errno;
import fls.posix.Failure;
import fls.posix.Posix;
import fls.posix.Program;
import fls.posix.SystemCalls;
import fls.scan.Names;

/**
 * Hands names to ls. If they fit one exec, ls replaces this process. Otherwise they are sorted
 * once, and ls is run on one stretch after another.
 */
final class LsRuns {
  private final Posix posix;
  private final Ls ls;
  private final LsOptions options;
  private final boolean guardsLinks;
  private final Arguments beforeNames;
  private final Arguments words;
  private Names names;
  private long limit;
  private boolean sorted;
  private boolean backwards;

  LsRuns(Posix posix, Ls ls, LsOptions options, Names names) {
    this.posix = posix;
    this.ls = ls;
    this.options = options;
    this.names = names;
    // For a terminal, ls makes columns and colours that would be lost on the way through a pipe.
    guardsLinks = !posix.isTerminal(Posix.STDOUT) && LinkGuard.isNeeded(posix, ls, options, names);
    beforeNames = guardsLinks ? LinkGuard.command(options) : Ls.commandForNames(options);
    words = Ls.command(options);
    limit = Arguments.limit(posix, ls.program().path());
  }

  /** Returns the worst status. */
  int run() {
    int worst = 0;
    int done = 0;
    while (done < names.size() && !(worst != 0 && readerIsGone())) {
      int end = endOfRun(done);
      if (end < names.size() && !sorted) {
        int status = prepareSeveralRuns();
        if (status != 0) {
          return status;
        }
        continue;
      }
      fillCommand(done, end);
      try {
        worst = Math.max(worst, runOnce());
        done = end;
      } catch (Failure failure) {
        if (failure.error() != Errno.TOO_MANY_ARGUMENTS || end - done == 1) {
          throw failure;
        }
        limit = words.cost() / 2;
      }
    }
    return worst;
  }

  /** A closed pipe kills ls and us with it, unless the caller ignores SIGPIPE. */
  private boolean readerIsGone() {
    return posix.calls().fact(SystemCalls.IS_BROKEN_PIPE, Posix.STDOUT) == 1;
  }

  private int endOfRun(int from) {
    long cost = beforeNames.cost();
    int end = from;
    while (end < names.size()
        && (end == from || cost + Arguments.cost(names.length(end)) <= limit)) {
      cost += Arguments.cost(names.length(end++));
    }
    return end;
  }

  /** Whatever would go wrong must do so now, and once, before anything is printed. */
  private int prepareSeveralRuns() {
    LsOptions exact = ls.exactly(options);
    int status = ls.check(exact);
    if (status == 0) {
      if (exact.has(Effect.OFFSETS)) {
        throw new Failure(
            Failure.TROUBLE,
            "--dired needs all names in one run of ls, and the system does not allow so many");
      }
      Sorter sorter = new Sorter(posix, ls, exact, names);
      names = sorter.sorted();
      backwards = sorter.lsTurnsListRound();
      sorted = true;
    }
    return status;
  }

  private void fillCommand(int from, int to) {
    words.restartAs(beforeNames);
    for (int i = from; i < to; i++) {
      int index = backwards ? to - 1 - (i - from) : i;
      words.addRecord(names.bytes(index), names.start(index));
    }
  }

  private int runOnce() {
    if (guardsLinks) {
      Program.Captured run = LinkGuard.capture(ls, words);
      posix.checkWritten(posix.write(Posix.STDOUT, run.output()), ls.failedWriteStatus());
      return run.status();
    }
    if (sorted) {
      return ls.program().run(words);
    }
    throw ls.program().exec(words);
  }
}
