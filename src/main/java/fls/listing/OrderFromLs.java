package fls.listing;

import fls.ls.Ls;
import fls.ls.LsOptions;
import fls.posix.Arguments;
import fls.posix.Bytes;
import fls.posix.Posix;
import fls.posix.Program;
import fls.scan.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Lets one run of ls sort names in an order that fls does not know. */
final class OrderFromLs {
  private static final String NUL_OPTION = "--zero";

  private OrderFromLs() {}

  /**
   * Refuses unless ls gives back exactly the names that it got, since it may quote or alter them.
   */
  static String nulEnded(Posix posix, Ls ls, LsOptions ordering, Names names) {
    boolean hasNul = ordering.dialect().hasOption(NUL_OPTION);
    boolean guardsLinks = LinkGuard.isNeeded(posix, ls, ordering, names);
    Arguments words =
        guardsLinks
            ? LinkGuard.command(ordering)
            : Ls.commandForNames(ordering, hasNul ? NUL_OPTION : "-1");
    long limit = Arguments.limit(posix, ls.program().path());
    List<String> expected = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      expected.add(names.name(i));
      words.addRecord(names.bytes(i), names.start(i));
      if (words.cost() > limit) {
        throw Sorter.refusal();
      }
    }
    Program.Captured run =
        guardsLinks ? LinkGuard.capture(ls, words) : ls.program().capture(words, false);
    String nulEnded = hasNul ? run.output() : run.output().replace('\n', '\0');

    List<String> listed = Bytes.split(nulEnded, '\0');
    expected.add(""); // What follows the last NUL.
    Collections.sort(listed);
    Collections.sort(expected);
    if (run.status() != 0 || !listed.equals(expected)) {
      throw Sorter.refusal();
    }
    return nulEnded;
  }
}
