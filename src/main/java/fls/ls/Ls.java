package fls.ls;

import fls.posix.Arguments;
import fls.posix.Failure;
import fls.posix.Posix;
import fls.posix.Program;
import fls.posix.Quote;
import fls.posix.Spelling;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The ls in use. Asking it what it is would double the time of a small listing, so that is done
 * only when the dialects disagree on something that matters to this run.
 */
public final class Ls {
  private static final String NAME = "ls";

  private final Posix posix;
  private final String name;
  private final @Nullable Program program;

  /** The dialects that it could be, the likeliest first; one once it has been asked. */
  private List<Dialect> candidates;

  private String banner = "";

  /** Looks ls up, which must happen before any change of directory. */
  public Ls(Posix posix) {
    this.posix = posix;
    name = posix.variableOr("FLS_LS", NAME);
    program = Program.find(posix, name);
    boolean linux = posix.isLinux();
    candidates =
        List.of(
            linux ? Dialect.GNU : Dialect.MACOS,
            linux ? Dialect.MACOS : Dialect.GNU,
            Dialect.UUTILS,
            Dialect.EARLY_UUTILS,
            Dialect.BUSYBOX,
            Dialect.TOYBOX,
            Dialect.FREEBSD);
  }

  public boolean isFound() {
    return program != null;
  }

  public Program program() {
    if (program == null) {
      throw new Failure(
          Failure.NOT_FOUND, "cannot run " + Quote.name(name) + ": not found on PATH");
    }
    return program;
  }

  public Dialect likeliest() {
    return candidates.get(0);
  }

  boolean isIdentified() {
    return candidates.size() == 1;
  }

  /** Asks ls, at most once. Where there is none to ask, the platform's usual one is assumed. */
  public Dialect identify() {
    if (!isIdentified() && program != null) {
      Program.Captured answer = program.capture(new Arguments(NAME, List.of("--version")), true);
      banner = answer.output();
      candidates = List.of(Dialect.recognize(banner, answer.status() == 0));
    }
    return likeliest();
  }

  /**
   * A dialect that gives the same answer as the real one. {@code answer} returns null for a dialect
   * that rejects the options; it has no say, since such an ls will fail whatever fls does. Options
   * that the likeliest one rejects are more often a mistake than a sign of another ls.
   */
  public Dialect dialectFor(Function<Dialect, @Nullable Object> answer) {
    Object likely = answer.apply(likeliest());
    boolean agreed = likely != null;
    for (int i = 1; agreed && i < candidates.size(); i++) {
      Object other = answer.apply(candidates.get(i));
      agreed = other == null || other.equals(likely);
    }
    return agreed ? likeliest() : identify();
  }

  /** The options as the real ls reads them. */
  public LsOptions exactly(LsOptions options) {
    return options.in(identify());
  }

  public boolean mayHave(Trait trait) {
    for (Dialect candidate : candidates) {
      if (candidate.has(trait)) {
        return true;
      }
    }
    return false;
  }

  /** Whether it is a Linux system's own ls, which is no BSD's. */
  boolean cameWithLinux() {
    String folder = program == null ? "/bin" : Spelling.parent(program.path());
    return posix.isLinux() && (folder.equals("/bin") || folder.equals("/usr/bin"));
  }

  /** Whether nothing asks for quotes: no option, no variable and no terminal. */
  public boolean leavesNamesUnquoted(LsOptions options) {
    return !options.has(Effect.QUOTES)
        && posix.variable("QUOTING_STYLE") == null
        && !posix.isTerminal(Posix.STDOUT);
  }

  /** Whether it is known to print names as they are. A wrapper script or GNU's dir might not. */
  public boolean writesLiteralNames() {
    String start = posix.readFile(program().path(), 2);
    return start != null
        && !start.equals("#!")
        && identify().has(Trait.LITERAL_NAMES)
        && banner.startsWith(NAME + " ");
  }

  /** Whether it said that it is this release. */
  public boolean isRelease(String release) {
    return banner.contains(") " + release + "\n");
  }

  public int failedWriteStatus() {
    return likeliest().has(Trait.TROUBLE_IS_TWO) ? Failure.TROUBLE : 1;
  }

  /** {@code ls OPTIONS}. */
  public static Arguments command(LsOptions options) {
    return new Arguments(NAME, options.words());
  }

  /** {@code ls -d OPTIONS EXTRA --}, which the names are to follow. */
  public static Arguments commandForNames(LsOptions options, String... extra) {
    // Early uutils refuses an option that is given twice.
    Arguments words =
        new Arguments(NAME, options.has(Effect.DIRECTORY_ITSELF) ? List.of() : List.of("-d"));
    for (String word : options.words()) {
      words.add(word);
    }
    for (String word : extra) {
      words.add(word);
    }
    words.add("--");
    return words;
  }

  /** Lets ls complain of options that it rejects, without listing anything. Returns its status. */
  public int check(LsOptions options) {
    if (options.words().isEmpty()) {
      program().checkRunnable();
      return 0;
    }
    Arguments words = commandForNames(options);
    words.add("/");
    return program().capture(words, false).status();
  }
}
