package fls.ls;

import fls.names.EntryChoice;
import fls.names.NameIndex;
import fls.names.Names;
import fls.names.Quote;
import fls.names.Records;
import fls.names.Spelling;
import fls.system.DirectoryReader;
import fls.system.Errno;
import fls.system.Failure;
import fls.system.Posix;
import fls.system.Program;
import org.jspecify.annotations.Nullable;

/** The entries that the real ls shows when it lists a directory. */
final class ListedEntries implements EntryChoice {
  private final String directory;
  private final Names entries;
  private final NameIndex shown;

  private ListedEntries(String directory, Names entries, int[] listed) {
    this.directory = directory;
    this.entries = entries;
    shown = new NameIndex(entries.select(listed));
  }

  /** Null if the directory has gone. */
  static @Nullable ListedEntries of(
      Posix posix, Program program, LsOptions options, String directory, Runnable checkOptions) {
    boolean mayOmit = options.mayOmitBrokenLinks();
    // Only what chooses entries is kept, and -t for whatever else made ls look at the links. With
    // toybox, a later sort undoes all of -f.
    boolean sortsCount = options.has(Effect.UNSORTED_ALL);
    LsOptions choosing =
        options.keeping(it -> it.choosesEntries() || sortsCount && it.changesOrder());
    if (!sortsCount && options.dialect() == Dialect.GNU) {
      choosing = choosing.withFirst("-U"); // It saves most of the time.
    }
    Listing listing = new Listing(posix, program, mayOmit ? choosing.withFirst("-Lt") : choosing);
    Names entries;
    try {
      entries = DirectoryReader.readAll(posix, directory, (bytes, start) -> true);
    } catch (Failure unreadable) {
      if (hasGone(posix, directory)) {
        return null;
      }
      throw unreadable;
    }
    int[] listed = listing.ofEntries(directory, entries);
    // Only a broken link excuses an error; any other could mean that the listing is cut short.
    Names paths = mayOmit ? entries.withPrefix(Spelling.asPrefix(directory)) : entries;
    if (listed != null && !listing.failed(paths, mayOmit)) {
      return new ListedEntries(directory, entries, listed);
    }
    if (hasGone(posix, directory)) {
      return null;
    }
    checkOptions.run(); // The listing had only some of them, and a bad one is the first cause.
    throw listing.refusal(paths, Quote.name(directory));
  }

  private static boolean hasGone(Posix posix, String directory) {
    int result = posix.stat(Spelling.asPrefix(directory)).result();
    return result == Errno.NO_SUCH_FILE || result == Errno.NOT_A_DIRECTORY;
  }

  void teach(SimilarNames similar) {
    similar.learn(directory, entries, this);
  }

  @Override
  public boolean shows(byte[] bytes, int start) {
    return shown.find(bytes, start, start + Records.length(bytes, start)) != NameIndex.NONE;
  }
}
