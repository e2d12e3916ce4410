package fls.ls;

import fls.dialect.Dialect;
import fls.dialect.LsOptions;
import fls.dialect.OptionTable;
import fls.names.Quote;
import fls.process.Arguments;
import fls.process.Program;
import fls.system.Failure;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which ls it is. {@link LsFinder} makes this value once for a run.
 *
 * @param name what it was looked up by
 * @param program null if there is none, which a count can do without
 */
public record Ls(
    String name,
    @Nullable Program program,
    Dialect dialect,
    OptionTable table,
    Collation collation,
    Style style) {
  /** The argv[0] that it gets. A program for many commands goes by that. */
  static final String NAME = "ls";

  /** How it compares names. That is the one way in which it changes fls's order. */
  public enum Collation {
    LOCALE,
    BYTES,
    /** By bytes in the early releases of uutils, and by the locale in the later ones. */
    BY_RELEASE
  }

  /** How it would show names to this caller, if no option said otherwise. */
  public enum Style {
    /** Each as it is, on a line of its own, so that fls can write them in its place. */
    PLAIN,
    /** In its own way: for a terminal, as a variable says, or as only that program knows. */
    OWN,
    /** For a terminal, and with the --color=auto that the usual alias for ls would add. */
    COLOURED
  }

  public LsOptions read(List<String> words) {
    return LsOptions.of(dialect, table, words);
  }

  /** How many words the option at an index takes up: itself, and perhaps its value. */
  public int optionLength(List<String> line, int index) {
    return LsOptions.first(dialect, table, line, index).words().size();
  }

  /** With --color=auto before them, if that is its style. */
  public LsOptions styled(LsOptions options) {
    return style == Style.COLOURED ? options.coloured() : options;
  }

  public int failedWriteStatus() {
    return dialect.has(Dialect.Trait.WRITE_ERROR_IS_STATUS_2) ? Failure.TROUBLE : 1;
  }

  public Program requireProgram() {
    if (program == null) {
      throw new Failure(
          Failure.Kind.NOT_FOUND, "cannot run " + Quote.name(name) + ": not found on PATH");
    }
    return program;
  }

  /** A command line for it. */
  public static Arguments command(List<String> words) {
    return new Arguments(NAME, words);
  }
}
