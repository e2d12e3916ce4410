package fls.scan;

import fls.filter.Filter;
import fls.filter.Letter;
import fls.names.FileType;
import fls.scan.Trouble.Kind;
import fls.system.Errno;
import org.jspecify.annotations.Nullable;

/** What is known of a name, and what each answer adds to that. It never changes once it is made. */
final class Knowledge {
  // Sets of letters, as the bits that Filter takes.
  static final int ALL = ~0;
  static final int LINK = Letter.LINK.bit();
  static final int EMPTY = Letter.EMPTY.bit();
  static final int TYPES = Letter.TYPES;

  /** All that the stat of what a name leads to tells, besides the type. */
  static final int STATUSES = Letter.STATUSES | Filter.CONDITIONS | Filter.BROKEN;

  final Search search;
  final Role role;
  final Caveat caveat;

  /** The {@link FileType} of the name itself, and not of a link's target. */
  int ownType = FileType.UNKNOWN;

  // The letters whose answers are known, and those among them that hold.
  int known;
  int holding;

  /** Whether an lstat must show that it exists, before it can be a match. */
  boolean mayNotExist;

  /** Whether an lstat has found it. */
  boolean hasStatus;

  // Whether the order has had the name's own status, and that of a link's target.
  boolean hasKey;
  boolean hasTargetKey;

  /** The negated errno of the stat of what it leads to, or 0. */
  int statError;

  @Nullable Trouble trouble;

  /** For a name of which only the type is known, as the directory gave it. */
  Knowledge(Search search, Role role, Caveat caveat, int type) {
    this.search = search;
    this.role = role;
    this.caveat = caveat;
    mayNotExist = caveat == Caveat.WHITEOUT;
    if (FileType.isKnown(type)) {
      learnOwnType(type);
    }
  }

  /** For a name that has had one more answer. */
  Knowledge(Knowledge before, Step asked, Answer answer) {
    this(before.search, before.role, before.caveat, FileType.UNKNOWN);
    ownType = before.ownType;
    known = before.known;
    holding = before.holding;
    mayNotExist = before.mayNotExist;
    hasStatus = before.hasStatus;
    hasKey = before.hasKey;
    hasTargetKey = before.hasTargetKey;
    statError = before.statError;
    trouble = before.trouble;
    learn(asked, answer);
  }

  boolean knows(int letters) {
    return (known & letters) != 0;
  }

  boolean leadsToDirectory() {
    return (holding & Letter.DIRECTORY.bit()) != 0;
  }

  boolean isLink() {
    return ownType == FileType.LINK;
  }

  private void learn(Step asked, Answer answer) {
    int error = answer instanceof Answer.Failed failed ? failed.error() : 0;
    if (asked == Step.READ_LINK && trouble != null) {
      blame(error == 0, trouble.error());
    } else if (error != 0 && !Errno.isAnswer(error, search.posix())) {
      learnFailure(asked, error);
    } else if (asked.isLstat()) {
      learnOwnStatus(answer, error);
      hasKey |= asked.givesKey(search.order());
    } else {
      // It is a broken link, or else it has gone. That matters only if it passes.
      mayNotExist |= error == Errno.NO_SUCH_FILE && role != Role.OPERAND;
      if (asked.letter == null) {
        learnTarget(answer, error, asked.givesKey(search.order()));
      } else {
        learnLetter(asked.letter, answer == Answer.Reply.YES, error);
      }
    }
  }

  /** For an error that says nothing about the name. */
  private void learnFailure(Step asked, int error) {
    if (Errno.isShortage(error)) {
      blame(false, error);
    } else if (isLink() && !asked.isLstat()) {
      trouble = new Trouble(Kind.THROUGH_LINK, error);
    } else {
      blame(caveat == Caveat.MOUNT_POINT, error);
    }
  }

  /** If a link's target or a mount has failed, the tests are false. Otherwise it is an error. */
  private void blame(boolean isInTarget, int error) {
    trouble = new Trouble(isInTarget ? Kind.TARGET_FAILED : Kind.STORAGE_FAILED, error);
    if (isInTarget) {
      statError = error;
      hasTargetKey = true;
      known = ALL;
      holding &= LINK | Filter.LINK_CONDITIONS;
      if (!isLink()) {
        ownType = FileType.UNKNOWN;
        mayNotExist = false;
        hasKey = true;
      }
    }
  }

  private void learnOwnStatus(Answer answer, int error) {
    if (error != 0 && role == Role.OPERAND) {
      trouble = new Trouble(Kind.MISSING, error);
    } else if (error == Errno.NO_SUCH_FILE) {
      trouble = new Trouble(Kind.GONE, error);
    } else {
      mayNotExist = false;
      hasStatus = error == 0;
      learnOwnType(typeIn(answer));
      known |= Filter.LINK_CONDITIONS;
      if (isLink()) {
        holding |= lettersIn(answer);
      } else {
        learnStatus(answer, error);
      }
    }
  }

  private void learnTarget(Answer answer, int error, boolean givesKey) {
    learnType(typeIn(answer));
    learnStatus(answer, error);
    if (error != 0 && Errno.leadsNowhere(error, search.posix())) {
      holding |= Filter.BROKEN;
    } else if (error != 0 && search.tests(Filter.BROKEN)) {
      trouble = new Trouble(Kind.MAY_BE_BROKEN, error);
    }
    hasTargetKey = givesKey;
    hasKey |= givesKey && search.order().follows(typeIn(answer));
  }

  private void learnLetter(Letter letter, boolean holds, int error) {
    known |= letter.bit();
    holding |= holds ? letter.bit() : 0;
    if (letter == Letter.EMPTY && error != 0) {
      trouble = new Trouble(error == Errno.NO_SUCH_FILE ? Kind.GONE : Kind.MAY_BE_EMPTY, error);
    }
  }

  private void learnOwnType(int type) {
    if (type != FileType.LINK) {
      holding &= ~LINK;
      learnType(type);
    } else if (!isLink()) {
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

  private void learnStatus(Answer answer, int error) {
    known |= STATUSES | (typeIn(answer) == FileType.REGULAR ? EMPTY : 0);
    holding = holding & ~STATUSES | lettersIn(answer);
    statError = error;
  }

  private static int typeIn(Answer answer) {
    return answer instanceof Answer.Found found ? found.type() : FileType.UNKNOWN;
  }

  private int lettersIn(Answer answer) {
    if (answer instanceof Answer.Found found) {
      return found.letters();
    }
    return search.filter().conditionsHoldWithoutStatus() ? Filter.CONDITIONS : 0;
  }
}
