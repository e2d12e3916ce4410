package fls.ls;

import fls.names.Bytes;
import fls.names.FileType;
import fls.names.Names;
import fls.system.Failure;
import fls.system.Posix;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Keeps BusyBox from following the links among its operands, which makes it fail on a broken one
 * and sort or mark the others by their targets. It leaves them alone under -i or -F.
 */
enum LinkGuard {
  NONE,
  /** For one name on each line: ls adds the inode numbers, and fls takes them off again. */
  NUMBERS("-i"),
  /** For columns and terminals, which only ls can serve. The marks stay. */
  MARKS("-F");

  /** Past so many stats it is quicker to ask ls what it is. */
  private static final int FEW_LINKS = 16;

  final List<String> options;

  LinkGuard(String... options) {
    this.options = List.of(options);
  }

  static LinkGuard neededFor(Posix posix, LsProgram ls, Readings readings, Names names) {
    if (!ls.candidates().contains(Dialect.BUSYBOX)
        || !posix.isLinux()
        || !mayBeAmong(names)
        || ls.isSystemGnu()) {
      return NONE;
    }
    LsOptions options = readings.in(Dialect.BUSYBOX);
    if (options.isRejected()
        || options.isLong()
        || options.has(Effect.SHOWS_LINKS)
        || options.follow() != Effect.FOLLOW_NONE) {
      return NONE;
    }
    boolean marks = options.has(Effect.LAYOUT) || posix.isTerminal(Posix.STDOUT);
    boolean targetsShow =
        options.hasAny(Effect::choosesTime)
            || options.last(Effect.BY_TIME, Effect.BY_SIZE, Effect.DIRECTORIES_FIRST) != null
            || options.has(Effect.SHOWS_TYPE) && !marks;
    return isUpset(posix, ls, names, targetsShow) ? marks ? MARKS : NUMBERS : NONE;
  }

  private static boolean mayBeAmong(Names names) {
    for (int i = 0; i < names.size(); i++) {
      if (mayBeLink(names, i)) {
        return true;
      }
    }
    return false;
  }

  static boolean hasBrokenLink(Posix posix, Names names) {
    for (int i = 0; i < names.size(); i++) {
      if (mayBeLink(names, i)
          && !posix.stat(names.name(i)).exists()
          && posix.lstat(names.name(i)).type() == FileType.LINK) {
        return true;
      }
    }
    return false;
  }

  private static boolean mayBeLink(Names names, int index) {
    return names.type(index) == FileType.LINK || !FileType.isKnown(names.type(index));
  }

  /** A target can hang, so none is looked at before ls is known to need that. */
  private static boolean isUpset(Posix posix, LsProgram ls, Names names, boolean targetsShow) {
    int tried = 0;
    for (int i = 0; i < names.size(); i++) {
      if (mayBeLink(names, i)) {
        String name = names.name(i);
        boolean isLink =
            names.type(i) == FileType.LINK || posix.lstat(name).type() == FileType.LINK;
        if ((isLink || ++tried == FEW_LINKS) && !ls.identify().has(Trait.FOLLOWS_OPERANDS)) {
          return false;
        }
        if (isLink && (targetsShow || !posix.stat(name).exists())) {
          return true;
        }
      }
    }
    return false;
  }

  /** Takes a number off a line only if it is the inode of one of the names, and one for each. */
  static String withoutNumbers(Posix posix, Names names, String output) {
    Inodes inodes = new Inodes(posix, names, false);
    Set<Long> known = new HashSet<>();
    int expected = 0;
    for (int i = 0; i < names.size(); i++) {
      known.add(inodes.own(i));
      expected += inodes.own(i) == Inodes.NONE ? 0 : 1;
    }
    byte[] text = Bytes.terminated(output);
    StringBuilder plain = new StringBuilder();
    for (int line = 0; line < output.length(); ) {
      int start = Inodes.afterNumber(text, line);
      boolean isEntry = start >= 0 && known.contains(Inodes.numberOf(text, line, start));
      int newline = output.indexOf('\n', line);
      int end = newline < 0 ? output.length() : newline + 1;
      plain.append(output, isEntry ? start : line, end);
      expected -= isEntry ? 1 : 0;
      line = end;
    }
    if (expected != 0) {
      throw new Failure(
          Failure.TROUBLE,
          "the listing of this ls is ambiguous: its inode numbers are not those of the names;"
              + " -F or -l avoids the need for them");
    }
    return plain.toString();
  }
}
