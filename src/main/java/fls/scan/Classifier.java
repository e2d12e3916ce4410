package fls.scan;

import fls.context.Context;
import fls.filter.Filter;
import fls.filter.Letter;
import fls.names.Bytes;
import fls.names.FileType;
import fls.names.Quote;
import fls.names.Records;
import fls.names.Sink;
import fls.order.Order;
import fls.scan.EntryState.Verdict;
import fls.storage.FileCalls;
import fls.system.Directory;
import fls.system.Errno;
import fls.system.Failure;
import fls.system.FileCall;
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

  private final Search search;
  private final Filter filter;
  private final Order order;
  private final Report report;
  private final FileCalls calls;
  private final Letter[] statusLetters;
  private final int emptyLetter;
  private final boolean hasConditions;

  /** Whether the filter reads access times, and moves them by opening directories for e. */
  private final boolean keepsAccessTimes;

  /** The access time that each directory had when it was first seen, under any of its names. */
  private final Map<String, long[]> accessTimes = new HashMap<>();

  /** The states that names start in, by role and type. */
  private final @Nullable EntryState[] byType = new EntryState[EntryState.ROLES * FileType.LIMIT];

  // For each name of the batch that was not rejected at once.
  private int[] starts = new int[0];
  private Directory[] directories = new Directory[0];
  private EntryState[] states = new EntryState[0];
  private long[] keys = new long[0];
  private int[] nanoseconds = new int[0];
  private int size;
  private int unsettled;
  private boolean wasDenied;

  /** The names from this index on get no call yet but lstat. */
  private int limit;

  private long asked;

  // For each step, the indexes of the names that wait for it.
  private final int[][] waiting = new int[STEPS.length][0];
  private final int[] waitingCounts = new int[STEPS.length];

  Classifier(Search search, Report report) {
    this.search = search;
    this.report = report;
    filter = search.filter();
    order = search.order();
    calls = new FileCalls(search.context());
    emptyLetter = filter.uses(Letter.EMPTY) ? Letter.EMPTY.bit() : 0;
    hasConditions = (filter.undecided(0, 0) & (Filter.CONDITIONS | Filter.LINK_CONDITIONS)) != 0;
    keepsAccessTimes = filter.readsAccessTime() && emptyLetter != 0;
    List<Letter> used = new ArrayList<>();
    for (Letter letter : Letter.ALL) {
      if ((letter.bit() & Letter.STATUSES) != 0 && filter.uses(letter)) {
        used.add(letter);
      }
    }
    statusLetters = used.toArray(new Letter[0]);
  }

  /** What a type alone tells. */
  EntryState byType(int role, int type) {
    EntryState state = byType[role * FileType.LIMIT + type];
    if (state == null) {
      state = new EntryState(search, role, type);
      byType[role * FileType.LIMIT + type] = state;
    }
    return state;
  }

  /** Adds the record that begins at {@code start} in the buffer that {@link #settle} will get. */
  void add(int start, Directory directory, EntryState state) {
    if (size == starts.length) {
      grow(2 * size + 64);
    }
    starts[size] = start;
    states[size] = state;
    if (state.step != null) {
      directories[size] = directory;
      queue(state.step, size);
      unsettled++;
    }
    size++;
  }

  private void grow(int length) {
    starts = Arrays.copyOf(starts, length);
    states = Arrays.copyOf(states, length);
    directories = Arrays.copyOf(directories, length);
    keys = new long[length];
    nanoseconds = new int[length];
  }

  private void queue(Step step, int index) {
    if (index < limit || step.isLstat()) {
      int line = step.ordinal();
      int count = waitingCounts[line]++;
      if (count == waiting[line].length) {
        waiting[line] = Arrays.copyOf(waiting[line], 2 * count + 16);
      }
      waiting[line][count] = index;
    }
  }

  int size() {
    return size;
  }

  /** How many of the names needed a call when they were added. */
  int unsettled() {
    return unsettled;
  }

  /** How many names, in all batches, have needed more than lstat. */
  long asked() {
    return asked;
  }

  /** Whether some call of this batch was answered with "permission denied". */
  boolean wasDenied() {
    return wasDenied;
  }

  /** For when those so far have proved to be answers. */
  void forgetDenials() {
    wasDenied = false;
  }

  EntryState state(int index) {
    return states[index];
  }

  int start(int index) {
    return starts[index];
  }

  /** Lets a settled name be delivered from another record, in another buffer. */
  void setShownName(int index, int start) {
    starts[index] = start;
  }

  void clear() {
    size = 0;
    unsettled = 0;
    wasDenied = false;
    limit = 0;
    Arrays.fill(waitingCounts, 0);
  }

  /** Makes calls until every name has its verdict. */
  void settle(byte[] bytes) {
    settle(bytes, 0, size);
  }

  /**
   * Makes calls until one or more names from an index on have their verdicts, and returns the index
   * after the last of them. All lstats come first, since a server's attributes answer them only
   * briefly.
   *
   * @param most how many of them may need more than that
   */
  int settle(byte[] bytes, int from, long most) {
    if (from < limit) {
      return limit;
    }
    askAllWaiting(bytes);
    long end = asked + most;
    limit = from;
    while (limit < size && asked < end) {
      Step step = states[limit++].step;
      if (step != null) {
        queue(step, limit - 1);
        asked++;
      }
    }
    askAllWaiting(bytes);
    return limit;
  }

  private void askAllWaiting(byte[] bytes) {
    int step = 0;
    while (step < STEPS.length) {
      int count = waitingCounts[step];
      waitingCounts[step] = 0;
      if (count > 0) {
        ask(STEPS[step], waiting[step], count, bytes);
      }
      step = count > 0 ? 0 : step + 1;
    }
  }

  private void ask(Step step, int[] indexes, int count, byte[] bytes) {
    calls.pickFrom(bytes, count);
    for (int i = 0; i < count; i++) {
      calls.pick(starts[indexes[i]], directories[indexes[i]]);
    }
    FileCall call = step.call(order);
    if (!call.givesStatus()) {
      long[] results = calls.results(call);
      for (int i = 0; i < count; i++) {
        advance(indexes[i], step, (int) results[i]);
      }
      return;
    }
    boolean givesKey = step.givesKey(order);
    boolean isLstat = step.isLstat();
    boolean isBrief = !givesKey && !hasConditions && statusLetters.length == 0;
    Status statuses =
        step.isForOrder() ? calls.statuses(call) : calls.testedStatuses(call, isBrief);
    for (int i = 0; i < count; i++) {
      Status file = statuses.at(i);
      int answer = answerOf(file, isLstat);
      if (givesKey && (isLstat ? !states[indexes[i]].hasKey : order.follows(file.type()))) {
        takeKey(indexes[i], file);
      }
      advance(indexes[i], step, answer);
    }
  }

  private void advance(int index, Step step, int answer) {
    EntryState state = states[index].after(step, answer);
    states[index] = state;
    wasDenied |= answer == Errno.PERMISSION_DENIED;
    if (state.step != null) {
      queue(state.step, index);
    }
  }

  void takeKey(int index, Status file) {
    keys[index] = order.keyOf(file);
    nanoseconds[index] = order.nanosecondsOf(file);
  }

  /** Makes a match a name that ls would fail on, for this reason. */
  void markMissing(int index, int error) {
    states[index] =
        byType(EntryState.TESTED | EntryState.OPERAND, FileType.UNKNOWN).after(Step.LSTAT, error);
  }

  /** It tells only of the letters in the filter, so that more names get the same answer. */
  private int answerOf(Status file, boolean isLstat) {
    int type = file.type();
    if (type == FileType.UNKNOWN) {
      return file.result();
    }
    if (type == FileType.LINK && isLstat) {
      boolean holds = hasConditions && filter.linkConditionsHold(file, search.caller());
      return EntryState.answerOf(type, holds ? Filter.LINK_CONDITIONS : 0);
    }
    if (keepsAccessTimes && type == FileType.DIRECTORY) {
      restoreAccessTime(file);
    }
    int letters = type == FileType.REGULAR && file.size() == 0 ? emptyLetter : 0;
    for (Letter letter : statusLetters) {
      letters |= letter.holdsFor(file, search.caller()) ? letter.bit() : 0;
    }
    letters |=
        hasConditions && filter.conditionsHold(file, search.caller()) ? Filter.CONDITIONS : 0;
    return EntryState.answerOf(type, letters);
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

  /**
   * Acts on the verdicts of some names: gives each to the sink, or says what went wrong with it.
   * Returns the index after the last one, which is less than {@code to} if the sink is full.
   *
   * @param bytes the buffer in which they are spelled as they are to be shown
   * @param shownPrefix the path of their directory, for when the prefix is empty
   */
  int deliver(int from, int to, byte[] bytes, byte[] prefix, String shownPrefix, Sink sink) {
    boolean wantsMore = true;
    int index = from;
    for (; index < to && wantsMore; index++) {
      EntryState state = states[index];
      boolean isKept = state.verdict == Verdict.MATCH;
      if (state.error != 0) {
        String directory =
            state.verdict == Verdict.FAILED && prefix.length == 0
                ? shownPrefix
                : Bytes.string(prefix, 0, prefix.length);
        isKept |= reportError(state, directory + Records.name(bytes, starts[index]));
      }
      if (isKept) {
        Records.setTag(bytes, starts[index], state.tag());
        wantsMore = sink.add(prefix, bytes, starts[index], keys[index], nanoseconds[index]);
      }
    }
    return index;
  }

  /** Returns whether the name is left for ls to report. */
  private boolean reportError(EntryState state, String path) {
    Context context = search.context();
    if (state.verdict == Verdict.FAILED && Errno.isShortage(state.error)) {
      String what = "cannot examine " + Quote.name(path);
      throw context.posix().failure(Failure.Kind.SHORTAGE, what, state.error);
    } else if (state.verdict == Verdict.FAILED) {
      report.storageFailed(path, state.error);
    } else if (state.verdict == Verdict.MISSING && search.has(Search.Rule.KEEPS_MISSING)) {
      return true;
    } else if (state.verdict == Verdict.MISSING) {
      report.missing(path, state.error);
    } else if (state.warning != null) {
      String what = state.warning.replace("%s", Quote.name(path));
      context.console().warn(context.posix().describe(what, state.error));
    }
    return false;
  }
}
