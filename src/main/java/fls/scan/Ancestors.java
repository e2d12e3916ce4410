package fls.scan;

import fls.storage.DirectoryHandle;
import fls.storage.Identity;
import fls.storage.Mount;
import fls.system.FileCall;
import fls.system.Posix;
import fls.system.Status;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The directories that a walk has not finished with. A subdirectory is opened by its name in its
 * parent, so that no link is followed when the tree changes. A parent therefore stays open until
 * all below it is read. If too many are, the one that has been idle longest is closed, and opened
 * again when it is needed.
 */
final class Ancestors implements AutoCloseable {
  private static final int CLOSED = -1;

  /** Down to this level it is cheap enough to open a directory again by going down to it. */
  private static final int SHALLOW = 8;

  /** What is kept with each {@link Place}. */
  static final class Hold {
    private int fd = CLOSED;

    /** What the descriptor belongs to, unless the directory has been opened again. */
    private @Nullable DirectoryHandle handle;

    /** How many need the descriptor just now: its reader, and subdirectories being opened. */
    private int users;

    /** Its readers, and its subdirectories whose trees are not finished. */
    private int unfinished = 1;
  }

  private final Posix posix;

  /** Open without a user, the oldest first. An operand is not listed, and so stays open. */
  private final List<Place> idle = new ArrayList<>();

  /** How many unfinished directories have each identity. It spares most searches for a loop. */
  private final Map<Identity, int[]> identities = new HashMap<>();

  /** Those that helpers are closing, the oldest first. */
  private final List<DirectoryHandle> closing = new ArrayList<>();

  private int mostIdle = 1;

  Ancestors(Posix posix) {
    this.posix = posix;
  }

  void setMostIdle(int most) {
    mostIdle = most;
  }

  /** Whether a directory that is about to be adopted has the identity of one above it. */
  boolean isOwnAncestor(Place place, Identity identity) {
    Place above = identities.containsKey(identity) ? place.parent : null;
    while (above != null && !identityOf(above).equals(identity)) {
      above = above.parent;
    }
    return above != null;
  }

  /** Takes over the handle of a directory that has been opened, and lends it to its reader. */
  void adopt(Place place, Place.Visit visit, DirectoryHandle handle) {
    place.visit = visit;
    place.hold.fd = handle.fd();
    place.hold.handle = handle;
    place.hold.users = 1;
    count(visit.identity(), 1);
  }

  private void count(Identity identity, int change) {
    int[] count = identities.computeIfAbsent(identity, key -> new int[1]);
    count[0] += change;
    if (count[0] == 0) {
      identities.remove(identity);
    }
  }

  /** Counts a subdirectory, or a further reader, for which {@link #finish} will be called. */
  void addWork(Place place) {
    place.hold.unfinished++;
  }

  /** Closes each directory, from this one upwards, that has no work left. */
  void finish(Place finished) {
    Place place = finished;
    while (place != null && --place.hold.unfinished == 0) {
      Place parent = place.parent;
      boolean hasClimbed = parent != null && climb(place, parent);
      close(place);
      if (place.visit != null) {
        count(place.visit.identity(), -1);
      }
      if (parent != null && hasClimbed) {
        giveBack(parent);
      }
      place = parent;
    }
  }

  /**
   * Borrows a closed parent through "..", so that the way out of a deep tree takes one open for
   * each level. Returns whether it did. It does not if the child has been moved elsewhere.
   */
  private boolean climb(Place child, Place parent) {
    if (parent.level <= SHALLOW || parent.hold.fd != CLOSED || child.hold.fd == CLOSED) {
      return false;
    }
    int fd = posix.openPath(child.hold.fd, "..");
    if (fd < 0) {
      return false;
    }
    Status found = posix.stat(fd, FileCall.CACHED_LSTAT, ".");
    if (!found.exists() || !Identity.of(found).equals(identityOf(parent))) {
      posix.close(fd);
      return false;
    }
    parent.hold.fd = fd;
    parent.hold.users = 1;
    return true;
  }

  private static Identity identityOf(Place opened) {
    return Objects.requireNonNull(opened.visit).identity();
  }

  /**
   * Returns the descriptor of a directory, which stays open until {@link #giveBack}, or the negated
   * errno if it cannot be opened again.
   */
  int borrow(Place place) {
    if (place.hold.fd == CLOSED) {
      return openAgain(place);
    }
    if (place.hold.users++ == 0) {
      idle.remove(place);
    }
    return place.hold.fd;
  }

  /** Goes down to it from the nearest directory that is open. */
  private int openAgain(Place place) {
    List<Place> closed = new ArrayList<>();
    Place above = place;
    while (above.hold.fd == CLOSED) {
      closed.add(above);
      above = Objects.requireNonNull(above.parent);
    }
    borrow(above);
    for (int levels = closed.size(); levels > 0; levels--) {
      Place next = closed.get(levels - 1);
      int fd = posix.openPath(above.hold.fd, next.name);
      giveBack(above);
      if (fd < 0) {
        return fd;
      }
      next.hold.fd = fd;
      next.hold.users = 1;
      above = next;
    }
    return place.hold.fd;
  }

  void giveBack(Place place) {
    if (--place.hold.users == 0 && place.parent != null && place.hold.fd != CLOSED) {
      idle.add(place);
      if (idle.size() > mostIdle) {
        close(idle.get(0));
      }
    }
  }

  private void close(Place place) {
    Hold hold = place.hold;
    if (hold.fd != CLOSED && hold.users == 0) {
      idle.remove(place);
    }
    if (hold.handle != null) {
      close(hold.handle, Objects.requireNonNull(place.visit).mount());
    } else if (hold.fd != CLOSED) {
      posix.close(hold.fd);
    }
    hold.fd = CLOSED;
    hold.handle = null;
  }

  /** Closing can take a request. To wait for each makes a walk on SMB three times as long. */
  private void close(DirectoryHandle handle, Mount mount) {
    if (!mount.isSlow()) {
      handle.close();
      return;
    }
    handle.startClosing();
    closing.add(handle);
    if (closing.size() >= mostIdle) {
      closing.remove(0).close();
    }
  }

  /** For when every directory is finished. */
  @Override
  public void close() {
    closing.forEach(DirectoryHandle::close);
  }
}
