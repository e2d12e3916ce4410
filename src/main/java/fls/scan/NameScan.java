package fls.scan;

import fls.filter.Exclusions;
import fls.filter.NameFilter;
import fls.filter.OperandFilter;
import fls.names.FileType;
import fls.names.NameBatch;
import fls.names.Names;
import fls.names.PathText;
import fls.names.Records;
import fls.names.Sink;
import fls.storage.FileCalls;
import fls.storage.FileSystem;
import fls.storage.Mount;
import fls.system.Directory;
import fls.system.Errno;
import fls.system.Failure;
import fls.system.FileCall;
import fls.system.Posix;
import fls.system.Status;
import java.util.List;

/** Finds the matches among given names, in the order given. It never looks inside a directory. */
public final class NameScan {
  /** How a match is spelled. */
  public enum Spelling {
    AS_TYPED,
    /**
     * As typed, but a link loses the slashes at its end, with which rm -r would empty its target.
     */
    PATH,
    LAST_COMPONENT
  }

  private final Spelling spelling;
  private final Search search;
  private final Sink sink;
  private final Report report;
  private final Mount mount;
  private final FirstStates states;
  private final Batch batch = new Batch();
  private final Classifier classifier;
  private final Delivery delivery;

  // The same names twice: a trailing slash is shown, but would make the test follow a link.
  private final NameBatch shown = new NameBatch();
  private final NameBatch tested = new NameBatch();

  private NameScan(Spelling spelling, Search search, Sink sink, Report report) {
    this.spelling = spelling;
    this.search = search;
    this.sink = sink;
    this.report = report;
    mount = report.storage(); // It is known only after an earlier scan.
    states = new FirstStates(search, FileSystem.OTHER);
    classifier = new Classifier(search, batch, report);
    delivery = new Delivery(search, batch, report);
  }

  public static Scan of(Operands operands, Spelling spelling) {
    return (search, sink, report) -> new NameScan(spelling, search, sink, report).scan(operands);
  }

  /** Examines the matches of an earlier scan, for the keys that it had no reason to read. */
  public static Scan of(Names names) {
    return (search, sink, report) ->
        new NameScan(Spelling.AS_TYPED, search, sink, report).scan(names);
  }

  private void scan(Operands operands) {
    NameFilter patterns = search.filter().names();
    OperandFilter filter = patterns.isEmpty() ? null : patterns.forOperands(search.posix());
    List<String> names;
    while (!hasEnough() && !(names = operands.next()).isEmpty()) {
      for (String name : names) {
        if (filter == null) {
          add(name, unasked(Caveat.NONE));
        } else {
          addUnlessLeftOut(name, filter);
        }
      }
      flush();
    }
    report.finish();
  }

  private void scan(Names names) {
    for (int i = 0; i < names.size(); i++) {
      boolean mayBeDead = Records.has(names.bytes(i), names.start(i), Records.MOUNT_POINT);
      add(names.name(i), unasked(mayBeDead ? Caveat.MOUNT_POINT : Caveat.NONE));
    }
    flush();
    report.finish();
  }

  private boolean hasEnough() {
    return sink.isFull() && !search.has(Search.Rule.CHECKS_ALL_OPERANDS);
  }

  private EntryState unasked(Caveat caveat) {
    return states.of(Role.OPERAND, caveat, FileType.UNKNOWN);
  }

  private EntryState failed(int error) {
    return unasked(Caveat.NONE).after(new Answer.Failed(error));
  }

  private void addUnlessLeftOut(String name, OperandFilter filter) {
    Exclusions.Verdict verdict;
    try {
      verdict = filter.judge(name);
    } catch (Failure unresolved) {
      add(name, failed(unresolved.error()));
      return;
    }
    if (verdict == Exclusions.Verdict.KEPT) {
      add(name, unasked(Caveat.NONE));
    } else if (verdict == Exclusions.Verdict.LEFT_OUT_IF_DIRECTORY) {
      addUnlessDirectory(name);
    } else if (search.has(Search.Rule.CHECKS_NAMES_LEFT_OUT)) {
      addIfMissing(name);
    }
  }

  private void addUnlessDirectory(String name) {
    Posix posix = search.posix();
    String path = PathText.withoutTrailingSlashes(name);
    Status target = posix.stat(path);
    if (!target.exists() && !Errno.isAnswer(target.result(), posix)) {
      add(name, Selector.undecided(states, target, posix.lstat(path).type() == FileType.LINK));
    } else if (target.type() != FileType.DIRECTORY) {
      add(name, unasked(Caveat.NONE));
    }
  }

  /** It asks no server, and minds no failure, since the name may be a dead mount to keep off. */
  private void addIfMissing(String name) {
    Posix posix = search.posix();
    int result =
        posix.status(FileCall.CACHED_LSTAT, PathText.withoutTrailingSlashes(name)).result();
    if (Errno.isAnswer(result, posix)) {
      add(name, failed(result));
    }
  }

  private void add(String name, EntryState state) {
    shown.add(spelling == Spelling.LAST_COMPONENT ? PathText.lastComponent(name) : name);
    tested.add(PathText.withoutTrailingSlashes(name));
    batch.add(tested.start(tested.size() - 1), Directory.CURRENT, state);
    if (shown.size() == NameBatch.USUAL_SIZE) {
      flush();
    }
  }

  private void flush() {
    classifier.settle(tested.bytes(), mount, 0, batch.size());
    report.noteCallsOn(mount);
    checkSlashes();
    for (int i = 0; i < shown.size(); i++) {
      batch.starts[i] = shown.start(i);
    }
    for (int i = 0; i < shown.size() && !hasEnough(); ) {
      i = delivery.deliver(i, shown.size(), shown.bytes(), null, mount, sink);
    }
    sink.flush();
    search.context().console().countExamined(shown.size());
    batch.clear();
    shown.clear();
    tested.clear();
  }

  /**
   * ls cannot show a name with a slash after it, unless that leads to a directory, which it then
   * shows.
   */
  private void checkSlashes() {
    FileCalls slashed = new FileCalls(search.context(), mount);
    slashed.pickFrom(shown.bytes(), shown.size());
    int[] indexes = new int[shown.size()];
    for (int i = 0; i < shown.size(); i++) {
      EntryState state = batch.states[i];
      boolean hasSlash = shown.length(i) > tested.length(i);
      if (hasSlash && spelling == Spelling.PATH && state.isLink()) {
        shown.shorten(i, tested.length(i));
      } else if (hasSlash && state.verdict == Verdict.MATCH && !state.isDirectoryItself()) {
        indexes[slashed.size()] = i;
        slashed.pick(shown.start(i), Directory.CURRENT);
      }
    }
    Status status = slashed.statuses(Step.STAT_FOR_ORDER.call(search.order()));
    for (int i = 0; i < slashed.size(); i++) {
      classifier.takeKey(indexes[i], classifier.asBeforeTheRun(status.at(i)));
      if (!status.exists()) {
        batch.states[indexes[i]] = failed(status.result());
      }
    }
  }
}
