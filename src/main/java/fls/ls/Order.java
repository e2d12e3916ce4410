package fls.ls;

import fls.posix.SystemCalls;
import org.jspecify.annotations.Nullable;

/**
 * The order in which an ls would list its operands.
 *
 * @param key UNSORTED, or one of the BY_ effects
 * @param time the effect that chose the time to sort by
 */
public record Order(
    Dialect dialect,
    Effect key,
    Effect time,
    boolean reverse,
    boolean directoriesFirst,
    Effect follow) {

  public static Order of(LsOptions options) {
    Effect key = keyOf(options);
    Effect time = timeOf(options);
    boolean sorted = key != Effect.UNSORTED;
    return new Order(
        options.dialect(),
        key,
        time == null ? Effect.MODIFICATION_TIME : time,
        options.has(Effect.REVERSE) && (sorted || options.dialect().has(Trait.REVERSES_LIST)),
        options.has(Effect.DIRECTORIES_FIRST) && sorted,
        options.follow());
  }

  static Effect keyOf(LsOptions options) {
    Dialect dialect = options.dialect();
    Effect given =
        options.last(
            Effect.UNSORTED,
            Effect.UNSORTED_ALL,
            Effect.BY_NAME,
            Effect.BY_TIME,
            Effect.BY_SIZE,
            Effect.BY_EXTENSION,
            Effect.BY_VERSION,
            Effect.BY_WIDTH);
    if (given == Effect.UNSORTED_ALL
        || dialect.has(Trait.UNSORTED_STICKS) && options.has(Effect.UNSORTED_ALL)) {
      return Effect.UNSORTED;
    }
    Effect strongest =
        dialect.has(Trait.RANKED_SORTS) ? options.last(Effect.BY_TIME, Effect.BY_SIZE) : given;
    if (strongest != null) {
      return strongest;
    }
    if (dialect.has(Trait.TIME_IMPLIES_SORT) && timeOf(options) != null && !options.isLong()) {
      return Effect.BY_TIME;
    }
    return given == null ? Effect.BY_NAME : given;
  }

  private static @Nullable Effect timeOf(LsOptions options) {
    return options.last(
        Effect.MODIFICATION_TIME,
        Effect.ACCESS_TIME,
        Effect.CHANGE_TIME,
        Effect.BIRTH_TIME,
        Effect.UNKNOWN_TIME);
  }

  /** The field of a status that holds the seconds of the chosen time. */
  public int timeField() {
    return switch (time) {
      case ACCESS_TIME -> SystemCalls.STATUS_ACCESSED;
      case CHANGE_TIME -> SystemCalls.STATUS_CHANGED;
      case BIRTH_TIME -> SystemCalls.STATUS_BORN;
      default -> SystemCalls.STATUS_MODIFIED;
    };
  }
}
