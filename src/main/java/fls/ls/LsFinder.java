package fls.ls;

import fls.context.Context;
import fls.dialect.Dialect;
import fls.dialect.Dialect.Trait;
import fls.dialect.OptionTable;
import fls.names.Bytes;
import fls.process.Program;
import fls.system.Posix;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Looks ls up and tells which one it is. Running it would double the time of a small listing, so a
 * known ls is recognised by its file. Any other program is run only if the command line needs that.
 */
public final class LsFinder {
  // GNU's ls lies between these sizes. A BSD's is smaller, and BusyBox and toybox are larger.
  private static final int SMALLEST_GNU_BYTES = 100_000;
  private static final int LARGEST_GNU_BYTES = 300_000;

  /** Of the known programs, only uutils is larger. */
  private static final int LARGE_PROGRAM_BYTES = 4_000_000;

  /** The letters that mean the same to every ls that a script could stand for. */
  private static final String READ_ALIKE = "1AaCdFgiklmnopqRrSstx";

  private LsFinder() {}

  /**
   * It must run before any change of directory.
   *
   * @param line the command line up to its {@code --}, without the options of fls
   */
  public static Ls find(Context context, List<String> line) {
    Posix posix = context.posix();
    String name = posix.variableOr("FLS_LS", Ls.NAME);
    Program program = Program.find(context, name);
    Dialect dialect = program == null ? Dialect.GNU : recognise(posix, program.path());
    if (program != null && dialect == Dialect.POSIX) {
      return ask(posix, name, program, line);
    }
    Ls.Style style = styleOf(posix, dialect, program);
    return new Ls(name, program, dialect, dialect.options(), collationOf(dialect), style);
  }

  private static Ls.Collation collationOf(Dialect dialect) {
    return switch (dialect) {
      case BUSYBOX, TOYBOX -> Ls.Collation.BYTES;
      case UUTILS -> Ls.Collation.BY_RELEASE;
      default -> Ls.Collation.LOCALE;
    };
  }

  /** {@link Dialect#POSIX} for a program that fls does not know, and for a script. */
  private static Dialect recognise(Posix posix, String path) {
    if (!posix.isLinux() && path.equals("/bin/ls")) {
      return Dialect.MACOS;
    }
    // Reading the file would add 5% to a small listing, so the usual case goes by its size.
    if (path.equals("/usr/bin/ls") || path.equals("/bin/ls")) {
      long size = posix.lstat(path).size();
      if (size >= SMALLEST_GNU_BYTES && size <= LARGEST_GNU_BYTES) {
        return Dialect.GNU;
      }
    }
    String start = firstLine(posix, path);
    if (start.startsWith("#!")) {
      // GNU's coreutils, built as one program, can have such a line for each command.
      return start.endsWith("-prog-shebang=ls") ? Dialect.GNU : Dialect.POSIX;
    }
    String file = posix.realPath(path).path();
    if (file.endsWith("/busybox") || file.endsWith("/toybox")) {
      return file.endsWith("/busybox") ? Dialect.BUSYBOX : Dialect.TOYBOX;
    }
    if (file.endsWith("dir")) {
      return Dialect.POSIX; // GNU's dir and vdir have the signature of its ls, but other defaults.
    }
    if (posix.stat(path).size() > LARGE_PROGRAM_BYTES) {
      boolean isUutils = file.contains("coreutils") || isSigned(posix, path, Dialect.UUTILS);
      return isUutils ? Dialect.UUTILS : Dialect.POSIX;
    }
    for (Dialect dialect : Dialect.values()) {
      if (dialect != Dialect.POSIX && isSigned(posix, path, dialect)) {
        return dialect;
      }
    }
    return Dialect.POSIX;
  }

  private static String firstLine(Posix posix, String path) {
    String start = posix.readFile(path, 128);
    return start == null ? "" : Bytes.split(start, '\n').get(0);
  }

  private static boolean isSigned(Posix posix, String path, Dialect dialect) {
    return posix.fileContains(path, dialect.signature());
  }

  private static Ls.Style styleOf(Posix posix, Dialect dialect, @Nullable Program program) {
    if (posix.isTerminal(Posix.STDOUT)) {
      // One of the values of --color is in each program that has the option.
      boolean isColoured =
          wantsColour(posix)
              && program != null
              && (!dialect.has(Trait.MAY_LACK_COLOUR)
                  || posix.fileContains(program.path(), "if-tty"));
      return isColoured ? Ls.Style.COLOURED : Ls.Style.OWN;
    }
    boolean changesNames =
        dialect.has(Trait.OBEYS_QUOTING_STYLE)
                && !posix.variableOr("QUOTING_STYLE", "literal").equals("literal")
            || dialect.has(Trait.OBEYS_CLICOLOR_FORCE) && posix.variable("CLICOLOR_FORCE") != null;
    return changesNames ? Ls.Style.OWN : Ls.Style.PLAIN;
  }

  private static boolean wantsColour(Posix posix) {
    return !posix.variableOr("LS_COLORS", "").isEmpty()
        && posix.variableOr("NO_COLOR", "").isEmpty()
        && !posix.variableOr("TERM", "").equals("dumb")
        && posix.isTerminal(Posix.STDOUT);
  }

  /**
   * For a script, which is mostly a wrapper for a known ls, or an unknown program, which may give
   * -t a value. Their names go by the locale, so that the order does not depend on whether they
   * were asked.
   */
  private static Ls ask(Posix posix, String name, Program program, List<String> line) {
    boolean isScript = firstLine(posix, program.path()).startsWith("#!");
    boolean wantsColour = wantsColour(posix);
    boolean needsAnswer = wantsColour || hasOptionBeyond(isScript ? READ_ALIKE : "", line);
    String banner = needsAnswer ? LsTrial.banner(program) : "";
    Dialect dialect = Dialect.ofBanner(banner);
    boolean isKnown = dialect != Dialect.POSIX;
    OptionTable table =
        needsAnswer && !isKnown ? ProbedOptions.probe(program, line) : dialect.options();
    boolean takesColour =
        isKnown && (!dialect.has(Trait.MAY_LACK_COLOUR) || banner.contains("--color"));
    Ls.Style style = wantsColour && takesColour ? Ls.Style.COLOURED : Ls.Style.OWN;
    return new Ls(name, program, dialect, table, Ls.Collation.LOCALE, style);
  }

  private static boolean hasOptionBeyond(String letters, List<String> line) {
    for (String word : line) {
      for (int at = 1; word.startsWith("-") && at < word.length(); at++) {
        if (letters.indexOf(word.charAt(at)) < 0) {
          return true;
        }
      }
    }
    return false;
  }
}
