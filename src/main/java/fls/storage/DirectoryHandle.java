package fls.storage;

import fls.context.Context;
import fls.names.Bytes;
import fls.names.NameBatch;
import fls.names.Quote;
import fls.system.Errno;
import fls.system.Failure;
import fls.system.Status;
import fls.system.SystemCalls;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An open directory. A method whose name begins with "start" leaves the work to a helper if it is
 * allowed more than one thread, and whatever is called next waits for that work, or does it.
 */
public final class DirectoryHandle implements AutoCloseable {
  /** How much one read takes in. */
  public enum Amount {
    NOTHING(0),
    /** What one getdents gives. */
    ONE_CALL(SystemCalls.READ_ONCE),
    FULL_BUFFER(SystemCalls.READ_FULL);

    private final int flag;

    Amount(int flag) {
      this.flag = flag;
    }
  }

  /** The position to read from, and that to stop before. */
  public record Range(long from, long end) {
    static final long ONWARD = 0;
    private static final long NO_END = 0;
    public static final Range WHOLE = new Range(ONWARD, NO_END);

    /** Where the last position is known, the call that would only find the end is spared. */
    public static Range wholeOn(FileSystem fileSystem) {
      return fileSystem.positions == FileSystem.Positions.HASHES
          ? new Range(ONWARD, Long.MAX_VALUE)
          : WHOLE;
    }
  }

  /**
   * How a directory is opened.
   *
   * @param keepsAccessTime whether to ask for O_NOATIME, which only the owner and root get
   * @param firstRead what is read at once, from the range
   */
  public record Way(
      boolean followsLink, boolean keepsAccessTime, Amount firstRead, Range range, int threads) {
    static final Way PLAIN = new Way(true, false, Amount.NOTHING, Range.WHOLE, 1);
  }

  /** Where a relative path starts. */
  public static final int CURRENT_DIRECTORY = SystemCalls.AT_FDCWD;

  /** Small, so that the first matches come soon. The pieces double from here. */
  private static final int FIRST_PIECE_BYTES = 8 * 1024;

  private final Context context;
  private final SystemCalls calls;
  private final Supplier<String> shownPath;
  private final boolean keepsAccessTime;
  private final int threads;
  private final long handle;
  private int pieceBytes;
  private boolean isReading;
  private @Nullable Status status;
  private int fd;

  private DirectoryHandle(
      Context context, int parent, String name, Supplier<String> shownPath, Way way, int bytes) {
    this.context = context;
    this.shownPath = shownPath;
    calls = context.posix().calls();
    keepsAccessTime = way.keepsAccessTime();
    threads = way.threads();
    pieceBytes = bytes;
    isReading = way.firstRead() != Amount.NOTHING;
    int flags =
        way.firstRead().flag
            | (way.followsLink() ? 0 : SystemCalls.NO_FOLLOW)
            | (keepsAccessTime ? SystemCalls.KEEP_ACCESS_TIME : 0);
    handle =
        calls.startOpendir(
            parent, Bytes.terminated(name), flags, pieceBytes, way.range().end(), threads);
    if (handle < 0) {
      throw new OutOfMemoryError();
    }
  }

  /**
   * Starts an openat, a cached stat of the directory's ".", and the first read if there is one.
   *
   * @param shownPath what messages call it
   */
  public static DirectoryHandle startOpening(
      Context context, int parent, String name, Supplier<String> shownPath, Way way) {
    return new DirectoryHandle(context, parent, name, shownPath, way, FIRST_PIECE_BYTES);
  }

  /** The same directory with a position of its own. On NFS that takes a request. */
  public DirectoryHandle openAgain() {
    Way way = new Way(true, keepsAccessTime, Amount.NOTHING, Range.WHOLE, 1);
    return new DirectoryHandle(context, fd(), ".", shownPath, way, pieceBytes);
  }

  /** The directory's own, from before it was read. It may have come from a cache. */
  public Status status() {
    if (status == null) {
      status = new Status();
      fd = calls.dirfd(handle);
      calls.dirstat(handle, status.reserve(1));
    }
    return status;
  }

  /** The negated errno if it could not be opened. */
  public int fd() {
    status();
    return fd;
  }

  /** Whether it is open, and can be entered. */
  boolean isOpen() {
    return fd() >= 0 && status().exists();
  }

  /** Throws the reason unless it {@link #isOpen}. */
  public void requireOpen() {
    if (!isOpen()) {
      throw fd() < 0 ? cannot("read", fd()) : cannot("enter", status().result());
    }
  }

  private Failure cannot(String verb, int error) {
    return failure(context, verb, shownPath.get(), error);
  }

  /** For a directory that cannot be read or entered. */
  public static Failure failure(Context context, String verb, String shownPath, int error) {
    Failure.Kind kind =
        Errno.isShortage(error) ? Failure.Kind.SHORTAGE : Failure.Kind.UNREADABLE_DIRECTORY;
    return context.posix().failure(kind, "cannot " + verb + " " + Quote.name(shownPath), error);
  }

  /** How many it was allowed when it was opened. */
  int threads() {
    return threads;
  }

  /** Whether a piece has been started and not taken. */
  boolean isReading() {
    return isReading;
  }

  void startReading(Amount amount, Range range, int threads) {
    calls.startReaddir(handle, amount.flag, pieceBytes, range.from(), range.end(), threads);
    isReading = true;
  }

  /** Adds the records of the piece to a batch's buffer. Returns whether it was the last. */
  boolean takePiece(NameBatch batch) {
    int size = calls.bytesRead(handle);
    isReading = false;
    if (size < 0) {
      throw cannot("read", size);
    }
    int offset = batch.extend(size);
    calls.copyEntries(handle, batch.bytes(), offset, size);
    // Records are smaller than the entries that were read, so a full read can give this little.
    if (size > pieceBytes / 4) {
      pieceBytes = Math.min(pieceBytes * 2, context.tuning().pieceBytes());
    }
    return position() == SystemCalls.AT_END;
  }

  /**
   * Whether the pieces have doubled three times. Before that, threads would delay the first
   * matches.
   */
  boolean isLarge() {
    return pieceBytes > 4 * FIRST_PIECE_BYTES;
  }

  long position() {
    return calls.telldir(handle);
  }

  long seekToEnd() {
    return context.posix().seekEnd(fd());
  }

  /** {@link #close} must still follow. */
  public void startClosing() {
    calls.startClosedir(handle, threads);
  }

  @Override
  public void close() {
    calls.closedir(handle);
  }
}
