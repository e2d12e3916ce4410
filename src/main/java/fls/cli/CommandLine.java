package fls.cli;

import fls.filter.Filter;
import fls.filter.InvalidFilter;
import fls.ls.Dialect;
import fls.ls.Effect;
import fls.ls.Ls;
import fls.posix.Console;
import fls.posix.Failure;
import fls.posix.Posix;
import fls.posix.Quote;
import java.util.List;

/** Turns words into a {@link Request}: tells the filter from a file, and refuses what cannot be. */
public final class CommandLine {
  private final Posix posix;
  private final Console console;
  private final Words words;

  public CommandLine(Posix posix, Console console, Ls ls, List<String> line) {
    this.posix = posix;
    this.console = console;
    Words likeliest = new Words(line, ls.likeliest());
    if (likeliest.lsOptions().words().isEmpty()) {
      words = likeliest;
    } else {
      Dialect dialect = ls.dialectFor(candidate -> new Words(line, candidate).gist());
      words = new Words(line, dialect);
    }
  }

  public Request request() {
    if (words.lsOptions().has(Effect.RECURSIVE)) {
      throw Failure.usage("-R and --recursive are not supported: fls lists one directory");
    }
    allowOneOf(OwnOption.PRINT0, OwnOption.COUNT, OwnOption.QUIET);
    allowOneOf(OwnOption.STDIN, OwnOption.STDIN0);
    List<String> operands = words.operands();
    Filter filter = words.mayHaveFilter() ? filterOrNone(operands.get(0)) : Filter.NONE;
    List<String> names = filter == Filter.NONE ? operands : operands.subList(1, operands.size());
    Request request = new Request(filter, names, words.ownOptions(), words.lsOptions());
    if (request.readsInput() && !names.isEmpty()) {
      throw Failure.usage(
          "the names come from standard input, so "
              + Quote.name(names.get(0))
              + " cannot be one too");
    }
    return request;
  }

  private void allowOneOf(OwnOption... rivals) {
    OwnOption seen = null;
    for (OwnOption rival : rivals) {
      if (words.ownOptions().contains(rival)) {
        if (seen != null) {
          throw Failure.usage(seen.spelling() + " and " + rival.spelling() + " exclude each other");
        }
        seen = rival;
      }
    }
  }

  private Filter filterOrNone(String word) {
    boolean explicit = words.filterIsExplicit();
    InvalidFilter fault = InvalidFilter.faultOf(word);
    if (fault != null) {
      // To explain "no filter" for a mistyped one would hide the mistake.
      if (explicit || words.ownOptions().contains(OwnOption.EXPLAIN) && !exists(word)) {
        String hint = exists(word) ? "\n" + howToList(word) : "";
        throw Failure.usage("INVALID FILTER: " + fault.explanation() + hint);
      }
      return Filter.NONE;
    }
    if (!explicit && exists(word)) {
      if (word.indexOf(',') >= 0) {
        return Filter.NONE;
      }
      console.warn(Quote.name(word) + " is taken as a filter. " + howToList(word));
    }
    return Filter.parse(word);
  }

  private boolean exists(String name) {
    return posix.lstat(name).exists();
  }

  private static String howToList(String name) {
    return "To list the file of that name: fls -- " + Quote.ifNeeded(name);
  }
}
