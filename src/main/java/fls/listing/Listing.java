package fls.listing;

import fls.ls.Dialect;
import fls.ls.Effect;
import fls.ls.Ls;
import fls.ls.LsOptions;
import fls.posix.Posix;
import fls.scan.Matches;
import fls.scan.Names;

/** Chooses who prints the matches: ls, or fls itself where the bytes are certain. */
public final class Listing {
  /** ls stats each operand again. For so many names that costs more than asking ls what it is. */
  private static final int LONG_LIST = 1024;

  private final Posix posix;
  private final Ls ls;

  public Listing(Posix posix, Ls ls) {
    this.posix = posix;
    this.ls = ls;
  }

  /** Shows the matches as ls does, and returns the status. */
  public int show(Matches matches, LsOptions options) {
    Names names = matches.names();
    if (names.size() == 0) {
      return ls.check(options);
    }
    if (names.size() >= LONG_LIST
        && !matches.mayFail()
        && isPlain(options)
        && ls.writesLiteralNames()) {
      LsOptions exact = ls.exactly(options);
      Sorter sorter = new Sorter(posix, ls, exact, names);
      if (isPlain(exact) && sorter.knowsOrder()) {
        int status = checkBeforeWriting(exact);
        if (status == 0) {
          NameWriter.write(posix, sorter.sorted(), '\n', ls.failedWriteStatus());
        }
        return status;
      }
    }
    return new LsRuns(posix, ls, options, names).run();
  }

  private boolean isPlain(LsOptions options) {
    return !options.hasAny(Effect::changesForm)
        && options.follow() == Effect.FOLLOW_NONE
        && ls.leavesNamesUnquoted(options);
  }

  /** Writes the names in ls's order, each with a NUL after it, and returns the status. */
  public int showNulEnded(Names names, LsOptions given) {
    boolean orderMatters = names.size() > 1;
    boolean collated = orderMatters && NameOrder.localeHasRules(posix);
    Dialect dialect =
        ls.dialectFor(
            candidate -> {
              LsOptions reading = given.in(candidate);
              boolean ownWay = collated || orderMatters && reading.hasAny(Effect::changesOrder);
              return reading.isRejected() ? null : ownWay ? candidate : "by bytes";
            });
    LsOptions options = given.in(dialect);
    LsOptions ordering = options.keeping(effect -> effect.changesOrder() || effect.choosesLinks());
    Sorter sorter = new Sorter(posix, ls, ordering, names);
    int status = checkBeforeWriting(options);
    if (status == 0 && sorter.knowsOrder()) {
      NameWriter.write(posix, sorter.sorted(), '\0', ls.failedWriteStatus());
    } else if (status == 0) {
      posix.checkWritten(
          posix.write(Posix.STDOUT, OrderFromLs.nulEnded(posix, ls, ordering, names)),
          ls.failedWriteStatus());
    }
    return status;
  }

  private int checkBeforeWriting(LsOptions options) {
    return options.needChecking() && ls.isFound() ? ls.check(options) : 0;
  }
}
