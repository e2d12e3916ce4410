package fls.context;

import fls.names.Digits;
import fls.names.Quote;
import fls.system.Failure;
import fls.system.Posix;

/**
 * The sizes that a run works in.
 *
 * @param pieceBytes how much of a huge directory one thread reads at a time
 * @param threads the most threads that compute at once
 * @param inFlight the most calls that wait at once
 */
public record Tuning(int pieceBytes, int threads, int inFlight) {
  /**
   * ScanBenchmark.pieceBytes is flat from here to 1 MiB, and some 10% slower at 64 or 4096 KiB. The
   * low end is best, since a thread idles while the first piece is read.
   */
  private static final int PIECE_BYTES = 256 * 1024;

  /** ScanBenchmark.threads gains up to the number of processors, but has run on two only. */
  private static final int MOST_COMPUTING = 8;

  /** Hides most of a round trip, and is a load that one client may put on a server. */
  private static final int USUAL_IN_FLIGHT = 64;

  /** A larger FLS_THREADS is more likely a slip than a wish. */
  private static final int MOST_IN_FLIGHT = 1024;

  /** In CallBenchmark a second thread gains little on 32 names, and 35% or more on 128. */
  private static final int CALLS_PER_THREAD = 64;

  public Tuning(int pieceBytes, int threads) {
    this(pieceBytes, threads, threads);
  }

  static Tuning standard(Posix posix) {
    String cap = posix.variableOr("FLS_THREADS", "");
    long inFlight = cap.isEmpty() ? USUAL_IN_FLIGHT : Digits.decimal(cap);
    if (inFlight < 1 || inFlight > MOST_IN_FLIGHT) {
      throw Failure.usage(
          "FLS_THREADS must be a number from 1 to " + MOST_IN_FLIGHT + ", not " + Quote.name(cap));
    }
    int threads = Math.min(Math.min(posix.processors(), MOST_COMPUTING), (int) inFlight);
    return new Tuning(PIECE_BYTES, threads, (int) inFlight);
  }

  /** For so many calls that compute. */
  public int threadsFor(int calls) {
    return Math.max(1, Math.min(threads, calls / CALLS_PER_THREAD));
  }

  /** For one slow directory. A wait is worth a helper even on one processor. */
  public int threadsToReadAhead() {
    return Math.min(inFlight, Math.max(2, threads));
  }

  /** False where the user allows only one call at a time. */
  public boolean mayOverlapCalls() {
    return inFlight > 1;
  }
}
