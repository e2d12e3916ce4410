package fls.plan;

import fls.cli.OwnOption;
import fls.cli.Request;
import fls.cli.Request.Form;
import fls.dialect.Effect;
import fls.dialect.LsOptions;
import fls.filter.Filter;
import fls.filter.Letter;
import fls.ls.ExpectedCalls;
import fls.ls.Ls;
import fls.ls.LsOrder;
import fls.ls.LsSelection;
import fls.names.Quote;
import fls.order.Order;
import fls.order.Part;
import fls.plan.Plan.Printer;
import fls.plan.Plan.Sorting;
import fls.scan.Search;
import fls.system.Failure;
import java.util.ArrayList;
import java.util.List;

/** Chooses the plan for a request. It only chooses, and makes no system call. */
public final class Planner {
  private Planner() {}

  public static Plan planOf(Request request, Subject subject) {
    LsOptions options = optionsFor(request, subject);
    Order order = LsOrder.of(options, request.ls().collation());
    if (subject.kind() == Subject.Kind.SIBLING_PATHS) {
      order = order.with(Order.Rule.BY_LAST_COMPONENT);
    }
    Printer printer = printerFor(request, subject, order);
    Sorting sorting = sortingFor(request, subject, printer, order);
    if (subject.kind().readsDirectories() && printer != Printer.LS_ALONE) {
      requireRuleForEntries(options);
    }
    if (sorting == Sorting.BY_FLS && order.key() == Order.Key.UNKNOWN) {
      throw cannotSort(options, request.part().isWhole() ? "--print0" : "--first and --skip");
    }
    List<Search.Rule> rules = rulesFor(request, options, printer);
    boolean allowsDotEntries = isWholeListing(request);
    return new Plan(subject, options, order, sorting, printer, rules, allowsDotEntries);
  }

  private static void requireRuleForEntries(LsOptions options) {
    List<String> option = LsSelection.optionWithoutRule(options);
    if (!option.isEmpty()) {
      throw Failure.usage(
          "fls chooses the entries itself, and has no rule for what "
              + Quote.name(String.join(" ", option))
              + " leaves out; use a filter or --exclude");
    }
  }

  static Failure cannotSort(LsOptions options, String purpose) {
    String option = Quote.name(String.join(" ", LsOrder.optionWithoutRule(options)));
    return Failure.usage(
        "fls must sort the names itself for "
            + purpose
            + ", and has no rule for the order of "
            + option
            + "; leave that option out");
  }

  /** Whether it lists one level of one directory from its first entry to its last. */
  private static boolean isWholeListing(Request request) {
    return request.form() == Form.LISTING
        && request.depth() == 0
        && !request.has(OwnOption.FIRST)
        && !request.has(OwnOption.SKIP);
  }

  /** Whether the names are those of the directory's own listing. */
  private static boolean isUnfiltered(Request request, Subject subject) {
    return request.filter() == Filter.NONE
        && subject.kind() == Subject.Kind.ENTRIES
        && request.depth() == 0;
  }

  private static boolean isJustLs(Request request, Subject subject) {
    return isUnfiltered(request, subject) && isWholeListing(request);
  }

  /**
   * Entries reach ls as operands, whose links -H would follow. So for them -H is dropped, and with
   * it an earlier -L that it has undone. Alone, -L does not change a directory's own listing.
   */
  private static LsOptions optionsFor(Request request, Subject subject) {
    LsOptions options = request.options();
    if (!subject.kind().readsDirectories()
        || options.follow() == Effect.FOLLOW_NONE
        || isJustLs(request, subject)) {
      return options;
    }
    boolean followsEntries =
        options.follow() == Effect.FOLLOW_ALL
            && (!isUnfiltered(request, subject)
                || ExpectedCalls.of(options, Ls.Style.PLAIN).statsEntries()
                || options.has(Effect.DIRECTORIES_FIRST));
    return followsEntries ? options : options.keeping(it -> !it.is(Effect.Kind.LINKS));
  }

  private static Printer printerFor(Request request, Subject subject, Order order) {
    boolean isPlain =
        request.ls().style() == Ls.Style.PLAIN
            && request.options().arePlain()
            && order.key() != Order.Key.UNKNOWN;
    return switch (request.form()) {
      case COUNT -> Printer.COUNT;
      case STATUS -> Printer.STATUS;
      case NUL_ENDED -> Printer.NUL_ENDED;
      case LISTING ->
          isJustLs(request, subject) ? Printer.LS_ALONE : isPlain ? Printer.LINES : Printer.LS;
    };
  }

  private static Sorting sortingFor(
      Request request, Subject subject, Printer printer, Order order) {
    // Siblings are resolved in their directory, which is entered only after the scan.
    if (request.part().isRetention()
        && (order.key() != Order.Key.NONE || subject.kind() == Subject.Kind.SIBLINGS)) {
      return Sorting.BY_FLS;
    }
    return switch (printer) {
      case LS_ALONE, COUNT, STATUS -> Sorting.NONE;
      case LINES, NUL_ENDED -> order.key() == Order.Key.NONE ? Sorting.NONE : Sorting.BY_FLS;
      case LS -> sortingForLs(request, subject, order);
    };
  }

  private static Sorting sortingForLs(Request request, Subject subject, Order order) {
    // Once fls has read a directory, only the scan may know when that was last done before.
    boolean movesSortKeys =
        order.key() == Order.Key.TIME
            && request.options().useAccessTimes()
            && (request.depth() > 0 || request.filter().uses(Letter.EMPTY));
    if (!request.part().isWhole() || movesSortKeys) {
      return Sorting.BY_FLS;
    }
    int types = Letter.TYPES | Letter.LINK.bit();
    boolean asksAboutFiles =
        !subject.kind().readsDirectories()
            || request.filter().undecided(types, Letter.FILE.bit()) != 0;
    return asksAboutFiles ? Sorting.BY_LS_WITH_KEYS : Sorting.BY_LS;
  }

  private static List<Search.Rule> rulesFor(Request request, LsOptions options, Printer printer) {
    List<Search.Rule> rules = new ArrayList<>();
    if (request.form() == Form.LISTING) {
      rules.add(Search.Rule.KEEPS_MISSING);
    }
    if (printer == Printer.LS) {
      rules.add(Search.Rule.LS_WILL_STAT);
    }
    // In a whole listing, ls finds a broken link by itself.
    if (options.failOnBrokenLinks() && !(printer == Printer.LS && request.part().isWhole())) {
      rules.add(Search.Rule.FOLLOWS_LINKS);
    }
    if (request.part().isRetention()) {
      rules.add(Search.Rule.TELLS_LINKS);
    }
    if (!request.readsInput()) {
      rules.add(Search.Rule.CHECKS_NAMES_LEFT_OUT);
    }
    if (request.part().first() == Part.ALL) {
      rules.add(Search.Rule.CHECKS_ALL_OPERANDS);
    }
    if (options.useAccessTimes()) {
      rules.add(Search.Rule.KEEPS_ACCESS_TIMES);
    }
    return rules;
  }
}
