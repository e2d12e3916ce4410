package fls.scan;

import fls.posix.Batch;
import fls.posix.Directory;
import fls.posix.FileType;
import fls.posix.Spelling;

/** Finds the matches among given names, in the order given. It never looks inside a directory. */
public final class NameScan {
  private final Search search;
  private final Sieve sieve;
  private final Collector collector;

  /** The same names twice: a trailing slash is shown, but would make the test follow a link. */
  private final Batch shown = new Batch();

  private final Batch tested = new Batch();
  private long examined;
  private boolean mayFail;

  public NameScan(Search search) {
    this.search = search;
    sieve = new Sieve(search, Directory.CURRENT);
    collector = new Collector(search, sieve, "");
  }

  public void add(String name) {
    shown.add(name);
    tested.add(Spelling.withoutTrailingSlashes(name));
    if (shown.size() == search.tuning().batchSize()) {
      flush();
    }
  }

  public Matches finish() {
    flush();
    return collector.finish(1, mayFail);
  }

  private void flush() {
    sieve.siftOperands(tested);
    for (int i = 0; i < tested.size(); i++) {
      int mark = tested.mark(i);
      if (mark == Mark.MISSING && !search.observer().keepsMissing(shown.name(i))) {
        mark = Mark.REJECTED;
      }
      shown.setTag(i, tested.type(i), mark);
      boolean slashAfterFile =
          shown.length(i) != tested.length(i) && tested.type(i) != FileType.DIRECTORY;
      mayFail |= mark == Mark.MISSING || mark != Mark.REJECTED && slashAfterFile;
    }
    collector.collect(shown, 0);
    examined += shown.size();
    search.observer().examined(examined);
    shown.clear();
    tested.clear();
  }
}
