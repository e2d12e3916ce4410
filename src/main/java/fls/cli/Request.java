package fls.cli;

import fls.filter.Filter;
import fls.ls.LsOptions;
import java.util.List;

/** What a command line asks for. */
public record Request(
    Filter filter, List<String> operands, List<OwnOption> ownOptions, LsOptions lsOptions) {
  public boolean has(OwnOption option) {
    return ownOptions.contains(option);
  }

  public boolean readsInput() {
    return has(OwnOption.STDIN) || has(OwnOption.STDIN0);
  }

  /** Whether the names of the matches are wanted, not just their number. */
  public boolean needsNames() {
    return !has(OwnOption.COUNT) && !has(OwnOption.QUIET);
  }

  /** Whether ls formats the result. */
  public boolean isForLs() {
    return needsNames() && !has(OwnOption.PRINT0);
  }
}
