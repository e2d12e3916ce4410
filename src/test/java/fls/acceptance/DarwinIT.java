package fls.acceptance;

import static fls.testing.Mounts.dead;
import static fls.testing.Mounts.hung;
import static fls.testing.Mounts.mounted;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** What only the branches for macOS must get right, tried on the imitation of .ci/darwin. */
@EnabledIfSystemProperty(
    named = "fls.darwin",
    matches = "true",
    disabledReason = "needs the build of .ci/darwin")
class DarwinIT extends Acceptance {
  /** As on a Mac: two volumes that show one device, and a firmlink from the one into the other. */
  private static final String VOLUMES =
      """
      mkdir -p root/{Users,System/Volumes/Data,usr/Data} data/Users/me
      touch root/usr/Data/system data/Users/me/letter
      mount --bind root root; mount --bind data root/System/Volumes/Data
      mount --bind data/Users root/Users; export DARWIN_FIRMLINK=$PWD/root/Users
      """;

  private static final String WALK = "timeout -s KILL 20 fls f --deep --one-file-system ";

  @Test
  void thisIsTheImitation() {
    assertThat(out("touch a; " + tracing("-e trace=fstatfs") + "fls f; cat $BIN/calls"))
        .contains("fstatfs(");
  }

  @Test
  void aWalkFollowsAFirmlinkButDoesNotEnterItsVolume() {
    assertLists(mounted(VOLUMES + "cd root; " + WALK), "Users/me/letter", "usr/Data/system");
    assertLists(
        mounted(VOLUMES + "ln -s root link; " + WALK + "link"),
        "link/Users/me/letter",
        "link/usr/Data/system");
  }

  @Test
  void aWalkThatStartsOnTheSecondVolumeStaysThere() {
    assertLists(mounted(VOLUMES + "cd root/System/Volumes/Data; " + WALK), "Users/me/letter");
  }

  @Test
  void withoutTheOptionAWalkEntersBoth() {
    assertSame(
        mounted(VOLUMES + "fls f --deep root"), mounted(VOLUMES + "find root -type f | sort"));
  }

  @Test
  void aShareThatHangsOrIsDeadIsLeftAlone() {
    out("mkdir -p d/other/share; touch d/a d/other/share/b; ln -s d link");
    for (String share : List.of(hung("d/share"), dead("d/share"))) {
      assertLists(mounted(share + WALK), "d/a", "d/other/share/b");
      assertLists(mounted(share + WALK + "link/"), "link/a", "link/other/share/b");
      assertLists(mounted(share + "cd d/other; " + WALK + "../.. --count"), "2");
    }
  }

  @Test
  void soIsOneBehindAFirmlink() {
    assertLists(
        mounted(VOLUMES + hung("root/Users/share") + "cd root; " + WALK),
        "Users/me/letter",
        "usr/Data/system");
  }

  @Test
  void aDirectoryCostsAtMostOneFstatfs() {
    out("mkdir {1..200}");
    for (String options : List.of("", "--one-file-system")) {
      assertThat(calls("fstatfs", "fls d --deep --count " + options)).isLessThanOrEqualTo(201);
    }
  }

  /** Darwin's setjmp saves the mask of signals, and the core has a try for each directory. */
  @Test
  void aTryCostsNoCall() {
    out("mkdir {1..200}");
    assertThat(calls("rt_sigprocmask", "env FLS_THREADS=1 fls d --deep --count")).isZero();
  }

  @Test
  void aBusyMachineIsNotTakenForSlowStorage() {
    out("touch {1..200}");
    String fls = "env LD_PRELOAD=" + library("yielding-stat") + " fls e --count";
    String busy = onOneProcessor() + "sh -c 'while :; do :; done' & trap \"kill $!\" EXIT; ";
    String traced = tracing("--seccomp-bpf -e trace=clone,clone3") + onOneProcessor() + fls;
    assertLists(busy + traced, "yielding", "200");
    assertThat(traced("clone3?")).isLessThan(8);
  }

  private int calls(String name, String script) {
    assertLists(tracing("-e trace=" + name) + script, "200");
    return traced(name);
  }

  private int traced(String name) {
    return (int) out("grep -E ' " + name + "\\(' $BIN/calls; true").lines().count();
  }
}
