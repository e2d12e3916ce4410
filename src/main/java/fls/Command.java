package fls;

import fls.cli.About;
import fls.cli.CommandLine;
import fls.cli.OwnOption;
import fls.cli.Request;
import fls.cli.Request.Form;
import fls.context.Context;
import fls.filter.Explanation;
import fls.ls.Ls;
import fls.ls.LsTrial;
import fls.plan.Plan;
import fls.plan.Planner;
import fls.plan.Runner;
import fls.plan.Subject;
import fls.system.Failure;
import java.util.List;

/**
 * One run of fls, in either edition:
 *
 * <pre>
 *   cli/     reads the words into a Request, with the ls that ls/ has found
 *   plan/    chooses a Plan for it, and runs that:
 *   scan/      finds the matches
 *   order/     sorts them
 *   output/    counts them, writes them, or gives them to ls
 * </pre>
 *
 * docs/architecture.md names the packages that these stand on.
 */
public final class Command {
  private final Context context;
  private boolean quiet;

  public Command(Context context) {
    this.context = context;
  }

  /** Returns the exit status, unless ls has replaced the process. */
  public int run(List<String> line) {
    try {
      CommandLine commandLine = new CommandLine(context, line);
      OwnOption about = commandLine.about();
      if (about != null) {
        new About(context).answer(about);
        return 0;
      }
      return list(commandLine);
    } catch (Failure failure) {
      return fail(failure.text(), failure.status());
    } catch (OutOfMemoryError error) {
      return fail("out of memory", Failure.TROUBLE);
    } catch (RuntimeException bug) {
      return fail("internal error: " + bug, Failure.TROUBLE);
    } finally {
      context.console().clearProgress();
    }
  }

  private int list(CommandLine commandLine) {
    Request request = commandLine.request();
    quiet = request.form() == Form.STATUS;
    if (request.has(OwnOption.EXPLAIN)) {
      context.console().print(Explanation.of(request.filter(), context.posix()));
      return 0;
    }
    Ls ls = request.ls();
    if (request.options().listNothing()) {
      return fail("", ls.requireProgram().run(Ls.command(request.options().words())));
    }
    if (request.form() == Form.LISTING) {
      ls.requireProgram().checkRunnable();
    }
    if (request.options().isRejected()) {
      LsTrial.tryDoubtfulOptions(ls, request.options());
    }
    Plan plan = Planner.planOf(request, Subject.of(context, request));
    return new Runner(context, request, plan, commandLine::hintForNoMatch).run();
  }

  /** With --quiet, 1 means no match, so every error is 2. */
  private int fail(String message, int status) {
    if (!message.isEmpty()) {
      context.console().say(message);
    }
    return quiet && status != 0 ? Failure.TROUBLE : status;
  }
}
