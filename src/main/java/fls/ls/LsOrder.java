package fls.ls;

import fls.dialect.Dialect;
import fls.dialect.Dialect.Trait;
import fls.dialect.Effect;
import fls.dialect.Effect.Kind;
import fls.dialect.Habits;
import fls.dialect.Habits.Collation;
import fls.dialect.Habits.Ties;
import fls.dialect.LsOptions;
import fls.dialect.Release;
import fls.names.Bytes;
import fls.order.Order;
import fls.order.Order.Key;
import fls.order.Order.Links;
import fls.order.Order.Rule;
import fls.process.Arguments;
import fls.system.Posix;
import fls.system.Status;
import java.util.ArrayList;
import java.util.List;

/** The order of an ls as far as its {@link Habits} tell it, and what they leave in doubt. */
record LsOrder(Order rule, Doubt doubt) {
  /** What ls must be asked about. */
  enum Doubt {
    NOTHING,
    /** All names, but only if the locale calls two of them equal. */
    EQUAL_NAMES,
    TIES,
    /** The same, and the answer depends on what else ls is listing. */
    ARBITRARY_TIES,
    /** All names. The rule is nearly right. */
    COLLATION,
    /** All names. The rule is a mere guess. */
    EVERYTHING
  }

  /** POSIX says so of the C locale. */
  static final LsOrder OF_POSIX = new LsOrder(Order.BY_BYTES, Doubt.NOTHING);

  /** The releases of GNU ls whose -v has been compared with fls's. It has changed twice. */
  private static final String KNOWN_VERSION_SORTS = " 9.1 9.3 9.4 9.5 9.7 9.10 9.11 ";

  static boolean isCLocale(Posix posix) {
    String locale = posix.variableOr("LC_COLLATE", posix.variableOr("LANG", "C"));
    return List.of("C", "POSIX", "C.UTF-8", "C.utf8").contains(posix.variableOr("LC_ALL", locale));
  }

  static Order likely(LsOptions options) {
    return orderOf(options, Habits.of(options.dialect(), Release.NEWEST), List.of(Rule.BY_LOCALE));
  }

  static LsOrder find(Ls ls, Identity identity) {
    Posix posix = ls.context.posix();
    LsOptions options = ls.options.relevant(ls.printsOutput);
    Habits habits = Habits.of(identity.dialect(), identity.release());
    Order likely = orderOf(options, habits, List.of(Rule.BY_LOCALE));
    if (!identity.keepsHabits() || !hasRule(options, likely, identity, ls.program.isFound())) {
      return new LsOrder(likely, Doubt.EVERYTHING);
    }
    List<Rule> rules = new ArrayList<>();
    if (habits.precision() == Habits.Precision.SECONDS) {
      rules.add(Rule.WHOLE_SECONDS);
    }
    if (identity.release().major() == 9 && identity.release().minor() == 1) {
      rules.add(Rule.NAME_CAN_BE_SUFFIX);
    }
    if (likely.key() == Key.TIME
        && identity.dialect().has(Trait.TAKES_BSD_VARIABLES)
        && (options.has(Effect.SAME_SORT) || posix.variable("LS_SAMESORT") != null)) {
      rules.add(Rule.TIES_REVERSED);
    }
    Ties ties = likely.key() == Key.TIME ? habits.timeTies() : habits.sizeTies();
    Doubt doubt = Doubt.NOTHING;
    if (likely.hasKeys() && ties != Ties.BY_NAME) {
      rules.addAll(ties == Ties.AS_FOUND ? List.of(Rule.TIES_AS_FOUND) : List.of());
      boolean isOfPaths = ties == Ties.BY_LAST_COMPONENT && !ls.source.isCurrentDirectory();
      doubt = ties == Ties.ARBITRARY ? Doubt.ARBITRARY_TIES : isOfPaths ? Doubt.TIES : doubt;
    } else if (likely.key() != Key.NONE) {
      Collation collation = findCollation(ls, habits.collation());
      rules.addAll(collation == Collation.BYTES ? List.of() : List.of(Rule.BY_LOCALE));
      if (collation == Collation.OWN_TABLES) {
        doubt = likely.hasKeys() ? Doubt.TIES : Doubt.COLLATION;
      } else if (collation == Collation.STRCOLL && identity.dialect() != Dialect.GNU) {
        doubt = Doubt.EQUAL_NAMES; // Only GNU's sort is stable.
      }
    }
    return new LsOrder(orderOf(options, habits, rules), doubt);
  }

  /** POSIX has the orders by name, time and size. The others are known only of GNU's ls. */
  private static boolean hasRule(LsOptions options, Order order, Identity ls, boolean isFound) {
    Dialect dialect = ls.dialect();
    if (options.last(Effect.UNKNOWN, Effect.OTHER_ORDER) != null
        || options.lastSort() == Effect.BY_WIDTH) {
      return false;
    }
    // Whether an ls on Linux knows birth times depends on how it was built.
    boolean isByBirth = order.key() == Key.TIME && order.time() == Status.Time.BORN;
    if (dialect == Dialect.GNU) {
      String release = " " + ls.release().major() + "." + ls.release().minor() + " ";
      boolean knowsVersions = KNOWN_VERSION_SORTS.contains(release);
      return !isFound || !isByBirth && (order.key() != Key.VERSION || knowsVersions);
    }
    boolean hasUnsorted = options.last(Effect.UNSORTED, Effect.UNSORTED_ALL) != null;
    boolean hasSorted = options.hasAny(it -> it.is(Kind.SORT_KEY) && it != Effect.UNSORTED);
    return (order.hasKeys() ? order.links() == Links.NONE : order.key().compareTo(Key.NAME) <= 0)
        && !order.has(Rule.DIRECTORIES_FIRST)
        && !(hasUnsorted && (hasSorted || dialect == Dialect.UUTILS && order.has(Rule.REVERSE)))
        && !(dialect == Dialect.UUTILS && isByBirth)
        && !(dialect == Dialect.TOYBOX && options.last(Kind.TIME) != null)
        // Up to macOS 11, -S wins over a later -t.
        && !(dialect == Dialect.MACOS && order.key() == Key.TIME && options.has(Effect.BY_SIZE));
  }

  /** Leaves no doubt of how ls was built. If that cannot be told, it is taken to have tables. */
  private static Collation findCollation(Ls ls, Collation habit) {
    Posix posix = ls.context.posix();
    if (habit != Collation.AS_BUILT) {
      return habit == Collation.OWN_TABLES && isCLocale(posix) ? Collation.BYTES : habit;
    } else if (!posix.localeHasRules()) {
      return Collation.BYTES;
    }
    // Most locales pass over the slashes, and then these two change places.
    List<String> words = List.of("-d", "//dev/zero", "/dev/null");
    String listed =
        ls.program.program().capture(new Arguments(LsProgram.NAME, words), true).output();
    if (listed.equals("/dev/null\n//dev/zero\n")) {
      return Collation.STRCOLL;
    }
    boolean tells =
        posix.collate(Bytes.terminated(words.get(1)), 0, Bytes.terminated(words.get(2)), 0) > 0;
    return tells && listed.equals("//dev/zero\n/dev/null\n")
        ? Collation.BYTES
        : Collation.OWN_TABLES;
  }

  private static Order orderOf(LsOptions options, Habits habits, List<Rule> ofProgram) {
    List<Rule> rules = new ArrayList<>(ofProgram);
    if (options.has(Effect.REVERSE)) {
      rules.add(Rule.REVERSE);
    }
    if (options.has(Effect.DIRECTORIES_FIRST)) {
      rules.add(Rule.DIRECTORIES_FIRST);
    }
    Effect time = options.last(Kind.TIME);
    boolean timeSorts = time != null && habits.sortsByChosenTime() && !options.isLong();
    Effect sort = options.lastSort();
    Key key =
        switch (sort != null ? sort : timeSorts ? Effect.BY_TIME : Effect.BY_NAME) {
          case UNSORTED, UNSORTED_ALL -> Key.NONE;
          case BY_TIME -> Key.TIME;
          case BY_SIZE -> Key.SIZE;
          case BY_EXTENSION -> Key.EXTENSION;
          case BY_VERSION -> Key.VERSION;
          default -> Key.NAME;
        };
    Status.Time field =
        switch (time == null ? Effect.MODIFICATION_TIME : time) {
          case ACCESS_TIME -> Status.Time.ACCESSED;
          case CHANGE_TIME -> Status.Time.CHANGED;
          case BIRTH_TIME -> Status.Time.BORN;
          default -> Status.Time.MODIFIED;
        };
    Links links =
        switch (options.follow()) {
          case FOLLOW_NONE -> Links.NONE;
          case FOLLOW_DIRECTORY_OPERANDS -> Links.TO_DIRECTORIES;
          default -> Links.ALL;
        };
    return new Order(key, field, links, rules);
  }
}
