package fls.output;

import fls.context.Context;
import fls.ls.Ls;
import fls.ls.LsCommand;
import fls.names.Names;
import fls.process.Child;
import fls.process.Relay;
import fls.system.Errno;
import fls.system.Failure;
import fls.system.Posix;
import java.util.function.UnaryOperator;

/**
 * Hands names to ls. If they fit one exec, ls replaces this process and sorts them. Otherwise each
 * range of the sorted names gets a run of its own, and where it helps the runs go side by side.
 */
final class LsRuns {
  private final Context context;
  private final Ls ls;
  private final Names names;
  private final UnaryOperator<Names> ordering;
  private final LsCommand command;

  /** Whether fls has reported an error, and so must outlive ls to end with its own status. */
  private final boolean hasOwnStatus;

  /** Whether a name that has gone since the scan is to cause no message and no bad status. */
  private final boolean excusesMissing;

  private boolean prefetches;

  /** How many runs may go at once. */
  private int width;

  private int worstStatus;

  /**
   * Prepares the runs.
   *
   * @param mayChange whether the names are entries of directories that changed lately
   * @param ordering gives the names in ls's order; it is called only if one run is not enough
   */
  LsRuns(
      Context context,
      Ls ls,
      Names names,
      boolean hadErrors,
      boolean mayChange,
      UnaryOperator<Names> ordering) {
    this.context = context;
    this.ls = ls;
    this.ordering = ordering;
    this.names = names;
    hasOwnStatus = hadErrors;
    command = ls.commandFor(names);
    excusesMissing =
        mayChange && !ls.noticesMissingEntries() && context.posix().takesWrites(Posix.STDERR);
  }

  /** Returns the worst status, unless ls replaces the process. */
  int write() {
    prefetches = Prefetch.pays(context, names);
    if (command.endOfRun(names, 0) == names.size()) {
      try {
        return inOneRun(names.rangeInFoundOrder(0, names.size()));
      } catch (Failure failure) {
        if (!shortensRuns(failure, names.size())) {
          throw failure;
        }
      }
    }
    ls.checkSeveralRuns();
    return inSeveralRuns(ordering.apply(names));
  }

  private int inOneRun(Names all) {
    Prefetch prefetch = prefetches ? new Prefetch(context, ls.expectedCalls(), all) : null;
    boolean isReady = prefetch == null || prefetch.finishesInTime();
    if (isReady && !hasOwnStatus && !excusesMissing || !command.printsDirectly()) {
      return command.exec(all);
    }
    try (Relay relay = newRelay()) {
      Child run;
      try {
        run = command.start(all, false, excusesMissing);
      } catch (Failure noChild) {
        if (hasOwnStatus) {
          throw noChild;
        }
        return command.exec(all); // That needs no further process or descriptor.
      }
      relay.add(run);
      if (prefetch != null) {
        prefetch.fetchAheadOf(run);
      }
      while (!relay.isEmpty()) {
        worstStatus = relay.advance();
      }
    }
    return worstStatus;
  }

  private Relay newRelay() {
    UnaryOperator<String> filter = errors -> command.withoutMissingNames(names, errors);
    return new Relay(context, ls.failedWriteStatus(), excusesMissing ? filter : null);
  }

  private int inSeveralRuns(Names sorted) {
    int done = 0;
    try (Relay runs = newRelay()) {
      // The prefetch for one run already keeps slow storage busy.
      width = runs.mayUsePipes() && !prefetches ? context.tuning().threads() : 1;
      while ((done < sorted.size() || !runs.isEmpty()) && !readerHasLeft()) {
        if (done < sorted.size() && runs.hasRoom(width)) {
          done = startRun(runs, sorted, done);
        } else {
          worstStatus = Math.max(worstStatus, runs.advance());
        }
      }
    }
    return worstStatus;
  }

  /** A closed pipe kills ls and us with it, unless the caller ignores SIGPIPE. */
  private boolean readerHasLeft() {
    return worstStatus != 0 && context.posix().isBrokenPipe(Posix.STDOUT);
  }

  /**
   * Returns where the next run begins, which is the same place if this one is to be tried again.
   */
  private int startRun(Relay runs, Names sorted, int from) {
    int end = command.endOfRun(sorted, from);
    // ls sorts the range again, and ties go by what came first.
    Names range = sorted.rangeInFoundOrder(from, end);
    try {
      if (command.printsDirectly()) {
        Child run = command.start(range, !runs.isEmpty(), !runs.isEmpty() || excusesMissing);
        runs.add(run);
        if (prefetches) {
          new Prefetch(context, ls.expectedCalls(), range).fetchAheadOf(run);
        }
      } else {
        worstStatus = Math.max(worstStatus, command.exec(range));
      }
      return end;
    } catch (Failure failure) {
      if (!shortensRuns(failure, end - from)) {
        if (runs.isEmpty()) {
          throw failure;
        }
        width = 1; // A run on its own needs fewer descriptors and processes.
      }
      return from;
    }
  }

  private boolean shortensRuns(Failure failure, int count) {
    boolean helps = failure.error() == Errno.TOO_MANY_ARGUMENTS && count > 1;
    if (helps) {
      command.halveRuns();
    }
    return helps;
  }
}
