package fls.acceptance;

import fls.testing.Needs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Programs that fls has no table for. */
class UnknownLsIT extends Acceptance {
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
        "other",
        "[ $1 = --version ] && exec echo other 1.0; printf '%s\\n' \"$@\" >>$BIN/words;"
            + " exec /bin/ls -r \"$@\"");
    assertSame("FLS_LS=other fls f --print0 | tr '\\0' '\\n'", "ls -r | grep -v dir");
    out(onTerminal("LS_COLORS=di=34 TERM=xterm FLS_LS=other fls f"));
    assertLists("grep ^- $BIN/words | sort -u", "--", "-1", "-d");
  }

  @Test
  void aNameMayBeGivenAnyNumberOfTimes() {
    script("other", "[ $1 = --version ] && exec echo other 1.0; exec /bin/ls \"$@\"");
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
        "[ \"${@: -1}\" = . -a $1 = -1 ] || exec /bin/ls \"$@\"; echo a; echo broken >&2; exit 3");
    script("ls", "[ $1 = --version ] && exec echo other 1.0; exec other \"$@\"");
    String failed = "fls: ls failed with status 3 while it listed ";
    assertLists("fls f -B 2>&1; echo $?", "broken", failed + "'.'", "3");
    script(
        "ls", "[[ $1 =~ ^(-1|--zero) ]] || exec /bin/ls \"$@\"; echo a; echo broken >&2; exit 3");
    for (String options : new String[] {"-t", "-tL"}) {
      assertLists(
          "fls f --print0 " + options + " 2>&1 | tail -2; echo ${PIPESTATUS[0]}",
          "broken",
          failed + "the names to be sorted",
          "3");
    }
  }

  @Test
  void aDirectoryThatLsFailsOnLeavesTheOthersListed() {
    out("mkdir good bad; touch good/x bad/y");
    for (int status = 1; status <= 3; status++) {
      script("ls", "[ \"${@: -1}\" = bad/ ] && exit " + status + "; exec /bin/ls \"$@\"");
      assertLists(
          "fls f -B --inside bad good 2>&1; echo $?",
          "fls: ls failed with status " + status + " while it listed 'bad'",
          "good/x",
          "2");
    }
  }
}
