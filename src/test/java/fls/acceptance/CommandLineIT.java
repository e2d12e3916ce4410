package fls.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import fls.testing.Needs;
import fls.testing.Shell.Result;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** How words become a filter, options and operands. */
class CommandLineIT extends Acceptance {
  @BeforeEach
  void makeFiles() {
    out("touch a b; mkdir dir");
  }

  @Test
  void optionsStandAnywhere() {
    for (String words :
        variants(List.of("f -l -r", "-l f -r", "-lr f", "f . -lr", "-l f -r -- ."))) {
      assertSame("POSIXLY_CORRECT=1 fls " + words, "ls -dlr a b");
    }
  }

  @Test
  void aValueIsNoOperandAndNoOption() {
    Needs.gnuOptions();
    assertLists("fls f -w 80", "a", "b");
    assertLists("fls -w 80 f", "a", "b");
    assertLists("fls --wid 20 --sort time -r f -I a", "b");
    assertLists("touch README b~; fls f -IREADME -B", "a", "b");
    // The ls of uutils takes no value that looks like an option.
    if (Needs.hasGnuLs()) {
      assertLists("touch -- -- --count -R; fls f -I -- -I --count -I -R --hide='[Rb]*'", "a");
    }
  }

  @Test
  void anExplicitInvalidFilterIsAnError() {
    for (String filter : variants(List.of("''", "f^f", "f,"))) {
      assertFails("fls " + filter + " -l", 2, "fls: ARGUMENT ERROR: INVALID FILTER: ");
    }
    assertFails("fls -l fd -- a", 2, "INVALID FILTER");
    assertFails("fls fd a -- b", 2, "INVALID FILTER");
    assertFails("fls --explain fd", 2, "INVALID FILTER");
    assertLists("fls f^ -1", "a", "b");
  }

  @Test
  void theErrorMarksTheLetterAndSuggestsAFilter() {
    assertThat(sh("fls fd -l").err())
        .isEqualTo(
            """
            fls: ARGUMENT ERROR: INVALID FILTER: 'fd': nothing is both a regular file and a directory
                fd
                 ^
            Did you mean 'f,d'?
            """);
    assertFails("fls dir --", 2, "unknown letter 'i'", "fls -- dir");
  }

  @Test
  void anInvalidFilterThatIsNotExplicitIsAFile() {
    assertSame("fls nosuch", "ls nosuch");
    assertSame("fls fd", "ls fd");
    assertSame("fls -l a", "ls -l a");
    assertLists("fls -1 a b -- dir", "a", "b", "dir");
    assertLists("fls a b", "a", "b");
  }

  @Test
  void aFilterThatIsAlsoAFileGetsAWarning() {
    out("ln -s gone d; touch pg f,d");
    Result result = sh("fls d");
    assertThat(result.out()).isEqualTo("dir\n");
    assertThat(result.err()).contains("fls -- d\n");
    assertThat(result.status()).isZero();
    assertLists("fls d --", "dir");
    assertLists("fls -- pg", "pg");
    assertLists("fls f,d", "f,d");
    assertLists("fls f,d -1", "a", "b", "dir", "f,d", "pg");
  }

  @Test
  void recursionIsRefused() {
    for (String option : variants(List.of("-R", "-lRa", "--recursive", "--rec"))) {
      assertFails("fls f " + option, 2, "fls: ARGUMENT ERROR: ", "-R", "--deep");
    }
  }

  @Test
  void aTreeAndAPartNeedValuesThatMakeSense() {
    assertFails("fls --deep -d", 2, "--deep and -d");
    assertFails("fls --one-file-system", 2, "needs --deep");
    for (String value : List.of("0", "", "x", "-1", "1.5")) {
      assertFails("fls --deep=" + value, 2, "ARGUMENT ERROR", "--deep=2");
    }
    for (String words : List.of("--first", "--first -1", "--skip 1K", "--skip=")) {
      assertFails("fls " + words, 2, "ARGUMENT ERROR", "such as 5");
    }
    assertLists("touch dir/c; fls --deep dir", "dir/c");
  }

  @Test
  void lsRejectsItsOwnOptionsEvenWithoutAMatch() {
    for (String option :
        variants(
            gnuOnly(
                "-I -w",
                List.of("-z", "--sort=bad", "-w x", "-I", "--ti", "--all=x", "--coun", "-l-")))) {
      assertSame("fls f " + option, "ls " + option);
      assertSame("fls p " + option, "ls " + option);
    }
    assertLists("fls p -l");
  }

  @Test
  void dashHIsHelpOnlyAsTheSoleWord() {
    String help = out("fls --help");
    assertThat(help)
        .startsWith("Usage: fls")
        .contains("--print0", "a symlink")
        .isEqualTo(out("fls -h"));
    assertThat(help.lines()).hasSizeLessThanOrEqualTo(40).allMatch(line -> line.length() <= 80);
    assertSame("fls -h f -l", "ls -dhl a b");
  }

  @Test
  void theManualNeedsNoOtherProgram() {
    assertThat(out("PATH=$BIN fls --version"))
        .startsWith("fls v" + System.getProperty("fls.version") + "\n");
    assertThat(out("PATH=$BIN fls --man"))
        .contains("\nFILTERS\n", "fls fx --not l")
        .doesNotContain("\\f", "\\(");
    assertThat(out("PATH=$BIN fls --man-source"))
        .startsWith(".TH FLS 1")
        .doesNotContain("@VERSION@");
    assertThat(out(onTerminal("PAGER='sed s/NAME/PAGED/' fls --man"))).contains("PAGED");
    assertThat(out(onTerminal("PAGER=nosuch fls --man"))).contains("EXIT STATUS");
  }

  @Test
  void homeOpensThePageOrPrintsIt() {
    String home = System.getProperty("fls.home");
    assertThat(sh("PATH=$BIN fls --home").err()).contains(System.getProperty("fls.home.note"));
    assertLists("PATH=$BIN fls --home 2>/dev/null", home);
    script("open", "exit 3");
    assertLists("PATH=$BIN fls --home 2>/dev/null", home);
    script("open", "echo opened $1");
    assertLists("PATH=$BIN fls --home 2>/dev/null", "opened " + home);
  }

  @Test
  void lsMustBeFoundAndRunnable() {
    assertFails("PATH=$BIN fls f", 127, "'ls'", "not found");
    assertFails("PATH=$BIN fls p", 127, "not found");
    assertFails("FLS_LS=/no/such fls f", 127, "'/no/such'", "No such file");
    assertFails("FLS_LS=/no/such fls p", 127, "'/no/such'");
    assertFails("FLS_LS=./a fls p", 126, "Permission denied");
    assertFails("FLS_LS=./dir fls p", 126, "Permission denied");
    assertFails("touch $BIN/ls; PATH=$BIN fls f", 126, "Permission denied");
    assertLists("fls f", "a", "b");
  }

  @Test
  void lsIsLookedUpBeforeTheDirectoryChanges() {
    out(
        "printf '#!/bin/sh\\necho %s\\n' outer >ls; printf '#!/bin/sh\\necho %s\\n' inner >dir/ls; chmod +x ls dir/ls");
    assertLists("PATH=.:$PATH fls f dir", "outer");
    assertLists("PATH=:$PATH fls dir", "outer");
    assertLists("FLS_LS=./ls fls f dir", "outer");
  }
}
