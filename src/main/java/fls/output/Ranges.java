package fls.output;

import fls.context.Context;
import fls.ls.LsCommand;
import fls.names.Names;
import fls.process.Arguments;
import fls.process.Child;
import fls.process.Program;
import fls.process.Relay;
import fls.storage.Mount;
import fls.system.Errno;
import fls.system.Failure;
import fls.system.Posix;

/**
 * Prints more names than one exec takes: ls runs once for each range of the sorted names. Where it
 * helps, the runs go side by side.
 */
public final class Ranges {
  private final Context context;
  private final LsCommand command;
  private final Names names;
  private final Mount storage;
  private final boolean prefetches;

  /** What the names of one run may cost. */
  private long room;

  /** How many runs may go at once. */
  private int width = 1;

  /** {@code storage} is the slowest mount that the names lie on. */
  public Ranges(Context context, LsCommand command, Names sorted, Mount storage) {
    this.context = context;
    this.command = command;
    this.storage = storage;
    names = sorted;
    prefetches = Prefetch.pays(context, storage, names);
    room = command.room();
  }

  /** Returns the worst status of ls. */
  public int print() {
    int worstStatus = 0;
    try (Relay runs = new Relay(context, command.ls().failedWriteStatus())) {
      // The prefetch for one run already keeps slow storage busy.
      if (runs.mayUsePipes() && !prefetches && context.tuning().threads() > 1) {
        width = context.tuning().threads();
        evenOutRuns();
      }
      int done = 0;
      while ((done < names.size() || !runs.isEmpty()) && !readerHasLeft(worstStatus)) {
        if (done < names.size() && runs.hasRoom(width)) {
          done += start(runs, names.range(done, endOfRange(done)));
        } else {
          worstStatus = Math.max(worstStatus, runs.advance());
        }
      }
    }
    return worstStatus;
  }

  /** Makes the runs alike in length, so that those which go side by side end together. */
  private void evenOutRuns() {
    long total = LsCommand.cost(names);
    int longest = 0;
    for (int i = 0; i < names.size(); i++) {
      longest = Math.max(longest, names.length(i));
    }
    long runs = total / Math.max(1, room) + 1;
    room = Math.min(room, total / runs + Arguments.cost(longest));
  }

  private int endOfRange(int from) {
    long cost = Arguments.cost(names.length(from));
    int end = from + 1;
    while (end < names.size() && (cost += Arguments.cost(names.length(end))) <= room) {
      end++;
    }
    return end;
  }

  /** A closed pipe kills ls and us with it, unless the caller ignores SIGPIPE. */
  private boolean readerHasLeft(int status) {
    return status != 0 && context.posix().isBrokenPipe(Posix.STDOUT);
  }

  /** Returns how many names it has handed to ls, which is none if they are to be tried again. */
  private int start(Relay runs, Names range) {
    Program ls = command.ls().requireProgram();
    Arguments words = command.wordsFor(range);
    Child run;
    try {
      run = runs.isEmpty() ? ls.start(words) : ls.startPiped(words);
    } catch (Failure failure) {
      if (failure.error() == Errno.TOO_MANY_ARGUMENTS && range.size() > 1) {
        room = LsCommand.cost(range) / 2;
      } else if (!runs.isEmpty()) {
        width = 1; // A run on its own needs fewer descriptors and processes.
      } else {
        throw failure;
      }
      return 0;
    }
    runs.add(run);
    if (prefetches) {
      new Prefetch(context, storage, command.expectedCalls(), range).fetchAheadOf(run);
    }
    return range.size();
  }
}
