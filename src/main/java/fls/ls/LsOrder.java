package fls.ls;

import fls.context.Context;
import fls.dialect.Dialect;
import fls.dialect.Effect;
import fls.dialect.Effect.Kind;
import fls.dialect.LsOptions;
import fls.names.Names;
import fls.names.Records;
import fls.order.NameOrder;
import fls.order.Order;
import fls.order.Order.Key;
import fls.order.Order.Links;
import fls.order.Order.Rule;
import fls.order.Sorter;
import fls.system.Status;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Orders names as ls would: by rule where POSIX or a test vouches for it, or else by asking.
 *
 * @param ofBareEntries whether the names are entries of the current directory, without a path
 */
record LsOrder(
    Context context,
    LsProgram program,
    OptionsByDialect byDialect,
    boolean printsOutput,
    boolean ofBareEntries) {

  @Nullable Order expectedOrder() {
    return sortsByBytes()
        ? Order.BY_BYTES
        : gnuOrder(byDialect.exact().relevant(printsOutput), program.release());
  }

  boolean isByRule() {
    Order order = expectedOrder();
    // Whether an ls knows birth times depends on how it was built.
    return order == Order.BY_BYTES
        || order != null
            && !(order.time() == Status.Time.BORN && program.isFound())
            && program.isModelled();
  }

  Names ordered(Names names) {
    if (names.size() < 2) {
      return names;
    }
    Order order = expectedOrder();
    if (order != null && (isByRule() || hasTooLongPath(names))) {
      return new Sorter(context, order, names).sorted();
    }
    return ofBareEntries ? sortByLs(names).asEntries(order) : sortByLs(names).asOperands(order);
  }

  /** No ls can be asked about such a path, so the rules are all that is left. */
  private boolean hasTooLongPath(Names names) {
    int longest = context.posix().longestPath();
    for (int i = 0; i < names.size(); i++) {
      if (names.length(i) > longest
          && !Records.has(names.bytes(i), names.start(i), Records.MISSING)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Where a new run of ls must start. With -v, uutils 0.0.x puts .. and some dot files elsewhere as
   * operands than as entries. So do later uutils with -X, and FreeBSD with
   * --group-directories-first.
   */
  BitSet breaksIn(Names names) {
    LsOptions options = byDialect.likeliest();
    boolean mayDiffer =
        options.last(Effect.BY_VERSION, Effect.OTHER_ORDER) != null
            || options.has(Effect.ALL)
                && options.last(Effect.DIRECTORIES_FIRST, Effect.BY_EXTENSION) != null;
    return mayDiffer && ofBareEntries && program.identify() != Dialect.GNU
        ? sortByLs(names).breaks()
        : new BitSet();
  }

  /** POSIX says so of the C locale, so the system's own ls need not be asked. */
  private boolean sortsByBytes() {
    String locale = context.posix().variableOr("LANG", "C");
    locale = context.posix().variableOr("LC_ALL", context.posix().variableOr("LC_COLLATE", locale));
    return program.isStock()
        && List.of("C", "POSIX", "C.UTF-8", "C.utf8").contains(locale)
        && !byDialect.agreedOn(it -> it.hasAny(Effect::changesOrder)).hasAny(Effect::changesOrder)
        && !NameOrder.localeHasRules(context); // Last, because it loads the locale.
  }

  private SortByLs sortByLs(Names names) {
    LsQuery query =
        new LsQuery(context, program.program(), byDialect.exact().relevant(printsOutput));
    return new SortByLs(context, query, names);
  }

  /**
   * The order in which a release of GNU ls lists its operands, or null if fls has no rule for it.
   */
  static @Nullable Order gnuOrder(LsOptions options, String release) {
    Effect sort = options.lastSort();
    boolean hasOlderVersions = sort == Effect.BY_VERSION && release.startsWith("8.");
    if (hasOlderVersions
        || sort == Effect.BY_WIDTH
        || options.has(Effect.UNKNOWN)
        || options.has(Effect.OTHER_ORDER)) {
      return null;
    }
    List<Rule> rules = new ArrayList<>(List.of(Rule.BY_LOCALE));
    if (options.has(Effect.REVERSE)) {
      rules.add(Rule.REVERSE);
    }
    if (options.has(Effect.DIRECTORIES_FIRST)) {
      rules.add(Rule.DIRECTORIES_FIRST);
    }
    if (release.equals("9.1")) {
      rules.add(Rule.NAME_CAN_BE_SUFFIX);
    }
    // Choosing a time sorts by it, unless the listing is long.
    Effect implied =
        options.last(Kind.TIME) != null && !options.isLong() ? Effect.BY_TIME : Effect.BY_NAME;
    return new Order(
        keyOf(sort == null ? implied : sort), timeOf(options), linksOf(options), rules);
  }

  private static Key keyOf(Effect sort) {
    return switch (sort) {
      case UNSORTED, UNSORTED_ALL -> Key.NONE;
      case BY_TIME -> Key.TIME;
      case BY_SIZE -> Key.SIZE;
      case BY_EXTENSION -> Key.EXTENSION;
      case BY_VERSION -> Key.VERSION;
      default -> Key.NAME;
    };
  }

  private static Status.Time timeOf(LsOptions options) {
    Effect time = options.last(Kind.TIME);
    return switch (time == null ? Effect.MODIFICATION_TIME : time) {
      case ACCESS_TIME -> Status.Time.ACCESSED;
      case CHANGE_TIME -> Status.Time.CHANGED;
      case BIRTH_TIME -> Status.Time.BORN;
      default -> Status.Time.MODIFIED;
    };
  }

  private static Links linksOf(LsOptions options) {
    return switch (options.follow()) {
      case FOLLOW_NONE -> Links.NONE;
      case FOLLOW_DIRECTORY_OPERANDS -> Links.TO_DIRECTORIES;
      default -> Links.ALL;
    };
  }
}
