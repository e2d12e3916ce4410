package fls;

import fls.cli.About;
import fls.cli.CommandLine;
import fls.cli.OwnOption;
import fls.cli.Request;
import fls.listing.Listing;
import fls.ls.Effect;
import fls.ls.Ls;
import fls.ls.LsOptions;
import fls.posix.Console;
import fls.posix.Failure;
import fls.posix.Posix;
import fls.scan.Matches;
import java.util.List;

/**
 * One run of fls, in either edition. The source, in call order:
 *
 * <pre>
 *   aot/ jvm/    the two entry points, each with its SystemCalls
 *   cli/         words    -> Request
 *   filter/      letters  -> Filter
 *   ls/          which ls is in use, and what its options mean
 *   Examination  operands -> a scan of entries, or of names
 *   scan/        Request  -> Matches
 *   listing/     Matches  -> runs of ls, or bytes
 *   posix/       the interface to the system
 * </pre>
 *
 * api/ offers filter/ and scan/ to Java programs, and tools/ runs only during the build.
 */
public final class Command {
  private static final int NO_MATCH = 1;

  private final Posix posix;
  private final Console console;
  private boolean quiet;

  public Command(Posix posix) {
    this.posix = posix;
    console = new Console(posix);
  }

  /** Returns the exit status, unless ls has replaced the process. */
  public int run(List<String> line) {
    try {
      return new About(posix).answer(line) ? 0 : list(line);
    } catch (Failure failure) {
      console.say(failure.text());
      return asError(failure.status());
    } catch (OutOfMemoryError error) {
      console.say("out of memory");
      return Failure.TROUBLE;
    } catch (RuntimeException bug) {
      console.say("internal error: " + bug);
      return Failure.TROUBLE;
    }
  }

  private int list(List<String> line) {
    Ls ls = new Ls(posix);
    Request request = new CommandLine(posix, console, ls, line).request();
    LsOptions options = request.lsOptions();
    quiet = request.has(OwnOption.QUIET);
    if (request.has(OwnOption.EXPLAIN)) {
      posix.print(request.filter().inWords() + "\n" + request.filter().inBash() + "\n");
      return 0;
    }
    if (options.isUnfinished() || options.has(Effect.INFORMS)) {
      return asError(ls.program().run(Ls.command(options)));
    }
    if (request.isForLs()) {
      ls.program(); // A missing ls is reported before the work.
    }
    Examination examination = new Examination(posix, console, ls, request);
    if (examination.leavesAllToLs()) {
      examination.enterDirectory();
      throw ls.program().exec(Ls.command(options));
    }
    Matches matches = examination.run();
    console.clearCount();
    if (!request.needsNames() && ls.isFound() && options.in(ls.likeliest()).areDoubtful()) {
      int status = ls.check(options);
      if (status != 0) {
        return asError(status);
      }
    }
    int status =
        show(ls, request, matches, examination.listsEntries() ? options.forEntries() : options);
    return examination.reportedMissing() ? Failure.TROUBLE : status;
  }

  private int show(Ls ls, Request request, Matches matches, LsOptions options) {
    if (quiet) {
      return matches.count() > 0 ? 0 : NO_MATCH;
    }
    if (request.has(OwnOption.COUNT)) {
      posix.print(matches.count() + "\n");
      return 0;
    }
    Listing listing = new Listing(posix, ls);
    return request.isForLs()
        ? listing.show(matches, options)
        : listing.showNulEnded(matches.names(), options);
  }

  /** With --quiet, 1 means no match, so every error is 2. */
  private int asError(int status) {
    return quiet && status != 0 ? Failure.TROUBLE : status;
  }
}
