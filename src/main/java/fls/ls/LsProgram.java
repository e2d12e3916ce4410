package fls.ls;

import fls.context.Context;
import fls.dialect.Dialect;
import fls.dialect.Dialect.Trait;
import fls.dialect.LsOptions;
import fls.dialect.OptionTable;
import fls.names.Bytes;
import fls.names.FileType;
import fls.names.PathText;
import fls.names.Quote;
import fls.process.Arguments;
import fls.process.Program;
import fls.system.Failure;
import fls.system.Status;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The program that serves as ls, and which dialect it is. Running it with --version would double
 * the time of a small listing, so that is done only when the answer matters to this run.
 */
public final class LsProgram {
  static final String NAME = "ls";

  /** The releases of GNU ls that fls's own selection and order have been compared with. */
  private static final List<String> MODELLED =
      List.of("8.31", "8.32", "9.1", "9.3", "9.4", "9.5", "9.7", "9.10", "9.11");

  private final Context context;
  private final String name;
  private final @Nullable Program program;

  /** The dialects that it could be, the likeliest first; one once it has been asked. */
  private List<Dialect> candidates;

  /** What it printed for --version. */
  private String banner = "";

  private @Nullable ProbedOptions probed;
  private @Nullable Boolean isSystemGnu;

  /** Looks ls up, which must happen before any change of directory. */
  public LsProgram(Context context) {
    this.context = context;
    name = context.posix().variableOr("FLS_LS", NAME);
    program = Program.find(context, name);
    boolean linux = context.posix().isLinux();
    candidates =
        List.of(
            linux ? Dialect.GNU : Dialect.MACOS,
            linux ? Dialect.MACOS : Dialect.GNU,
            Dialect.UUTILS,
            Dialect.BUSYBOX,
            Dialect.TOYBOX,
            Dialect.FREEBSD);
  }

  /** How many words the option at an index takes up: itself, and perhaps its value. */
  public int optionLength(List<String> line, int index) {
    Function<Dialect, LsOptions> reader =
        dialect -> LsOptions.first(dialect, optionsOf(dialect), line, index);
    return new OptionsByDialect(this, reader).agreedOn(LsOptions::words).words().size();
  }

  /** Whether it has all of these options. */
  public boolean accepts(List<String> options) {
    Function<Dialect, LsOptions> reader =
        dialect -> LsOptions.of(dialect, optionsOf(dialect), options);
    return !new OptionsByDialect(this, reader).agreedOn(LsOptions::isRejected).isRejected();
  }

  /** How it ends, given these words. What it prints is dropped. */
  public int statusOf(List<String> words) {
    return program().captureQuietly(new Arguments(NAME, words)).status();
  }

  OptionTable optionsOf(Dialect dialect) {
    if (dialect != Dialect.OTHER) {
      return dialect.options();
    }
    if (probed == null) {
      probed = new ProbedOptions(program());
    }
    return probed;
  }

  boolean hasUsualName() {
    String last = PathText.lastComponent(name);
    return last.equals(NAME) || last.equals("gls");
  }

  boolean isFound() {
    return program != null;
  }

  Program program() {
    if (program == null) {
      throw new Failure(
          Failure.Kind.NOT_FOUND, "cannot run " + Quote.name(name) + ": not found on PATH");
    }
    return program;
  }

  List<Dialect> candidates() {
    return candidates;
  }

  boolean isIdentified() {
    return candidates.size() == 1;
  }

  /** Asks ls, at most once. Where there is none to ask, the platform's usual one is assumed. */
  Dialect identify() {
    if (!isIdentified() && program != null) {
      banner = program.capture(new Arguments(NAME, List.of("--version")), true).output();
      candidates = List.of(Dialect.recognize(banner));
    }
    return candidates.get(0);
  }

  /** Whether it came with the system, and so keeps to POSIX. On Linux it is then no BSD's. */
  boolean isStock() {
    String folder = program == null ? "/bin" : PathText.parent(program.path());
    return hasUsualName() && (folder.equals("/bin") || folder.equals("/usr/bin"));
  }

  /** Whether it is GNU's ls itself. A wrapper script or GNU's dir may add options of its own. */
  boolean isPlainGnu() {
    return !isScript() && identify() == Dialect.GNU && banner.startsWith(NAME + " ");
  }

  /** A program that cannot be read may be one. */
  boolean isScript() {
    String start = context.posix().readFile(program().path(), 2);
    return start == null || start.equals("#!");
  }

  /**
   * Whether it is GNU's by the look of it, without running it: a Linux system's own ls, and a file
   * of its own. BusyBox, toybox and uutils are reached by links, symbolic or hard.
   */
  boolean isSystemGnu() {
    if (program == null || !context.posix().isLinux() || !isStock()) {
      return false;
    }
    if (isSystemGnu == null) {
      Status status = context.posix().lstat(program.path());
      isSystemGnu =
          status.type() == FileType.REGULAR
              && !status.isSameFile(context.posix().stat("/bin/busybox"));
    }
    return isSystemGnu;
  }

  /** Whether fls may select and order for it. Without an ls there is nothing to differ from. */
  boolean isModelled() {
    return program == null
        || context.posix().isLinux() && isPlainGnu() && MODELLED.contains(release());
  }

  /** The number that ends the first line of its banner; empty if it has not been asked. */
  String release() {
    String line = Bytes.split(banner, '\n').get(0);
    return line.substring(line.lastIndexOf(' ') + 1);
  }

  /** BusyBox can be built without colour, and macOS has the option only from 12 on. */
  boolean takesColour() {
    if (program == null || isSystemGnu()) {
      return program != null;
    }
    Dialect dialect = identify();
    return dialect.has(Trait.USAGE_FOR_BANNER)
        ? banner.contains("--color")
        : dialect != Dialect.OTHER;
  }
}
