package fls.scan;

import fls.filter.FileTest;
import fls.filter.Filter;
import fls.filter.Letter;
import fls.names.FileType;
import fls.names.Records;
import fls.order.Order;
import fls.system.Directory;
import fls.system.Errno;
import fls.system.Status;
import org.jspecify.annotations.Nullable;

/**
 * What is known of one name, and which call could still change what becomes of it. The answers to
 * the tests are two sets of letters: those that are known, and those among them that hold.
 */
final class Entry {
  // Why a name is examined, and how far it can be trusted to exist.
  static final int TESTED = 1;
  static final int WALKED = 2;
  static final int DOUBTFUL = 4;
  static final int OPERAND = 8;
  static final int ROLES = 16;

  /** The calls that a name can wait for. */
  enum Step {
    LSTAT,
    MAY_EXECUTE,
    STAT,
    MAY_READ,
    MAY_WRITE,
    IS_EMPTY,
    /** After a failure through a link: if the link can be read, the fault lies beyond it. */
    READ_LINK,
    LSTAT_FOR_ORDER,
    STAT_FOR_ORDER
  }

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

  private static final int ALL = -1;
  private static final int LINK = Letter.LINK.bit();
  private static final int EMPTY = Letter.EMPTY.bit();
  private static final int DIRECTORY = Letter.DIRECTORY.bit();
  private static final int READABLE = Letter.READABLE.bit();
  private static final int WRITABLE = Letter.WRITABLE.bit();
  private static final int EXECUTABLE = Letter.EXECUTABLE.bit();
  private static final int TYPES = Letter.bitsOf(test -> test.source() == FileTest.Source.TYPE);

  /** All that the stat of what a name leads to tells, besides the type. */
  private static final int STATUSES =
      Letter.bitsOf(test -> test.ofStatus() != null) | Filter.CONDITIONS | Filter.BROKEN;

  private final Classifier classifier;
  private final Filter filter;
  private final Order order;

  // Where the name is.
  int start;
  Directory directory = Directory.CURRENT;
  boolean mayBeMountPoint;

  private int role;
  private int ownType;
  private int known;
  private int holding;
  private boolean hasOwnKey;
  private boolean hasTargetKey;
  private boolean needsReadLink;

  /** The error of the stat of what it leads to, or 0. */
  private int statError;

  @Nullable Verdict verdict;
  long key;
  int nanoseconds;

  /** The cause of a failure, of its being missing, or of the warning. */
  int error;

  /** With %s for the path. */
  @Nullable String warning;

  Entry(Classifier classifier, Search search) {
    this.classifier = classifier;
    filter = search.filter();
    order = search.order();
  }

  /** Starts afresh, with the type that the directory gave. */
  void reset(int newRole, int type) {
    role = newRole;
    known = 0;
    holding = 0;
    hasOwnKey = false;
    hasTargetKey = false;
    needsReadLink = false;
    statError = 0;
    verdict = null;
    key = 0;
    nanoseconds = 0;
    warning = null;
    ownType = FileType.UNKNOWN;
    if (FileType.isKnown(type)) {
      learnOwnType(type);
    }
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

  /** The call that it waits for. Once there is none, it has its verdict. */
  @Nullable Step nextStep() {
    if (verdict != null || needsReadLink) {
      return verdict == null ? Step.READ_LINK : null;
    }
    int undecided = (role & TESTED) == 0 ? 0 : filter.undecided(known, holding);
    if ((known & LINK) == 0 && (undecided != 0 || (role & (WALKED | OPERAND)) != 0)) {
      return Step.LSTAT;
    }
    if (undecided != 0) {
      return stepFor(undecided);
    }
    if ((role & TESTED) == 0 || !filter.passes(known, holding)) {
      verdict = Verdict.REJECTED;
      return null;
    }
    Step step = stepForMatch();
    if (step == null) {
      boolean isMissing = statError != 0 && classifier.followsLinks;
      error = isMissing ? statError : error;
      verdict = isMissing ? Verdict.MISSING : Verdict.MATCH;
    }
    return step;
  }

  private Step stepFor(int undecided) {
    if ((undecided & Filter.LINK_CONDITIONS) != 0) {
      return Step.LSTAT;
    }
    // Few files are executable, so where a no would settle it, this one call mostly does.
    if ((undecided & EXECUTABLE) != 0 && filter.undecided(known | EXECUTABLE, holding) == 0) {
      return Step.MAY_EXECUTE;
    }
    // Opening a directory moves its access time, so that is read first.
    boolean statTellsEmpty =
        (holding & DIRECTORY) == 0 || classifier.keepsAccessTimes && (known & STATUSES) == 0;
    if ((undecided & (TYPES | STATUSES | (statTellsEmpty ? EMPTY : 0))) != 0) {
      return ownType == FileType.LINK ? Step.STAT : Step.LSTAT;
    }
    if ((undecided & (READABLE | WRITABLE)) != 0) {
      return (undecided & READABLE) != 0 ? Step.MAY_READ : Step.MAY_WRITE;
    }
    return (undecided & EXECUTABLE) != 0 ? Step.MAY_EXECUTE : Step.IS_EMPTY;
  }

  /** What the later stages need of a name that passes. */
  private @Nullable Step stepForMatch() {
    if (classifier.needsKeys && !hasOwnKey) {
      return Step.LSTAT_FOR_ORDER;
    }
    if (classifier.needsKeys && !hasTargetKey && ownType == FileType.LINK && order.needsTargets()) {
      return Step.STAT_FOR_ORDER;
    }
    if ((role & DOUBTFUL) != 0 || classifier.followsLinks && (known & LINK) == 0) {
      return Step.LSTAT;
    }
    return classifier.followsLinks && (known & TYPES) == 0 ? Step.STAT : null;
  }

  /** Takes the answer of lstat. Its times serve the order only if {@code hasKey}. */
  void learnOwn(Status file, boolean hasKey) {
    role &= ~DOUBTFUL;
    known |= Filter.LINK_CONDITIONS;
    if (file.exists()) {
      learnOwnType(file.type());
      holding |= classifier.linkLettersOf(file);
    } else if (!isAnswer(file.result(), false)) {
      return;
    } else if ((role & OPERAND) != 0 || file.result() == Errno.NO_SUCH_FILE) {
      error = file.result();
      verdict = (role & OPERAND) != 0 ? Verdict.MISSING : Verdict.GONE;
      return;
    } else {
      learnOwnType(FileType.UNKNOWN);
    }
    if (ownType != FileType.LINK) {
      learnStatus(file);
    }
    if (hasKey && !hasOwnKey) {
      takeKey(file);
    }
  }

  /** Takes the answer of stat for a link. */
  void learnTarget(Status file, boolean hasKey) {
    if (!file.exists() && !isAnswer(file.result(), true)) {
      return;
    }
    learnStatus(file);
    if (!file.exists() && Errno.leadsNowhere(file.result(), classifier.posix)) {
      holding |= Filter.BROKEN;
    } else if (!file.exists() && (filter.undecided(0, 0) & Filter.BROKEN) != 0) {
      warn("cannot tell whether %s is broken", file.result());
    }
    hasTargetKey = hasKey;
    if (hasKey && order.follows(file)) {
      takeKey(file);
    }
  }

  /** Takes the answer of stat for a match that was given with a slash after it. */
  void learnWithSlash(Status file) {
    error = file.result();
    verdict = file.exists() ? Verdict.MATCH : Verdict.MISSING;
    takeKey(file);
  }

  /** Takes the answer of any other call: not negative, or else the negated errno. */
  void learn(Step step, int result) {
    if (step == Step.READ_LINK) {
      needsReadLink = false;
      blame(result >= 0);
    } else if (result >= 0 || isAnswer(result, ownType == FileType.LINK)) {
      int letter =
          switch (step) {
            case MAY_READ -> READABLE;
            case MAY_WRITE -> WRITABLE;
            case MAY_EXECUTE -> EXECUTABLE;
            default -> EMPTY;
          };
      known |= letter;
      holding |= result == (step == Step.IS_EMPTY ? 1 : 0) ? letter : 0;
      if (step == Step.IS_EMPTY && result == Errno.NO_SUCH_FILE) {
        verdict = Verdict.GONE;
      } else if (step == Step.IS_EMPTY && result < 0) {
        warn("cannot tell whether %s is empty", result);
      }
    }
  }

  /**
   * The one place that reads the error of a call. Returns whether it is an answer about the name,
   * which makes the test false. Otherwise the failure has been dealt with.
   */
  private boolean isAnswer(int result, boolean wentThroughLink) {
    if (Errno.isAnswer(result, classifier.posix)) {
      // It is a broken link, or else it has gone. That matters only if it passes.
      boolean isInDoubt = wentThroughLink || (known & STATUSES) == 0;
      role |= result == Errno.NO_SUCH_FILE && isInDoubt && (role & OPERAND) == 0 ? DOUBTFUL : 0;
      return true;
    }
    error = result;
    needsReadLink = wentThroughLink && !Errno.isShortage(result);
    if (!needsReadLink) {
      blame(mayBeMountPoint && !Errno.isShortage(result));
    }
    return false;
  }

  /** A failure beyond a sound entry makes its tests false. One of its own storage is an error. */
  private void blame(boolean liesBeyond) {
    if (!liesBeyond) {
      verdict = Verdict.FAILED;
      return;
    }
    warn("cannot examine what %s leads to", error);
    statError = error;
    hasTargetKey = true;
    holding &= LINK | Filter.LINK_CONDITIONS;
    known = ALL;
    if (ownType != FileType.LINK) {
      ownType = FileType.UNKNOWN;
      hasOwnKey = true;
    }
  }

  private void warn(String what, int cause) {
    warning = what;
    error = cause;
  }

  private void takeKey(Status file) {
    hasOwnKey = true;
    key = order.keyOf(file);
    nanoseconds = order.nanosecondsOf(file);
  }

  private void learnOwnType(int type) {
    if (type == FileType.LINK && ownType != FileType.LINK) {
      known &= Filter.LINK_CONDITIONS; // It may have been something else a moment ago.
      holding = LINK;
    } else if (type != FileType.LINK) {
      holding &= ~LINK;
      learnType(type);
    }
    ownType = type;
    known |= LINK;
  }

  private void learnType(int type) {
    known |= TYPES | (type == FileType.REGULAR || type == FileType.DIRECTORY ? 0 : EMPTY);
    holding = holding & ~TYPES | classifier.letterOf(type);
  }

  private void learnStatus(Status file) {
    learnType(file.type());
    known |= STATUSES | (file.type() == FileType.REGULAR ? EMPTY : 0);
    holding = holding & ~STATUSES | classifier.lettersOf(file);
    statError = file.result();
  }
}
