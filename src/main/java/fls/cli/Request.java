package fls.cli;

import fls.filter.Filter;
import fls.ls.Ls;
import java.util.List;

/**
 * What a command line asks for.
 *
 * @param depth 0 without --inside and --deep, 1 for --inside, and otherwise the levels of --deep,
 *     which are {@link Integer#MAX_VALUE} if it has no value
 * @param skip how many matches to drop
 * @param first how many of the rest to keep; {@link Long#MAX_VALUE} for all
 */
public record Request(
    Filter filter,
    List<String> operands,
    List<OwnOption> ownOptions,
    Form form,
    Ls ls,
    int depth,
    long skip,
    long first) {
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

  public boolean readsInput() {
    return has(OwnOption.STDIN) || has(OwnOption.STDIN0);
  }
}
