package fls.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import fls.testing.BashOracle;
import fls.testing.Needs;
import fls.testing.Shell;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** How often a scan asks the kernel about a file. */
class SystemCallsIT extends Acceptance {
  @BeforeEach
  void makeFiles() {
    out("touch file{1..3000}; chmod +x file{1..30}");
  }

  @Test
  void aFileIsAskedOnlyWhatCanStillChangeTheResult() {
    assertThat(askedBy("f --count")).isEmpty();
    assertThat(askedBy("fx --count")).hasSize(3000);
    assertThat(askedBy("e --count")).hasSize(3000);
    assertThat(askedBy("ex --count")).hasSize(3000 + 30);
  }

  @Test
  void theOrderSharesTheStatOfTheFilter() {
    for (String words :
        variants(
            List.of("f -t", "e -S", "fO -tr --print0", "f --smaller 1 -t --first 5 --print0"))) {
      assertThat(askedBy(words)).as(words).hasSize(3000).doesNotHaveDuplicates();
    }
  }

  @Test
  void aNameThatFailsAPatternCostsNoCall() {
    assertThat(askedBy("e --name 'file7?' --count")).hasSize(10);
  }

  @Test
  void noStatMountsAnything() {
    Needs.linux();
    out(
        "mkdir d; "
            + tracing("--detach-on=execve -e trace=statx")
            + "fls -t --time=birth --print0 --paths -- d file1 >/dev/null");
    assertThat(out("grep '\"d\"' $BIN/calls").lines())
        .isNotEmpty()
        .allMatch(call -> call.contains("AT_NO_AUTOMOUNT"));
  }

  /** EPERM is an old seccomp profile's answer, and ENOSYS an old kernel's. */
  @Test
  void accessIsAsInBashWithoutFaccessat2() {
    out("mkdir few; cd few; touch plain program; chmod +x program");
    for (String error : List.of("EPERM", "ENOSYS")) {
      String without =
          "cd few; " + tracing("-e trace=faccessat2 -e inject=faccessat2:error=" + error);
      for (String filter : List.of("rw", "x")) {
        String bash = "/bin/bash -c " + Shell.quote(BashOracle.select(filter, "*", "%s\\n"));
        assertSame(without + "fls " + filter + "; echo $?", without + bash + "; echo $?");
        assertThat(out("cat $BIN/calls")).contains("INJECTED");
      }
    }
  }

  private List<String> askedBy(String words) {
    out(tracing("-e trace=%file") + "fls " + words);
    return out("grep -o '\"file[0-9][0-9]*\"' $BIN/calls; true").lines().toList();
  }
}
