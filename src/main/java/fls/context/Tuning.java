package fls.context;

import fls.names.Quote;
import fls.system.Failure;
import fls.system.Posix;

/** The sizes that a run works in, and what it has learned about its storage. */
public final class Tuning {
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

  /** Well under what 64 threads reach while they queue for XFS's lock, in the suite "cold". */
  private static final int LEAST_CALLS_PER_MILLISECOND = 10;

  private final int pieceBytes;
  private final int threads;
  private final int inFlight;
  private int waitsInARow;
  private boolean lastProbeWaited;
  private int slowRoundsInARow;
  private boolean isOnXfs;
  private FileSystem server = FileSystem.OTHER;

  public Tuning(int pieceBytes, int threads) {
    this(pieceBytes, threads, threads);
  }

  private Tuning(int pieceBytes, int threads, int inFlight) {
    this.pieceBytes = pieceBytes;
    this.threads = threads;
    this.inFlight = inFlight;
  }

  static Tuning standard(Posix posix) {
    String cap = posix.variableOr("FLS_THREADS", "");
    int inFlight = cap.isEmpty() ? USUAL_IN_FLIGHT : parseCap(cap);
    int threads = Math.min(Math.min(posix.processors(), MOST_COMPUTING), inFlight);
    return new Tuning(PIECE_BYTES, threads, inFlight);
  }

  private static int parseCap(String word) {
    int cap = 0;
    for (int i = 0; i < word.length() && cap <= MOST_IN_FLIGHT; i++) {
      char digit = word.charAt(i);
      cap = digit >= '0' && digit <= '9' ? cap * 10 + digit - '0' : Integer.MAX_VALUE;
    }
    if (cap < 1 || cap > MOST_IN_FLIGHT) {
      throw Failure.usage(
          "FLS_THREADS must be a number from 1 to " + MOST_IN_FLIGHT + ", not " + Quote.name(word));
    }
    return cap;
  }

  /** How much of a huge directory one thread reads at a time. */
  public int pieceBytes() {
    return pieceBytes;
  }

  /** The most threads that compute at once. */
  public int threads() {
    return threads;
  }

  public int threadsFor(int calls) {
    return Math.max(1, Math.min(threads, calls / CALLS_PER_THREAD));
  }

  /** False where the user allows only one call at a time. */
  public boolean mayOverlapCalls() {
    return inFlight > 1;
  }

  /** The most calls that wait at once. */
  public int inFlight() {
    return inFlight;
  }

  /**
   * Whether calls have had to wait in this run. One wait proves nothing: it may be a page fault.
   */
  public boolean storageWasSlow() {
    return waitsInARow >= 2 || server.isRemote();
  }

  /**
   * Whether to send so many calls at once, without a probe, which would double the wait of a few.
   */
  public boolean expectsWaits(int calls) {
    return server.isRemote() || storageWasSlow() && lastProbeWaited && calls <= inFlight;
  }

  /** The network file system that this run has met last, or else OTHER. */
  public FileSystem server() {
    return server;
  }

  public void noteFileSystem(FileSystem met) {
    server = met.isRemote() ? met : server;
    isOnXfs = met == FileSystem.XFS;
  }

  /**
   * XFS locks a directory's index for each name that is not cached, and many threads mostly queue
   * for that lock. They pay there only if the disk is slow enough to hide it.
   */
  public boolean manyThreadsWouldQueue() {
    return isOnXfs && storageWasSlow() && slowRoundsInARow < 2;
  }

  /** For a round of calls on few threads. */
  public void noteSpeed(int calls, long milliseconds) {
    slowRoundsInARow =
        calls < milliseconds * LEAST_CALLS_PER_MILLISECOND ? slowRoundsInARow + 1 : 0;
  }

  public void noteProbe(boolean waited) {
    lastProbeWaited = waited;
    if (!storageWasSlow()) {
      waitsInARow = waited ? waitsInARow + 1 : 0;
    }
  }
}
