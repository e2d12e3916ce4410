package fls.acceptance;

import static fls.testing.Mounts.mounted;
import static org.assertj.core.api.Assertions.assertThat;

import fls.testing.Needs;
import fls.testing.Shell.Result;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What a walk of a tree costs in calls, and how it ends. */
@Tag(Acceptance.BOTH_EDITIONS)
class WalkIT extends Acceptance {
  @Test
  void quietHeedsTroubleOnTheWayOnlyIfNothingMatches() {
    // Whichever of the two is walked first, one of the closed directories comes before the match.
    out("mkdir -p {a,b}/closed b/c/d/e; touch b/c/d/e/x; chmod 0 {a,b}/closed");
    assertThat(sh(plainUser() + "fls f --deep --quiet").status()).isZero();
    assertThat(sh(plainUser() + "fls p --deep --quiet").status()).isEqualTo(2);
    assertThat(sh(plainUser() + "fls f --deep --quiet b missing").status()).isEqualTo(2);
  }

  @Test
  void aShortageOfDescriptorsEndsAWalkWithStatusTwo() {
    out("mkdir -p top/sub; touch top/sub/x");
    assertFails(injecting("openat:error=EMFILE", "sub") + "fls f --deep", 2, "'top/sub'");
    assertFails(injecting("openat:error=EMFILE", "top") + "fls f --inside top", 2, "'top'");
  }

  @Test
  void eachDirectoryIsOpenedOnceByItsOwnName() {
    out("perl -e 'for (1..300) { mkdir q(level); chdir q(level) }'");
    String traced = tracing("-e trace=openat,openat2 -e inject=openat2:error=ENOSYS");
    assertLists(traced + "fls d --deep --count", "300");
    assertLists("grep -c level $BIN/calls; grep -c '\"level\"' $BIN/calls", "300", "300");
  }

  /** Of the three directories at each level, the middle one in either order leads on. */
  @Test
  void theWayOutOfADeepTreeDoesNotStartFromTheTop() {
    out(
        "perl -e 'for (1..400) { mkdir qq(level$_) for 1..3; opendir D, q(.);"
            + " chdir +(grep /level/, readdir D)[1] }'");
    // So few descriptors that one directory is read at a time, and two or three stay open.
    String traced = "ulimit -n 30; " + tracing("-e trace=openat,openat2");
    assertLists(traced + "fls d --deep --count", "1200");
    assertThat(callsOn("level\\|\"\\.\\.\"")).isBetween(1201, 1200 + 400 + 50);
  }

  /**
   * The walk waits at the bottom for its reader, who moves it next to directories of like names.
   */
  @Test
  void theWayOutOfADeepTreeDoesNotFollowAMove() {
    out(
        "mkdir top; mkdir -p elsewhere/level{1..3}/stranger; cd top;"
            + " perl -e 'for $n (1..30) { mkdir qq(level$_) for 1..3; opendir D, q(.);"
            + " $on = (grep /level/, readdir D)[1]; $path .= qq(/$on); chdir $on;"
            + " $moved = $path if $n == 15 } open F, q(>), $_ . q(x) x 100 for 1..3000;"
            + " print $moved' >../moved");
    String reader =
        "until read -r name || exit; [[ $name = *xxx ]]; do :; done;"
            + " mv top$(<moved) elsewhere/moved; cat";
    String listed = out("(ulimit -n 30; fls -U --deep top) | { " + reader + "; }");
    assertThat(listed).contains("xxx").doesNotContain("stranger");
  }

  @Test
  void anExcludedPlaceCostsNoCall() {
    out("mkdir -p t/{a,b}/cache; touch t/a/cache/x t/b/cache/y");
    for (String place : variants(List.of("t/a/cache", "a/cache", "a/cache/"))) {
      assertLists(tracing("-e trace=%file") + "fls d^e --deep --count t --exclude " + place, "3");
      assertThat(callsOn("\"cache\"")).as("for e, and to enter it").isEqualTo(2);
    }
  }

  @Test
  void aMountThatComesLateIsRecognised() {
    Needs.linux();
    // The message about the missing name tells that fls has read the mount table by then.
    String names =
        "echo early; echo missing; until [ -s $BIN/errors ]; do sleep .02; done;"
            + " mount -t tmpfs none late; touch late/file{1..500}; echo late";
    String fls = tracing("-e trace=%file") + "fls f --deep --stdin --count 2>$BIN/errors";
    assertThat(sh(mounted("mkdir early late; { " + names + "; } | " + fls)))
        .isEqualTo(new Result(2, "500\n", ""));
    assertThat(callsOn("file[0-9]")).isZero();
  }

  /** The second mount calls its links files, which is harmless only if fls knows its kind. */
  @Test
  void aMountIsNotTakenForAnEarlierOneWhoseIdItHas() {
    try (SlowFs share = SlowFs.mount("-l -n 100 -d 0")) {
      String names =
          "echo m; echo missing; until [ -s $BIN/errors ]; do sleep .02; done;"
              + " until umount m 2>/dev/null; do sleep .02; done;"
              + (" mount --bind " + share.path() + " m; echo m");
      String fls = "fls l --inside --stdin --count 2>$BIN/errors";
      String links = out("for n in " + share.path() + "/*; do [ ! -L $n ] || echo; done");
      assertThat(links).isNotEmpty();
      assertThat(sh(mounted("mkdir m; mount -t tmpfs none m; { " + names + "; } | " + fls)))
          .isEqualTo(new Result(2, links.length() + "\n", ""));
    }
  }

  @Test
  void theMountTableIsReadOnceHoweverManyMountsThereAre() {
    Needs.linux();
    String mounts = "mkdir {1..20}; for d in *; do mount -t tmpfs none $d; touch $d/x; done; ";
    String fls = tracing("-e trace=openat") + "fls f --deep ";
    assertLists(mounted(mounts + fls + "--count"), "20");
    // A JVM reads it too, to find its control groups.
    assertThat(callsOn("mountinfo.*O_NONBLOCK")).isEqualTo(1);
  }

  private int callsOn(String pattern) {
    return (int) out("grep '" + pattern + "' $BIN/calls; true").lines().count();
  }
}
