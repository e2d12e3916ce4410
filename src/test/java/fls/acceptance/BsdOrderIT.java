package fls.acceptance;

import fls.testing.Shell;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The orders that Apple's ls (file_cmds 457) and FreeBSD's (15.1) gave, built for Linux. Here a
 * stand-in says which it is and lists nothing, so only fls's rules can give them.
 */
class BsdOrderIT extends Acceptance {
  private static final String STAND_IN =
      """
      #include <stdio.h>
      #include <string.h>
      int main(int argc, char **argv) {
        if (argc != 2 || strcmp(argv[1], "--version")) return 0;
        fputs("ls: unrecognized option `--version'\\n", stderr);
        fputs("usage: ls [%s] [--color=when] [-D format] [file ...]\\n", stderr);
        return 1;
      }
      """;

  /** Options, and what both listed with them. */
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
          "-tH l f e d C a b",
          "-ty l f e d b a C",
          "-try C a b d e f l",
          "-Sy d e l f C a b");

  private static final List<String> WITH_SAMESORT =
      List.of("-t l f e d b a C", "-tr C a b d e f l", "-tu l b a f d C e", "-S d e l f C a b");

  @ParameterizedTest
  @ValueSource(strings = {BsdStandInIT.MACOS, BsdStandInIT.FREEBSD})
  void theRulesGiveTheRecordedOrders(String letters) {
    out("cc -x c -o $BIN/ls - <<'END'\n" + STAND_IN.formatted(letters) + "END");
    out(OrderRulesIT.CLOSE_CALLS);
    assertOrders("", RECORDED);
    assertOrders("LS_SAMESORT=1", WITH_SAMESORT);
    // Apple's gave the same, but on macOS 11 a later -t does not undo -S, so there ls is asked.
    if (letters.equals(BsdStandInIT.FREEBSD)) {
      assertOrders("", List.of("-St l f e d C a b"));
    }
  }

  /** Both compare a missing operand with any other by name, which this script takes further. */
  @Test
  void anAnswerWithAMissingNameDoesNotOrderTheOthers() {
    out("mkdir d; n=0; for name in a b c d e; do touch -t 20010$((++n))010000 d/$name; done");
    script(
        "ls",
        """
        [ $1 = --version ] && { echo "usage: ls [%s] [file ...]" >&2; exit 1; }
        words=() order=-t
        for word; do
          case $word in -t) continue;; d/c) rm -f d/c; order=-1;; esac
          words+=("$word")
        done
        exec -a ls %s $order "${words[@]}"\
        """
            .formatted(BsdStandInIT.MACOS, Shell.find("ls")));
    assertLists("fls f -t --skip 2 --paths --print0 d | tr '\\0' '\\n'", "d/b", "d/a");
  }

  /** -I keeps root from seeing dot files. */
  private void assertOrders(String variable, List<String> recorded) {
    List<String> orders = recorded.stream().map(line -> line.split(" ")[0]).toList();
    String list = "LC_ALL=C " + variable + " fls ^p -I $order --print0 | tr '\\0' ' '";
    assertLists(OrderRulesIT.forEach(orders, list), recorded.toArray(String[]::new));
  }
}
