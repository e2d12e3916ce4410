package fls.scan;

import fls.names.Arena;
import fls.names.EntryChoice;
import fls.names.Names;
import fls.names.PathText;
import fls.names.Sink;
import fls.storage.Identity;
import fls.storage.Mount;
import fls.storage.PieceReader;
import fls.system.Directory;
import org.jspecify.annotations.Nullable;

/** A directory that the walker is reading, or one part of a large one. */
final class OpenDirectory {
  final Place place;
  final Identity identity;
  final Mount mount;
  final EntryChoice choice;
  final PieceReader reader;

  /** Where its entries are looked up. */
  final Directory directory;

  /** Whether it is a later part, with a handle of its own. */
  final boolean isPart;

  boolean maySplit;
  boolean hasFailed;

  /** The index in the batch after the entries of its last piece. */
  int endOfPiece;

  /** The matches that wait for the directories before this one to finish. */
  private @Nullable Arena held;

  OpenDirectory(
      Place place, Identity identity, Mount mount, EntryChoice choice, PieceReader reader) {
    this(place, identity, mount, choice, reader, false);
  }

  private OpenDirectory(
      Place place,
      Identity identity,
      Mount mount,
      EntryChoice choice,
      PieceReader reader,
      boolean isPart) {
    this.place = place;
    this.identity = identity;
    this.mount = mount;
    this.choice = choice;
    this.reader = reader;
    this.isPart = isPart;
    // Threads that look names up through one descriptor fight over its reference count. So "." goes
    // without one.
    directory =
        place.parent == null && place.name.equals(".")
            ? Directory.CURRENT
            : new Directory(
                reader.handle().fd(), () -> PathText.asPrefix(place.path()), place.parent != null);
  }

  OpenDirectory part(PieceReader ofPart) {
    return new OpenDirectory(place, identity, mount, choice, ofPart, true);
  }

  /** Takes the matches until it is this directory's turn. */
  Sink holder(boolean hasKeys) {
    if (held == null) {
      held = new Arena(hasKeys);
    }
    return held;
  }

  void releaseHeld(Sink sink) {
    if (held != null) {
      Names names = held.names();
      held = null;
      sink.addAll(names);
      sink.flush();
    }
  }
}
