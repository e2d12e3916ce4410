package fls.ls;

import fls.dialect.Dialect.Trait;
import fls.dialect.Effect;
import fls.dialect.Effect.Kind;
import fls.dialect.LsOptions;
import fls.order.Order;
import fls.order.Order.Key;
import fls.order.Order.Links;
import fls.order.Order.Rule;
import fls.system.Status;
import java.util.ArrayList;
import java.util.List;

/** The order that the options of ls ask for. It is GNU's with every ls, but for bytes or locale. */
public final class LsOrder {
  private LsOrder() {}

  public static Order of(LsOptions options, Ls.Collation collation) {
    List<Rule> rules = new ArrayList<>();
    if (collation != Ls.Collation.BYTES) {
      rules.add(Rule.BY_LOCALE);
    }
    if (options.has(Effect.REVERSE)) {
      rules.add(Rule.REVERSE);
    }
    if (options.has(Effect.DIRECTORIES_FIRST)) {
      rules.add(Rule.DIRECTORIES_FIRST);
    }
    return new Order(keyOf(options), timeOf(options), linksOf(options), rules);
  }

  /** The words of the option whose order fls has no rule for. None if there is a rule. */
  public static List<String> optionWithoutRule(LsOptions options) {
    for (LsOptions.Option option : options.options()) {
      Effect effect = option.effect();
      if (effect == Effect.UNKNOWN
          || effect == Effect.OTHER_ORDER
          || effect == Effect.BY_OTHER_KEY && effect == options.sortKey()) {
        return option.words();
      }
    }
    return List.of();
  }

  private static Key keyOf(LsOptions options) {
    if (!optionWithoutRule(options).isEmpty()) {
      return Key.UNKNOWN;
    }
    Effect key = options.sortKey();
    if (key == null) {
      boolean timeSorts = options.dialect().has(Trait.TIME_OPTION_SORTS) && !options.isLong();
      return timeSorts && options.last(Kind.TIME) != null ? Key.TIME : Key.NAME;
    }
    return switch (key) {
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
