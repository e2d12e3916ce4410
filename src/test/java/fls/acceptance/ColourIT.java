package fls.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import fls.testing.Needs;
import fls.testing.SystemLs;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** On a terminal, fls is in colour as the usual alias makes ls. */
class ColourIT extends Acceptance {
  private static final String COLOURS = "export LS_COLORS='di=01;34' TERM=xterm; ";

  @BeforeEach
  void makeFiles() {
    out("mkdir dir; touch file");
  }

  private void assertOnTerminal(String script, String reference) {
    assertSame(onTerminal(COLOURS + script), onTerminal(COLOURS + reference));
  }

  @Test
  void withAndWithoutAFilter() {
    if (SystemLs.HAS_GNU_OPTIONS) {
      assertThat(out(onTerminal(COLOURS + "fls d"))).contains("\033[01;34mdir");
    }
    assertOnTerminal("fls d", "ls -d --color=auto dir");
    assertOnTerminal("fls -l", "ls -l --color=auto");
    assertOnTerminal("NO_COLOR= fls d", "ls -d --color=auto dir");
  }

  @Test
  void notWhereItIsUnwanted() {
    for (String script :
        List.of(
            "NO_COLOR=1 fls d",
            "TERM=dumb fls d",
            "LS_COLORS= fls d",
            "fls d --color=never",
            "fls d | cat")) {
      assertOnTerminal(script, "echo dir");
    }
  }

  @Test
  void withOtherPrograms() {
    Needs.tools("coreutils", "toybox");
    for (String program : List.of("coreutils", "toybox")) {
      out("ln -sf $(command -v " + program + ") $BIN/ls");
      assertOnTerminal("fls d", "ls -d --color=auto dir");
      assertOnTerminal("fls d --color=never", "ls -d --color=never dir");
    }
  }
}
