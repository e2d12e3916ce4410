package fls.storage;

import fls.context.Context;
import fls.names.NameBatch;
import fls.names.Records;
import fls.system.CallBatch;
import fls.system.Directory;
import fls.system.Errno;
import fls.system.FileCall;
import fls.system.Posix;
import fls.system.Status;
import fls.system.SystemCalls;

/**
 * Makes one call for each of some names, with as many in flight as suits their mount: calls that
 * compute get a thread for each processor, and calls that wait get many. Unless the mount's {@link
 * Pace} tells which they are, the first few are made on one thread and timed. An answer is good
 * until the next names are picked.
 */
public final class FileCalls {
  /** Some hundred calls on a warm disk, or a single one over a network. */
  private static final int PROBE_MICROSECONDS = 100;

  /** Then the calls are timed again, since the first names may merely have been in a cache. */
  private static final int COMPUTING_MICROSECONDS = 20_000;

  /** The same for storage that has been slow, and may be so again at any name. */
  private static final int CACHED_MICROSECONDS = 4_000;

  /** A slow batch returns this often, so that the count on the terminal can move. */
  private static final int WAITING_MICROSECONDS = 100_000;

  /** What a thread takes at once unless calls wait: few, in case they start to after all. */
  private static final int NAMES_PER_TURN = 16;

  // For a large directory on cold XFS. Without them, fx takes 1.6 times as long there.
  private static final int LARGE_BATCH = 1024;
  private static final int NAMES_PER_LONG_TURN = 128;

  /** Well under what 64 threads reach while they queue for XFS's lock. */
  private static final int LEAST_CALLS_PER_MILLISECOND = 10;

  private final Context context;
  private final SystemCalls system;
  private final CallBatch batch = new CallBatch();
  private final Status status = new Status();
  private long[] results = new long[0];
  private Mount mount;
  private int size;

  /** Whether the calls are a filter's tests, which fls-jvm has jnr-posix answer. */
  private boolean isTest;

  /** For names that may lie anywhere. */
  public FileCalls(Context context) {
    this(context, Mount.unknown());
  }

  public FileCalls(Context context, Mount mount) {
    this.context = context;
    this.mount = mount;
    system = context.posix().calls();
  }

  /** Starts to pick at most so many of the records in a buffer, which lie on one mount. */
  public void pickFrom(byte[] buffer, int most, Mount theirMount) {
    mount = theirMount;
    pickFrom(buffer, most);
  }

  public void pickFrom(byte[] buffer, int most) {
    batch.names = buffer;
    size = 0;
    if (batch.starts.length < most) {
      int length = Math.max(most, batch.starts.length * 2);
      batch.starts = new int[length];
      batch.descriptors = new int[length];
      batch.directories = new Directory[length];
    }
  }

  public void pick(int start, Directory directory) {
    batch.starts[size] = start;
    batch.descriptors[size] = directory.fd();
    batch.directories[size++] = directory;
  }

  private FileCalls pickPaths(NameBatch paths) {
    pickFrom(paths.bytes(), paths.size());
    for (int i = 0; i < paths.size(); i++) {
      pick(paths.start(i), Directory.CURRENT);
    }
    return this;
  }

  public int size() {
    return size;
  }

  public int start(int index) {
    return batch.starts[index];
  }

  public String name(int index) {
    return Records.name(batch.names, batch.starts[index]);
  }

  public Status statuses(FileCall call, NameBatch paths) {
    return pickPaths(paths).statuses(call);
  }

  public long[] results(FileCall call, NameBatch paths) {
    return pickPaths(paths).results(call);
  }

  public Status statuses(FileCall call) {
    ask(call, status.reserve(size), false, false);
    return status;
  }

  /**
   * The same for the tests of a filter.
   *
   * @param isBrief whether only the result, the mode and the size will be read
   */
  public Status testedStatuses(FileCall call, boolean isBrief) {
    ask(call, status.reserve(size), true, isBrief);
    return status;
  }

  public long[] results(FileCall call) {
    if (results.length < size) {
      results = new long[batch.starts.length];
    }
    ask(call, results, call.isAccess(), false);
    return results;
  }

  private void ask(FileCall call, long[] answers, boolean isFileTest, boolean isBrief) {
    batch.call = call;
    batch.isBrief = isBrief;
    batch.answers = answers;
    isTest = isFileTest;
    int done = 0;
    while (done < size) {
      if (size - done == 1) {
        done = send(done, 1, 1, PROBE_MICROSECONDS);
      } else if (size >= LARGE_BATCH && mount.manyThreadsWouldQueue()) {
        done = sendInLongTurns(done);
      } else {
        done = sendAtPace(needsProbe(size - done) ? probe(done) : done);
      }
    }
  }

  /** Where calls have waited, a probe would double the wait of so few as can all go at once. */
  private boolean needsProbe(int calls) {
    Pace pace = mount.pace();
    return pace != Pace.REMOTE && (pace != Pace.WAITING || calls > context.tuning().inFlight());
  }

  // The next methods take the index of the first name without an answer, and return it.

  /** Makes a few calls on this thread, and tells the mount whether they had to wait. */
  private int probe(int from) {
    Posix posix = context.posix();
    long sleeps = posix.sleeps();
    long idle = posix.idleMicroseconds();
    int reached = send(from, 1, 1, PROBE_MICROSECONDS);
    // A thread that never slept was only kept from the processor by other work.
    boolean slept = posix.sleeps() > sleeps;
    mount.noteProbe(slept && posix.idleMicroseconds() - idle >= PROBE_MICROSECONDS / 2);
    return reached;
  }

  private int sendAtPace(int from) {
    int computing = context.tuning().threadsFor(size - from);
    return switch (mount.pace()) {
      case QUICK -> send(from, computing, NAMES_PER_TURN, COMPUTING_MICROSECONDS);
      case WAITED_ONCE -> from; // The next probe decides.
      case CACHED -> send(from, computing, 1, CACHED_MICROSECONDS);
      case WAITING, REMOTE -> sendRestManyAtOnce(from);
    };
  }

  /** Neighbours in a directory mostly share a block of inodes, so one read serves a whole turn. */
  private int sendInLongTurns(int from) {
    long start = context.posix().milliseconds();
    int threads = context.tuning().threads();
    int reached = send(from, threads, NAMES_PER_LONG_TURN, COMPUTING_MICROSECONDS);
    long took = context.posix().milliseconds() - start;
    mount.noteRound(reached - from < took * LEAST_CALLS_PER_MILLISECOND);
    return reached;
  }

  private int sendRestManyAtOnce(int from) {
    int done = from;
    while (done < size) {
      // On NFS each start of further threads can cost a request, so all start together.
      int useful = mount.fileSystem().isNfs() ? Integer.MAX_VALUE : size - done;
      int threads = Math.min(context.tuning().inFlight(), useful);
      int reached = send(done, threads, 1, WAITING_MICROSECONDS);
      context.console().countSlowReplies(reached - done);
      done = reached;
    }
    return done;
  }

  private int send(int from, int threads, int namesPerTurn, int microseconds) {
    batch.threads = threads;
    batch.namesPerTurn = namesPerTurn;
    batch.microseconds = microseconds;
    int reached = from < size ? answer(from, size) : from;
    // Calls that open something side by side may have taken each other's descriptors.
    batch.threads = 1;
    for (int i = from; i < reached && threads > 1 && batch.call.mayOpen(); i++) {
      if (Errno.isShortage(batch.answers[i])) {
        answer(i, i + 1);
      }
    }
    return reached;
  }

  private int answer(int from, int to) {
    batch.from = from;
    batch.to = to;
    return isTest ? system.testFiles(batch) : system.inspect(batch);
  }
}
