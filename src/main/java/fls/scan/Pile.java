package fls.scan;

import fls.posix.Batch;
import fls.posix.Records;
import java.util.Arrays;

/**
 * The names of which the same is known. Each answer to their question leads to a further pile. That
 * tree grows as answers turn up, so the filter is judged once for a pile, not for each name.
 */
final class Pile {
  private final Knowledge knowledge;
  private final int question;
  private final int ownType;
  private final int mark;
  private final Batch waiting = new Batch();

  // Side by side.
  private int[] answers = new int[0];
  private Pile[] further = new Pile[0];

  Pile(Knowledge knowledge) {
    this.knowledge = knowledge;
    question = knowledge.question();
    ownType = knowledge.ownType();
    mark = question == Knowledge.NO_QUESTION ? knowledge.mark() : Mark.UNDECIDED;
  }

  /** Marks the record at once if no question is left. The names of a pile share one buffer. */
  void add(byte[] bytes, int start) {
    if (mark != Mark.UNDECIDED) {
      Records.setTag(bytes, start, ownType, mark);
      return;
    }
    if (waiting.size() == 0) {
      waiting.pickFrom(bytes);
    }
    waiting.pick(start);
  }

  Batch waiting() {
    return waiting;
  }

  /** Asks until every name that waits here has its mark. */
  void settle(Inquiry inquiry) {
    if (waiting.size() == 0) {
      return;
    }
    int[] given = inquiry.answers(question, waiting);
    byte[] bytes = waiting.bytes();
    int[] starts = waiting.starts();
    for (int i = 0, count = waiting.size(); i < count; i++) {
      after(given[i]).add(bytes, starts[i]);
    }
    waiting.clear();
    for (Pile pile : further) {
      pile.settle(inquiry);
    }
  }

  private Pile after(int answer) {
    for (int i = 0; i < answers.length; i++) {
      if (answers[i] == answer) {
        return further[i];
      }
    }
    int index = answers.length;
    answers = Arrays.copyOf(answers, index + 1);
    further = Arrays.copyOf(further, index + 1);
    answers[index] = answer;
    further[index] = new Pile(knowledge.after(answer));
    return further[index];
  }
}
