package fls.plan;

import fls.cli.OwnOption;
import fls.cli.Request;
import fls.context.Context;
import fls.dialect.Effect;
import fls.ls.Ls;
import fls.ls.LsCommand;
import fls.ls.LsTrial;
import fls.names.Names;
import fls.names.PathText;
import fls.order.Order;
import fls.order.Part;
import fls.order.Sorter;
import fls.output.Collector;
import fls.output.Counter;
import fls.output.NameWriter;
import fls.output.NameWriter.Ending;
import fls.output.OneExec;
import fls.output.Output;
import fls.output.Ranges;
import fls.output.RetainingOutput;
import fls.output.Retention;
import fls.plan.Plan.Printer;
import fls.plan.Plan.Sorting;
import fls.scan.Report;
import fls.storage.DirectoryReader;
import fls.system.Errno;
import fls.system.Failure;
import java.util.function.IntSupplier;

/** Carries a plan out: scans, sorts and cuts the matches if that is fls's job, and prints them. */
public final class Runner {
  private final Context context;
  private final Request request;
  private final Plan plan;
  private final Ls ls;
  private final Runnable onNoMatch;
  private final Report report;
  private final Scanner scanner;

  /** {@code onNoMatch} is called after a scan that has found nothing. */
  public Runner(Context context, Request request, Plan plan, Runnable onNoMatch) {
    this.context = context;
    this.request = request;
    this.plan = plan;
    this.onNoMatch = onNoMatch;
    ls = request.ls();
    report = new Report(context);
    scanner = new Scanner(context, request, plan, report);
  }

  /** Returns the exit status, unless ls replaces the process. */
  public int run() {
    // ls is to reject an option even if fls prints in its place, or gives it other options.
    boolean lsGetsOptionsAsTyped =
        plan.printer() == Printer.LS_ALONE
            || plan.printer() == Printer.LS && plan.sorting() != Sorting.BY_FLS;
    if (!lsGetsOptionsAsTyped) {
      LsTrial.tryDoubtfulOptions(ls, request.options());
    }
    return switch (plan.printer()) {
      case LS -> plan.sorting() == Sorting.BY_FLS ? listSorted(scanAndChoose()) : listAsFound();
      case LINES -> write(Ending.NEWLINE);
      case NUL_ENDED -> write(Ending.NUL);
      case COUNT -> count();
      case STATUS -> answer();
      case LS_ALONE -> listDirectory();
    };
  }

  /** The matches that lie in the part, in their order, after any names that ls is to report. */
  private Names scanAndChoose() {
    Order order = LsTrial.askReleaseOfUutils(context.posix(), ls, plan.order());
    Part part = request.part();
    Collector collector = new Collector(context, order, part.end());
    scan(collector, order);
    Collector.Matches matches = collector.takeFirstInOrder();
    Names sorted = matches.names();
    return matches.withMissing(
        part.isRetention() ? retention().removable(sorted) : sorted.after(part.skip()));
  }

  private Retention retention() {
    return new Retention(context, plan.order(), request.part().skip(), scanner.paths());
  }

  private void scan(Output output, Order order) {
    scanner.scan(output, order);
    if (!output.hasMatch()) {
      onNoMatch.run();
    }
  }

  /** Tells ls to keep the order of the names: -lt becomes {@code ls -d -l -U -- NAMES}. */
  private int listSorted(Names sorted) {
    LsCommand command = new LsCommand(context.posix(), ls, plan.options().unsorted(), sorted);
    return listInOneExec(command, sorted, () -> listInRanges(command, sorted));
  }

  private int listInOneExec(LsCommand command, Names names, IntSupplier ifTooMany) {
    if (names.size() == 0) {
      return withErrors(0);
    }
    if (command.fitsOneExec(names)) {
      try {
        return withErrors(OneExec.print(context, command, names, report.storage(), hadErrors()));
      } catch (Failure failure) {
        // The system has the last word on what fits.
        if (failure.error() != Errno.TOO_MANY_ARGUMENTS) {
          throw failure;
        }
      }
    }
    return ifTooMany.getAsInt();
  }

  private int listInRanges(LsCommand command, Names sorted) {
    if (plan.options().has(Effect.OFFSETS)) {
      throw new Failure(
          Failure.Kind.OTHER,
          "--dired needs all names in one run of ls, and the system does not allow so many");
    }
    return withErrors(new Ranges(context, command, sorted, report.storage()).print());
  }

  /** Leaves the sorting to ls, unless there are too many names for one run of it. */
  private int listAsFound() {
    Order scanned = plan.sorting() == Sorting.BY_LS_WITH_KEYS ? plan.order() : Order.BY_BYTES;
    Collector collector = new Collector(context, scanned, Part.ALL);
    scan(collector, scanned);
    Names names = collector.takeAll();
    if (names.size() == 0) {
      LsTrial.tryDoubtfulOptions(ls, request.options());
    }
    LsCommand command = new LsCommand(context.posix(), ls, plan.options(), names);
    return listInOneExec(command, names, () -> sortAndList(names));
  }

  private int sortAndList(Names names) {
    LsTrial.tryDoubtfulOptions(ls, request.options()); // Or else each run would complain.
    if (plan.order().key() == Order.Key.UNKNOWN) {
      throw Planner.cannotSort(plan.options(), "more names than one run of ls takes");
    }
    Order order = LsTrial.askReleaseOfUutils(context.posix(), ls, plan.order());
    boolean lacksKeys = order.needsStatus() && plan.sorting() == Sorting.BY_LS;
    Names sorted =
        new Sorter(context, order, lacksKeys ? scanner.withKeys(names, order) : names).sorted();
    return listInRanges(
        new LsCommand(context.posix(), ls, plan.options().unsorted(), sorted), sorted);
  }

  private int write(Ending ending) {
    // The names of one directory are sorted bare, as in a listing, and get their path only here.
    boolean addsDirectory =
        ending == Ending.NUL
            && plan.subject().kind() == Subject.Kind.ENTRIES
            && !request.operands().isEmpty();
    String directory = addsDirectory ? PathText.asPrefix(plan.subject().directory()) : "";
    NameWriter writer =
        new NameWriter(context, ending, directory, partLeftToOutput(), ls.failedWriteStatus());
    fill(writer);
    writer.flush();
    Names unlistable = writer.leftToLs();
    return unlistable.size() == 0 ? withErrors(0) : listSorted(unlistable);
  }

  private int count() {
    Counter counter = new Counter(partLeftToOutput());
    fill(counter);
    context.console().print(counter.count() + "\n");
    return withErrors(0);
  }

  private int answer() {
    Part part = partLeftToOutput();
    Counter counter = new Counter(new Part(part.skip(), Math.min(part.first(), 1)));
    fill(counter);
    if (counter.count() == 0) {
      return withErrors(1);
    }
    // Which trouble a walk meets before its first match is a matter of chance.
    boolean onlyOperandsCount = request.has(OwnOption.DEEP);
    return onlyOperandsCount && !report.operandFailed() ? 0 : withErrors(0);
  }

  private Part partLeftToOutput() {
    boolean isCutAlready = plan.sorting() == Sorting.BY_FLS || request.part().isRetention();
    return isCutAlready ? Part.WHOLE : request.part();
  }

  private void fill(Output output) {
    if (plan.sorting() == Sorting.BY_FLS) {
      scanAndChoose().copyTo(output);
    } else if (request.part().isRetention()) {
      scan(new RetainingOutput(retention(), output), Order.BY_BYTES);
    } else {
      scan(output, Order.BY_BYTES);
    }
  }

  private int listDirectory() {
    scanner.enterDirectory();
    DirectoryReader.open(context, ".", plan.subject().directory())
        .close(); // Fails as a scan would.
    return OneExec.printDirectory(context, ls, plan.options());
  }

  private boolean hadErrors() {
    return report.firstError() != null;
  }

  /** The status to end with, given that of the output. */
  private int withErrors(int status) {
    return hadErrors() ? Failure.TROUBLE : status;
  }
}
