package fls.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import fls.testing.Needs;
import fls.testing.Shell.Result;
import fls.testing.SystemLs;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** An entry that goes between the scan and ls is an error only if ls alone would have noticed. */
class VanishingNamesIT extends HookedLs {
  private static final String FLS = "touch gone $'gone\\ntoo'; " + HOOKED + "fls ";

  private static final String LS = "rm -f *gone*; ls ";

  @BeforeEach
  void makeFiles() {
    out("touch a z");
    use(LsUnderTest.SYSTEM);
    aroundListings("rm -f *gone*", "");
  }

  @Test
  void itIsNoErrorWhereLsWouldNotStatIt() {
    for (String options : variants(SystemLs.taken("-C", "-b", "-m", "-x --color=never"))) {
      assertSame(FLS + "f " + options, LS + options);
    }
    String unquoted = "export QUOTING_STYLE=literal; ";
    assertSame(onTerminal(unquoted + FLS + "f"), onTerminal(unquoted + LS));
  }

  @Test
  void norWhereGnuLsGoesByTheTypeInTheDirectory() {
    Needs.gnuLs();
    for (String options : variants(List.of("-mp", "-CL"))) {
      assertSame(FLS + "f " + options, LS + options);
    }
  }

  @Test
  void norInAnotherLanguage() {
    Needs.locale("en_US.UTF-8");
    assertLists("export LC_ALL=en_US.UTF-8 LANGUAGE=de; " + FLS + "f -m", "a, z");
  }

  @Test
  void norWithAnotherLs() {
    for (String program : List.of("coreutils", "toybox")) {
      use(new LsUnderTest(program));
      assertSame(FLS + "f -m", LS + "-m");
    }
  }

  @Test
  void norInSeveralRuns() {
    out("touch $(printf '%0250d ' {1..1200})");
    assertSame("ulimit -s 512; touch $(printf '%0246dgone ' 1 600); " + FLS + "f -b", LS + "-b");
  }

  @Test
  void itIsReportedWhereLsWouldStatIt() {
    for (String options : variants(SystemLs.taken("-l", "-F", "-Ct", "--color=always"))) {
      assertReported(FLS + "f " + options);
    }
  }

  @Test
  void whichBusyBoxAlwaysDoes() {
    use(new LsUnderTest("busybox"));
    assertReported(FLS + "f -x");
  }

  private void assertReported(String run) {
    Result result = sh(run);
    assertThat(result.err()).as(run).startsWith("ls: ").contains("gone");
    assertThat(result.status()).as(run).isNotZero();
  }

  @Test
  void inAQuietDirectoryLsStillReplacesTheProcess() {
    out("touch gone; touch -t 200101010000 .");
    Result result = sh(HOOKED + "fls f -C");
    assertThat(result).isEqualTo(sh("ls -C a gone z"));
  }

  @Test
  void otherErrorsKeepTheirMessageAndStatus() {
    out("ln -s nowhere link");
    assertSame("fls f,l -CL", "ls -dCL *");
  }

  @Test
  void soDoesAFailedWrite() {
    Needs.linux();
    assertSame(FLS + "f -C >/dev/full", "ls -C >/dev/full");
  }
}
