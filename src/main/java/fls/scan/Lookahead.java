package fls.scan;

import fls.names.Sink;
import fls.storage.Mount;

/**
 * How far a scan works ahead of its sink. Once the sink is full, that work has cost a server
 * requests for nothing. So there the scan starts with little, and takes on more as it goes.
 */
final class Lookahead {
  /** With a fifth, fls stays within a quarter more requests than find. .ci/network checks it. */
  private static final int WASTED_SHARE = 5;

  private static final int FIRST_NAMES = 16;
  private static final int FIRST_DIRECTORIES = 2;

  private final Sink sink;

  // The work that servers have done. What a local disk did before earns no larger share.
  private long names;
  private long directories;

  Lookahead(Sink sink) {
    this.sink = sink;
  }

  /** Takes the next names to settle, from an index on. Returns the index after them. */
  int takeNames(Batch batch, int from, Mount mount) {
    if (!mayWaste(mount)) {
      return batch.size();
    }
    long limit = names + FIRST_NAMES + names / WASTED_SHARE;
    int end = from;
    while (end < batch.size() && names < limit) {
      names += batch.states[end++].step == null ? 0 : 1;
    }
    return end;
  }

  /** How many directories may be open at once, if the next one lies on this mount. */
  long mostOpen(Mount mount) {
    return mayWaste(mount) ? FIRST_DIRECTORIES + directories / WASTED_SHARE : Long.MAX_VALUE;
  }

  void noteDirectory(Mount mount) {
    directories += mayWaste(mount) ? 1 : 0;
  }

  private boolean mayWaste(Mount mount) {
    return mount.fileSystem().isRemote() && sink.mayFill() && !sink.isFull();
  }
}
