package fls.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import fls.testing.Needs;
import fls.testing.Shell.Result;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** An entry that goes between the scan and ls is an error only if ls alone would have noticed. */
class VanishingNamesIT extends Acceptance {
  /** Preloaded, it removes the files named gone* as soon as an ls is started on names. */
  private static final String REMOVER =
      """
      #include <string.h>
      #include <unistd.h>
      __attribute__((constructor)) static void remove_operands(int argc, char **argv) {
        for (int i = 1; i < argc && !strcmp(argv[0], "ls"); i++)
          if (strstr(argv[i], "gone")) unlink(argv[i]);
      }
      """;

  private static final String FLS = "touch gone $'gone\\ntoo'; LD_PRELOAD=$BIN/remover.so fls ";

  @BeforeEach
  void makeRemover() {
    Needs.linux();
    Needs.tools("cc");
    out("touch a z; cc -shared -fPIC -x c -o $BIN/remover.so - <<'END'\n" + REMOVER + "END");
  }

  @Test
  void itIsNoErrorWhereLsWouldNotStatIt() {
    for (String options : variants(List.of("-C", "-Q", "-mp", "-CL", "-x --color=never"))) {
      assertThat(out(FLS + "f " + options)).as(options).isEqualTo(out("ls " + options));
    }
    assertThat(out(onTerminal(FLS + "f -N"))).isEqualTo(out(onTerminal("ls -N")));
  }

  @Test
  void norInAnotherLanguageOrWithAnotherLs() {
    Needs.locale("en_US.UTF-8");
    Needs.tools("coreutils", "toybox");
    assertLists("export LC_ALL=en_US.UTF-8 LANGUAGE=de; " + FLS + "f -m", "a, z");
    for (String program : List.of("coreutils", "toybox")) {
      assertLists("ln -sf $(command -v " + program + ") $BIN/ls; " + FLS + "f", "a", "z");
    }
  }

  @Test
  void norInSeveralRuns() {
    out("touch $(printf '%0250d ' {1..1200})");
    String lists = "ulimit -s 512; touch $(printf '%0246dgone ' 1 600); " + FLS + "f -Q";
    assertThat(out(lists)).isEqualTo(out("ls -Q"));
  }

  @Test
  void itIsReportedWhereLsWouldStatIt() {
    Needs.tools("busybox");
    for (String run :
        variants(
            List.of(
                FLS + "f -l",
                FLS + "f -F",
                FLS + "f -Ct",
                FLS + "f --color=always",
                "export FLS_LS=busybox; " + FLS + "f"))) {
      Result result = sh(run);
      assertThat(result.err()).as(run).startsWith("ls: ").contains("gone");
      assertThat(result.status()).as(run).isNotZero();
    }
  }

  @Test
  void inAQuietDirectoryLsStillReplacesTheProcess() {
    out("touch gone; touch -t 200101010000 .");
    Result result = sh("LD_PRELOAD=$BIN/remover.so fls f -C");
    assertThat(result).isEqualTo(sh("ls -C a gone z"));
  }

  @Test
  void otherErrorsKeepTheirMessageAndStatus() {
    out("ln -s nowhere link");
    assertSame("fls f,l -CL", "ls -dCL *");
    assertSame("rm link; " + FLS + "f -C >/dev/full", "ls -C >/dev/full");
  }
}
