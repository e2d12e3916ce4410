package fls.scan;

import fls.filter.NameFilter;
import fls.names.Bytes;
import fls.names.FileType;
import fls.names.NameBatch;
import fls.names.Names;
import fls.names.Sink;
import fls.names.Spelling;
import fls.scan.Entry.Verdict;
import fls.system.Directory;
import fls.system.FileCalls;
import fls.system.Status;
import java.util.ArrayList;
import java.util.List;

/** Finds the matches among given names, in the order given. It never looks inside a directory. */
public final class NameScan {
  private final Search search;
  private final Sink sink;
  private final Report report;
  private final Classifier classifier;

  // The same names twice: a trailing slash is shown, but would make the test follow a link.
  private final NameBatch shown = new NameBatch();
  private final NameBatch tested = new NameBatch();

  public NameScan(Search search, Sink sink, Report report) {
    this.search = search;
    this.sink = sink;
    this.report = report;
    classifier = new Classifier(search, report);
  }

  public void scan(Operands operands) {
    NameFilter patterns = search.filter().names();
    List<String> names;
    while (!hasEnough() && !(names = operands.next()).isEmpty()) {
      for (String name : names) {
        // A name that the patterns leave out costs no call, so it is not known to be missing.
        if (patterns.isEmpty() || patterns.acceptsPath(search.posix(), name)) {
          add(name);
        }
      }
      flush();
    }
    report.finish();
  }

  /** Examines the matches of an earlier scan, for the keys that it had no reason to read. */
  public void scan(Names names) {
    for (int i = 0; i < names.size(); i++) {
      add(names.name(i));
    }
    flush();
    report.finish();
  }

  private boolean hasEnough() {
    return sink.isFull() && !search.has(Search.Rule.CHECKS_ALL_OPERANDS);
  }

  private void add(String name) {
    shown.add(name);
    tested.add(Spelling.withoutTrailingSlashes(name));
    int start = tested.start(tested.size() - 1);
    classifier.add(start, Entry.TESTED | Entry.OPERAND, FileType.UNKNOWN, Directory.CURRENT, false);
    if (shown.size() == search.posix().tuning().batchSize()) {
      flush();
    }
  }

  private void flush() {
    classifier.settle(tested.bytes());
    checkSlashes();
    for (int i = 0; i < shown.size() && !hasEnough(); i++) {
      classifier.deliver(classifier.entry(i), shown.bytes(), shown.start(i), Bytes.NONE, "", sink);
    }
    sink.flush();
    search.posix().console().countExamined(shown.size());
    classifier.clear();
    shown.clear();
    tested.clear();
  }

  /**
   * ls cannot show a name with a slash after it, unless that leads to a directory, which it then
   * shows.
   */
  private void checkSlashes() {
    NameBatch slashed = new NameBatch();
    slashed.pickFrom(shown.bytes());
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < shown.size(); i++) {
      Entry entry = classifier.entry(i);
      boolean isDirectory = entry.isDirectoryItself();
      if (shown.length(i) != tested.length(i) && entry.verdict == Verdict.MATCH && !isDirectory) {
        slashed.pick(shown.start(i));
        entries.add(entry);
      }
    }
    Status status =
        new FileCalls(search.posix())
            .statuses(classifier.callFor(Entry.Step.STAT_FOR_ORDER), slashed);
    for (int i = 0; i < slashed.size(); i++) {
      entries.get(i).learnWithSlash(status.at(i));
    }
  }
}
