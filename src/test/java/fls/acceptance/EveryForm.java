package fls.acceptance;

import java.util.List;

/** The base of the tests in which every form of output must choose the same paths. */
abstract class EveryForm extends Acceptance {
  /** Each turns a form of output into a path on each line. With -i, it is ls that prints. */
  static final List<String> LISTS =
      List.of("--print0 | tr '\\0' '\\n'", "--paths", "--paths -i | sed 's/^ *[0-9]* //'");

  void assertChooses(String words, String... paths) {
    String fls = "set -o pipefail; fls " + words + " ";
    for (String list : variants(LISTS)) {
      assertLists(fls + list, paths);
    }
    if (command.equals("fls")) {
      assertLists(
          fls + "--count; " + fls + "--quiet; echo $?",
          Integer.toString(paths.length),
          paths.length == 0 ? "1" : "0");
    }
  }
}
