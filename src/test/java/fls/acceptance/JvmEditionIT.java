package fls.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import fls.testing.Needs;
import fls.testing.Shell.Result;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What concerns a JVM: the one edition must find and use it well, and the other must need none. */
@Tag(Acceptance.BOTH_EDITIONS)
class JvmEditionIT extends Acceptance {
  private boolean isJvm() {
    return command.equals("fls-jvm");
  }

  @Test
  void everyInstalledJdkWorksWithoutAWord() {
    out("touch a; ln -s a link");
    String homes =
        "{ echo $JAVA_HOME; grep -lsE '^JAVA_VERSION=\"(1[7-9]|[2-9][0-9])' /usr/lib/jvm/*/release"
            + " | xargs -r dirname; } | xargs realpath | sort -u";
    for (String home : out(homes).lines().toList()) {
      assertLists("JAVA_HOME=" + home + " JDK_JAVA_OPTIONS=-Xbad fls frO", "a", "link");
    }
  }

  @Test
  void jnrPosixIsLoadedOnlyForATestThatNeedsACall() {
    String opened = "touch a; " + tracing("-e trace=openat") + "fls %s >/dev/null; cat $BIN/calls";
    assertThat(out(opened.formatted("f"))).doesNotContain("libjffi");
    for (String filter : List.of("N", "x", "O", "l a")) {
      assertThat(out(opened.formatted(filter)).contains("libjffi")).as(filter).isEqualTo(isJvm());
    }
  }

  /**
   * It shows in the calls: jnr-posix has only whole paths, and C asks relative to the directory.
   */
  @Test
  void jnrPosixAnswersInALargeDirectory() {
    String traced = tracing("--seccomp-bpf -e trace=%file");
    out("mkdir big; touch big/file{1..10000}");
    for (String filter : List.of("e", "r")) {
      assertLists(traced + "fls " + filter + " --count --paths big", "10000");
      assertLists("grep -c '\"" + (isJvm() ? "big/" : "") + "file[0-9]' $BIN/calls", "10000");
    }
  }

  /** Each name can be reached from its directory, but not all by a whole path. */
  @Test
  void pathsTooLongForJnrPosixAreAnsweredToo() {
    Needs.linux();
    String name = "n".repeat(250);
    for (int depth : List.of(4, 16)) {
      String deep = (name + "/").repeat(depth);
      out("mkdir -p " + deep + "; cd " + deep + "; touch a x" + name + "; echo text >z");
      assertLists("fls er --count --paths " + deep, "2");
    }
  }

  @Test
  void aFailedLoadOfJnrPosixNamesItsCause() {
    out("touch a; cp -R " + PREFIX + " $BIN/broken; rm -f $BIN/broken/lib/fls/libjffi*");
    String withoutStub = "$BIN/broken/bin/" + command + " e";
    if (isJvm()) {
      assertFails(withoutStub, 126, "jnr-posix", "libjffi");
      assertFails("ulimit -n 12; fls e", 126, "jnr-posix", "Too many open files");
    } else {
      assertLists(withoutStub, "a");
    }
  }

  @Test
  @Tag("address-space")
  void tooLittleRoomToStartIsSaid() {
    Needs.linux();
    String limit = isJvm() ? "ulimit -v 150000" : "ulimit -d 4000";
    Result result = sh("touch a; " + limit + "; fls f");
    assertThat(result.err()).contains("fls: ", "out of memory");
    assertThat(result.out()).isEmpty();
    assertThat(result.status()).isIn(2, 126);
    assertLists("ls", "a");
  }
}
