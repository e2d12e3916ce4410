package fls.ls;

import fls.context.Context;
import fls.dialect.Dialect;
import fls.dialect.Dialect.Trait;
import fls.dialect.LsOptions;
import fls.dialect.OptionTable;
import fls.names.FileType;
import fls.names.PathText;
import fls.names.Quote;
import fls.process.Arguments;
import fls.process.Program;
import fls.system.Failure;
import fls.system.Posix;
import fls.system.Status;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The program that serves as ls. Running it with --version would double the time of a small
 * listing, so its look serves to hand names over. It is asked before fls speaks for it.
 */
public final class LsProgram {
  static final String NAME = "ls";

  // GNU's ls lies between these sizes. A BSD's is smaller, and uutils is larger.
  private static final int SMALL_PROGRAM_BYTES = 100_000;
  private static final int LARGE_PROGRAM_BYTES = 1_000_000;

  private final Context context;
  private final String name;
  private final @Nullable Program program;

  /** The dialects that it could be by its look, the likeliest first. */
  private final List<Dialect> candidates;

  private @Nullable Identity identity;
  private @Nullable ProbedOptions probed;

  /** Looks ls up, which must happen before any change of directory. */
  public LsProgram(Context context) {
    this.context = context;
    name = context.posix().variableOr("FLS_LS", NAME);
    program = Program.find(context, name);
    candidates = program == null ? List.of(Dialect.GNU) : byLook(context.posix(), program.path());
  }

  private List<Dialect> byLook(Posix posix, String path) {
    if (isStock() && posix.isLinux()) {
      Status file = posix.lstat(path);
      String target = file.type() == FileType.LINK ? "" + posix.readLink(path) : "";
      if (target.endsWith("busybox") || file.isSameFile(posix.stat("/bin/busybox"))) {
        return List.of(Dialect.BUSYBOX);
      } else if (target.endsWith("toybox")) {
        return List.of(Dialect.TOYBOX);
      } else if (target.contains("coreutils") || target.endsWith("gnuls")) {
        return List.of(Dialect.GNU, Dialect.UUTILS);
      } else if (file.type() == FileType.REGULAR) {
        return file.size() < SMALL_PROGRAM_BYTES
            ? List.of(Dialect.GNU, Dialect.MACOS, Dialect.FREEBSD)
            : file.size() < LARGE_PROGRAM_BYTES
                ? List.of(Dialect.GNU)
                : List.of(Dialect.GNU, Dialect.UUTILS);
      }
    } else if (path.equals("/bin/" + NAME)) {
      return List.of(Dialect.MACOS);
    }
    return List.of(Dialect.GNU, Dialect.MACOS, Dialect.UUTILS, Dialect.BUSYBOX, Dialect.OTHER);
  }

  private boolean hasUsualName() {
    String last = PathText.lastComponent(name);
    return last.equals(NAME) || last.equals("gls");
  }

  /** Whether it came with the system, and so keeps to POSIX. */
  boolean isStock() {
    String folder = program == null ? "/bin" : PathText.parent(program.path());
    return hasUsualName() && (folder.equals("/bin") || folder.equals("/usr/bin"));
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

  /** Runs ls --version, at most once. Where there is no ls, GNU's is assumed. */
  Identity identify() {
    if (identity == null && program == null) {
      identity = Identity.of(NAME + " (GNU coreutils)", false);
    } else if (identity == null) {
      String banner = program().capture(new Arguments(NAME, List.of("--version")), true).output();
      identity = Identity.of(banner, isScript());
    }
    return identity;
  }

  /** An unreadable program may be one. The one-line script for GNU's single binary is none. */
  boolean isScript() {
    String start = context.posix().readFile(program().path(), 128);
    return start == null || start.startsWith("#!") && !start.contains("-prog-shebang=ls\n");
  }

  /** A dialect that has a trait just if this ls does. It is asked unless its look settles that. */
  Dialect findDialectFor(Trait trait) {
    boolean isSettled = true;
    for (Dialect other : candidates) {
      isSettled &= other.has(trait) == candidates.get(0).has(trait);
    }
    return isSettled ? candidates.get(0) : identify().dialect();
  }

  boolean mayBe(Dialect dialect) {
    return candidates.contains(dialect);
  }

  /** Reads options as this ls does. It is asked what it is unless every ls reads them alike. */
  public LsOptions findOptions(List<String> words) {
    LsOptions presumed = LsOptions.of(candidates.get(0), words);
    return isReadAlike(presumed) ? presumed : readAs(identify().dialect(), words);
  }

  LsOptions readAs(Dialect dialect, List<String> words) {
    return LsOptions.of(dialect, tableOf(dialect), words);
  }

  /** How many words the option at an index takes up: itself, and perhaps its value. */
  public int optionLength(List<String> line, int index) {
    LsOptions option = LsOptions.first(candidates.get(0), candidates.get(0).options(), line, index);
    if (!isReadAlike(option)) {
      Dialect dialect = identify().dialect();
      option = LsOptions.first(dialect, tableOf(dialect), line, index);
    }
    return option.words().size();
  }

  private boolean isReadAlike(LsOptions presumed) {
    return presumed.words().isEmpty() || hasUsualName() && presumed.arePortable();
  }

  private OptionTable tableOf(Dialect dialect) {
    if (dialect != Dialect.OTHER) {
      return dialect.options();
    }
    if (probed == null) {
      probed = new ProbedOptions(program());
    }
    return probed;
  }

  /** How it ends, given these words. What it prints is dropped. */
  public int statusOf(List<String> words) {
    return program().captureQuietly(new Arguments(NAME, words)).status();
  }

  /** Puts --color=auto before the options, unless this ls lacks it, as BusyBox and macOS 11 can. */
  LsOptions findColoured(LsOptions options) {
    boolean takesIt;
    if (!mayBe(Dialect.OTHER)) {
      // Without running it, one of the option's values can be found in the program.
      takesIt =
          program != null
              && (!candidates.get(0).has(Trait.USAGE_FOR_BANNER)
                  || context.posix().fileContains(program.path(), "if-tty"));
    } else {
      Identity known = identify();
      takesIt =
          known.dialect().has(Trait.USAGE_FOR_BANNER)
              ? known.banner().contains("--color")
              : known.dialect() != Dialect.OTHER;
    }
    return takesIt ? options.withFirst("--color=auto") : options;
  }
}
