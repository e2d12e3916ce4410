package fls;

import fls.cli.OwnOption;
import fls.cli.Request;
import fls.filter.Caller;
import fls.filter.Filter;
import fls.ls.Effect;
import fls.ls.Ls;
import fls.ls.ShownEntries;
import fls.posix.Bytes;
import fls.posix.Console;
import fls.posix.Errno;
import fls.posix.Failure;
import fls.posix.FileType;
import fls.posix.Posix;
import fls.posix.Quote;
import fls.posix.Spelling;
import fls.scan.DirectoryScan;
import fls.scan.InputNames;
import fls.scan.Matches;
import fls.scan.NameScan;
import fls.scan.Search;
import fls.scan.Tuning;
import java.util.List;

/**
 * Decides from the operands what is examined, and runs that scan. It leaves the process in the
 * directory where the names of the matches hold.
 */
final class Examination implements Search.Observer {
  private final Posix posix;
  private final Console console;
  private final Ls ls;
  private final Request request;
  private final List<String> operands;
  private final boolean showsPaths;
  private final boolean isOneDirectory;
  private boolean reportedMissing;

  Examination(Posix posix, Console console, Ls ls, Request request) {
    this.posix = posix;
    this.console = console;
    this.ls = ls;
    this.request = request;
    boolean none = request.operands().isEmpty();
    operands = none ? List.of(".") : request.operands();
    showsPaths = request.has(OwnOption.PATHS) && !none;
    isOneDirectory =
        !request.readsInput()
            && (none
                || operands.size() == 1
                    && posix.stat(operands.get(0)).type() == FileType.DIRECTORY);
  }

  boolean listsEntries() {
    return isOneDirectory && !request.lsOptions().has(Effect.DIRECTORY_ITSELF);
  }

  /** Whether this is just ls in a directory. */
  boolean leavesAllToLs() {
    return listsEntries() && request.filter() == Filter.NONE && request.isForLs() && !showsPaths;
  }

  void enterDirectory() {
    enter(operands.get(0), false);
    DirectoryScan.checkReadable(posix, ".", operands.get(0));
  }

  Matches run() {
    Search.Goal goal =
        request.needsNames()
            ? Search.Goal.NAMES
            : request.has(OwnOption.QUIET) ? Search.Goal.FIRST_MATCH : Search.Goal.COUNT;
    Filter filter = request.filter();
    Search search =
        new Search(
            posix,
            filter,
            Caller.fromEnvironment(posix, filter),
            goal,
            Tuning.standard(posix),
            this);
    return listsEntries() ? scanEntries(search) : scanNames(search);
  }

  private Matches scanEntries(Search search) {
    String directory = operands.get(0);
    ShownEntries shown = new ShownEntries(posix, ls, request.lsOptions(), request.needsNames());
    DirectoryScan scan = new DirectoryScan(search);
    String prefix = showsPaths ? Spelling.asPrefix(directory) : "";
    if (!showsPaths) {
      enter(directory, false);
    }
    Matches matches = scan.run(showsPaths ? directory : ".", directory, prefix, shown::shows);
    if (shown.dotEntriesFirst()) {
      matches.names().moveToFront(prefix + "..");
      matches.names().moveToFront(prefix + ".");
    }
    return matches;
  }

  private Matches scanNames(Search search) {
    NameScan scan = new NameScan(search);
    if (request.readsInput()) {
      new InputNames(posix, request.has(OwnOption.STDIN)).readInto(scan);
      return scan.finish();
    }
    if (isOneDirectory && !request.filter().canMatchDirectory()) {
      console.warn("-d examines the directory itself, which this filter can never match");
    }
    boolean asTyped = isOneDirectory || showsPaths || !enter(sharedParent(), true);
    for (String operand : operands) {
      scan.add(asTyped ? operand : Spelling.lastComponent(operand));
    }
    return scan.finish();
  }

  private String sharedParent() {
    String first = Spelling.parent(operands.get(0));
    String known = first;
    for (String operand : operands) {
      String parent = Spelling.parent(operand);
      if (!parent.equals(first) && !parent.equals(known)) {
        if (!posix.stat(parent).isSameFile(posix.stat(first))) {
          throw Failure.usage(
              "the names must share one parent directory, but "
                  + Quote.name(operands.get(0))
                  + " and "
                  + Quote.name(operand)
                  + " do not; --paths allows that");
        }
        known = parent;
      }
    }
    return first;
  }

  /** Returns false if the directory is missing and may be. */
  private boolean enter(String directory, boolean mayBeMissing) {
    int result = posix.calls().changeDirectory(Bytes.terminated(directory));
    if (result < 0
        && !(mayBeMissing && (result == Errno.NO_SUCH_FILE || result == Errno.NOT_A_DIRECTORY))) {
      throw posix.failure(
          Failure.UNREADABLE_DIRECTORY, "cannot enter " + Quote.name(directory), result);
    }
    return result == 0;
  }

  boolean reportedMissing() {
    return reportedMissing;
  }

  @Override
  public void examined(long entries) {
    console.showCount(entries);
  }

  @Override
  public void warn(String message) {
    console.warn(message);
  }

  /** If ls is to list the names, it reports a missing one in its own words. */
  @Override
  public boolean keepsMissing(String name) {
    if (!request.isForLs()) {
      int error = posix.lstat(name).result();
      console.say(
          posix.describe(
              "cannot access " + Quote.name(name), error == 0 ? Errno.NO_SUCH_FILE : error));
      reportedMissing = true;
    }
    return request.isForLs();
  }
}
