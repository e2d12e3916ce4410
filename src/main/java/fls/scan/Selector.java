package fls.scan;

import fls.context.Context;
import fls.filter.Exclusions;
import fls.filter.NameFilter;
import fls.names.FileType;
import fls.names.Quote;
import fls.names.Records;
import fls.storage.FileSystem;
import fls.system.Errno;
import fls.system.Failure;
import fls.system.FileCall;
import fls.system.Posix;
import fls.system.Status;
import org.jspecify.annotations.Nullable;

/**
 * Adds the entries of a piece of a directory to the batch: those that ls would show and the
 * patterns let through, each with as much of its type as can be believed. On NFS it also stats a
 * sample of them.
 */
final class Selector {
  private static final String TRUST_VARIABLE = "FLS_TRUST_TYPES";

  private final Search search;
  private final Context context;
  private final Posix posix;
  private final Batch batch;
  private final NameFilter patterns;
  private final boolean trustsAll;
  private final int depth;
  private final @Nullable FirstStates[] byFileSystem = new FirstStates[FileSystem.values().length];

  Selector(Search search, Batch batch, int depth) {
    this.search = search;
    this.batch = batch;
    this.depth = depth;
    context = search.context();
    posix = context.posix();
    patterns = search.filter().names();
    String trust = posix.variableOr(TRUST_VARIABLE, "0");
    if (!trust.equals("0") && !trust.equals("1")) {
      throw Failure.usage(TRUST_VARIABLE + " must be 0 or 1, not " + Quote.name(trust));
    }
    trustsAll = trust.equals("1");
  }

  /** For the records between two offsets of a buffer. */
  void select(OpenDirectory open, byte[] bytes, int from, int to) {
    FileSystem fileSystem = open.mount.fileSystem();
    FirstStates states = statesOn(fileSystem);
    boolean believesTypes = trustsAll || fileSystem.tellsTrueTypes();
    boolean mayHaveWhiteouts = fileSystem == FileSystem.OVERLAY && search.tests(Knowledge.ALL);
    boolean hasPatterns = !patterns.isEmpty();
    Role usualRole = open.place.level < depth ? Role.TESTED_AND_WALKED : Role.TESTED;
    int wantedBefore = wantingAttributes();
    int shown = 0;
    for (int start = from + Records.HEADER; start < to; start = Records.next(bytes, start)) {
      Role role = open.choice.shows(bytes, start) ? usualRole : null;
      shown += role == null ? 0 : 1;
      int type = believesTypes ? Records.type(bytes, start) : FileType.UNKNOWN;
      role = hasPatterns ? byPatterns(open, role, type, bytes, start) : role;
      if (role == null) {
        continue;
      }
      EntryState state;
      if (open.mount.mayBeMountPoint(bytes, start)) {
        state = stateOfMountPoint(states, role, type);
      } else {
        boolean isDoubtful = mayHaveWhiteouts && mayBeWhiteout(type);
        state = states.of(role, isDoubtful ? Caveat.WHITEOUT : Caveat.NONE, type);
      }
      if (state.verdict != Verdict.REJECTED || state.isToBeEntered()) {
        batch.add(start, open.directory, state);
      }
    }
    if (fileSystem.isNfs()) {
      boolean linksNeedCalls = states.of(Role.TESTED, Caveat.NONE, FileType.LINK).step != null;
      int wanted = wantingAttributes() - wantedBefore;
      Nfs.keepAttributesComing(context, open, bytes, from, to, wanted, linksNeedCalls);
    }
    context.console().countExamined(shown);
  }

  private FirstStates statesOn(FileSystem fileSystem) {
    FirstStates states = byFileSystem[fileSystem.ordinal()];
    if (states == null) {
      states = new FirstStates(search, fileSystem);
      byFileSystem[fileSystem.ordinal()] = states;
    }
    return states;
  }

  private int wantingAttributes() {
    return search.has(Search.Rule.LS_WILL_STAT) ? batch.size() : batch.needingCalls();
  }

  /** A role is null for an entry that is not examined. */
  private @Nullable Role byPatterns(
      OpenDirectory open, @Nullable Role role, int type, byte[] bytes, int start) {
    Role chosen;
    if (role == null) {
      boolean isRevealed =
          bytes[start] == '.'
              && patterns.reveals(posix, bytes, start)
              && open.choice.showsButForDot(bytes, start);
      chosen = isRevealed ? Role.TESTED : null;
    } else {
      chosen = patterns.accepts(posix, bytes, start) ? role : role.isWalked ? Role.WALKED : null;
    }
    return chosen == null || isExcluded(open, type, bytes, start) ? null : chosen;
  }

  private boolean isExcluded(OpenDirectory open, int type, byte[] bytes, int start) {
    Exclusions.Verdict verdict = open.place.exclusions.judge(posix, bytes, start);
    if (verdict != Exclusions.Verdict.LEFT_OUT_IF_DIRECTORY) {
      return verdict == Exclusions.Verdict.LEFT_OUT;
    }
    if (type != FileType.LINK && FileType.isKnown(type)) {
      return type == FileType.DIRECTORY;
    }
    String name = Records.name(bytes, start);
    Status target = posix.stat(open.directory.fd(), FileCall.STAT, name);
    if (target.exists() || Errno.isAnswer(target.result(), posix)) {
      return target.type() == FileType.DIRECTORY;
    }
    boolean isSound =
        open.mount.mayBeMountPoint(bytes, start)
            || posix.stat(open.directory.fd(), FileCall.LSTAT, name).type() == FileType.LINK;
    batch.add(start, open.directory, undecided(statesOn(open.mount.fileSystem()), target, isSound));
    return true;
  }

  /**
   * For a name that may be a directory to leave out, but whose stat has failed. That is an error,
   * unless the name itself is sound, as a link or a mount point is: then it is a warning.
   */
  static EntryState undecided(FirstStates states, Status failed, boolean isSound) {
    return states
        .of(Role.UNDECIDED, isSound ? Caveat.MOUNT_POINT : Caveat.NONE, FileType.UNKNOWN)
        .after(new Answer.Failed(failed.result()));
  }

  /** An overlay marks a deleted name with a device or an empty file, and may list the mark. */
  private boolean mayBeWhiteout(int type) {
    return type == FileType.CHARACTER_DEVICE || type == FileType.REGULAR && !trustsAll;
  }

  /**
   * An entry gives the type of the file that a mount hides. Any type can be mounted on a file. What
   * is mounted on a directory is a directory too, or else is dead and fails every test. If the
   * filter gives a directory and a dead mount the same verdict, as f does, the stat is skipped,
   * since the mounted server may hang.
   */
  private EntryState stateOfMountPoint(FirstStates states, Role role, int type) {
    EntryState asDirectory = states.of(role, Caveat.MOUNT_POINT, FileType.DIRECTORY);
    boolean passesDead = role.isTested && search.filter().passes(Knowledge.ALL, 0);
    Verdict ifDead = passesDead ? Verdict.MATCH : Verdict.REJECTED;
    return type == FileType.DIRECTORY && asDirectory.verdict == ifDead
        ? asDirectory
        : states.of(role, Caveat.MOUNT_POINT, FileType.UNKNOWN);
  }
}
