package fls.scan;

import static fls.posix.SystemCalls.CURSOR_DONE;
import static fls.posix.SystemCalls.CURSOR_END;
import static fls.posix.SystemCalls.CURSOR_ERROR;
import static fls.posix.SystemCalls.CURSOR_FIELDS;
import static fls.posix.SystemCalls.CURSOR_FILLED;
import static fls.posix.SystemCalls.CURSOR_HANDLE;
import static fls.posix.SystemCalls.CURSOR_POSITION;

import fls.posix.Batch;
import fls.posix.Directory;
import fls.posix.Failure;
import fls.posix.Posix;
import fls.posix.Quote;
import fls.posix.Records;
import fls.posix.SystemCalls;

/**
 * Reads a directory in batches.
 *
 * <p>On ext4 the position of an entry is the hash of its name, so a large directory is cut into
 * ranges of positions that are read at once. Directory order is then part 0, part 1, and so on.
 */
final class DirectoryReader {
  /** Small, because clearing a large buffer would show in the time of a small listing. */
  private static final int FIRST_SLICE_BYTES = 16 * 1024;

  private final Posix posix;
  private final Directory directory;
  private final String shownPath;
  private final Tuning tuning;
  private final long[] cursors;
  private int parts;
  private byte[] buffer = new byte[FIRST_SLICE_BYTES];
  private int rounds;

  /** The part that is being handed out, and what is left of its slice. */
  private int part;

  private int at;
  private int end;

  DirectoryReader(Posix posix, Directory directory, String shownPath, Tuning tuning) {
    this.posix = posix;
    this.directory = directory;
    this.shownPath = shownPath;
    this.tuning = tuning;
    cursors = new long[tuning.threads() * CURSOR_FIELDS];
    long result = addCursor(0);
    if (result < 0) {
      throw posix.failure(
          Failure.UNREADABLE_DIRECTORY, "cannot enter " + Quote.name(shownPath), result);
    }
  }

  /** Fills the batch with the next entries that are to be shown. Returns false at the end. */
  boolean next(Batch batch, DirectoryScan.EntryChoice choice) {
    while (at == end) {
      if (++part >= parts && !readRound()) {
        return false;
      }
      at = part * (buffer.length / parts);
      end = at + (int) field(part, CURSOR_FILLED);
    }
    batch.pickFrom(buffer);
    while (at < end && batch.size() < tuning.batchSize()) {
      int start = at + Records.HEADER;
      at += Records.size(Records.length(buffer, start));
      if (choice.shows(buffer, start)) {
        batch.pick(start);
      }
    }
    return true;
  }

  /** The part that the last batch came from. */
  int part() {
    return part;
  }

  int parts() {
    return parts;
  }

  private boolean readRound() {
    boolean done = true;
    for (int i = 0; i < parts; i++) {
      done &= field(i, CURSOR_DONE) != 0;
    }
    if (done) {
      return false;
    }
    if (++rounds == 2) {
      split();
      buffer = new byte[parts * tuning.sliceBytes()];
    }
    posix.calls().readEntries(cursors, parts, buffer, buffer.length / parts);
    for (int i = 0; i < parts; i++) {
      if (field(i, CURSOR_ERROR) != 0) {
        throw DirectoryScan.cannotRead(posix, shownPath, -field(i, CURSOR_ERROR));
      }
    }
    part = 0;
    return true;
  }

  /** Hashes spread evenly, so the position after the first slice tells how much is to come. */
  private void split() {
    long position = field(0, CURSOR_POSITION);
    if (position <= 0
        || position > Long.MAX_VALUE / 4
        || posix.calls().fact(SystemCalls.HAS_HASHED_POSITIONS, directory.fd()) != 1) {
      return;
    }
    long step = (Long.MAX_VALUE - position) / tuning.threads();
    // If a cursor cannot be opened, the one before it reads to the end.
    while (parts < tuning.threads() && addCursor(position + parts * step) >= 0) {
      cursors[(parts - 2) * CURSOR_FIELDS + CURSOR_END] = position + (parts - 1) * step;
    }
  }

  private long addCursor(long position) {
    long handle = posix.calls().openEntries(directory.fd(), position);
    if (handle >= 0) {
      cursors[parts++ * CURSOR_FIELDS + CURSOR_HANDLE] = handle;
    }
    return handle;
  }

  private long field(int cursor, int which) {
    return cursors[cursor * CURSOR_FIELDS + which];
  }

  void close() {
    for (int i = 0; i < parts; i++) {
      posix.calls().closeEntries(field(i, CURSOR_HANDLE));
    }
  }
}
