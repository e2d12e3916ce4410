package fls.scan;

import fls.names.Arena;
import fls.names.Bytes;
import fls.names.EntryChoice;
import fls.names.Names;
import fls.names.PathText;
import fls.names.Sink;
import fls.storage.DirectoryReader;
import fls.storage.Mount;
import fls.system.Directory;
import org.jspecify.annotations.Nullable;

/** A directory that the walker is reading, or one part of a large one. */
final class OpenDirectory {
  /**
   * Where a directory is.
   *
   * @param path from the current directory
   * @param shownPath what messages call it
   * @param prefix what stands before the names of its entries
   * @param level 1 for an operand, 2 for a directory in one, and so on
   * @param parent the identity of the directory that it was found in
   */
  record Place(
      String path, String shownPath, String prefix, int level, @Nullable Identity parent) {}

  /** The device and inode of a directory, and those of its ancestors. */
  record Identity(long device, long inode, @Nullable Identity parent) {
    boolean isOwnAncestor() {
      Identity above = parent;
      while (above != null && (above.inode != inode || above.device != device)) {
        above = above.parent;
      }
      return above != null;
    }
  }

  final Place place;
  final DirectoryReader reader;
  final Identity identity;
  final Mount mount;
  final EntryChoice choice;
  final Directory directory;
  final byte[] prefix;
  final String shownPrefix;

  boolean putsDotEntriesFirst;
  boolean maySplit = true;
  boolean isFinished;

  /** The index in the classifier after the entries of its last piece. */
  int endOfPiece;

  /** The matches that wait for the directories before this one to finish. */
  private @Nullable Arena held;

  OpenDirectory(Place place, DirectoryReader reader, Mount mount, EntryChoice choice) {
    this.place = place;
    this.reader = reader;
    this.mount = mount;
    this.choice = choice;
    identity = new Identity(reader.device(), reader.inode(), place.parent());
    prefix = Bytes.of(place.prefix());
    boolean isInTree = place.level() > 1;
    shownPrefix = isInTree ? place.prefix() : prefixOf(place.shownPath());
    // Threads that look names up through one descriptor fight over its reference count.
    directory =
        place.path().equals(".")
            ? Directory.CURRENT
            : new Directory(
                reader.fd(), isInTree ? place.prefix() : prefixOf(place.path()), isInTree);
  }

  private static String prefixOf(String path) {
    return path.equals(".") ? "" : PathText.asPrefix(path);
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
      if (putsDotEntriesFirst) {
        names.moveToFront(place.prefix() + "..");
        names.moveToFront(place.prefix() + ".");
      }
      held = null;
      sink.addAll(names);
      sink.flush();
    }
  }

  Place placeOf(String name) {
    String path = place.prefix().concat(name);
    return new Place(path, path, path.concat("/"), place.level() + 1, identity);
  }
}
