package fls.scan;

import fls.filter.Filter;
import fls.filter.Letter;
import fls.names.FileType;
import fls.order.Order;
import fls.storage.FileCalls;
import fls.storage.Mount;
import fls.system.Errno;
import fls.system.FileCall;
import fls.system.Status;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Asks the system about the names of a batch until each has its verdict. It takes the first {@link
 * Step} that any of them waits for, and makes that call for all that do, so that the calls can go
 * side by side. The methods that make calls return whether one was answered "permission denied".
 */
final class Classifier {
  private final Search search;
  private final Filter filter;
  private final Order order;
  private final Batch batch;
  private final FileCalls calls;
  private final Letter[] statusLetters;
  private final boolean testsEmpty;
  private final boolean hasConditions;
  private final @Nullable AccessTimes accessTimes;

  /** The indexes of the names that the next call is made for. */
  private int[] waiting = {};

  private int waitingCount;

  Classifier(Search search, Batch batch, Report report) {
    this.search = search;
    this.batch = batch;
    filter = search.filter();
    order = search.order();
    accessTimes = search.usesAccessTimes() ? report.accessTimes() : null;
    calls = new FileCalls(search.context());
    testsEmpty = filter.uses(Letter.EMPTY);
    hasConditions = search.tests(Filter.CONDITIONS | Filter.LINK_CONDITIONS);
    List<Letter> used = new ArrayList<>();
    for (Letter letter : Letter.ALL) {
      if (search.tests(letter.bit() & Letter.STATUSES)) {
        used.add(letter);
      }
    }
    statusLetters = used.toArray(new Letter[0]);
  }

  /** Makes the lstats that the names wait for, and no other call. */
  boolean lstatThoseDue(byte[] bytes, Mount mount) {
    return askUpTo(Step.LSTAT_FOR_ORDER, bytes, mount, 0, batch.size());
  }

  /** Makes calls until the names between two indexes have their verdicts. */
  boolean settle(byte[] bytes, Mount mount, int from, int to) {
    return askUpTo(Step.STAT_FOR_ORDER, bytes, mount, from, to);
  }

  private boolean askUpTo(Step last, byte[] bytes, Mount mount, int from, int to) {
    boolean wasDenied = false;
    Step step;
    while (batch.needingCalls() > 0 && (step = findWaiting(last, from, to)) != null) {
      calls.pickFrom(bytes, waitingCount, mount);
      for (int i = 0; i < waitingCount; i++) {
        calls.pick(batch.starts[waiting[i]], batch.directories[waiting[i]]);
      }
      wasDenied |= step.call(order).givesStatus() ? askForStatuses(step) : askYesOrNo(step);
    }
    return wasDenied;
  }

  /** Returns the first step that some name waits for, and lists those that do. */
  private @Nullable Step findWaiting(Step last, int from, int to) {
    if (waiting.length < to - from) {
      waiting = new int[batch.starts.length];
    }
    Step first = last;
    waitingCount = 0;
    for (int index = from; index < to; index++) {
      Step step = batch.states[index].step;
      if (step != null && step.ordinal() <= first.ordinal()) {
        waitingCount = step == first ? waitingCount : 0;
        first = step;
        waiting[waitingCount++] = index;
      }
    }
    return waitingCount == 0 ? null : first;
  }

  private boolean askYesOrNo(Step step) {
    boolean wasDenied = false;
    boolean keepsTime = step == Step.IS_EMPTY && accessTimes != null;
    long[] results =
        calls.results(keepsTime ? FileCall.IS_EMPTY_KEEPING_ACCESS_TIME : step.call(order));
    for (int i = 0; i < waitingCount; i++) {
      int result = (int) results[i];
      Answer reply = step == Step.IS_EMPTY && result == 0 ? Answer.Reply.NO : Answer.Reply.YES;
      advance(waiting[i], result < 0 ? new Answer.Failed(result) : reply);
      wasDenied |= result == Errno.PERMISSION_DENIED;
    }
    return wasDenied;
  }

  private boolean askForStatuses(Step step) {
    boolean wasDenied = false;
    boolean givesKey = step.givesKey(order);
    boolean isLstat = step.isLstat();
    boolean isBrief =
        !givesKey && !hasConditions && statusLetters.length == 0 && accessTimes == null;
    FileCall call = step.call(order);
    Status files = step.isForOrder() ? calls.statuses(call) : calls.testedStatuses(call, isBrief);
    for (int i = 0; i < waitingCount; i++) {
      int index = waiting[i];
      Status file = asBeforeTheRun(files.at(i));
      if (givesKey && (isLstat ? !batch.states[index].hasKey() : order.follows(file.type()))) {
        takeKey(index, file);
      }
      advance(index, answerOf(file, isLstat));
      wasDenied |= file.result() == Errno.PERMISSION_DENIED;
    }
    return wasDenied;
  }

  private void advance(int index, Answer answer) {
    batch.states[index] = batch.states[index].after(answer);
  }

  /** Gives a directory the access time that it had before fls read it, if that matters. */
  Status asBeforeTheRun(Status file) {
    if (accessTimes != null && file.type() == FileType.DIRECTORY) {
      accessTimes.rememberOrRestore(file);
    }
    return file;
  }

  void takeKey(int index, Status file) {
    batch.keys[index] = order.keyOf(file);
    batch.nanoseconds[index] = order.nanosecondsOf(file);
  }

  private Answer answerOf(Status file, boolean isLstat) {
    int type = file.type();
    if (!file.exists()) {
      return new Answer.Failed(file.result());
    }
    if (type == FileType.LINK && isLstat) {
      boolean holds = hasConditions && filter.linkConditionsHold(file, search.caller());
      return new Answer.Found(type, holds ? Filter.LINK_CONDITIONS : 0);
    }
    int letters = testsEmpty && type == FileType.REGULAR && file.size() == 0 ? Knowledge.EMPTY : 0;
    for (Letter letter : statusLetters) {
      letters |= letter.holdsFor(file, search.caller()) ? letter.bit() : 0;
    }
    boolean conditionsHold = hasConditions && filter.conditionsHold(file, search.caller());
    return new Answer.Found(type, letters | (conditionsHold ? Filter.CONDITIONS : 0));
  }
}
