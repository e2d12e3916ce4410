package fls.storage;

import fls.system.Posix;

/**
 * Tells which {@link Mount} a directory lies on. The system's table is read when a mount is met
 * that is not known yet: at the start, and again for one that came later, as an automount does.
 */
public interface MountTable {
  static MountTable of(Posix posix) {
    return posix.isLinux() ? new LinuxMounts(posix) : new MacMounts(posix);
  }

  Mount mountOf(DirectoryHandle directory);

  /**
   * Which of some picked entries of one directory lead to another file system. It opens none and
   * asks no server that is mounted on one, since that could hang, or mount something.
   */
  boolean[] leadElsewhere(FileCalls entries, Identity directory);
}
