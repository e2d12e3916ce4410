package fls.scan;

import fls.filter.FileTest;
import fls.filter.Filter;
import fls.filter.Letter;
import fls.names.Bytes;
import fls.names.FileType;
import fls.names.NameBatch;
import fls.names.Quote;
import fls.names.Records;
import fls.names.Sink;
import fls.scan.Entry.Step;
import fls.scan.Entry.Verdict;
import fls.system.Directory;
import fls.system.Errno;
import fls.system.Failure;
import fls.system.FileCall;
import fls.system.FileCalls;
import fls.system.Posix;
import fls.system.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Asks the system about a batch of names until each has its verdict. Names that wait for the same
 * call are asked about together, so that the calls can go side by side.
 */
final class Classifier {
  private static final Step[] STEPS = Step.values();

  final Posix posix;
  final boolean followsLinks;
  final boolean needsKeys;

  /** Whether the filter reads access times, and moves them by opening directories for e. */
  final boolean keepsAccessTimes;

  private final Search search;
  private final Filter filter;
  private final Report report;
  private final Letter[] statusLetters;
  private final int[] typeLetters = new int[FileType.LIMIT];
  private final FileCalls calls;
  private final NameBatch asked = new NameBatch();

  /** By role and type. Most names need no call, and share one of these. */
  private final @Nullable Entry[] withoutCalls = new Entry[Entry.ROLES * FileType.LIMIT];

  // The names of the batch that were not rejected at once.
  private Entry[] entries = new Entry[16];
  private int[] starts = new int[16];
  private int size;

  /** Entries are used again for the next batch, so that a scan makes no garbage. */
  private final List<Entry> pool = new ArrayList<>();

  private int poolUsed;

  /** For each step, the entries that wait for it. */
  private final List<List<Entry>> waiting = new ArrayList<>();

  /** The access time that each directory had when it was first seen, under any of its names. */
  private final Map<String, long[]> accessTimes = new HashMap<>();

  Classifier(Search search, Report report) {
    this.search = search;
    this.report = report;
    posix = search.posix();
    filter = search.filter();
    followsLinks = search.has(Search.Rule.FOLLOWS_LINKS);
    needsKeys = search.order().needsStatus();
    keepsAccessTimes = filter.readsAccessTime() && filter.uses(Letter.EMPTY);
    calls = new FileCalls(posix);
    List<Letter> used = new ArrayList<>();
    for (Letter letter : Letter.ALL) {
      if (letter.isType()) {
        typeLetters[letter.test().fileType()] = letter.bit();
      } else if (letter.test().ofStatus() != null && filter.uses(letter)) {
        used.add(letter);
      }
    }
    statusLetters = used.toArray(new Letter[0]);
    for (int i = 0; i < STEPS.length; i++) {
      waiting.add(new ArrayList<>());
    }
  }

  /** What a type alone tells. Its verdict is null if such a name needs a call. */
  Entry byType(int role, int type) {
    Entry entry = withoutCalls[role * FileType.LIMIT + type];
    if (entry == null) {
      entry = new Entry(this, search);
      entry.reset(role, type);
      entry.nextStep();
      withoutCalls[role * FileType.LIMIT + type] = entry;
    }
    return entry;
  }

  /** Adds the record that begins at {@code start} in the buffer that {@link #settle} will get. */
  void add(int start, int role, int type, Directory directory, boolean mayBeMountPoint) {
    Entry entry = byType(role, type);
    if (entry.verdict == Verdict.REJECTED && !entry.isToBeEntered()) {
      return;
    }
    if (entry.verdict == null) {
      if (poolUsed == pool.size()) {
        pool.add(new Entry(this, search));
      }
      entry = pool.get(poolUsed++);
      entry.reset(role, type);
      entry.start = start;
      entry.directory = directory;
      entry.mayBeMountPoint = mayBeMountPoint;
      queue(entry);
    }
    if (size == entries.length) {
      entries = Arrays.copyOf(entries, size * 2);
      starts = Arrays.copyOf(starts, size * 2);
    }
    entries[size] = entry;
    starts[size++] = start;
  }

  private void queue(Entry entry) {
    Step step = entry.nextStep();
    if (step != null) {
      waiting.get(step.ordinal()).add(entry);
    }
  }

  int size() {
    return size;
  }

  /** How many of the names need a call. */
  int unsettled() {
    return poolUsed;
  }

  Entry entry(int index) {
    return entries[index];
  }

  int start(int index) {
    return starts[index];
  }

  void clear() {
    size = 0;
    poolUsed = 0;
  }

  /** Makes calls until every name has its verdict. */
  void settle(byte[] bytes) {
    int step = 0;
    while (step < STEPS.length) {
      List<Entry> group = waiting.get(step);
      if (group.isEmpty()) {
        step++;
      } else {
        ask(STEPS[step], group, bytes);
        step = 0;
      }
    }
  }

  private void ask(Step step, List<Entry> group, byte[] bytes) {
    int count = group.size();
    asked.pickFrom(bytes);
    for (int i = 0; i < count; i++) {
      asked.pick(group.get(i).start);
      calls.setDirectory(i, group.get(i).directory);
    }
    FileCall call = callFor(step);
    if (call.givesStatus()) {
      askForStatuses(step, call, group);
    } else {
      long[] results = calls.results(call, asked);
      for (int i = 0; i < count; i++) {
        group.get(i).learn(step, (int) results[i]);
      }
    }
    // No entry waits for the same step twice in a row, so the group does not grow meanwhile.
    for (int i = 0; i < count; i++) {
      queue(group.get(i));
    }
    group.clear();
  }

  private void askForStatuses(Step step, FileCall call, List<Entry> group) {
    boolean isForOrder = step == Step.LSTAT_FOR_ORDER || step == Step.STAT_FOR_ORDER;
    boolean isBrief =
        !needsKeys && !keepsAccessTimes && statusLetters.length == 0 && !hasConditions();
    Status status =
        isForOrder ? calls.statuses(call, asked) : calls.testedStatuses(call, asked, isBrief);
    boolean hasKey = isForOrder || needsKeys && !sortsByBirth();
    for (int i = 0; i < asked.size(); i++) {
      Status file = status.at(i);
      if (keepsAccessTimes && file.type() == FileType.DIRECTORY) {
        restoreAccessTime(file);
      }
      if (step == Step.LSTAT || step == Step.LSTAT_FOR_ORDER) {
        group.get(i).learnOwn(file, hasKey);
      } else {
        group.get(i).learnTarget(file, hasKey);
      }
    }
  }

  FileCall callFor(Step step) {
    return switch (step) {
      case LSTAT -> FileCall.LSTAT;
      case STAT -> FileCall.STAT;
      case MAY_READ -> FileCall.MAY_READ;
      case MAY_WRITE -> FileCall.MAY_WRITE;
      case MAY_EXECUTE -> FileCall.MAY_EXECUTE;
      case IS_EMPTY -> FileCall.IS_EMPTY;
      case READ_LINK -> FileCall.READ_LINK;
      case LSTAT_FOR_ORDER -> sortsByBirth() ? FileCall.LSTAT_WITH_BIRTH : FileCall.LSTAT;
      case STAT_FOR_ORDER -> sortsByBirth() ? FileCall.STAT_WITH_BIRTH : FileCall.STAT;
    };
  }

  private boolean sortsByBirth() {
    return search.order().time() == Status.Time.BORN;
  }

  private boolean hasConditions() {
    return (filter.undecided(0, 0) & (Filter.CONDITIONS | Filter.LINK_CONDITIONS)) != 0;
  }

  private void restoreAccessTime(Status directory) {
    long[] now = {
      directory.seconds(Status.Time.ACCESSED), directory.nanoseconds(Status.Time.ACCESSED)
    };
    long[] first = accessTimes.putIfAbsent(directory.device() + ":" + directory.inode(), now);
    if (first != null) {
      directory.setAccessTime(first[0], (int) first[1]);
    }
  }

  int letterOf(int type) {
    return typeLetters[type];
  }

  /** The letters that hold by the status of what a name leads to, besides its type. */
  int lettersOf(Status file) {
    if (!file.exists()) {
      return filter.conditionsHoldWithoutStatus() ? Filter.CONDITIONS : 0;
    }
    int letters = file.type() == FileType.REGULAR && file.size() == 0 ? Letter.EMPTY.bit() : 0;
    for (Letter letter : statusLetters) {
      FileTest.StatusTest test = letter.test().ofStatus();
      letters |= test != null && test.holds(file, search.caller()) ? letter.bit() : 0;
    }
    return letters | (filter.conditionsHold(file, search.caller()) ? Filter.CONDITIONS : 0);
  }

  int linkLettersOf(Status file) {
    return file.type() == FileType.LINK && filter.linkConditionsHold(file, search.caller())
        ? Filter.LINK_CONDITIONS
        : 0;
  }

  /**
   * Acts on a verdict: gives the name to a sink, or says what went wrong with it.
   *
   * @param shownPrefix the path of its directory, where the prefix is not that
   */
  void deliver(Entry entry, byte[] bytes, int start, byte[] prefix, String shownPrefix, Sink sink) {
    boolean isKept = entry.verdict == Verdict.MATCH;
    if (entry.warning != null || !isKept && entry.verdict != Verdict.REJECTED) {
      boolean needsPath = entry.verdict == Verdict.FAILED && prefix.length == 0;
      String directory = needsPath ? shownPrefix : Bytes.string(prefix, 0, prefix.length);
      isKept |= tellOf(entry, directory + Records.name(bytes, start));
    }
    if (isKept) {
      Records.setTag(bytes, start, entry.tag());
      sink.add(prefix, bytes, start, entry.key, entry.nanoseconds);
    }
  }

  /** Returns whether the name is left for ls to report. */
  private boolean tellOf(Entry entry, String path) {
    if (entry.verdict == Verdict.FAILED && Errno.isShortage(entry.error)) {
      String what = "cannot examine " + Quote.name(path);
      throw posix.failure(Failure.UNREADABLE_DIRECTORY, what, entry.error);
    } else if (entry.verdict == Verdict.FAILED) {
      report.storageFailed(path, entry.error);
    } else if (entry.verdict == Verdict.MISSING && search.has(Search.Rule.KEEPS_MISSING)) {
      return true;
    } else if (entry.verdict == Verdict.MISSING) {
      report.missing(path, entry.error);
    } else if (entry.warning != null) {
      String what = entry.warning.replace("%s", Quote.name(path));
      posix.console().warn(posix.describe(what, entry.error));
    }
    return false;
  }
}
