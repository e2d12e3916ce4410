package fls.plan;

import fls.cli.OwnOption;
import fls.cli.Request;
import fls.cli.Request.Form;
import fls.context.Context;
import fls.dialect.PlainNames;
import fls.filter.Caller;
import fls.filter.Filter;
import fls.filter.Letter;
import fls.ls.Ls;
import fls.ls.Ls.Source;
import fls.ls.LsSelection;
import fls.ls.LsSorter;
import fls.names.Arena;
import fls.names.FileType;
import fls.names.Names;
import fls.names.PathText;
import fls.names.Quote;
import fls.order.Order;
import fls.output.Collector;
import fls.output.Counter;
import fls.output.NameWriter;
import fls.output.Output;
import fls.scan.InputNames;
import fls.scan.NameScan;
import fls.scan.Operands;
import fls.scan.Report;
import fls.scan.Scan;
import fls.scan.Search;
import fls.scan.Walker;
import fls.storage.DirectoryReader;
import fls.system.Errno;
import fls.system.Failure;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides what is examined, what must be known of each match, and which output takes the matches.
 * It changes to the directory that the matches' names are relative to.
 */
public final class Planner {
  /**
   * A scan that is ready to run, and the output that takes its matches. Their names hold in the
   * current directory.
   */
  public record Plan(Scan scan, Search search, Output output, Report report) {}

  private final Context context;
  private final Request request;
  private final Form form;
  private final Output.Part part;
  private final Caller caller;
  private final Report report;
  private final List<String> operands;
  private final boolean showsPaths;
  private final Ls ls;

  public Planner(Context context, Request request) {
    this.context = context;
    this.request = request;
    form = request.form();
    part = new Output.Part(request.skip(), request.first());
    ls = request.ls();
    caller = Caller.fromEnvironment(context.posix(), request.filter());
    report = new Report(context);
    boolean none = request.operands().isEmpty();
    operands = none ? List.of(".") : request.operands();
    showsPaths = request.has(OwnOption.PATHS) && !none;
  }

  /** Null if there is nothing to scan, because this is just ls in the current directory. */
  public @Nullable Plan plan() {
    ls.checkBeforeWork();
    if (request.readsInput()) {
      return forPaths(new InputNames(context, request.has(OwnOption.STDIN)), false);
    }
    if (request.depth() > 0 && !request.operands().isEmpty()) {
      return forPaths(Operands.of(operands), false);
    }
    boolean isOneDirectory =
        request.operands().isEmpty()
            || operands.size() == 1
                && context.posix().stat(operands.get(0)).type() == FileType.DIRECTORY;
    return isOneDirectory && !ls.listsDirectoryItself()
        ? forEntries(operands.get(0))
        : forNames(isOneDirectory);
  }

  /** {@code areChosen} says that the patterns are not to be tried on them. */
  private Plan forPaths(Operands paths, boolean areChosen) {
    if (request.depth() == 0) {
      return planOf(NameScan.of(paths), ls, areChosen);
    }
    Ls listing = ls.listing(Source.PATHS);
    return planOf(Walker.of(route(listing, request.depth()), paths), listing, false);
  }

  private @Nullable Plan forEntries(String directory) {
    if (!showsPaths) {
      enter(directory);
    }
    String path = showsPaths ? directory : ".";
    boolean isTree = request.has(OwnOption.DEEP);
    boolean isJustLs = request.filter() == Filter.NONE && !showsPaths && !isTree;
    if (isJustLs && form == Form.LISTING && part.isWhole()) {
      DirectoryReader.open(context, path, directory).close(); // Fails as a scan would.
      return null;
    }
    String prefix = showsPaths ? PathText.asPrefix(directory) : "";
    Ls listing =
        ls.listing(
            isJustLs ? Source.ALL_ENTRIES : showsPaths || isTree ? Source.PATHS : Source.ENTRIES);
    if (form == Form.LISTING && listing.maySortOperandsOtherwise()) {
      listing = listing.findExact();
    }
    Walker.Route route = route(listing, isTree ? request.depth() : 0);
    return planOf(Walker.of(route, path, directory, prefix), listing, false);
  }

  private Walker.Route route(Ls listing, int depth) {
    LsSelection selection = listing.findSelection(request.has(OwnOption.DEEP));
    return new Walker.Route(depth, request.has(OwnOption.ONE_FILE_SYSTEM), selection::in);
  }

  private Plan planOf(Scan scan, Ls listing, boolean areChosen) {
    List<Search.Rule> rules = rulesFor(listing, areChosen);
    if (form == Form.COUNT || form == Form.STATUS) {
      Output counter = new Counter(context, part, form == Form.STATUS);
      return new Plan(scan, search(Order.BY_BYTES, rules), counter, report);
    }
    boolean endsWithNul = form == Form.NUL_ENDED;
    boolean isUnsorted = listing.likelyOrder().key() == Order.Key.NONE;
    PlainNames plain =
        endsWithNul ? PlainNames.ALL : isUnsorted ? listing.findPlainNames() : PlainNames.NONE;
    // Once fls has read a directory, only the scan may know when that was last done before.
    boolean movesTimes =
        listing.usesAccessTimes() && (request.depth() > 0 || request.filter().uses(Letter.EMPTY));
    boolean sorts =
        endsWithNul || !part.isWhole() || movesTimes || listing.maySortOperandsOtherwise();
    LsSorter sorter = sorts || plain != PlainNames.NONE ? listing.findSorter() : null;
    // The keys of an order are read in the scan if fls will probably sort, or if they cost little.
    boolean readsKeys =
        listing.source() == Source.OPERANDS || asksAboutFiles() || listing.printsPlainList();
    Order order =
        sorter != null ? sorter.order() : readsKeys ? listing.likelyOrder() : Order.BY_BYTES;
    if (sorter != null
        && sorter.knowsBest()
        && order.key() == Order.Key.NONE
        && plain != PlainNames.NONE) {
      Output writer = new NameWriter(context, sorter.ls(), part, endsWithNul, plain);
      return new Plan(scan, search(order, rules), writer, report);
    }
    Output collector =
        new Collector(
            context, listing, sorts ? sorter : null, part, endsWithNul, order, this::withKeys);
    return new Plan(scan, search(order, rules), collector, report);
  }

  private Search search(Order order, List<Search.Rule> rules) {
    return new Search(context, request.filter(), caller, order, rules);
  }

  private List<Search.Rule> rulesFor(Ls listing, boolean areChosen) {
    List<Search.Rule> rules = new ArrayList<>();
    if (form == Form.LISTING) {
      rules.add(Search.Rule.KEEPS_MISSING);
    }
    if (form == Form.LISTING && !listing.printsPlainList()) {
      rules.add(Search.Rule.LS_WILL_STAT);
    }
    // ls reports a broken link itself, but a part must know that it takes no place.
    if (listing.failsOnBrokenLinks()
        && (form == Form.LISTING ? !part.isWhole() : listing.source() != Source.ALL_ENTRIES)) {
      rules.add(Search.Rule.FOLLOWS_LINKS);
    }
    if (areChosen) {
      rules.add(Search.Rule.IGNORES_PATTERNS);
    }
    if (part.first() == Long.MAX_VALUE) {
      rules.add(Search.Rule.CHECKS_ALL_OPERANDS);
    }
    if (listing.usesAccessTimes()) {
      rules.add(Search.Rule.KEEPS_ACCESS_TIMES);
    }
    return rules;
  }

  private boolean asksAboutFiles() {
    int types = Letter.TYPES | Letter.LINK.bit();
    return request.filter().undecided(types, Letter.FILE.bit()) != 0;
  }

  /** A second scan, for names that the first had no reason to stat. */
  private Names withKeys(Names names, Order order) {
    Search forKeys =
        new Search(context, Filter.NONE, caller, order, List.of(Search.Rule.KEEPS_MISSING));
    Arena withKeys = new Arena(order.hasKeys());
    NameScan.of(names).run(forKeys, withKeys, report);
    return withKeys.names();
  }

  /** Unless their paths are to be shown, the names are tested and shown from their parent. */
  private Plan forNames(boolean isOneDirectory) {
    if (isOneDirectory && !request.filter().canMatchDirectory()) {
      context.console().warn("-d examines the directory itself, which this filter can never match");
    }
    // A mistyped directory must not pass for a name that a pattern leaves out.
    if (isOneDirectory || showsPaths) {
      return forPaths(
          Operands.of(operands), !request.filter().names().isEmpty() && areAllMissing());
    }
    String parent = sharedParent();
    if (areAllMissing()) {
      return forPaths(Operands.of(operands), true);
    }
    List<String> names = new ArrayList<>();
    for (String operand : operands) {
      // The scan will not see the components before the last.
      if (request.filter().names().acceptsPath(context.posix(), operand)) {
        names.add(PathText.lastComponent(operand));
      }
    }
    enter(parent);
    return forPaths(Operands.of(names), true);
  }

  private String sharedParent() {
    String first = PathText.parent(operands.get(0));
    String known = first;
    for (String operand : operands) {
      String parent = PathText.parent(operand);
      if (!parent.equals(first) && !parent.equals(known)) {
        if (!context.posix().stat(parent).isSameFile(context.posix().stat(first))) {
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

  /** Then there is nothing to list, and the messages do best to name whole paths. */
  private boolean areAllMissing() {
    for (String operand : operands) {
      int result = context.posix().lstat(PathText.withoutTrailingSlashes(operand)).result();
      if (result != Errno.NO_SUCH_FILE && result != Errno.NOT_A_DIRECTORY) {
        return false;
      }
    }
    return true;
  }

  private void enter(String directory) {
    int result = context.posix().changeDirectory(directory);
    if (result < 0) {
      String what = "cannot enter " + Quote.name(directory);
      throw context.posix().failure(Failure.Kind.UNREADABLE_DIRECTORY, what, result);
    }
  }
}
