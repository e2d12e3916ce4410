package fls.scan;

import fls.posix.Batch;
import fls.posix.Bytes;
import fls.posix.Directory;
import fls.posix.Failure;
import fls.posix.Posix;
import fls.posix.Quote;

/** Finds the matches among the entries of one directory, in the directory's order. */
public final class DirectoryScan {
  /** Says which entries are examined at all. */
  public interface EntryChoice {
    boolean shows(byte[] bytes, int start);
  }

  private final Search search;
  private final Posix posix;

  public DirectoryScan(Search search) {
    this.search = search;
    posix = search.posix();
  }

  /**
   * Scans a directory.
   *
   * @param shownPath what messages call it
   * @param prefix what is to stand before each name
   */
  public Matches run(String path, String shownPath, String prefix, EntryChoice choice) {
    Directory directory = open(posix, path, shownPath);
    try {
      DirectoryReader reader = new DirectoryReader(posix, directory, shownPath, search.tuning());
      try {
        return scan(directory, reader, prefix, choice);
      } finally {
        reader.close();
      }
    } finally {
      posix.calls().close(directory.fd());
    }
  }

  private Matches scan(
      Directory directory, DirectoryReader reader, String prefix, EntryChoice choice) {
    MountPoints mountPoints = new MountPoints(posix, directory);
    // Threads that look names up through one descriptor fight over its reference count.
    boolean isCurrent = directory.path().equals(Directory.CURRENT.path());
    Sieve sieve = new Sieve(search, isCurrent ? Directory.CURRENT : directory);
    Collector collector = new Collector(search, sieve, prefix);
    Batch batch = new Batch();
    long examined = 0;
    while (!collector.hasEnough() && reader.next(batch, choice)) {
      mountPoints.forgetDoubtfulTypes(batch);
      sieve.siftEntries(batch);
      collector.collect(batch, reader.part());
      examined += batch.size();
      search.observer().examined(examined);
    }
    return collector.finish(reader.parts(), false);
  }

  /** Fails as a scan would if the directory cannot be read. */
  public static void checkReadable(Posix posix, String path, String shownPath) {
    posix.calls().close(open(posix, path, shownPath).fd());
  }

  private static Directory open(Posix posix, String path, String shownPath) {
    int fd = posix.calls().open(Bytes.terminated(path), true);
    if (fd < 0) {
      throw cannotRead(posix, shownPath, fd);
    }
    return new Directory(fd, path);
  }

  static Failure cannotRead(Posix posix, String shownPath, long error) {
    return posix.failure(
        Failure.UNREADABLE_DIRECTORY, "cannot read " + Quote.name(shownPath), error);
  }
}
