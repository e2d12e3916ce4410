package fls.ls;

import fls.dialect.LsOptions;
import fls.names.Bytes;
import fls.names.Digits;
import fls.order.Order;
import fls.process.Arguments;
import fls.process.Program;
import fls.system.Failure;
import fls.system.Posix;
import java.util.List;

/** The runs of ls that list none of the user's files. They tell what it is, and what it takes. */
public final class LsTrial {
  /** Up to this minor release, uutils 0 compares names by their bytes. */
  private static final int LAST_UUTILS_BY_BYTES = 10;

  private LsTrial() {}

  /** What it prints for --version. Some answer with their usage. */
  static String banner(Program program) {
    return program.capture(Ls.command(List.of("--version")), true).output();
  }

  /**
   * Asks uutils for its release if that decides how names compare, and returns the order to use.
   */
  public static Order askReleaseOfUutils(Posix posix, Ls ls, Order order) {
    if (ls.collation() != Ls.Collation.BY_RELEASE
        || !order.usesLocale()
        || !posix.localeHasRules()) {
      return order;
    }
    String line = Bytes.split(banner(ls.requireProgram()), '\n').get(0);
    List<String> release = Bytes.split(line.substring(line.lastIndexOf(' ') + 1) + ".", '.');
    boolean comparesBytes =
        release.get(0).equals("0") && Digits.decimal(release.get(1)) <= LAST_UUTILS_BY_BYTES;
    return comparesBytes ? order.without(Order.Rule.BY_LOCALE) : order;
  }

  /** Lets ls reject options that it might not take, with its own message and status. */
  public static void tryDoubtfulOptions(Ls ls, LsOptions options) {
    if (options.mayBeRefused() && ls.program() != null) {
      Arguments command = Ls.command(options.beforeNames(List.of()));
      command.add("/");
      int status = ls.requireProgram().capture(command, false).status();
      if (status != 0) {
        throw new Failure(Failure.Kind.OTHER, "").withStatus(status);
      }
    }
  }

  /** Runs it with these words, and returns its status. What it prints is dropped. */
  public static int runQuietly(Ls ls, List<String> words) {
    return ls.requireProgram().capture(Ls.command(words), true).status();
  }
}
