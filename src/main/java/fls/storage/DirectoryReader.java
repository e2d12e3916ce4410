package fls.storage;

import fls.context.Context;
import fls.context.FileSystem;
import fls.names.Arena;
import fls.names.Bytes;
import fls.names.EntryChoice;
import fls.names.NameBatch;
import fls.names.Names;
import fls.names.Quote;
import fls.names.Records;
import fls.system.Errno;
import fls.system.Failure;
import fls.system.SystemCalls;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads a directory, or one part of it, a piece at a time. A method whose name begins with "start"
 * leaves the work to other threads if it is allowed more than one, and the next method completes
 * it.
 */
public final class DirectoryReader implements AutoCloseable {
  /** Small, so that the first matches come soon. The pieces double from here. */
  private static final int FIRST_PIECE_BYTES = 8 * 1024;

  /** A part reads up to two pieces past its end, so fewer than this would gain nothing. */
  private static final int LEAST_PIECES_TO_SPLIT = 4;

  public static final long NO_DEVICE = -1;

  private static final int NOT_ASKED = Integer.MIN_VALUE;

  private final Context context;
  private final SystemCalls calls;
  private final long handle;
  private int pieceBytes = FIRST_PIECE_BYTES;
  private boolean isReading;
  private int fd = NOT_ASKED;

  // The positions that the part starts at and ends before, or 0.
  private long from;
  private long end;

  private DirectoryReader(
      Context context, int parent, String path, int flags, long localDevice, int threads) {
    this.context = context;
    calls = context.posix().calls();
    handle =
        calls.startOpening(parent, Bytes.terminated(path), flags, pieceBytes, localDevice, threads);
    isReading = (flags & SystemCalls.READ_ONCE) != 0;
    if (handle < 0) {
      throw new OutOfMemoryError();
    }
  }

  /**
   * Starts to open a directory.
   *
   * @param root null for a path from the current directory. Otherwise the path leads down from
   *     there, may have any length, and is refused if a link is anywhere in it
   * @param reads whether to go on with the first piece
   * @param localDevice a device that is known to be local. There that piece fills the buffer, and
   *     elsewhere it is only what one system call gives
   */
  public static DirectoryReader startOpening(
      Context context,
      @Nullable DirectoryReader root,
      String path,
      boolean reads,
      long localDevice,
      int threads) {
    int flags = (root == null ? 0 : SystemCalls.NO_FOLLOW) | (reads ? SystemCalls.READ_ONCE : 0);
    int parent = root == null ? SystemCalls.CURRENT_DIRECTORY : root.fd();
    return new DirectoryReader(context, parent, path, flags, localDevice, threads);
  }

  /** Opens a directory now, or fails. Messages call it by {@code shownPath}. */
  public static DirectoryReader open(Context context, String path, String shownPath) {
    DirectoryReader reader = startOpening(context, null, path, false, NO_DEVICE, 1);
    Failure failure = reader.failureToOpen(shownPath);
    if (failure != null) {
      reader.close();
      throw failure;
    }
    return reader;
  }

  /** The chosen entries, in the directory's order. */
  public static Names readAll(Context context, String path, EntryChoice choice) {
    try (DirectoryReader reader = open(context, path, path)) {
      return reader.read(path, choice, Integer.MAX_VALUE);
    }
  }

  /** Reads on until it has at least so many of the chosen entries, or all. */
  public Names read(String shownPath, EntryChoice choice, int least) {
    Arena names = new Arena(false);
    NameBatch piece = new NameBatch();
    while (!isAtEnd() && names.size() < least) {
      piece.clear();
      startReading(true, 1);
      int size = takePiece(piece, shownPath);
      byte[] bytes = piece.bytes();
      for (int at = Records.HEADER; at < size; at = Records.next(bytes, at)) {
        if (choice.shows(bytes, at)) {
          names.add(Bytes.NONE, bytes, at, 0, 0);
        }
      }
    }
    return names.names();
  }

  /** Null if the directory is open and can be entered. */
  public @Nullable Failure failureToOpen(String shownPath) {
    if (fd() < 0) {
      return cannot("read", shownPath, fd());
    }
    long entered = fact(SystemCalls.STATUS_RESULT);
    return entered < 0 ? cannot("enter", shownPath, entered) : null;
  }

  private Failure cannot(String verb, String shownPath, long error) {
    String what = "cannot " + verb + " " + Quote.name(shownPath);
    Failure.Kind kind =
        Errno.isShortage(error) ? Failure.Kind.SHORTAGE : Failure.Kind.UNREADABLE_DIRECTORY;
    return context.posix().failure(kind, what, error);
  }

  private long fact(int which) {
    return calls.directoryFact(handle, which);
  }

  public int fd() {
    if (fd == NOT_ASKED) {
      fd = (int) fact(SystemCalls.DESCRIPTOR);
    }
    return fd;
  }

  public long device() {
    return fact(SystemCalls.STATUS_DEVICE);
  }

  public long inode() {
    return fact(SystemCalls.STATUS_INODE);
  }

  /** The epoch seconds at which an entry last came or went, before the directory was opened. */
  public long modified() {
    return fact(SystemCalls.STATUS_MODIFIED);
  }

  /** The id that Linux's mount table gives its mount; negative if the system does not tell. */
  long mountId() {
    return fact(SystemCalls.STATUS_MOUNT);
  }

  /** It may be asked only between two pieces. */
  public boolean isAtEnd() {
    return !isReading && fact(SystemCalls.POSITION) == SystemCalls.AT_END;
  }

  /**
   * Starts on the next piece, unless that has been done or there is none.
   *
   * @param once whether the piece is only what one system call gives
   */
  public void startReading(boolean once, int threads) {
    if (!isReading && !isAtEnd()) {
      int flags = once ? SystemCalls.READ_ONCE : 0;
      calls.startReading(handle, flags, pieceBytes, from, end, threads);
      isReading = true;
      from = 0;
    }
  }

  /**
   * Whether three pieces have been full. Before that, threads would only delay the first matches.
   */
  public boolean isLarge() {
    return pieceBytes > 4 * FIRST_PIECE_BYTES;
  }

  /** Adds the records of the piece to a batch's buffer. Returns their size. */
  public int takePiece(NameBatch batch, String shownPath) {
    int size = (int) fact(SystemCalls.BYTES_READ);
    isReading = false;
    if (size < 0) {
      throw cannot("read", shownPath, size);
    }
    int offset = batch.extend(size);
    calls.copyEntries(handle, batch.bytes(), offset, size);
    // Records are smaller than the entries that were read, so a full read can give this little.
    if (size > pieceBytes / 4) {
      pieceBytes = Math.min(pieceBytes * 2, context.tuning().pieceBytes());
    }
    return size;
  }

  /**
   * Hands the rest of a large directory to further readers, one for each thread. They follow this
   * one in the directory's order. That takes entries which keep their positions and come in rising
   * order, and a seek to any number which goes on with the next entry. Linux gives that on ext4,
   * where a position is the hash of the name if there is an index, and on XFS, where it is an
   * offset in units of 8 bytes. On btrfs a reader that opens later sees a renamed entry again.
   */
  public List<DirectoryReader> split(FileSystem fileSystem, int threads) {
    List<DirectoryReader> parts = new ArrayList<>();
    long position = fact(SystemCalls.POSITION);
    long limit =
        switch (fileSystem) {
          case EXT -> hasHashesAsPositions() ? Long.MAX_VALUE : 0;
          case XFS -> fact(SystemCalls.STATUS_SIZE) / 8;
          default -> 0;
        };
    // Entries spread about evenly, so the position so far tells what is to come.
    boolean pays = position > 0 && position <= limit / LEAST_PIECES_TO_SPLIT;
    DirectoryReader last = this;
    for (int part = 1; pays && part < threads; part++) {
      DirectoryReader next = reopened();
      if (next.failureToOpen("") != null) {
        next.close(); // The part before it reads to the end.
        break;
      }
      next.from = position + (limit - position) / threads * part;
      next.pieceBytes = pieceBytes;
      last.end = next.from;
      last = next;
      parts.add(next);
    }
    return parts;
  }

  private boolean hasHashesAsPositions() {
    try (DirectoryReader other = reopened()) {
      return other.fd() >= 0 && other.fact(SystemCalls.END_POSITION) == Long.MAX_VALUE;
    }
  }

  /** Null if the directory can be opened once more, which on NFS takes a request. */
  public @Nullable Failure failureToReopen(String shownPath) {
    try (DirectoryReader again = reopened()) {
      return again.failureToOpen(shownPath);
    }
  }

  private DirectoryReader reopened() {
    return new DirectoryReader(context, fd(), ".", 0, NO_DEVICE, 1);
  }

  /** Closing can take a request to a server. {@link #close} must still follow. */
  public void startClosing(int threads) {
    calls.startClosing(handle, threads);
  }

  @Override
  public void close() {
    calls.releaseDirectory(handle);
  }
}
