package fls.scan;

import fls.filter.Evidence;
import fls.filter.Letter;
import fls.posix.Batch;
import fls.posix.Directory;
import fls.posix.Errno;
import fls.posix.Failure;
import fls.posix.FileType;
import fls.posix.Quote;
import fls.posix.Status;
import fls.posix.SystemCalls;
import java.util.ArrayList;
import java.util.List;

/** Puts one question to the system for many names of a directory, and reads the replies. */
final class Inquiry {
  private final Search search;
  private final Directory directory;

  // An answer tells only of the letters in the filter, so that more names get the same one.
  private final Letter[] statusLetters;
  private final int emptyLetter;

  private final Batch batch = new Batch();
  private final Status status = new Status();
  private long[] results = new long[0];
  private int[] answers = new int[0];

  Inquiry(Search search, Directory directory) {
    this.search = search;
    this.directory = directory;
    List<Letter> used = new ArrayList<>();
    for (Letter letter : Letter.ALL) {
      if (letter.evidence().test() != null && search.filter().uses(letter)) {
        used.add(letter);
      }
    }
    statusLetters = used.toArray(new Letter[0]);
    emptyLetter = search.filter().uses(Letter.EMPTY) ? Letter.EMPTY.bit() : 0;
  }

  /**
   * What a call other than stat returns for each name. The array is good until the next question.
   */
  long[] results(int question, Batch names) {
    if (results.length < names.size()) {
      results = new long[Math.max(names.size(), results.length * 2)];
    }
    ask(question, names, results);
    return results;
  }

  /** The {@link Answer} for each name. The array is good until the next question. */
  int[] answers(int question, Batch names) {
    if (answers.length < names.size()) {
      answers = new int[names.starts().length];
    }
    for (int from = 0; from < names.size(); from += batch.size()) {
      batch.pickRange(names, from, search.tuning().batchSize());
      answerBatch(question, from);
    }
    return answers;
  }

  private void answerBatch(int question, int from) {
    int count = batch.size();
    if ((question & SystemCalls.STAT) == 0) {
      long[] granted = results(question, batch);
      for (int i = 0; i < count; i++) {
        answers[from + i] = granted[i] == 0 ? Answer.GRANTED : failure(granted[i], batch, i);
      }
    } else {
      ask(question, batch, status.reserve(count));
      for (int i = 0; i < count; i++) {
        Status file = status.at(i);
        answers[from + i] = file.exists() ? answerOf(file) : failure(file.result(), batch, i);
      }
    }
  }

  private void ask(int question, Batch names, long[] replies) {
    int threads = search.tuning().threadsFor(names.size());
    search.posix().calls().testFiles(question, directory, names, replies, threads);
  }

  private int answerOf(Status file) {
    int type = file.type();
    int letters = type == FileType.REGULAR && file.size() == 0 ? emptyLetter : 0;
    for (Letter letter : statusLetters) {
      Evidence.StatusTest test = letter.evidence().test();
      letters |= test != null && test.holds(file, search.caller()) ? letter.bit() : 0;
    }
    return Answer.ofStatus(type, letters);
  }

  /**
   * The {@link Answer} of a failed call. A want of resources says nothing of the name, and is
   * fatal.
   */
  int failure(long error, Batch names, int index) {
    if (Errno.isShortage(error)) {
      String what = "cannot examine " + quotedPath(names, index);
      throw search.posix().failure(Failure.UNREADABLE_DIRECTORY, what, error);
    }
    return error == Errno.NO_SUCH_FILE ? Answer.NOT_FOUND : Answer.FAILED;
  }

  String quotedPath(Batch names, int index) {
    return Quote.name(directory.resolve(names.name(index)));
  }
}
