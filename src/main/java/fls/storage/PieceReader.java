package fls.storage;

import fls.context.Tuning;
import fls.names.NameBatch;
import fls.storage.DirectoryHandle.Amount;
import fls.storage.DirectoryHandle.Range;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads a directory for a scan, a piece at a time. If it may use threads, a helper reads the next
 * piece while the scan works on the last.
 *
 * <p>A piece fills a buffer. But where a server sends attributes with the names, it is only what
 * one system call gives, so that the scan's stats come before those expire.
 */
public final class PieceReader {
  /** A part reads up to two pieces past its end, so fewer than this would gain nothing. */
  private static final int LEAST_PIECES_TO_SPLIT = 4;

  private final Tuning tuning;
  private final DirectoryHandle handle;
  private final Mount mount;
  private final int leastThreads;
  private Range range;
  private boolean isAtEnd;

  /** Takes the records that lie between two offsets of a buffer. */
  public interface User {
    void use(byte[] bytes, int from, int to);
  }

  /**
   * It reads with as many threads as the handle was opened with, and a large or slow directory with
   * more. The handle stays the caller's to close.
   */
  public PieceReader(Tuning tuning, DirectoryHandle handle, Mount mount) {
    this(tuning, handle, mount, handle.threads(), Range.wholeOn(mount.fileSystem()));
  }

  private PieceReader(
      Tuning tuning, DirectoryHandle handle, Mount mount, int threads, Range range) {
    this.tuning = tuning;
    this.handle = handle;
    this.mount = mount;
    this.range = range;
    leastThreads = threads;
    if (threads > 1 && !handle.isReading()) {
      startReading(threads);
    }
  }

  public DirectoryHandle handle() {
    return handle;
  }

  public boolean isAtEnd() {
    return isAtEnd;
  }

  /**
   * Adds the next piece to a batch, and hands it to a user. Only then does it read on, since NFS
   * must see a stat between two reads.
   */
  public void readPiece(NameBatch batch, User user) {
    if (!handle.isReading()) {
      startReading(1);
    }
    int from = batch.used();
    isAtEnd = handle.takePiece(batch);
    user.use(batch.bytes(), from, batch.used());
    int threads = threadsToReadAhead();
    if (!isAtEnd && threads > 1) {
      startReading(threads);
    }
  }

  private int threadsToReadAhead() {
    int computing = handle.isLarge() ? tuning.threads() : 1;
    return Math.max(leastThreads, mount.isSlow() ? tuning.threadsToReadAhead() : computing);
  }

  private void startReading(int threads) {
    Amount amount = mount.fileSystem().sendsAttributes() ? Amount.ONE_CALL : Amount.FULL_BUFFER;
    handle.startReading(amount, range, threads);
    range = new Range(Range.ONWARD, range.end());
  }

  /** Whether enough has come to judge if {@link #split} pays. */
  public boolean isLarge() {
    return !isAtEnd && handle.isLarge();
  }

  /**
   * Hands the rest of the directory to further readers, one for each thread, where that is safe and
   * pays. They follow this one in the directory's order, and their handles are the caller's to
   * close. Only the user of a piece may call it.
   */
  public List<PieceReader> split() {
    List<PieceReader> parts = new ArrayList<>();
    long limit =
        switch (mount.fileSystem().positions) {
          case HASHES -> tuning.threads() > 1 && hasIndex() ? Long.MAX_VALUE : 0;
          case OFFSETS -> handle.status().size() / 8;
          case OPAQUE -> 0;
        };
    // Entries spread about evenly, so the position so far tells what is to come.
    long position = handle.position();
    boolean pays = position > 0 && position <= limit / LEAST_PIECES_TO_SPLIT;
    // From the last part to the first, so that each knows where it ends.
    for (int part = tuning.threads() - 1; pays && part > 0; part--) {
      DirectoryHandle again = handle.openAgain();
      if (!again.isOpen()) {
        again.close(); // This reader keeps what no part has taken.
        break;
      }
      long from = position + (limit - position) / tuning.threads() * part;
      parts.add(
          0, new PieceReader(tuning, again, mount, tuning.threads(), new Range(from, range.end())));
      range = new Range(Range.ONWARD, from);
    }
    return parts;
  }

  private boolean hasIndex() {
    try (DirectoryHandle again = handle.openAgain()) {
      return again.isOpen() && again.seekToEnd() == Long.MAX_VALUE;
    }
  }
}
