package fls.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What the ls on the tests' PATH does, as found by running it. */
public final class SystemLs {
  /** Its status for an operand that does not exist: 2 for GNU's, 1 for Apple's. */
  public static final int MISSING_STATUS = run("ls -d /dev/null/missing").status();

  /** Its option for no order. On BSD that is -f, which also shows all dot files. */
  public static final String UNSORTED =
      run("ls -dU /usr /dev").out().startsWith("/u") ? "-U" : "-f";

  public static final boolean IS_GNU = run("ls --version").out().startsWith("ls (GNU coreutils)");

  /** Whether its letters mean what GNU's do, as those of uutils do too. */
  public static final boolean HAS_GNU_OPTIONS = takes("--ignore=x --sort=none");

  private SystemLs() {}

  /** GNU's ls, under the name that it has here: Homebrew's is gls, and Ubuntu's is gnuls. */
  public static String gnu() {
    Needs.that(Gnu.PATH.isPresent(), "GNU's ls 9 as ls, gls or gnuls, to judge by");
    return Gnu.PATH.orElseThrow();
  }

  public static boolean takes(String options) {
    return run("ls -d " + options + " /").status() == 0;
  }

  /** Those of some sets of options that it takes. */
  public static List<String> taken(String... sets) {
    return List.of(sets).stream().filter(SystemLs::takes).toList();
  }

  private static Shell.Result run(String script) {
    return Shell.run(Path.of("/"), script);
  }

  private static final class Gnu {
    static final Optional<String> PATH =
        Stream.of("ls", "gls", "gnuls")
            .filter(name -> run(name + " --zero --version").out().contains("(GNU coreutils)"))
            .map(Shell::find)
            .findFirst();
  }
}
