package fls.acceptance;

import static fls.testing.Mounts.dead;
import static fls.testing.Mounts.hung;
import static fls.testing.Mounts.mounted;
import static org.assertj.core.api.Assertions.assertThat;

import fls.testing.BashOracle;
import fls.testing.Needs;
import fls.testing.Shell.Result;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Real mounts on which the type in a directory entry is wrong, and some on which it is not. */
class TypeHintsIT extends Acceptance {
  private static final String OVERLAY =
      """
      mount -t tmpfs none .; cd $PWD; mkdir -p lower/d/subdir upper work merged
      touch lower/d/plain; mknod lower/d/whiteout c 0 0; mknod lower/d/null c 1 3
      mount -t overlay overlay -o lowerdir=lower,upperdir=upper,workdir=work merged; cd merged/d
      """;

  /** A script that prints the names of some files that fls asks the kernel about. */
  private static String namesAsked(String words, String names) {
    return tracing("-e trace=%file")
        + "fls %s >/dev/null; ".formatted(words)
        + "grep -oE '\"(%s)\"' $BIN/calls | tr -d '\"' | sort -u".formatted(names);
  }

  private void assertAsBash(String setUp, String filter) {
    assertSame(
        mounted(setUp + "fls --print0 " + filter),
        mounted(setUp + BashOracle.select(filter, "*", "%s\\0")));
  }

  @Test
  void aDeadMountIsNoDirectory() {
    String setUp = "mkdir -p good; " + dead("dead") + dead("$'odd \\\\\\nname'");
    Result result = sh(mounted(setUp + "fls d; fls ^d --count; fls --older good --count"));
    assertThat(result.out()).isEqualTo("good\n2\n0\n");
    assertThat(result.err().lines()).hasSize(6).allMatch(line -> line.startsWith("fls: WARNING: "));
    assertThat(result.err()).contains("'dead'", "not connected");
    assertThat(result.status()).isZero();
  }

  @Test
  void aLinkIntoADeadMountFailsItsTestsWithAWarning() {
    String setUp = dead("dead");
    out("mkdir in; ln -s ../dead/x in/link; touch in/a");
    Map<String, String> answers =
        Map.of("f", "a\n", "^f --count", "1\n", "--broken", "", "r", "a\n");
    answers.forEach(
        (words, answer) -> {
          Result result = sh(mounted(setUp + "fls " + words + " in"));
          assertThat(result.out()).as(words).isEqualTo(answer);
          assertThat(result.err()).as(words).matches("fls: WARNING: .*'link'.*\n");
          assertThat(result.status()).as(words).isZero();
        });
  }

  @Test
  void aWalkThatStaysOnOneFileSystemLeavesAHungMountUnopened() {
    String walk = "timeout -s KILL 60 fls f --deep --one-file-system";
    assertLists(mounted("mkdir d; touch d/a; " + hung("d/hung") + walk), "d/a");
  }

  @Test
  void eachOfSeveralDirectoriesHasItsOwnMounts() {
    String setUp =
        "mkdir -p a/good b; mount -t tmpfs none b; mkdir b/one; touch b/null; "
            + "mount --bind /dev/null b/null; "
            + dead("a/one")
            + dead("b/two");
    assertLists(mounted(setUp + "fls d,c --inside a b 2>/dev/null"), "a/good", "b/null", "b/one");
  }

  @Test
  void aHungMountIsLeftAloneWhereItCannotMatch() {
    assertLists(mounted("touch a; " + hung("hung") + "timeout -s KILL 60 fls f"), "a");
  }

  @Test
  void withoutStatxTheMountIsStillKnown() {
    Needs.linux();
    String setUp = "mount -t tmpfs none .; cd $PWD; mkdir good; " + dead("dead");
    String traced = tracing("-e inject=statx:error=ENOSYS") + "fls d --count 2>/dev/null; ";
    assertLists(mounted(setUp + traced + "! grep '\"good\"' $BIN/calls"), "1");
    assertThat(out("cat $BIN/calls")).contains("INJECTED");
  }

  @Test
  void aWhiteoutIsNoDevice() {
    Needs.linux();
    assertLists(mounted(OVERLAY + "find . -name whiteout -type c"), "./whiteout");
    assertAsBash(OVERLAY, "c");
    assertLists(mounted(OVERLAY + "FLS_TRUST_TYPES=1 fls c"), "null");
  }

  @Test
  void aWhiteoutByAttributeIsNoFile() {
    Needs.linux();
    Needs.tools("setfattr");
    String setUp =
        OVERLAY
            .replace("lowerdir=lower", "lowerdir=lower:bottom")
            .replace(
                "mount -t overlay",
                "mkdir bottom; touch lower/d/marked; setfattr -n trusted.overlay.whiteout lower/d/marked;"
                    + " setfattr -n trusted.overlay.opaque -v x lower/d; mount -t overlay");
    // Before Linux 6.8 the mark means nothing, and bash finds a file too.
    assertAsBash(setUp, "f");
  }

  @Test
  void anOverlaysFilesAndDirectoriesNeedNoCall() {
    Needs.linux();
    assertLists(mounted(OVERLAY + namesAsked("d,c --count", "plain|subdir|null")), "null");
  }

  @Test
  void aShareThatCallsItsLinksFiles() {
    try (SlowFs share = SlowFs.mount("-l -n 100 -d 0")) {
      String enter = "cd " + share.path() + "; ";
      for (String filter : List.of("l", "f", "d")) {
        assertSame(enter + "fls " + filter, enter + BashOracle.select(filter, "*", "%s\\n"));
      }
      share.requests();
      assertLists(enter + "FLS_TRUST_TYPES=1 fls l --count", "0");
      assertThat(share.requests().get("lookup")).isLessThan(10);
    }
  }

  @Test
  void theVariableIsZeroOrOne() {
    assertLists("touch a; FLS_TRUST_TYPES=0 fls f; FLS_TRUST_TYPES= fls f", "a", "a");
    assertFails("FLS_TRUST_TYPES=yes fls f", 2, "FLS_TRUST_TYPES", "0 or 1", "yes");
  }
}
