package fls.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import fls.testing.Needs;
import fls.testing.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Programs that fls has no table for. */
class UnknownLsIT extends Acceptance {
  @BeforeEach
  void makeFiles() {
    out("mkdir dir; touch a B c10 c9 .hidden dir/x; ln -s a link; echo text >c9");
    script(
        "other",
        "[ $1 = --version ] && exec echo other 1.0; printf '%s\\n' \"$@\" >>$BIN/words; exec "
            + Shell.find("ls")
            + " -r \"$@\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"exa", "lsd"})
  void itPrintsEveryListing(String program) {
    Needs.tools(program);
    for (String options : new String[] {"", "-F", "-r --sort name"}) {
      assertSame(
          "FLS_LS=" + program + " fls f " + options,
          program + " -d " + options + " a B c10 c9 link");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"exa", "lsd", "other"})
  void print0GoesByWhatPosixSays(String program) {
    if (!program.equals("other")) {
      Needs.tools(program);
    }
    String fls = "LC_ALL=en_US.UTF-8 FLS_LS=" + program + " fls f --print0";
    Needs.locale("en_US.UTF-8");
    assertThat(out("touch $'d\\ne'; " + fls)).isEqualTo("a\0B\0c10\0c9\0d\ne\0link\0");
    assertThat(out(fls + " -ar --first 3")).isEqualTo("link\0.hidden\0d\ne\0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"exa", "lsd"})
  void anOptionOfItsOwnIsRefusedWhereFlsMustSort(String program) {
    Needs.tools(program);
    for (String form : new String[] {"--print0", "--first 1", "--skip 1"}) {
      assertFails("FLS_LS=" + program + " fls f --sort size " + form, 2, "--sort");
    }
  }

  @Test
  void anOptionThatDescendsIsAUsageError() {
    Needs.tools("exa", "lsd");
    assertFails("FLS_LS=exa fls d -T", 2, "ARGUMENT ERROR");
    assertFails("FLS_LS=exa fls d -lT", 2, "ARGUMENT ERROR");
    assertFails("ln -s $(command -v exa) $BIN/ls; fls d -T", 2, "ARGUMENT ERROR");
    assertFails("FLS_LS=lsd fls d --tree", 2, "ARGUMENT ERROR");
  }

  @Test
  void onlyPosixOptionsAreAdded() {
    assertSame("FLS_LS=other fls f", "ls -dr a B c10 c9 link");
    out("FLS_LS=other fls f --first 2");
    out(onTerminal("LS_COLORS=di=34 TERM=xterm FLS_LS=other fls f"));
    assertLists("grep ^- $BIN/words | sort -u", "--", "-d");
  }
}
