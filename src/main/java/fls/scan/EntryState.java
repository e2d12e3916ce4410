package fls.scan;

import static fls.scan.Knowledge.EMPTY;
import static fls.scan.Knowledge.LINK;
import static fls.scan.Knowledge.STATUSES;
import static fls.scan.Knowledge.TYPES;

import fls.filter.Filter;
import fls.filter.Letter;
import fls.names.FileType;
import fls.names.Records;
import fls.order.Order;
import fls.storage.FileSystem;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What follows from the {@link Knowledge} of a name: the next call, or a verdict. Names that got
 * the same answers share one state, so the filter is judged once for each state, and not for each
 * name.
 */
final class EntryState {
  private final Knowledge facts;
  private final Search search;
  private final FileSystem fileSystem;

  // Exactly one of these is null.
  final @Nullable Step step;
  final @Nullable Verdict verdict;

  /** What the user is to be told, once there is a verdict. */
  final @Nullable Trouble trouble;

  /** The tag of its record. */
  final int tag;

  // The answers to its step that have turned up, and the state that each leads to.
  private Answer[] answers = {};
  private EntryState[] successors = {};

  EntryState(Knowledge facts, FileSystem fileSystem) {
    this.facts = facts;
    this.fileSystem = fileSystem;
    search = facts.search;
    step = nextStep();
    boolean lsWouldFail =
        step == null
            && forcedVerdict() == null
            && passes()
            && facts.statError != 0
            && search.has(Search.Rule.FOLLOWS_LINKS);
    trouble = lsWouldFail ? new Trouble(Trouble.Kind.MISSING, facts.statError) : facts.trouble;
    verdict = step != null ? null : lsWouldFail ? Verdict.MISSING : judge();
    // A link has its key from its own lstat, or from the stat of its target.
    boolean lacksKey = search.order().hasKeys() && !facts.hasStatus && !facts.isLink();
    tag =
        facts.ownType
            | (verdict == Verdict.MISSING ? Records.MISSING : 0)
            | (lacksKey ? Records.LACKS_KEY : 0)
            | (facts.leadsToDirectory() ? Records.LEADS_TO_DIRECTORY : 0)
            | (facts.caveat == Caveat.MOUNT_POINT && !facts.hasStatus ? Records.MOUNT_POINT : 0);
  }

  /** The state once its step has had an answer. */
  EntryState after(Answer answer) {
    int index = 0;
    while (index < answers.length && !answers[index].equals(answer)) {
      index++;
    }
    if (index == answers.length) {
      answers = Arrays.copyOf(answers, index + 1);
      successors = Arrays.copyOf(successors, index + 1);
      answers[index] = answer;
      Knowledge learned = new Knowledge(facts, Objects.requireNonNull(step), answer);
      successors[index] = new EntryState(learned, fileSystem);
    }
    return successors[index];
  }

  boolean hasKey() {
    return facts.hasKey;
  }

  boolean isLink() {
    return facts.isLink();
  }

  boolean isDirectoryItself() {
    return facts.ownType == FileType.DIRECTORY;
  }

  /** If its type could not be had, the attempt to open it will tell, or give the reason. */
  boolean isToBeEntered() {
    return facts.role.isWalked
        && (isDirectoryItself() || facts.ownType == FileType.UNKNOWN)
        && verdict != Verdict.GONE
        && verdict != Verdict.FAILED;
  }

  private Verdict judge() {
    Verdict forced = forcedVerdict();
    return forced != null ? forced : passes() ? Verdict.MATCH : Verdict.REJECTED;
  }

  private @Nullable Verdict forcedVerdict() {
    return facts.trouble == null ? null : facts.trouble.kind().verdict;
  }

  private boolean passes() {
    return facts.role.isTested && search.filter().passes(facts.known, facts.holding);
  }

  private @Nullable Step nextStep() {
    if (forcedVerdict() != null) {
      return null;
    }
    if (facts.trouble != null && facts.trouble.kind() == Trouble.Kind.THROUGH_LINK) {
      return Step.READ_LINK;
    }
    int undecided = facts.role.isTested ? search.filter().undecided(facts.known, facts.holding) : 0;
    if (!facts.knows(LINK) && (undecided != 0 || facts.role != Role.TESTED)) {
      return Step.LSTAT;
    }
    return undecided != 0 ? stepForFilter(undecided) : passes() ? stepForMatch() : null;
  }

  /** The call that is likeliest to settle the filter, given the letters that still matter. */
  private Step stepForFilter(int undecided) {
    if ((undecided & Filter.LINK_CONDITIONS) != 0) {
      return Step.LSTAT;
    }
    // Opening a directory for e can move its access time, so that is read first.
    boolean emptyNeedsStat =
        !facts.leadsToDirectory() || search.usesAccessTimes() && !facts.knows(STATUSES);
    boolean needsStat = (undecided & (TYPES | STATUSES | (emptyNeedsStat ? EMPTY : 0))) != 0;
    boolean lstatWouldGiveKey = !facts.hasKey && Step.LSTAT.givesKey(search.order());
    // The attributes that came with the name may expire while other calls wait for the server.
    if (fileSystem.sendsAttributes() && !facts.isLink() && (needsStat || lstatWouldGiveKey)) {
      return Step.LSTAT;
    }
    // Few files are executable, so where a no would settle it, this one call mostly does.
    int executable = undecided & Letter.EXECUTABLE.bit();
    if (executable != 0
        && search.filter().undecided(facts.known | executable, facts.holding) == 0) {
      return Step.MAY_EXECUTE;
    }
    if (needsStat) {
      // Following a link makes NFS forget its access time, so a later lstat would be a request.
      return facts.isLink() && !lstatWouldGiveKey ? Step.STAT : Step.LSTAT;
    }
    if ((undecided & Letter.READABLE.bit()) != 0) {
      return Step.MAY_READ;
    }
    if ((undecided & Letter.WRITABLE.bit()) != 0) {
      return Step.MAY_WRITE;
    }
    return executable != 0 ? Step.MAY_EXECUTE : Step.IS_EMPTY;
  }

  /** What the later stages need of a name that passes. */
  private @Nullable Step stepForMatch() {
    Order order = search.order();
    boolean followsLinks = search.has(Search.Rule.FOLLOWS_LINKS);
    if (order.needsStatus() && !facts.hasKey) {
      return Step.LSTAT_FOR_ORDER;
    }
    if (order.needsTargets() && !facts.hasTargetKey && facts.isLink()) {
      return Step.STAT_FOR_ORDER;
    }
    boolean needsOwnType = followsLinks || search.has(Search.Rule.TELLS_LINKS);
    if (facts.mayNotExist || needsOwnType && !facts.knows(LINK)) {
      return Step.LSTAT;
    }
    return followsLinks && !facts.knows(TYPES) ? Step.STAT : null;
  }
}
