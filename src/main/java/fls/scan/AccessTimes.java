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
  private record Moment(long seconds, int nanoseconds) {
    static Moment of(Status file, Status.Time time) {
      return new Moment(file.seconds(time), file.nanoseconds(time));
    }

    boolean isSameAs(Moment other) {
      return seconds == other.seconds && nanoseconds == other.nanoseconds;
    }
  }

  private record Times(Moment accessed, Moment changed) {}

  private final Map<Identity, Times> first = new HashMap<>();

  /**
   * Remembers the time of a directory that is new, and puts it back for one that is not. Reading
   * leaves the change time alone. So if that differs, someone else has used the directory, or
   * another directory has taken its inode, and the old time no longer holds.
   */
  void rememberOrRestore(Status directory) {
    Identity identity = Identity.of(directory);
    Moment changed = Moment.of(directory, Status.Time.CHANGED);
    Times before = first.get(identity);
    if (before != null && before.changed().isSameAs(changed)) {
      directory.setAccessTime(before.accessed().seconds(), before.accessed().nanoseconds());
    } else {
      first.put(identity, new Times(Moment.of(directory, Status.Time.ACCESSED), changed));
    }
  }
}
