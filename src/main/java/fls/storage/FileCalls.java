package fls.storage;

import fls.context.Context;
import fls.context.Tuning;
import fls.names.NameBatch;
import fls.system.CallBatch;
import fls.system.Directory;
import fls.system.Errno;
import fls.system.FileCall;
import fls.system.Status;
import fls.system.SystemCalls;

/**
 * Makes one call for each name of a batch, with as many in flight as suits the storage. The first
 * few are timed: calls that compute get a thread for each processor, and calls that wait get many.
 * An answer is good until the next batch.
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

  // For a large directory on cold XFS, which the benchmark suite "cold" measures.
  private static final int LARGE_BATCH = 1024;
  private static final int NAMES_PER_LONG_TURN = 128;

  private final Context context;
  private final SystemCalls system;
  private final CallBatch batch = new CallBatch();
  private final Status status = new Status();
  private long[] results = new long[0];
  private int size;
  private boolean isTest;

  public FileCalls(Context context) {
    this.context = context;
    system = context.posix().calls();
  }

  /** Starts a batch of at most so many of the records in a buffer. */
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

  public Status statuses(FileCall call, NameBatch paths) {
    return pickPaths(paths).statuses(call);
  }

  public long[] results(FileCall call, NameBatch paths) {
    return pickPaths(paths).results(call);
  }

  public Status statuses(FileCall call) {
    ask(call.code, status.reserve(size), false);
    return status;
  }

  /**
   * The same for the tests of a filter, which fls-jvm has jnr-posix answer.
   *
   * @param isBrief whether only the result, the mode and the size will be read
   */
  public Status testedStatuses(FileCall call, boolean isBrief) {
    ask(call.code | (isBrief ? SystemCalls.BRIEF : 0), status.reserve(size), true);
    return status;
  }

  public long[] results(FileCall call) {
    if (results.length < size) {
      results = new long[batch.starts.length];
    }
    ask(call.code, results, (call.code & SystemCalls.ACCESS) != 0);
    return results;
  }

  private void ask(int question, long[] answers, boolean isFileTest) {
    batch.question = question;
    batch.answers = answers;
    batch.from = 0;
    isTest = isFileTest;
    Tuning tuning = context.tuning();
    while (batch.from < size) {
      boolean mayWait = question != SystemCalls.COLLATION_KEY && size - batch.from > 1;
      if (mayWait && size >= LARGE_BATCH && tuning.manyThreadsWouldQueue()) {
        sendInLongTurns();
      } else if (!mayWait || !tuning.expectsWaits(size - batch.from) && !probeWaits()) {
        boolean wasSlow = mayWait && tuning.storageWasSlow();
        send(
            tuning.threadsFor(size - batch.from),
            wasSlow ? 1 : NAMES_PER_TURN,
            wasSlow ? CACHED_MICROSECONDS : COMPUTING_MICROSECONDS);
      } else if (tuning.storageWasSlow()) {
        sendRestManyAtOnce();
      }
    }
  }

  /** Makes a few calls on this thread, and returns whether they had to wait. */
  private boolean probeWaits() {
    long sleeps = system.fact(SystemCalls.SLEEPS, 0);
    long idle = system.fact(SystemCalls.IDLE_MICROSECONDS, 0);
    send(1, 1, PROBE_MICROSECONDS);
    // A thread that never slept was only kept from the processor by other work.
    boolean slept = sleeps < 0 || system.fact(SystemCalls.SLEEPS, 0) > sleeps;
    boolean waited =
        slept && system.fact(SystemCalls.IDLE_MICROSECONDS, 0) - idle >= PROBE_MICROSECONDS / 2;
    context.tuning().noteProbe(waited);
    return waited;
  }

  /** Neighbours in a directory mostly share a block of inodes, so one read serves a whole turn. */
  private void sendInLongTurns() {
    long start = context.posix().milliseconds();
    int before = batch.from;
    send(context.tuning().threads(), NAMES_PER_LONG_TURN, COMPUTING_MICROSECONDS);
    context.tuning().noteSpeed(batch.from - before, context.posix().milliseconds() - start);
  }

  private void sendRestManyAtOnce() {
    while (batch.from < size) {
      int before = batch.from;
      // On NFS each start of further threads can cost a request, so all start together.
      int most = context.tuning().server().isNfs() ? Integer.MAX_VALUE : size - before;
      send(Math.min(context.tuning().inFlight(), most), 1, WAITING_MICROSECONDS);
      context.console().countSlowCalls(batch.from - before);
    }
  }

  private void send(int threads, int namesPerTurn, int microseconds) {
    int from = batch.from;
    batch.threads = threads;
    batch.namesPerTurn = namesPerTurn;
    batch.microseconds = microseconds;
    int reached = from < size ? answer(from, size) : from;
    // Calls that open something side by side may have taken each other's descriptors.
    boolean mayStarve = (batch.question & (SystemCalls.IS_EMPTY | SystemCalls.ACCESS)) != 0;
    batch.threads = 1;
    for (int i = from; i < reached && threads > 1 && mayStarve; i++) {
      if (Errno.isShortage(batch.answers[i])) {
        answer(i, i + 1);
      }
    }
    batch.from = reached;
  }

  private int answer(int from, int to) {
    batch.from = from;
    batch.to = to;
    return isTest ? system.testFiles(batch) : system.inspect(batch);
  }
}
