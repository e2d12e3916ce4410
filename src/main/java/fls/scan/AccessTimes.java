package fls.scan;

import fls.storage.Identity;
import fls.system.Status;
import java.util.HashMap;
import java.util.Map;

/**
 * The access time that each directory had before fls read it. Only the owner and root can ask the
 * system to leave that time alone, and a directory can be met again under another name.
 */
final class AccessTimes {
  private record Moment(long seconds, int nanoseconds) {}

  private final Map<Identity, Moment> first = new HashMap<>();

  /**
   * Remembers the time of a directory that is new. For one that is not, it puts the old one back.
   */
  void rememberOrRestore(Status directory) {
    Moment now =
        new Moment(
            directory.seconds(Status.Time.ACCESSED), directory.nanoseconds(Status.Time.ACCESSED));
    Moment before = first.putIfAbsent(Identity.of(directory), now);
    if (before != null) {
      directory.setAccessTime(before.seconds(), before.nanoseconds());
    }
  }
}
