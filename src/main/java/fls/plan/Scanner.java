package fls.plan;

import fls.cli.OwnOption;
import fls.cli.Request;
import fls.context.Context;
import fls.filter.Caller;
import fls.filter.Filter;
import fls.filter.Letter;
import fls.ls.LsSelection;
import fls.names.Arena;
import fls.names.Names;
import fls.names.PathText;
import fls.names.Quote;
import fls.order.Order;
import fls.output.FilePaths;
import fls.output.Output;
import fls.scan.InputNames;
import fls.scan.NameScan;
import fls.scan.NameScan.Spelling;
import fls.scan.Operands;
import fls.scan.Report;
import fls.scan.Scan;
import fls.scan.Search;
import fls.scan.Walker;
import fls.system.Failure;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs the scan of a plan. It may change directory, and the matches are relative to the new one.
 */
final class Scanner {
  private final Context context;
  private final Request request;
  private final Plan plan;
  private final Caller caller;
  private final Report report;

  /** Only --skip needs the paths of the matches. */
  private @Nullable FilePaths paths;

  Scanner(Context context, Request request, Plan plan, Report report) {
    this.context = context;
    this.request = request;
    this.plan = plan;
    this.report = report;
    caller = Caller.fromEnvironment(context.posix(), request.filter());
  }

  /** Gives the matches to an output, each with its key in an order. */
  void scan(Output output, Order order) {
    Subject subject = plan.subject();
    if (subject.kind() == Subject.Kind.ENTRIES) {
      enterDirectory();
    }
    Search search = new Search(context, request.filter(), caller, order, plan.rules());
    scanOf(subject).run(search, output, report);
    if (subject.kind() == Subject.Kind.SIBLINGS) {
      enterDirectory();
    }
  }

  private Scan scanOf(Subject subject) {
    return switch (subject.kind()) {
      case ENTRIES -> walkOne(".", "");
      case ENTRY_PATHS -> walkOne(subject.directory(), PathText.asPrefix(subject.directory()));
      case TREES -> Walker.of(route(request.depth()), notingWalked(operands()));
      case NAMES -> NameScan.of(operands(), Spelling.AS_TYPED);
      case PATHS, SIBLING_PATHS -> NameScan.of(operands(), Spelling.PATH);
      case SIBLINGS -> NameScan.of(operands(), Spelling.LAST_COMPONENT);
    };
  }

  private Scan walkOne(String path, String prefix) {
    if (request.part().isRetention()) {
      paths().noteWalk(prefix);
    }
    Walker.Route route = route(request.has(OwnOption.DEEP) ? request.depth() : 0);
    return Walker.of(route, path, plan.subject().directory(), prefix);
  }

  private Walker.Route route(int depth) {
    LsSelection shown = new LsSelection(context.posix(), plan.options(), plan.allowsDotEntries());
    return new Walker.Route(depth, request.has(OwnOption.ONE_FILE_SYSTEM), shown);
  }

  private Operands operands() {
    return request.readsInput()
        ? new InputNames(context, request.has(OwnOption.STDIN))
        : Operands.of(request.operandsOrHere());
  }

  private Operands notingWalked(Operands directories) {
    if (!request.part().isRetention()) {
      return directories;
    }
    return () -> {
      List<String> next = directories.next();
      next.forEach(directory -> paths().noteWalk(PathText.asPrefix(directory)));
      return next;
    };
  }

  FilePaths paths() {
    if (paths == null) {
      boolean mayRepeat = request.readsInput() || request.operands().size() > 1;
      paths = new FilePaths(context.posix(), mayRepeat, request.asksOnlyFor(Letter.LINK));
    }
    return paths;
  }

  /** A second scan, for the sort keys of names that the first had no reason to stat. */
  Names withKeys(Names names, Order order) {
    Search forKeys =
        new Search(context, Filter.NONE, caller, order, List.of(Search.Rule.KEEPS_MISSING));
    Arena withKeys = new Arena(order.hasKeys());
    NameScan.of(names).run(forKeys, withKeys, report);
    return withKeys.names();
  }

  void enterDirectory() {
    String directory = plan.subject().directory();
    int result = context.posix().changeDirectory(directory);
    if (result < 0) {
      String what = "cannot enter " + Quote.name(directory);
      throw context.posix().failure(Failure.Kind.UNREADABLE_DIRECTORY, what, result);
    }
  }
}
