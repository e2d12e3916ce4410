package fls.ls;

import fls.context.Context;
import fls.dialect.Dialect;
import fls.dialect.Dialect.Trait;
import fls.dialect.Effect;
import fls.dialect.Effect.Kind;
import fls.dialect.LsOptions;
import fls.names.Bytes;
import fls.names.FileType;
import fls.names.Names;
import fls.system.Failure;
import fls.system.Posix;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The links among the operands of ls. BusyBox follows them even under -d, so it fails on a broken
 * one and sorts or marks the others by their targets. It leaves them alone under -i or -F.
 */
final class LinkOperands {
  /** For one name on each line: ls adds the inode numbers, and fls takes them off again. */
  static final String WITH_NUMBERS = "-i";

  /** For columns and terminals, which only ls can lay out. The marks stay. */
  private static final String WITH_MARKS = "-F";

  /** Past so many stats it is quicker to ask ls what it is. */
  private static final int FEW_STATS = 16;

  private LinkOperands() {}

  /** The option, if one is needed, that keeps this ls from following the links among some names. */
  static List<String> findOptions(Ls ls, Names names) {
    if (!ls.program.mayBe(Dialect.BUSYBOX) || !ls.context.posix().isLinux()) {
      return List.of();
    }
    Context context = ls.context;
    LsOptions options = LsOptions.of(Dialect.BUSYBOX, ls.options.words());
    if (options.isRejected()
        || options.isLong()
        || options.has(Effect.SHOWS_LINKS)
        || options.follow() != Effect.FOLLOW_NONE) {
      return List.of();
    }
    boolean marks = options.has(Effect.LAYOUT) || context.posix().isTerminal(Posix.STDOUT);
    boolean targetsShow =
        options.last(Kind.TIME) != null
            || options.last(Effect.BY_TIME, Effect.BY_SIZE, Effect.DIRECTORIES_FIRST) != null
            || options.has(Effect.SHOWS_TYPE) && !marks;
    int tried = 0;
    for (int i = 0; i < names.size(); i++) {
      if (mayBeLink(names, i)) {
        String name = names.name(i);
        boolean isLink =
            names.type(i) == FileType.LINK || context.posix().lstat(name).type() == FileType.LINK;
        // A target can hang, so none is looked at before ls is known to need that.
        boolean asks = isLink || ++tried == FEW_STATS;
        Dialect dialect =
            asks ? ls.program.findDialectFor(Trait.FOLLOWS_OPERANDS) : Dialect.BUSYBOX;
        if (!dialect.has(Trait.FOLLOWS_OPERANDS)) {
          break;
        } else if (isLink && (targetsShow || !context.posix().stat(name).exists())) {
          return List.of(marks ? WITH_MARKS : WITH_NUMBERS);
        }
      }
    }
    return List.of();
  }

  /** Whether ls is to follow links, and one of them is broken. */
  static boolean failsOnAny(Ls ls, Names names) {
    Context context = ls.context;
    for (int i = 0; i < names.size() && ls.options.follow() != Effect.FOLLOW_NONE; i++) {
      if (mayBeLink(names, i)
          && !context.posix().stat(names.name(i)).exists()
          && context.posix().lstat(names.name(i)).type() == FileType.LINK) {
        return true;
      }
    }
    return false;
  }

  private static boolean mayBeLink(Names names, int index) {
    return names.type(index) == FileType.LINK || !FileType.isKnown(names.type(index));
  }

  /** Takes a number off a line only if it is the inode of one of the names, and one for each. */
  static String withoutNumbers(Context context, Names names, String output) {
    InodeNumbers inodes = InodeNumbers.of(context, names, false);
    Set<Long> known = new HashSet<>();
    int expected = 0;
    for (int i = 0; i < names.size(); i++) {
      known.add(inodes.own(i));
      expected += inodes.own(i) == InodeNumbers.NONE ? 0 : 1;
    }
    byte[] text = Bytes.terminated(output);
    StringBuilder plain = new StringBuilder();
    for (int line = 0; line < output.length(); ) {
      int start = InodeNumbers.afterNumber(text, line);
      boolean isEntry = start >= 0 && known.contains(InodeNumbers.numberOf(text, line, start));
      int newline = output.indexOf('\n', line);
      int end = newline < 0 ? output.length() : newline + 1;
      plain.append(output, isEntry ? start : line, end);
      expected -= isEntry ? 1 : 0;
      line = end;
    }
    if (expected != 0) {
      throw new Failure(
          Failure.Kind.OTHER,
          "the listing of this ls is ambiguous: its inode numbers are not those of the names;"
              + " -F or -l avoids the need for them");
    }
    return plain.toString();
  }
}
