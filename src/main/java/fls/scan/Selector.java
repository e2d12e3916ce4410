package fls.scan;

import fls.context.Context;
import fls.context.FileSystem;
import fls.filter.NameFilter;
import fls.names.FileType;
import fls.names.Quote;
import fls.names.Records;
import fls.storage.FileCalls;
import fls.system.Failure;
import fls.system.FileCall;

/**
 * Hands the entries of a piece of a directory to the classifier: those that ls would show and the
 * patterns let through, each with as much of its type as can be believed.
 */
final class Selector {
  private static final String TRUST_VARIABLE = "FLS_TRUST_TYPES";

  /** Linux's NFS client reads a directory again if more than so many stats missed its cache. */
  private static final int NFS_MISSES = 16;

  /** A few more, since it counts only what was asked between two reads. */
  private static final int NFS_SAMPLE = 20;

  private final Search search;
  private final Context context;
  private final Classifier classifier;
  private final NameFilter patterns;
  private final boolean trustsAll;
  private final int depth;

  Selector(Search search, Classifier classifier, int depth) {
    this.search = search;
    this.classifier = classifier;
    this.depth = depth;
    context = search.context();
    patterns = search.filter().names();
    String trust = context.posix().variableOr(TRUST_VARIABLE, "0");
    if (!trust.equals("0") && !trust.equals("1")) {
      throw Failure.usage(TRUST_VARIABLE + " must be 0 or 1, not " + Quote.name(trust));
    }
    trustsAll = trust.equals("1");
  }

  /** For the records between two offsets of a buffer. */
  void select(OpenDirectory open, byte[] bytes, int from, int to) {
    FileSystem fileSystem = open.mount.fileSystem();
    boolean believesTypes = trustsAll || fileSystem.tellsTrueTypes();
    boolean mayHaveWhiteouts = fileSystem == FileSystem.OVERLAY && testsFiles();
    boolean hasMountPoints = open.mount.hasMountPoints();
    boolean hasPatterns = !patterns.isEmpty();
    int shownRole = EntryState.TESTED | (open.place.level() < depth ? EntryState.WALKED : 0);
    boolean lsWillStat = search.has(Search.Rule.LS_WILL_STAT);
    int before = lsWillStat ? classifier.size() : classifier.unsettled();
    int count = 0;
    int shown = 0;
    for (int start = from + Records.HEADER; start < to; start = Records.next(bytes, start)) {
      count++;
      int role = open.choice.shows(bytes, start) ? shownRole : 0;
      shown += role == 0 ? 0 : 1;
      role = hasPatterns ? byPatterns(role, bytes, start) : role;
      if (role != 0) {
        int type = Records.type(bytes, start);
        boolean isCovered = hasMountPoints && open.mount.mayBeMountPoint(bytes, start);
        role |= mayHaveWhiteouts && mayBeWhiteout(type) ? EntryState.MAY_NOT_EXIST : 0;
        type =
            !believesTypes || isCovered && mountMayChangeVerdict(role, type)
                ? FileType.UNKNOWN
                : type;
        EntryState state = classifier.byType(role | (isCovered ? EntryState.MOUNT_POINT : 0), type);
        if (state.verdict != EntryState.Verdict.REJECTED || state.isToBeEntered()) {
          classifier.add(start, open.directory, state);
        }
      }
    }
    if (count > 0 && fileSystem.isNfs()) {
      int wanted = (lsWillStat ? classifier.size() : classifier.unsettled()) - before;
      keepAttributesComing(open, bytes, from, to, wanted > NFS_MISSES || wanted * 2 >= count);
    }
    context.console().countExamined(shown);
  }

  private int byPatterns(int role, byte[] bytes, int start) {
    int chosen =
        role == 0
            ? bytes[start] == '.' && patterns.reveals(context.posix(), bytes, start)
                ? EntryState.TESTED
                : 0
            : patterns.accepts(context.posix(), bytes, start) ? role : role & ~EntryState.TESTED;
    return chosen == 0 || patterns.excludes(context.posix(), bytes, start) ? 0 : chosen;
  }

  private boolean testsFiles() {
    return search.filter().undecided(0, 0) != 0;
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
  private boolean mountMayChangeVerdict(int role, int type) {
    boolean passesDead = (role & EntryState.TESTED) != 0 && search.filter().passes(-1, 0);
    return type != FileType.DIRECTORY
        || classifier.byType(role, type).verdict
            != (passesDead ? EntryState.Verdict.MATCH : EntryState.Verdict.REJECTED);
  }

  /**
   * NFS sends attributes along with names only to a reader who is seen to stat between two reads.
   * Otherwise each later call is a request, and on some versions the entries lose their types. A
   * real lstat also makes it send expired attributes again; a cached one never costs a request.
   */
  private void keepAttributesComing(
      OpenDirectory open, byte[] bytes, int from, int to, boolean needsFreshOnes) {
    if (!needsFreshOnes
        && classifier.byType(EntryState.TESTED, FileType.LINK).verdict != null
        && open.mount.fileSystem() == FileSystem.NFS4) {
      return;
    }
    FileCalls sample = new FileCalls(context);
    sample.pickFrom(bytes, NFS_SAMPLE);
    for (int start = from + Records.HEADER;
        start < to && sample.size() < NFS_SAMPLE;
        start = Records.next(bytes, start)) {
      if (!Records.isDotOrDotDot(bytes, start) && !open.mount.mayBeMountPoint(bytes, start)) {
        sample.pick(start, open.directory);
      }
    }
    // The first piece has 17 entries with . and .., and a shorter piece is the last.
    if (sample.size() >= NFS_MISSES - 1) {
      sample.statuses(needsFreshOnes ? FileCall.LSTAT : FileCall.CACHED_LSTAT);
    }
  }
}
