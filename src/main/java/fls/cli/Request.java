package fls.cli;

import fls.dialect.LsOptions;
import fls.filter.Filter;
import fls.filter.Letter;
import fls.ls.Ls;
import fls.order.Part;
import java.util.List;

/**
 * What a command line asks for.
 *
 * @param options those that are meant for ls, as that ls reads them
 * @param depth 0 without --inside and --deep, 1 for --inside, and otherwise the levels of --deep,
 *     which are {@link Integer#MAX_VALUE} if it has no value
 */
public record Request(
    Filter filter,
    List<String> operands,
    List<OwnOption> ownOptions,
    Form form,
    Ls ls,
    LsOptions options,
    int depth,
    Part part) {
  /** What is to become of the matches. */
  public enum Form {
    LISTING,
    NUL_ENDED,
    COUNT,
    STATUS
  }

  public boolean has(OwnOption option) {
    return ownOptions.contains(option);
  }

  /** Without an operand, the current directory is meant. */
  public List<String> operandsOrHere() {
    return operands.isEmpty() ? List.of(".") : operands;
  }

  /** Whether nothing passes the filter unless this letter holds. */
  public boolean asksOnlyFor(Letter letter) {
    return filter.undecided(letter.bit(), 0) == 0 && !filter.passes(letter.bit(), 0);
  }

  public boolean readsInput() {
    return has(OwnOption.STDIN) || has(OwnOption.STDIN0);
  }
}
