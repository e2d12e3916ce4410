package fls.ls;

import fls.names.EntryChoice;
import fls.names.NameIndex;
import fls.names.Names;
import fls.names.Quote;
import fls.names.Records;
import fls.names.Spelling;
import fls.system.DirectoryReader;
import fls.system.Posix;
import fls.system.Program;

/** The entries that the real ls shows when it lists a directory. */
final class ListedEntries implements EntryChoice {
  private final NameIndex shown;
  private final boolean putsDotEntriesFirst;

  ListedEntries(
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
    Names entries = DirectoryReader.readAll(posix, directory, (bytes, start) -> true);
    int[] listed = listing.ofEntries(directory, entries);
    // Only a broken link excuses an error; any other could mean that the listing is cut short.
    Names paths = entries.withPrefix(Spelling.asPrefix(directory));
    if (listed == null || listing.failed(paths, mayOmit)) {
      checkOptions.run(); // The listing had only some of them, and a bad one is the first cause.
      throw listing.refusal(paths, Quote.name(directory));
    }
    shown = new NameIndex(entries.select(listed));
    putsDotEntriesFirst = ShownEntries.putsDotEntriesFirst(options);
  }

  @Override
  public boolean shows(byte[] bytes, int start) {
    return shown.find(bytes, start, start + Records.length(bytes, start)) != NameIndex.NONE;
  }

  @Override
  public boolean putsDotEntriesFirst() {
    return putsDotEntriesFirst;
  }
}
