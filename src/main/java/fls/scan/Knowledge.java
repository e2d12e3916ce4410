package fls.scan;

import fls.filter.Evidence.Source;
import fls.filter.Filter;
import fls.filter.Letter;
import fls.posix.FileType;
import fls.posix.SystemCalls;

/** What is known of a name, as sets of letters, and what follows: a question, or a {@link Mark}. */
final class Knowledge {
  static final int NO_QUESTION = 0;

  private static final int LINK = Letter.LINK.bit();
  private static final int EMPTY = Letter.EMPTY.bit();
  private static final int DIRECTORY = Letter.DIRECTORY.bit();
  private static final int EXECUTABLE = Letter.EXECUTABLE.bit();
  private static final int TYPES = Letter.bitsFrom(Source.TYPE);
  private static final int STATUSES = Letter.bitsFrom(Source.STATUS);

  /** Whether the name itself exists. */
  private enum Presence {
    /** The directory had it. */
    LISTED,
    /** Listed, but then a call did not find it: it is a broken link, or gone. */
    DOUBTED,
    GONE,
    /** An operand, which nothing has vouched for yet. */
    TYPED,
    MISSING,
    CERTAIN
  }

  private final Filter filter;
  private Presence presence;
  private int ownType;
  private int known;
  private int holding;

  private Knowledge(Filter filter, Presence presence) {
    this.filter = filter;
    this.presence = presence;
  }

  static Knowledge ofEntry(Filter filter, int type) {
    Knowledge knowledge = new Knowledge(filter, Presence.LISTED);
    if (FileType.isKnown(type)) {
      knowledge.learnOwnType(type);
    }
    return knowledge;
  }

  static Knowledge ofOperand(Filter filter) {
    return new Knowledge(filter, Presence.TYPED);
  }

  int ownType() {
    return ownType;
  }

  /** The next question for {@link SystemCalls#inspect} that could still change the result. */
  int question() {
    if (presence == Presence.GONE || presence == Presence.MISSING) {
      return NO_QUESTION;
    }
    int undecided = filter.undecided(known, holding);
    if (presence == Presence.TYPED || (undecided & LINK) != 0) {
      return SystemCalls.LSTAT;
    }
    // Few files are executable, so where a no would settle it, this one call mostly does.
    if ((undecided & EXECUTABLE) != 0 && filter.undecided(known | EXECUTABLE, holding) == 0) {
      return SystemCalls.MAY_EXECUTE;
    }
    if ((undecided & (TYPES | STATUSES | ((holding & DIRECTORY) == 0 ? EMPTY : 0))) != 0) {
      return SystemCalls.STAT;
    }
    for (Letter letter : Letter.ALL) {
      if (letter.evidence().source() == Source.ACCESS && (undecided & letter.bit()) != 0) {
        return letter.evidence().argument();
      }
    }
    boolean mayBeGone = presence == Presence.DOUBTED && mark() != Mark.REJECTED;
    return mayBeGone ? SystemCalls.LSTAT : NO_QUESTION;
  }

  /** The result, once no question is left. Only the emptiness of a directory can still be open. */
  int mark() {
    if (presence == Presence.GONE || presence == Presence.MISSING) {
      return presence == Presence.GONE ? Mark.REJECTED : Mark.MISSING;
    }
    boolean ifNotEmpty = filter.passes(known | EMPTY, holding);
    boolean ifEmpty =
        (known & EMPTY) == 0 ? filter.passes(known | EMPTY, holding | EMPTY) : ifNotEmpty;
    if (ifEmpty == ifNotEmpty) {
      return ifEmpty ? Mark.MATCH : Mark.REJECTED;
    }
    return ifEmpty ? Mark.IF_EMPTY : Mark.IF_NOT_EMPTY;
  }

  /** What is known once {@link #question} has had this {@link Answer}. */
  Knowledge after(int answer) {
    Knowledge next = new Knowledge(filter, presence);
    next.ownType = ownType;
    next.known = known;
    next.holding = holding;
    next.learn(question(), answer);
    return next;
  }

  /** If a call failed, every test that needs it is false. */
  private void learn(int question, int answer) {
    if (question == SystemCalls.LSTAT) {
      learnOfName(answer);
      return;
    }
    if (presence == Presence.LISTED && answer == Answer.NOT_FOUND) {
      presence = Presence.DOUBTED;
    }
    if (question == SystemCalls.STAT) {
      learnStatus(answer);
    } else {
      int letter = Letter.bitFor(Source.ACCESS, question);
      known |= letter;
      holding |= Answer.isFailure(answer) ? 0 : letter;
    }
  }

  private void learnOfName(int answer) {
    if (presence == Presence.TYPED) {
      presence = Answer.isFailure(answer) ? Presence.MISSING : Presence.CERTAIN;
    } else if (answer == Answer.NOT_FOUND) {
      presence = Presence.GONE;
    } else if (presence == Presence.DOUBTED) {
      presence = Presence.CERTAIN;
      return;
    }
    learnOwnType(Answer.type(answer));
    if (ownType != FileType.LINK) {
      learnStatus(answer);
    }
  }

  private void learnOwnType(int type) {
    ownType = type;
    known |= LINK;
    if (type == FileType.LINK) {
      holding |= LINK;
    } else {
      learnType(type);
    }
  }

  private void learnType(int type) {
    known |= TYPES | (type == FileType.REGULAR || type == FileType.DIRECTORY ? 0 : EMPTY);
    holding = holding & ~TYPES | Letter.bitFor(Source.TYPE, type);
  }

  private void learnStatus(int answer) {
    learnType(Answer.type(answer));
    known |= STATUSES | (Answer.type(answer) == FileType.REGULAR ? EMPTY : 0);
    holding |= Answer.letters(answer);
  }
}
