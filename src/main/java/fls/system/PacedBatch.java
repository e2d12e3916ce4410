package fls.system;

/**
 * The calls for one batch, with as many in flight as suits the storage. The first few are timed:
 * calls that compute get a thread for each processor, and calls that wait get many.
 */
abstract class PacedBatch {
  /** Some hundred calls on a warm disk, or a single one over a network. */
  private static final int PROBE_MICROSECONDS = 100;

  /** Then the calls are timed again, since the first names may merely have been in a cache. */
  private static final int COMPUTING_MICROSECONDS = 20_000;

  /** The same for storage that has been slow, and may be so again at any name. */
  private static final int CACHED_MICROSECONDS = 4_000;

  /** Then the count on the terminal moves. */
  private static final int WAITING_MICROSECONDS = 100_000;

  private final Posix posix;
  private final Tuning tuning;
  private final boolean touchesStorage;
  private final boolean givesStatus;
  private final int size;
  private final long[] results;
  private int done;

  PacedBatch(Posix posix, FileCall call, int size, long[] results) {
    this.posix = posix;
    this.size = size;
    this.results = results;
    tuning = posix.tuning();
    touchesStorage = call != FileCall.COLLATION_KEY;
    givesStatus = call.givesStatus();
  }

  /** Makes the calls of a stretch, and returns how far it got. */
  abstract int send(Stretch stretch);

  final void complete() {
    while (done < size) {
      boolean isWorthTiming = touchesStorage && size - done > 1;
      if (isWorthTiming && tuning.server().isRemote()) {
        crowd();
      } else if (!isWorthTiming || !probeWaits()) {
        compute();
      } else if (tuning.storageWasSlow()) {
        crowd();
      }
    }
  }

  private boolean probeWaits() {
    long sleeps = posix.fact(SystemCalls.SLEEPS);
    long idle = posix.fact(SystemCalls.IDLE_MICROSECONDS);
    advance(1, true, PROBE_MICROSECONDS);
    // A thread that never slept was only kept from the processor by other work.
    boolean slept = sleeps < 0 || posix.fact(SystemCalls.SLEEPS) > sleeps;
    boolean waited =
        slept && posix.fact(SystemCalls.IDLE_MICROSECONDS) - idle >= PROBE_MICROSECONDS / 2;
    tuning.noteProbe(waited);
    return waited;
  }

  private void compute() {
    boolean mayWait = touchesStorage && tuning.storageWasSlow();
    advance(
        tuning.threadsFor(size - done),
        mayWait,
        mayWait ? CACHED_MICROSECONDS : COMPUTING_MICROSECONDS);
  }

  private void crowd() {
    while (done < size) {
      int before = done;
      advance(Math.min(tuning.inFlight(), size - done), true, WAITING_MICROSECONDS);
      posix.console().countSlowCalls(done - before);
    }
  }

  private void advance(int threads, boolean waits, int microseconds) {
    int from = done;
    if (from < size) {
      done = send(new Stretch(from, size, threads, waits, microseconds));
    }
    if (threads > 1 && touchesStorage && !givesStatus) {
      repeatStarved(from);
    }
  }

  /** Calls that ran side by side may have taken each other's descriptors. */
  private void repeatStarved(int from) {
    for (int i = from; i < done; i++) {
      if (Errno.isShortage(results[i])) {
        send(new Stretch(i, i + 1, 1, false, 0));
      }
    }
  }
}
