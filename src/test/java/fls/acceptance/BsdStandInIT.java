package fls.acceptance;

import fls.testing.Needs;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What options mean to a BSD ls. A stand-in has its usage, and shows the words that it gets. */
class BsdStandInIT extends Acceptance {
  private static final String MACOS = "[-@ABCFGHILOPRSTUWXabcdefghiklmnopqrstuvwxy1%,]";
  private static final String FREEBSD = "[-ABCFGHILPRSTUWZabcdfghiklmnopqrstuvwxy1,]";

  /** An ls that takes --color has this among the option's values. */
  private static final String COLOUR = " [--color=when] if-tty";

  private static final String STAND_IN =
      """
      #include <stdio.h>
      #include <string.h>
      int main(int argc, char **argv) {
        if (argc == 2 && !strcmp(argv[1], "--version")) {
          fputs("usage: ls %s [-D format] [file ...]\\n", stderr);
          return 1;
        }
        if (!strcmp(argv[argc - 1], "/")) return 0;
        for (int i = 1; i < argc; i++) printf(i + 1 < argc ? "%%s " : "%%s\\n", argv[i]);
      }
      """;

  /** Options, and what Apple's ls (file_cmds 457) and FreeBSD's (15.1) listed with them. */
  private static final List<String> RECORDED =
      List.of(
          "-1 C a b d e f l",
          "-r l f e d b a C",
          "-a . .. .g C a b d e f l",
          "-t l f e d C a b",
          "-tr b a C d e f l",
          "-at l .. f . .g e d C a b",
          "-S d e l f C a b",
          "-Sr b a C f l e d",
          "-u C a b d e f l",
          "-ur l f e d b a C",
          "-c C a b d e f l",
          "-U C a b d e f l",
          "-tu l a b f C d e",
          "-tur e d C f b a l",
          "-tS d e l f C a b",
          "-St l f e d C a b",
          "-tH l f e d C a b");

  @BeforeEach
  void makeFiles() {
    Needs.tools("cc");
    out("mkdir plain dots; touch plain/a~ dots/.h");
  }

  private void standIn(String usage) {
    out("cc -x c -o $BIN/ls - <<'END'\n" + STAND_IN.formatted(usage) + "END");
  }

  /** -I keeps root from seeing dot files. */
  @ParameterizedTest
  @ValueSource(strings = {MACOS, FREEBSD})
  void theRulesGiveTheRecordedOrders(String usage) {
    standIn(usage);
    out("rm -r plain dots; " + OrderRulesIT.CLOSE_CALLS);
    List<String> orders = RECORDED.stream().map(line -> line.split(" ")[0]).toList();
    assertLists(
        OrderRulesIT.forEach(orders, "LC_ALL=C fls ^p -I $order"), RECORDED.toArray(String[]::new));
  }

  @Test
  void theSameLettersMeanOtherThings() {
    standIn(MACOS);
    assertLists("fls -w f plain", "-d -w -- a~");
    assertLists("fls f -l -T -I plain", "-d -l -T -I -- a~");
    assertLists("fls f plain -B", "-d -B -- a~");
    assertLists("fls -D %Y f plain -l", "-d -D %Y -l -- a~");
    assertLists("fls f plain -@ -% -, -G", "-d -@ -% -, -G -- a~");
    assertLists("fls f plain -lLPH", "-d -l -- a~");
    assertLists("fls f plain -l -L -H", "-d -l -- a~");
    assertLists("CLICOLOR_FORCE=1 fls f plain", "-d -- a~");
  }

  @Test
  void onFreeBsdALaterHDoesNotUndoL() {
    standIn(FREEBSD);
    assertLists("fls f plain -l -L -H", "-d -l -L -H -- a~");
  }

  @Test
  void rootSeesDotFilesUnlessToldOtherwise() {
    Needs.root();
    standIn(MACOS);
    assertLists("fls f dots; fls f dots --count; fls f dots --quiet", ".h", "1");
    assertLists("fls f dots -l", "-d -l -- .h");
    assertLists("fls f dots -I");
    assertLists(NOBODY + "fls f dots");
  }

  @Test
  void colourIsAddedOnlyIfItIsTaken() {
    String run = onTerminal("LS_COLORS=di=34 TERM=xterm fls f plain") + " | tr -d '\\r'";
    standIn(MACOS + COLOUR);
    assertLists(run, "-d --color=auto -- a~");
    standIn(MACOS);
    assertLists(run, "-d -- a~");
  }
}
