package fls.scan;

import fls.filter.Evidence.Source;
import fls.filter.Letter;
import fls.posix.Batch;
import fls.posix.Directory;
import fls.posix.Errno;
import fls.posix.Failure;
import fls.posix.FileType;
import fls.posix.Quote;
import fls.posix.Status;
import fls.posix.SystemCalls;

/**
 * Gives each entry of a batch its {@link Mark}. The cheapest question comes first, and each is put
 * only for the entries whose result it could still change.
 */
final class Sieve {
  private final Search search;
  private final Directory directory;
  private final Knowledge knowledge;

  /** Most entries are settled by their type alone. */
  private final int[] markOfType = new int[FileType.LIMIT];

  /** The entries that their type did not settle, and those among them that a call did not find. */
  private int[] open = new int[0];

  private int openCount;
  private boolean[] notFound = new boolean[0];

  /** The names for the next call, and the entry that each belongs to. */
  private final Batch asked = new Batch();

  private int[] askedEntry = new int[0];
  private final Status status = new Status();
  private long[] answers = new long[0];

  Sieve(Search search, Directory directory) {
    this.search = search;
    this.directory = directory;
    knowledge = new Knowledge(search.filter(), search.caller());
    for (int type = 0; type < FileType.LIMIT; type++) {
      knowledge.learnOwnType(0, type);
      markOfType[type] = knowledge.mark(0);
    }
  }

  /**
   * Decides all but the emptiness of directories.
   *
   * @param operands whether the names were typed, and so may not exist at all
   */
  void sift(Batch batch, boolean operands) {
    reserve(batch.size());
    openCount = 0;
    for (int entry = 0; entry < batch.size(); entry++) {
      int type = batch.type(entry);
      int mark = operands ? Mark.UNDECIDED : markOfType[type];
      batch.setTag(entry, type, mark);
      if (mark == Mark.UNDECIDED) {
        knowledge.learnOwnType(entry, type);
        notFound[entry] = false;
        open[openCount++] = entry;
      }
    }
    if (openCount > 0) {
      if (operands || search.filter().uses(Letter.LINK)) {
        askOwnTypes(batch, operands);
      }
      askStatuses(batch);
      for (Letter letter : Letter.ALL) {
        if (letter.evidence().source() == Source.ACCESS && search.filter().uses(letter)) {
          askAccess(batch, letter);
        }
      }
      conclude(batch, operands);
    }
  }

  private void askOwnTypes(Batch batch, boolean operands) {
    asked.pickFrom(batch.bytes());
    for (int i = 0; i < openCount; i++) {
      if (operands || knowledge.needs(open[i], Letter.LINK)) {
        pick(batch, open[i]);
      }
    }
    ask(SystemCalls.LSTAT, status.reserve(asked.size()));
    for (int i = 0; i < asked.size(); i++) {
      int entry = askedEntry[i];
      Status file = status.at(i);
      notFound[entry] = file.result() == Errno.NO_SUCH_FILE;
      batch.setTag(entry, file.type(), operands && !file.exists() ? Mark.MISSING : Mark.UNDECIDED);
      knowledge.learnOwnType(entry, file.type());
      if (file.type() != FileType.LINK) {
        knowledge.learn(entry, Letter.LINK, false);
        knowledge.learnStatus(entry, file);
      }
    }
  }

  private void askStatuses(Batch batch) {
    asked.pickFrom(batch.bytes());
    for (int i = 0; i < openCount; i++) {
      if (knowledge.needsStatus(open[i])) {
        pick(batch, open[i]);
      }
    }
    ask(SystemCalls.STAT, status.reserve(asked.size()));
    for (int i = 0; i < asked.size(); i++) {
      knowledge.learnStatus(askedEntry[i], status.at(i));
      notFound[askedEntry[i]] |= status.result() == Errno.NO_SUCH_FILE;
    }
  }

  private void askAccess(Batch batch, Letter letter) {
    asked.pickFrom(batch.bytes());
    for (int i = 0; i < openCount; i++) {
      if (knowledge.needs(open[i], letter)) {
        pick(batch, open[i]);
      }
    }
    ask(letter.evidence().argument(), answers);
    for (int i = 0; i < asked.size(); i++) {
      knowledge.learn(askedEntry[i], letter, answers[i] == 0);
      notFound[askedEntry[i]] |= answers[i] == Errno.NO_SUCH_FILE;
    }
  }

  /** A match that some call did not find is a broken link, or else gone and to be dropped. */
  private void conclude(Batch batch, boolean operands) {
    asked.pickFrom(batch.bytes());
    for (int i = 0; i < openCount; i++) {
      int entry = open[i];
      if (batch.mark(entry) != Mark.MISSING) {
        batch.setTag(entry, batch.type(entry), knowledge.mark(entry));
        if (!operands && notFound[entry] && batch.mark(entry) != Mark.REJECTED) {
          pick(batch, entry);
        }
      }
    }
    ask(SystemCalls.LSTAT, status.reserve(asked.size()));
    for (int i = 0; i < asked.size(); i++) {
      if (status.at(i).result() == Errno.NO_SUCH_FILE) {
        batch.setTag(askedEntry[i], FileType.UNKNOWN, Mark.REJECTED);
      }
    }
  }

  /** Settles the directories that {@link #sift} left open, by looking into them. */
  void openDirectories(Batch batch) {
    reserve(batch.size());
    asked.pickFrom(batch.bytes());
    for (int entry = 0; entry < batch.size(); entry++) {
      if (Mark.awaitsOpening(batch.mark(entry))) {
        pick(batch, entry);
      }
    }
    ask(SystemCalls.IS_EMPTY, answers);
    for (int i = 0; i < asked.size(); i++) {
      int entry = askedEntry[i];
      boolean gone = answers[i] == Errno.NO_SUCH_FILE;
      if (answers[i] < 0 && !gone) {
        String what =
            "cannot tell whether " + Quote.name(directory.resolve(asked.name(i))) + " is empty";
        search.observer().warn(search.posix().describe(what, answers[i]));
      }
      boolean matches = !gone && (answers[i] == 1) == (batch.mark(entry) == Mark.IF_EMPTY);
      batch.setTag(entry, batch.type(entry), matches ? Mark.MATCH : Mark.REJECTED);
    }
  }

  private void reserve(int entries) {
    if (open.length < entries) {
      int room = Math.max(entries, open.length * 2);
      open = new int[room];
      notFound = new boolean[room];
      askedEntry = new int[room];
      answers = new long[room];
      knowledge.reserve(room);
    }
  }

  private void pick(Batch batch, int entry) {
    askedEntry[asked.size()] = entry;
    asked.pick(batch.start(entry));
  }

  private void ask(int question, long[] into) {
    if (asked.size() > 0) {
      int threads = search.tuning().threadsFor(asked.size());
      search.posix().calls().testFiles(question, directory, asked, into, threads);
    }
    int stride = (question & SystemCalls.STAT) != 0 ? SystemCalls.STATUS_FIELDS : 1;
    for (int i = 0; i < asked.size(); i++) {
      if (into[i * stride] < 0 && Errno.isShortage(into[i * stride])) {
        String what = "cannot examine " + Quote.name(directory.resolve(asked.name(i)));
        throw search.posix().failure(Failure.UNREADABLE_DIRECTORY, what, into[i * stride]);
      }
    }
  }
}
