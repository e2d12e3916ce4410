package fls.scan;

import fls.context.Context;
import fls.names.NameBatch;
import fls.names.Records;
import fls.storage.DirectoryHandle;
import fls.storage.FileCalls;
import fls.storage.FileSystem;
import fls.system.FileCall;

/** What a walk does on NFS alone. .ci/network counts the requests that this saves. */
final class Nfs {
  /** Linux's client reads a directory again if more than so many stats missed its cache. */
  private static final int MISSES = 16;

  /** A few more, since it counts only what was asked between two reads. */
  private static final int SAMPLE = 20;

  /** What the client gives on a first read, besides . and .., so a shorter piece is the last. */
  private static final int FIRST_PIECE_NAMES = 15;

  /** A third of the shortest time for which the client keeps attributes. */
  private static final int LONGEST_READ_ON_MILLISECONDS = 1000;

  /** Some 40,000 names, whose statuses take a few megabytes. */
  private static final int MOST_READ_ON_BYTES = 1 << 20;

  private Nfs() {}

  /**
   * Stats the first names of a piece. NFS sends attributes along with names only to a reader who is
   * seen to stat between two reads. Otherwise each later call is a request, and with version 3 the
   * entries lose their types. A real lstat also makes it send expired attributes again; a cached
   * one never costs a request.
   *
   * @param wanted how many of the piece's entries will be stat'ed, by the scan or by ls
   * @param linksNeedCalls whether the filter needs a call for a link
   */
  static void keepAttributesComing(
      Context context,
      OpenDirectory open,
      byte[] bytes,
      int from,
      int to,
      int wanted,
      boolean linksNeedCalls) {
    FileCalls sample = new FileCalls(context, open.mount);
    sample.pickFrom(bytes, SAMPLE);
    int entries = 0;
    for (int start = from + Records.HEADER; start < to; start = Records.next(bytes, start)) {
      entries++;
      if (sample.size() < SAMPLE
          && !Records.isDotOrDotDot(bytes, start)
          && !open.mount.mayBeMountPoint(bytes, start)) {
        sample.pick(start, open.directory);
      }
    }
    boolean needsFreshOnes = wanted > MISSES || wanted * 2 >= entries;
    boolean needsAny =
        needsFreshOnes || linksNeedCalls || open.mount.fileSystem() == FileSystem.NFS3;
    if (needsAny && sample.size() >= FIRST_PIECE_NAMES) {
      sample.statuses(needsFreshOnes ? FileCall.LSTAT : FileCall.CACHED_LSTAT);
    }
  }

  /**
   * Takes further pieces before the calls for the first are made, since a link costs one more
   * request if it is followed before its target has been read. It stops well before the attributes
   * of the first piece expire.
   */
  static void readOn(Context context, OpenDirectory open, NameBatch pieces, Runnable takePiece) {
    long end = context.posix().milliseconds() + LONGEST_READ_ON_MILLISECONDS;
    while (!open.reader.isAtEnd()
        && pieces.used() < MOST_READ_ON_BYTES
        && context.posix().milliseconds() < end) {
      takePiece.run();
    }
  }

  /**
   * A server that has withdrawn its export denies everything, as if that were an answer. So after a
   * denial, even a plain no from access, the directory is opened once more. This throws if it
   * cannot be.
   */
  static void requireExport(OpenDirectory open) {
    try (DirectoryHandle again = open.reader.handle().openAgain()) {
      again.requireOpen();
    }
  }
}
