package fls.storage;

import fls.context.Context;
import fls.names.Arena;
import fls.names.Bytes;
import fls.names.EntryChoice;
import fls.names.NameBatch;
import fls.names.Names;
import fls.names.Records;
import fls.storage.DirectoryHandle.Amount;
import fls.storage.DirectoryHandle.Range;
import fls.storage.DirectoryHandle.Way;
import fls.system.Failure;

/** Reads names from a directory on the calling thread, and no further than it is asked to. */
public final class DirectoryReader implements AutoCloseable {
  private final DirectoryHandle handle;
  private boolean isAtEnd;

  private DirectoryReader(DirectoryHandle handle) {
    this.handle = handle;
  }

  /** Opens a directory, or fails. Messages call it by {@code shownPath}. */
  public static DirectoryReader open(Context context, String path, String shownPath) {
    DirectoryHandle handle =
        DirectoryHandle.startOpening(
            context, DirectoryHandle.CURRENT_DIRECTORY, path, () -> shownPath, Way.PLAIN);
    try {
      handle.requireOpen();
    } catch (Failure failure) {
      handle.close();
      throw failure;
    }
    return new DirectoryReader(handle);
  }

  /** The chosen entries, in the directory's order. */
  public static Names readAll(Context context, String path, EntryChoice choice) {
    try (DirectoryReader reader = open(context, path, path)) {
      return reader.read(choice, Integer.MAX_VALUE);
    }
  }

  /** Reads on until it has at least so many of the chosen entries, or all. */
  public Names read(EntryChoice choice, int least) {
    Arena names = new Arena(false);
    NameBatch piece = new NameBatch();
    while (!isAtEnd && names.size() < least) {
      piece.clear();
      handle.startReading(Amount.ONE_CALL, Range.WHOLE, 1);
      isAtEnd = handle.takePiece(piece);
      byte[] bytes = piece.bytes();
      for (int at = Records.HEADER; at < piece.used(); at = Records.next(bytes, at)) {
        if (choice.shows(bytes, at)) {
          names.add(Bytes.NONE, bytes, at, 0, 0);
        }
      }
    }
    return names.names();
  }

  public boolean isAtEnd() {
    return isAtEnd;
  }

  public DirectoryHandle handle() {
    return handle;
  }

  @Override
  public void close() {
    handle.close();
  }
}
