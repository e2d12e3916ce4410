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
  private static final String LS = Shell.find("ls");
  private static final String IS_OTHER = "[ $1 = --version ] && exec echo other 1.0; ";

  @BeforeEach
  void makeFiles() {
    out("mkdir dir; touch a B c10 c9 .hidden dir/x; ln -s a link; echo text >c9");
  }

  @ParameterizedTest
  @ValueSource(strings = {"exa", "lsd"})
  void selectionAndOrderAreItsOwn(String program) {
    Needs.tools(program);
    for (String options : new String[] {"", "-a", "-r --sort size", "--ignore-glob 'c*'"}) {
      assertSame(
          "FLS_LS=" + program + " fls ^p --print0 " + options + " | tr '\\0' '\\n'",
          program + " -1 " + options + " . | cut -d' ' -f1");
    }
    assertSame("FLS_LS=" + program + " fls d -F", program + " -dF dir");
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
    script(
        "other", IS_OTHER + "printf '%s\\n' \"$@\" >>$BIN/words;" + " exec " + LS + " -r \"$@\"");
    out("rm .hidden"); // BSD's ls would show it to root.
    assertSame("FLS_LS=other fls f --print0 | tr '\\0' '\\n'", "ls -r | grep -v dir");
    out(onTerminal("LS_COLORS=di=34 TERM=xterm FLS_LS=other fls f"));
    assertLists("grep ^- $BIN/words | sort -u", "--", "-1", "-d");
  }

  @Test
  void aNameMayBeGivenAnyNumberOfTimes() {
    script("other", IS_OTHER + "exec " + LS + " \"$@\"");
    String names = "{ yes a; } 2>/dev/null | head -200000 | ";
    assertLists(
        names + "FLS_LS=other fls f --stdin --print0 | uniq -zc | tr -d ' \\0'; echo", "200000a");
  }

  @Test
  void aLinkToADirectoryIsListedByItsEntries() {
    Needs.tools("busybox");
    out("touch dir/$'p\\nq'; ln -s dir way");
    assertLists("FLS_LS=busybox fls f -aA --paths way --count", "2");
  }

  @Test
  void aNewlineIsAmbiguousIfNothingMarksTheEndOfAName() {
    Needs.tools("exa");
    assertFails("touch $'a\\nb'; FLS_LS=exa fls f --print0", 2, "ambiguous");
  }

  @Test
  void aListingThatFailsIsNeverTakenForAShortOne() {
    script(
        "other",
        "[ \"${@: -1}\" = . -a $1 = -1 ] || exec "
            + LS
            + " \"$@\"; echo a; echo broken >&2; exit 3");
    script("ls", IS_OTHER + "exec other \"$@\"");
    String failed = "fls: ls failed with status 3 while it listed ";
    assertLists("fls f -B 2>&1; echo $?", "broken", failed + "'.'", "3");
    script(
        "ls",
        "[[ $1 =~ ^(-1|--zero) ]] || exec " + LS + " \"$@\"; echo a; echo broken >&2; exit 3");
    for (String options : new String[] {"-t", "-tL"}) {
      assertThat(out("fls f --print0 " + options + " 2>&1; echo $?"))
          .contains("broken\n" + failed)
          .endsWith("\n3\n")
          .doesNotContain("\0");
    }
  }

  @Test
  void aDirectoryThatLsFailsOnLeavesTheOthersListed() {
    out("mkdir good bad; touch good/x bad/y");
    for (int status = 1; status <= 3; status++) {
      script(
          "ls",
          IS_OTHER + "[ \"${@: -1}\" = bad/ ] && exit " + status + "; exec " + LS + " \"$@\"");
      assertLists(
          "fls f -B --inside bad good 2>&1; echo $?",
          "fls: ls failed with status " + status + " while it listed 'bad'",
          "good/x",
          "2");
    }
  }
}
