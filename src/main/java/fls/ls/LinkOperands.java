package fls.ls;

import fls.dialect.Dialect.Trait;
import fls.dialect.Effect;
import fls.dialect.Effect.Kind;
import fls.dialect.LsOptions;
import fls.names.FileType;
import fls.names.Names;
import fls.system.Posix;
import java.util.List;

/**
 * The links among the operands of ls. BusyBox follows them even under -d, so it fails on a broken
 * one and sorts or marks the others by their targets. It leaves them alone under -F.
 */
final class LinkOperands {
  private LinkOperands() {}

  /** The option, if one is needed, that keeps this ls from following the links among some names. */
  static List<String> optionsFor(Posix posix, LsOptions options, Names names) {
    if (!options.dialect().has(Trait.FOLLOWS_OPERANDS)
        || options.isLong()
        || options.has(Effect.SHOWS_LINKS)
        || options.follow() != Effect.FOLLOW_NONE) {
      return List.of();
    }
    // A wrong mark on a screen harms less than a program's reading "link/" as a directory.
    boolean isForScreen = options.has(Effect.LAYOUT) || posix.isTerminal(Posix.STDOUT);
    boolean targetsShow =
        options.last(Kind.TIME) != null
            || options.last(Effect.BY_TIME, Effect.BY_SIZE, Effect.DIRECTORIES_FIRST) != null
            || options.has(Effect.SHOWS_TYPE) && !isForScreen;
    for (int i = 0; i < names.size(); i++) {
      if (isLink(posix, names, i) && (targetsShow || !posix.stat(names.name(i)).exists())) {
        return List.of("-F");
      }
    }
    return List.of();
  }

  private static boolean isLink(Posix posix, Names names, int index) {
    int type = names.type(index);
    return (FileType.isKnown(type) ? type : posix.lstat(names.name(index)).type()) == FileType.LINK;
  }
}
