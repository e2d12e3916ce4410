package fls.scan;

import fls.filter.Filter;
import fls.filter.Letter;
import fls.names.FileType;
import fls.names.Records;
import fls.system.Errno;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a name, and what follows from it: the next call, or a verdict. The answers to
 * the tests are two sets of letters: those that are known, and those among them that hold.
 *
 * <p>A state never changes once it is made. Names that got the same answers share one, so the
 * filter is judged once for each state, and not for each name.
 */
final class EntryState {
  // The role of a name: why it is examined, and what is special about it.
  static final int TESTED = 1;
  static final int WALKED = 2;
  static final int OPERAND = 4;
  static final int MAY_NOT_EXIST = 8;
  static final int MOUNT_POINT = 16;
  static final int ROLES = 32;

  /** What becomes of a name. */
  enum Verdict {
    MATCH,
    REJECTED,
    /** It has gone since the directory was read. */
    GONE,
    /** ls would report it as an error. */
    MISSING,
    /** The storage could not tell of it. */
    FAILED
  }

  private static final int LINK = Letter.LINK.bit();
  private static final int EMPTY = Letter.EMPTY.bit();
  private static final int DIRECTORY = Letter.DIRECTORY.bit();
  private static final int READABLE = Letter.READABLE.bit();
  private static final int WRITABLE = Letter.WRITABLE.bit();
  private static final int EXECUTABLE = Letter.EXECUTABLE.bit();
  private static final int TYPES = Letter.TYPES;

  /** All that the stat of what a name leads to tells, besides the type. */
  private static final int STATUSES = Letter.STATUSES | Filter.CONDITIONS | Filter.BROKEN;

  private final Search search;
  private int role;
  private int ownType;
  private int known;
  private int holding;
  private boolean hasTargetKey;

  /** The error of the stat of what it leads to, or 0. */
  private int statError;

  /** The call that it waits for; null once it has its verdict. */
  @Nullable Step step;

  @Nullable Verdict verdict;
  boolean hasKey;

  /** The cause of a failure, of its being missing, or of the warning. */
  int error;

  /** With %s for the path. */
  @Nullable String warning;

  // The answers to its step that have turned up, and the state that each leads to.
  private int[] answers = new int[0];
  private EntryState[] successors = new EntryState[0];

  /** For a name of which only the type is known, as the directory gave it. */
  EntryState(Search search, int role, int type) {
    this.search = search;
    this.role = role;
    if (FileType.isKnown(type)) {
      learnOwnType(type);
    }
    step = nextStep();
  }

  private EntryState(EntryState before, Step asked, int answer) {
    search = before.search;
    role = before.role;
    ownType = before.ownType;
    known = before.known;
    holding = before.holding;
    hasKey = before.hasKey;
    hasTargetKey = before.hasTargetKey;
    statError = before.statError;
    error = before.error;
    warning = before.warning;
    learn(asked, answer);
    if (step == null && verdict == null) {
      step = nextStep();
    }
  }

  /** The answer of a stat that has found a file of this type, for which these letters hold. */
  static int answerOf(int type, int letters) {
    return letters * FileType.LIMIT + type;
  }

  /** The state once its step has had an answer, which is the negated errno if the call failed. */
  EntryState after(Step asked, int answer) {
    int index = 0;
    while (index < answers.length && answers[index] != answer) {
      index++;
    }
    if (index == answers.length) {
      answers = Arrays.copyOf(answers, index + 1);
      successors = Arrays.copyOf(successors, index + 1);
      answers[index] = answer;
      successors[index] = new EntryState(this, asked, answer);
    }
    return successors[index];
  }

  /** The tag of its record. */
  int tag() {
    return ownType
        | (verdict == Verdict.MISSING ? Records.MISSING : 0)
        | ((holding & DIRECTORY) != 0 ? Records.LEADS_TO_DIRECTORY : 0);
  }

  boolean isDirectoryItself() {
    return ownType == FileType.DIRECTORY;
  }

  /** If its type could not be had, the attempt to open it will tell, or give the reason. */
  boolean isToBeEntered() {
    return (role & WALKED) != 0
        && (ownType == FileType.DIRECTORY || ownType == FileType.UNKNOWN)
        && verdict != Verdict.GONE
        && verdict != Verdict.FAILED;
  }

  /** Sets the verdict if there is none. */
  private @Nullable Step nextStep() {
    int undecided = (role & TESTED) == 0 ? 0 : search.filter().undecided(known, holding);
    if ((known & LINK) == 0 && (undecided != 0 || (role & (WALKED | OPERAND)) != 0)) {
      return Step.LSTAT;
    }
    if (undecided != 0) {
      return stepFor(undecided);
    }
    if ((role & TESTED) == 0 || !search.filter().passes(known, holding)) {
      verdict = Verdict.REJECTED;
      return null;
    }
    Step last = stepForMatch();
    if (last == null) {
      boolean isMissing = statError != 0 && search.has(Search.Rule.FOLLOWS_LINKS);
      error = isMissing ? statError : error;
      verdict = isMissing ? Verdict.MISSING : Verdict.MATCH;
    }
    return last;
  }

  private Step stepFor(int undecided) {
    Filter filter = search.filter();
    if ((undecided & Filter.LINK_CONDITIONS) != 0) {
      return Step.LSTAT;
    }
    // Opening a directory moves its access time, so that is read first.
    boolean statComesFirst =
        (holding & DIRECTORY) == 0 || filter.readsAccessTime() && (known & STATUSES) == 0;
    boolean needsStat = (undecided & (TYPES | STATUSES | (statComesFirst ? EMPTY : 0))) != 0;
    boolean needsOwnKey = !hasKey && Step.LSTAT.givesKey(search.order());
    // The attributes that came with the name may expire while other calls wait for the server.
    boolean cameWithName = search.context().tuning().server().sendsAttributes();
    if (cameWithName && ownType != FileType.LINK && (needsStat || needsOwnKey)) {
      return Step.LSTAT;
    }
    // Few files are executable, so where a no would settle it, this one call mostly does.
    if ((undecided & EXECUTABLE) != 0 && filter.undecided(known | EXECUTABLE, holding) == 0) {
      return Step.MAY_EXECUTE;
    }
    if (needsStat) {
      // Following a link makes NFS forget its access time, so a later lstat would be a request.
      return ownType == FileType.LINK && !needsOwnKey ? Step.STAT : Step.LSTAT;
    }
    if ((undecided & (READABLE | WRITABLE)) != 0) {
      return (undecided & READABLE) != 0 ? Step.MAY_READ : Step.MAY_WRITE;
    }
    return (undecided & EXECUTABLE) != 0 ? Step.MAY_EXECUTE : Step.IS_EMPTY;
  }

  /** What the later stages need of a name that passes. */
  private @Nullable Step stepForMatch() {
    boolean followsLinks = search.has(Search.Rule.FOLLOWS_LINKS);
    if (search.order().needsStatus() && !hasKey) {
      return Step.LSTAT_FOR_ORDER;
    }
    if (search.order().needsTargets() && !hasTargetKey && ownType == FileType.LINK) {
      return Step.STAT_FOR_ORDER;
    }
    if ((role & MAY_NOT_EXIST) != 0 || followsLinks && (known & LINK) == 0) {
      return Step.LSTAT;
    }
    return followsLinks && (known & TYPES) == 0 ? Step.STAT : null;
  }

  /** Sorts a result into success, an error that is an answer, or a failure of the storage. */
  private void learn(Step asked, int answer) {
    boolean wentThroughLink = ownType == FileType.LINK && !asked.isLstat();
    if (asked == Step.READ_LINK) {
      noteFailure(answer >= 0);
    } else if (answer < 0 && !Errno.isAnswer(answer, search.posix())) {
      error = answer;
      if (wentThroughLink && !Errno.isShortage(answer)) {
        step = Step.READ_LINK;
      } else {
        noteFailure((role & MOUNT_POINT) != 0 && !Errno.isShortage(answer));
      }
    } else if (asked.isLstat()) {
      learnOwnStatus(answer);
      hasKey |= asked.givesKey(search.order());
    } else {
      // It is a broken link, or else it has gone. That matters only if it passes.
      role |= answer == Errno.NO_SUCH_FILE && (role & OPERAND) == 0 ? MAY_NOT_EXIST : 0;
      if (asked == Step.STAT || asked == Step.STAT_FOR_ORDER) {
        learnTarget(answer, asked.givesKey(search.order()));
      } else {
        learnLetter(asked, answer);
      }
    }
  }

  /** If a link's target or a mount has failed, the tests are false. Otherwise it is an error. */
  private void noteFailure(boolean isInTarget) {
    if (!isInTarget) {
      verdict = Verdict.FAILED;
      return;
    }
    warn("cannot examine what %s leads to", error);
    statError = error;
    hasTargetKey = true;
    holding &= LINK | Filter.LINK_CONDITIONS;
    known = -1;
    if (ownType != FileType.LINK) {
      ownType = FileType.UNKNOWN;
      role &= ~MAY_NOT_EXIST;
      hasKey = true;
    }
  }

  private void warn(String what, int cause) {
    warning = what;
    error = cause;
  }

  private void learnOwnStatus(int answer) {
    if (answer < 0 && ((role & OPERAND) != 0 || answer == Errno.NO_SUCH_FILE)) {
      error = answer;
      verdict = (role & OPERAND) != 0 ? Verdict.MISSING : Verdict.GONE;
      return;
    }
    role &= ~MAY_NOT_EXIST;
    learnOwnType(typeIn(answer));
    known |= Filter.LINK_CONDITIONS;
    if (ownType == FileType.LINK) {
      holding |= answer / FileType.LIMIT;
    } else {
      learnStatus(answer);
    }
  }

  private void learnTarget(int answer, boolean givesKey) {
    learnType(typeIn(answer));
    learnStatus(answer);
    if (answer < 0 && Errno.leadsNowhere(answer, search.posix())) {
      holding |= Filter.BROKEN;
    } else if (answer < 0 && (search.filter().undecided(0, 0) & Filter.BROKEN) != 0) {
      warn("cannot tell whether %s is broken", answer);
    }
    hasTargetKey = givesKey;
    hasKey |= givesKey && search.order().follows(typeIn(answer));
  }

  private void learnLetter(Step asked, int answer) {
    int letter =
        switch (asked) {
          case MAY_READ -> READABLE;
          case MAY_WRITE -> WRITABLE;
          case MAY_EXECUTE -> EXECUTABLE;
          default -> EMPTY;
        };
    known |= letter;
    holding |= answer == (letter == EMPTY ? 1 : 0) ? letter : 0;
    if (letter == EMPTY && answer == Errno.NO_SUCH_FILE) {
      verdict = Verdict.GONE;
    } else if (letter == EMPTY && answer < 0) {
      warn("cannot tell whether %s is empty", answer);
    }
  }

  private static int typeIn(int answer) {
    return answer < 0 ? FileType.UNKNOWN : answer % FileType.LIMIT;
  }

  private void learnOwnType(int type) {
    if (type != FileType.LINK) {
      holding &= ~LINK;
      learnType(type);
    } else if (ownType != FileType.LINK) {
      known = 0; // It may have been something else a moment ago.
      holding = LINK;
    }
    ownType = type;
    known |= LINK;
  }

  private void learnType(int type) {
    known |= TYPES | (type == FileType.REGULAR || type == FileType.DIRECTORY ? 0 : EMPTY);
    holding = holding & ~TYPES | Letter.ofType(type);
  }

  private void learnStatus(int answer) {
    int withoutStatus = search.filter().conditionsHoldWithoutStatus() ? Filter.CONDITIONS : 0;
    known |= STATUSES | (typeIn(answer) == FileType.REGULAR ? EMPTY : 0);
    holding = holding & ~STATUSES | (answer < 0 ? withoutStatus : answer / FileType.LIMIT);
    statError = Math.min(answer, 0);
  }
}
