package fls.scan;

import fls.names.Digits;
import fls.names.EntryChoice;
import fls.names.Records;
import fls.storage.FileSystem;
import fls.storage.Identity;
import fls.storage.Mount;
import fls.system.Posix;
import java.util.List;

/**
 * Keeps the descriptors that fls itself has opened out of /dev/fd and its kin. The caller never had
 * them, and they are closed by the time that ls looks.
 */
final class OwnDescriptors implements EntryChoice {
  private final Posix posix;
  private final Identity ofDirectory;
  private final EntryChoice choice;

  private OwnDescriptors(Posix posix, Identity ofDirectory, EntryChoice choice) {
    this.posix = posix;
    this.choice = choice;
    this.ofDirectory = ofDirectory;
  }

  /** The same choice, unless the directory lists this process's descriptors. */
  static EntryChoice leftOutOf(EntryChoice choice, Posix posix, Identity directory, Mount mount) {
    if (mount.fileSystem() == FileSystem.PROC) {
      for (String path : listsOfDescriptors()) {
        if (directory.equals(Identity.of(posix.stat(path)))) {
          return new OwnDescriptors(posix, directory, choice);
        }
      }
    }
    return choice;
  }

  private static List<String> listsOfDescriptors() {
    return List.of(
        "/dev/fd",
        "/proc/self/fd",
        "/proc/self/fdinfo",
        "/proc/thread-self/fd",
        "/proc/thread-self/fdinfo");
  }

  @Override
  public boolean shows(byte[] bytes, int start) {
    return choice.shows(bytes, start)
        && (Records.isDotOrDotDot(bytes, start) || !isOwn(Records.name(bytes, start)));
  }

  @Override
  public boolean showsButForDot(byte[] bytes, int start) {
    return choice.showsButForDot(bytes, start);
  }

  /** As a library, fls cannot tell its own from its host's, but for those that read this list. */
  private boolean isOwn(String number) {
    return posix.isOwnDescriptor((int) Digits.decimal(number))
        || ofDirectory.equals(Identity.of(posix.stat("/dev/fd/" + number)));
  }
}
