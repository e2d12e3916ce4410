package fls.output;

import fls.context.Context;
import fls.ls.Ls;
import fls.ls.LsCommand;
import fls.ls.LsErrors;
import fls.names.Names;
import fls.process.Child;
import fls.process.Relay;
import fls.storage.Mount;
import fls.system.Errno;
import fls.system.Failure;
import fls.system.Posix;

/**
 * Hands names to ls. If they fit one exec, ls replaces this process. Otherwise each range of the
 * sorted names gets a run of its own, and where it helps the runs go side by side.
 */
final class LsRuns {
  private final Context context;
  private final Ls ls;
  private final Names names;
  private final LsCommand command;
  private final Mount storage;

  /** Whether fls has reported an error, and so must outlive ls to end with its own status. */
  private final boolean hasOwnStatus;

  /** Whether a name that has gone since the scan may be no cause for a message or a bad status. */
  private final boolean excusesMissing;

  private final boolean prefetches;

  /** How many runs may go at once. */
  private int width;

  private int worstStatus;
  private int excused;

  LsRuns(Context context, Ls ls, Names names, boolean areSorted, Output.Findings findings) {
    this.context = context;
    this.ls = ls;
    this.names = names;
    storage = findings.storage();
    hasOwnStatus = findings.hadErrors();
    command = ls.findCommand(names, areSorted);
    excusesMissing =
        findings.mayChange()
            && !ls.expectedCalls().statsEntries()
            && context.posix().takesWrites(Posix.STDERR);
    prefetches = Prefetch.pays(context, storage, names);
  }

  /** Returns false if one exec cannot take all the names. */
  boolean tryOneRun() {
    try {
      boolean fits = command.endOfRun(names, 0) == names.size();
      worstStatus = fits ? inOneRun(command.operands(names, 0, names.size())) : 0;
      return fits;
    } catch (Failure failure) {
      if (!shortensRuns(failure, names.size())) {
        throw failure;
      }
      return false;
    }
  }

  /** For sorted names. Returns the worst status, unless ls replaces the process. */
  int runAll() {
    if (!tryOneRun()) {
      ls.checkSeveralRuns();
      inSeveralRuns();
    }
    return worstStatus;
  }

  int status() {
    return worstStatus;
  }

  /** How many of the names ls has found gone, without a word to the user. */
  int excused() {
    return excused;
  }

  private int inOneRun(Names all) {
    Prefetch prefetch = prefetches ? new Prefetch(context, storage, ls.expectedCalls(), all) : null;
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
    return new Relay(context, ls.failedWriteStatus(), excusesMissing ? this::withoutExcused : null);
  }

  private String withoutExcused(String errors) {
    LsErrors sorted = command.findExcuses(names, errors);
    excused += sorted.missing();
    return sorted.others();
  }

  private void inSeveralRuns() {
    int done = 0;
    try (Relay runs = newRelay()) {
      // The prefetch for one run already keeps slow storage busy.
      width = runs.mayUsePipes() && !prefetches ? context.tuning().threads() : 1;
      if (width > 1) {
        command.evenOutRuns(names);
      }
      while ((done < names.size() || !runs.isEmpty()) && !readerHasLeft()) {
        if (done < names.size() && runs.hasRoom(width)) {
          done = startRun(runs, done);
        } else {
          worstStatus = Math.max(worstStatus, runs.advance());
        }
      }
    }
  }

  /** A closed pipe kills ls and us with it, unless the caller ignores SIGPIPE. */
  private boolean readerHasLeft() {
    return worstStatus != 0 && context.posix().isBrokenPipe(Posix.STDOUT);
  }

  /**
   * Returns where the next run begins, which is the same place if this one is to be tried again.
   */
  private int startRun(Relay runs, int from) {
    int end = command.endOfRun(names, from);
    Names range = command.operands(names, from, end);
    try {
      if (command.printsDirectly()) {
        Child run = command.start(range, !runs.isEmpty(), !runs.isEmpty() || excusesMissing);
        runs.add(run);
        if (prefetches) {
          new Prefetch(context, storage, ls.expectedCalls(), range).fetchAheadOf(run);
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
