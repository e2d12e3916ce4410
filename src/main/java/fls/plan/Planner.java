package fls.plan;

import fls.cli.OwnOption;
import fls.cli.Request;
import fls.cli.Request.Form;
import fls.context.Context;
import fls.context.FileSystem;
import fls.filter.Caller;
import fls.filter.Filter;
import fls.filter.Letter;
import fls.ls.Ls;
import fls.names.Arena;
import fls.names.EntryChoice;
import fls.names.FileType;
import fls.names.Names;
import fls.names.PathText;
import fls.names.Quote;
import fls.names.Records;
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
import fls.storage.MountTable;
import fls.system.Errno;
import fls.system.Failure;
import fls.system.FileCall;
import fls.system.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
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

  /** Some 200 entries. Their stats cost less than a run of ls --version. */
  private static final int SMALL_DIRECTORY_BYTES = 8192;

  private final Context context;
  private final Request request;
  private final Form form;
  private final Output.Part part;
  private final Caller caller;
  private final Report report;
  private final List<String> operands;
  private final boolean showsPaths;
  private Ls ls;
  private boolean reportsAllOperands;

  /** Whether ls will get so few names that it had best sort them and write them itself. */
  private boolean isShortList;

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
      return forPaths(new InputNames(context, request.has(OwnOption.STDIN)));
    }
    if (request.depth() > 0 && !request.operands().isEmpty()) {
      return forPaths(Operands.of(operands));
    }
    boolean isOneDirectory =
        request.operands().isEmpty()
            || operands.size() == 1
                && context.posix().stat(operands.get(0)).type() == FileType.DIRECTORY;
    return isOneDirectory && !ls.listsDirectoryItself()
        ? forEntries(operands.get(0))
        : forPaths(Operands.of(enterParentOfNames(isOneDirectory)));
  }

  private Plan forPaths(Operands paths) {
    if (request.depth() == 0) {
      return planOf(NameScan.of(paths), search(true, true));
    }
    Scan walk = Walker.of(route(request.depth()), paths);
    ls = ls.forEntries(false, false);
    return planOf(walk, search(true, false));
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
    Scan walk = Walker.of(route(isTree ? request.depth() : 0), path, directory, prefix);
    ls = ls.forEntries(!showsPaths && !isTree, isJustLs);
    isShortList = !isTree && form == Form.LISTING && part.isWhole() && isSmallAndLocal(path);
    return planOf(walk, search(!isJustLs || form == Form.LISTING, false));
  }

  /**
   * It is looked at only if fls might otherwise sort or stream, and so have to run ls --version.
   */
  private boolean isSmallAndLocal(String path) {
    Order order = ls.likelyOrder();
    if (order == null || !order.needsStatus() && order.key() != Order.Key.NONE) {
      return false;
    }
    // Opening a directory on NFS is a request, and a cached status is none.
    Status cached = context.posix().status(FileCall.CACHED_LSTAT, PathText.asPrefix(path));
    if (cached.size() > SMALL_DIRECTORY_BYTES) {
      return false;
    }
    try (DirectoryReader directory = DirectoryReader.open(context, path, path)) {
      FileSystem type = new MountTable(context).mountOf(directory).fileSystem();
      return type.tellsTrueTypes() && !type.isRemote();
    } catch (Failure unreadable) {
      return false; // The scan will meet the same, and report it.
    }
  }

  private Plan planOf(Scan scan, Search search) {
    return new Plan(scan, search, outputFor(search), report);
  }

  private Walker.Route route(int depth) {
    Function<String, EntryChoice> shown = ls::shownEntries;
    Function<String, EntryChoice> inTree = path -> withoutDotEntries(shown.apply(path));
    return new Walker.Route(
        depth,
        request.has(OwnOption.ONE_FILE_SYSTEM),
        request.has(OwnOption.DEEP) ? inTree : shown);
  }

  private static EntryChoice withoutDotEntries(EntryChoice choice) {
    return (bytes, start) -> !Records.isDotOrDotDot(bytes, start) && choice.shows(bytes, start);
  }

  /**
   * Says what the scan is to find out.
   *
   * @param namesGoToLs whether a listing would hand ls the names, which it may fail on
   * @param areOperands whether the names are given, so that each gets a stat anyway
   */
  private Search search(boolean namesGoToLs, boolean areOperands) {
    List<Search.Rule> rules = new ArrayList<>();
    if (form == Form.LISTING) {
      rules.add(Search.Rule.KEEPS_MISSING);
    }
    if (form == Form.LISTING && !ls.mayPrintPlainList()) {
      rules.add(Search.Rule.LS_WILL_STAT);
    }
    // ls reports a broken link itself, but a part must know that it takes no place.
    if ((form != Form.LISTING || !part.isWhole()) && namesGoToLs && ls.failsOnBrokenLinks()) {
      rules.add(Search.Rule.FOLLOWS_LINKS);
    }
    if (reportsAllOperands) {
      rules.add(Search.Rule.IGNORES_PATTERNS);
    }
    if (part.first() == Long.MAX_VALUE) {
      rules.add(Search.Rule.CHECKS_ALL_OPERANDS);
    }
    Order order = orderToPrepare(areOperands || asksAboutFiles());
    return new Search(
        context, request.filter(), caller, order == null ? Order.BY_BYTES : order, rules);
  }

  /**
   * The keys of an order are read in the scan if fls will probably sort, or if they cost little.
   */
  private @Nullable Order orderToPrepare(boolean asksAnyway) {
    if (form == Form.COUNT || form == Form.STATUS || isShortList) {
      return null;
    }
    if (form == Form.NUL_ENDED || !part.isWhole()) {
      return ls.expectedOrder();
    }
    return asksAnyway || ls.mayPrintPlainList() ? ls.likelyOrder() : null;
  }

  private boolean asksAboutFiles() {
    int types = Letter.TYPES | Letter.LINK.bit();
    return request.filter().undecided(types, Letter.FILE.bit()) != 0;
  }

  private Output outputFor(Search search) {
    return switch (form) {
      case COUNT, STATUS -> new Counter(context, part, form == Form.STATUS);
      case LISTING, NUL_ENDED -> outputOfNames(search, form == Form.NUL_ENDED);
    };
  }

  private Output outputOfNames(Search search, boolean endsWithNul) {
    boolean streams =
        search.order().key() == Order.Key.NONE
            && (endsWithNul || ls.printsPlainList())
            && ls.sortsByRule();
    return streams
        ? new NameWriter(context, ls, part, endsWithNul)
        : new Collector(
            context, ls, part, endsWithNul, search.order(), names -> ordered(names, search));
  }

  private Names ordered(Names names, Search search) {
    Order order = names.size() < 2 ? null : ls.expectedOrder();
    if (order == null || order.isServedBy(search.order())) {
      return ls.ordered(names);
    }
    // The scan had no reason to stat these names.
    Search forKeys =
        new Search(context, Filter.NONE, caller, order, List.of(Search.Rule.KEEPS_MISSING));
    Arena withKeys = new Arena(order.hasKeys());
    NameScan.of(names).run(forKeys, withKeys, report);
    return ls.ordered(withKeys.names());
  }

  /** Returns the names as they are to be tested and shown from there. */
  private List<String> enterParentOfNames(boolean isOneDirectory) {
    if (isOneDirectory && !request.filter().canMatchDirectory()) {
      context.console().warn("-d examines the directory itself, which this filter can never match");
    }
    // A mistyped directory must not pass for a name that a pattern leaves out.
    reportsAllOperands = !request.filter().names().isEmpty() && areAllMissing();
    if (isOneDirectory || showsPaths) {
      return operands;
    }
    String parent = sharedParent();
    if (areAllMissing()) {
      return operands;
    }
    enter(parent);
    List<String> names = new ArrayList<>();
    for (String operand : operands) {
      // The scan will not see the components before the last.
      if (request.filter().names().acceptsPath(context.posix(), operand)) {
        names.add(PathText.lastComponent(operand));
      }
    }
    return names;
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
