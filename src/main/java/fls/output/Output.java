package fls.output;

import fls.context.Context;
import fls.names.Sink;
import fls.storage.Mount;
import fls.system.Posix;

/** One way to show the matches. It takes them as the scan finds them. */
public abstract class Output implements Sink {
  /**
   * The part of the listing that is wanted.
   *
   * @param skip how many matches to drop
   * @param first how many of the rest to keep; {@link Long#MAX_VALUE} for all
   */
  public record Part(long skip, long first) {
    public static final Part WHOLE = new Part(0, Long.MAX_VALUE);

    public boolean isWhole() {
      return skip == 0 && first == Long.MAX_VALUE;
    }

    /** How many matches it takes to fill it. */
    long end() {
      return first == 0 ? 0 : Math.min(skip, Long.MAX_VALUE - first) + first;
    }
  }

  /**
   * What the scan has found out, besides the matches.
   *
   * @param hadErrors whether fls has reported an error, and so must end with a status of its own
   * @param mayChange whether the matches are entries of a directory that changed lately
   * @param storage the slowest mount that they lie on
   */
  public record Findings(boolean hadErrors, boolean mayChange, Mount storage) {
    Findings failed() {
      return new Findings(true, mayChange, storage);
    }
  }

  final Context context;
  final Part part;

  /** How many have come, those outside the part too. */
  long matches;

  /** After so many the scan can stop. */
  long enough;

  Output(Context context, Part part) {
    this.context = context;
    this.part = part;
    enough = part.end();
  }

  @Override
  public boolean isFull() {
    return matches >= enough;
  }

  @Override
  public boolean mayFill() {
    return enough < Long.MAX_VALUE;
  }

  public boolean hasMatch() {
    return matches > 0;
  }

  /** Shows what is left to show. Returns the exit status, unless ls replaces the process. */
  public abstract int finish(Findings findings);

  /** Whether ls would report a path of this length as an error. */
  final boolean isTooLong(int length) {
    return length > Posix.SHORTEST_PATH_LIMIT && length > context.posix().longestPath();
  }
}
