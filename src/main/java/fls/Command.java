package fls;

import fls.cli.About;
import fls.cli.CommandLine;
import fls.cli.OwnOption;
import fls.cli.Request;
import fls.cli.Request.Form;
import fls.context.Context;
import fls.filter.Explanation;
import fls.output.Output.Findings;
import fls.output.UnfilteredLs;
import fls.plan.Planner;
import fls.plan.Planner.Plan;
import fls.scan.Report;
import fls.system.Failure;
import java.util.List;

/**
 * One run of fls, in either edition:
 *
 * <pre>
 *   cli/     reads the words into a Request
 *   plan/    chooses a scan and an output for it
 *   scan/    finds the matches, and hands each to the output
 *   output/  counts them, writes them, or sorts them (order/) and gives them to ls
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
      context.console().clearCount();
    }
  }

  private int list(CommandLine commandLine) {
    Request request = commandLine.request();
    quiet = request.form() == Form.STATUS;
    if (request.has(OwnOption.EXPLAIN)) {
      context.console().print(Explanation.of(request.filter(), context.posix()));
      return 0;
    }
    if (request.ls().listsNothing()) {
      return fail("", request.ls().runAlone());
    }

    Plan plan = new Planner(context, request).plan();
    if (plan == null) {
      return UnfilteredLs.list(context, request.ls());
    }
    plan.scan().run(plan.search(), plan.output(), plan.report());
    if (!plan.output().hasMatch()) {
      commandLine.hintForNoMatch();
    }
    Report report = plan.report();
    // Which trouble a walk meets before its first match is a matter of chance.
    boolean isAnswered = quiet && request.has(OwnOption.DEEP) && plan.output().hasMatch();
    boolean hadErrors = isAnswered ? report.operandFailed() : report.firstError() != null;
    int status =
        plan.output()
            .finish(new Findings(hadErrors, report.metChangingDirectory(), report.storage()));
    return hadErrors ? Failure.TROUBLE : status;
  }

  /** With --quiet, 1 means no match, so every error is 2. */
  private int fail(String message, int status) {
    if (!message.isEmpty()) {
      context.console().say(message);
    }
    return quiet && status != 0 ? Failure.TROUBLE : status;
  }
}
