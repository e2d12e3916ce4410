package fls.scan;

import fls.filter.FileTest;
import fls.filter.Filter;
import fls.filter.Letter;
import fls.names.FileType;
import fls.names.NameBatch;
import fls.names.Quote;
import fls.system.Directory;
import fls.system.Errno;
import fls.system.Failure;
import fls.system.FileCall;
import fls.system.FileCalls;
import fls.system.Status;
import java.util.ArrayList;
import java.util.List;

/** Puts one question to the system for many names of a directory, and reads the replies. */
final class FileTester {
  private final Search search;
  private Directory directory = Directory.CURRENT;

  // An answer tells only of the letters in the filter, so that more names get the same one.
  private final Letter[] statusLetters;
  private final int emptyLetter;

  private final NameBatch batch = new NameBatch();
  private FileCalls calls;
  private int[] answers = new int[0];

  FileTester(Search search) {
    this.search = search;
    calls = FileCalls.forFileTests(search.posix(), directory);
    List<Letter> used = new ArrayList<>();
    for (Letter letter : Letter.ALL) {
      if (letter.test().ofStatus() != null && search.filter().uses(letter)) {
        used.add(letter);
      }
    }
    statusLetters = used.toArray(new Letter[0]);
    emptyLetter = search.filter().uses(Letter.EMPTY) ? Letter.EMPTY.bit() : 0;
  }

  void enter(Directory next) {
    directory = next;
    calls = FileCalls.forFileTests(search.posix(), next);
  }

  long[] results(FileCall question, NameBatch names) {
    return calls.results(question, names);
  }

  /** The {@link CallResult} for each name. The array is good until the next question. */
  int[] answers(FileCall question, NameBatch names) {
    if (answers.length < names.size()) {
      answers = new int[names.starts().length];
    }
    for (int from = 0; from < names.size(); from += batch.size()) {
      batch.pickRange(names, from, search.posix().tuning().batchSize());
      answerBatch(question, from);
    }
    return answers;
  }

  private void answerBatch(FileCall question, int from) {
    int count = batch.size();
    if (!question.givesStatus()) {
      long[] granted = results(question, batch);
      for (int i = 0; i < count; i++) {
        answers[from + i] = granted[i] == 0 ? CallResult.GRANTED : failure(granted[i], batch, i);
      }
    } else {
      boolean readsDetails = statusLetters.length > 0 || !search.filter().conditions().isEmpty();
      Status status =
          readsDetails ? calls.statuses(question, batch) : calls.briefStatuses(question, batch);
      for (int i = 0; i < count; i++) {
        Status file = status.at(i);
        answers[from + i] = file.exists() ? answerOf(file) : failure(file.result(), batch, i);
      }
    }
  }

  private int answerOf(Status file) {
    int type = file.type();
    int letters = type == FileType.REGULAR && file.size() == 0 ? emptyLetter : 0;
    for (Letter letter : statusLetters) {
      FileTest.StatusTest test = letter.test().ofStatus();
      letters |= test != null && test.holds(file, search.caller()) ? letter.bit() : 0;
    }
    letters |= search.filter().conditionsHold(file, search.caller()) ? Filter.CONDITIONS : 0;
    return CallResult.ofStatus(type, letters);
  }

  /**
   * The {@link CallResult} of a failed call. A want of resources says nothing of the name, and is
   * fatal.
   */
  int failure(long error, NameBatch names, int index) {
    if (Errno.isShortage(error)) {
      String what = "cannot examine " + quotedPath(names, index);
      throw search.posix().failure(Failure.UNREADABLE_DIRECTORY, what, error);
    }
    return error == Errno.NO_SUCH_FILE ? CallResult.NOT_FOUND : CallResult.FAILED;
  }

  String quotedPath(NameBatch names, int index) {
    return Quote.name(directory.resolve(names.name(index)));
  }
}
