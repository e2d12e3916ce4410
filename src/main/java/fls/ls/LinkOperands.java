package fls.ls;

import fls.dialect.Dialect.Trait;
import fls.dialect.Effect;
import fls.dialect.LsOptions;
import fls.names.FileType;
import fls.names.Names;
import fls.system.Posix;
import fls.system.Status;
import java.util.List;

/**
 * The links among the operands of ls. BusyBox follows them even under -d, so it fails on a broken
 * one and sorts or marks the others by their targets. It leaves them alone under -F.
 */
final class LinkOperands {
  private LinkOperands() {}

  /** The option, if one is needed, that keeps this ls from following the links among some names. */
  static List<String> optionsFor(Posix posix, LsOptions options, Names names) {
    // A plain list reaches ls only through a wrapper, and must have no marks.
    if (!options.dialect().has(Trait.FOLLOWS_OPERANDS)
        || options.arePlain() && !posix.isTerminal(Posix.STDOUT)
        || options.isLong()
        || options.has(Effect.SHOWS_LINKS)
        || options.follow() != Effect.FOLLOW_NONE) {
      return List.of();
    }
    boolean sortsByStatus = LsOrder.of(options, Ls.Collation.BYTES).needsStatus();
    // A program that reads "link/" for a directory may empty it. On a screen that does no harm.
    boolean marksDirectories =
        options.has(Effect.SHOWS_TYPE)
            && !options.has(Effect.LAYOUT)
            && !posix.isTerminal(Posix.STDOUT);
    for (int i = 0; i < names.size(); i++) {
      if (isLink(posix, names, i)) {
        Status target = posix.stat(names.name(i));
        if (sortsByStatus
            || !target.exists()
            || marksDirectories && target.type() == FileType.DIRECTORY) {
          return List.of("-F");
        }
      }
    }
    return List.of();
  }

  private static boolean isLink(Posix posix, Names names, int index) {
    int type = names.type(index);
    return (FileType.isKnown(type) ? type : posix.lstat(names.name(index)).type()) == FileType.LINK;
  }
}
