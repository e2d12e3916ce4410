package fls.listing;

import fls.ls.Dialect;
import fls.ls.Effect;
import fls.ls.Ls;
import fls.ls.LsOptions;
import fls.ls.Order;
import fls.ls.Trait;
import fls.posix.Arguments;
import fls.posix.Bytes;
import fls.posix.FileType;
import fls.posix.Posix;
import fls.posix.Program;
import fls.scan.Names;

/**
 * Keeps BusyBox from following the links among its operands, which makes it fail on a broken one
 * and sort or mark the others by their targets. With -i it leaves them alone, so a list of one name
 * on each line is made with -i, and the inode numbers are cut off.
 */
final class LinkGuard {
  private LinkGuard() {}

  static boolean isNeeded(Posix posix, Ls ls, LsOptions given, Names names) {
    if (!ls.mayHave(Trait.FOLLOWS_OPERANDS)) {
      return false;
    }
    LsOptions options = given.in(Dialect.BUSYBOX);
    if (options.isRejected()
        || options.last(Effect.LONG, Effect.LAYOUT, Effect.SHOWS_LINKS) != null
        || options.follow() != Effect.FOLLOW_NONE) {
      return false;
    }
    Effect key = Order.of(options).key();
    boolean targetsShow =
        key == Effect.BY_TIME
            || key == Effect.BY_SIZE
            || options.last(Effect.SHOWS_TYPE, Effect.DIRECTORIES_FIRST) != null;
    for (int i = 0; i < names.size(); i++) {
      if (isLink(posix, names, i) && (targetsShow || !posix.stat(names.name(i)).exists())) {
        return ls.identify().has(Trait.FOLLOWS_OPERANDS);
      }
    }
    return false;
  }

  private static boolean isLink(Posix posix, Names names, int index) {
    int type = names.type(index);
    return (FileType.isKnown(type) ? type : posix.lstat(names.name(index)).type()) == FileType.LINK;
  }

  /** The command that the names are to follow. */
  static Arguments command(LsOptions options) {
    return Ls.commandForNames(options, "-i");
  }

  /** Runs that command, and gives its list without the numbers. */
  static Program.Captured capture(Ls ls, Arguments words) {
    Program.Captured run = ls.program().capture(words, false);
    return new Program.Captured(run.status(), withoutInodes(run.output()));
  }

  /** BusyBox prints a newline in a name as ?, so every line starts with a number and a space. */
  private static String withoutInodes(String output) {
    StringBuilder lines = new StringBuilder();
    for (String line : Bytes.split(output, '\n')) {
      if (!line.isEmpty()) {
        int number = 0;
        while (line.startsWith(" ", number)) {
          number++;
        }
        lines.append(line, line.indexOf(' ', number) + 1, line.length()).append('\n');
      }
    }
    return lines.toString();
  }
}
