package fls.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import fls.testing.Needs;
import fls.testing.Shell.Result;
import fls.testing.SystemLs;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Runs of ls that go at the same time, for a list that exceeds one exec. */
class SideBySideIT extends Acceptance {
  /** One exec then takes 128 KiB, so the 1,200 long names need three runs or more. */
  private static final String SMALL_STACK = LongListIT.SMALL_STACK;

  /** Each ls inherits the pipe as descriptor 3, so cat ends only when the last of them has. */
  private static final String UNTIL_ALL_HAVE_ENDED = "{ %s; } 3>&1 2>/dev/null | timeout 30 cat";

  @BeforeEach
  void makeNames() {
    Needs.that(Runtime.getRuntime().availableProcessors() > 1, "two processors");
    out("touch $(printf '%0250d ' {1..1200})");
  }

  /**
   * An ls for {@code fls f -n}: what its first, a middle and its last run do. They can await a
   * file.
   */
  private void runsDo(String first, String middle, String last) {
    script(
        "ls",
        """
        LC_ALL=C
        [[ $2 = -n && $# -gt 9 ]] || exec /bin/ls "$@"
        await() { timeout 30 sh -c "until [ -e $BIN/$1 ]; do sleep .01; done"; }
        case "$* " in *"00001 "*) %s ;; *"00600 "*) %s ;; *"01200 "*) %s ;; esac
        """
            .formatted(first, middle, last));
  }

  @Test
  void outputMessagesAndStatusAreThoseOfOneRunAfterAnother() {
    assertSame(SMALL_STACK + "fls f -lr", "ls -lr | tail -n +2");
    out("for i in 700 1200; do ln -s gone $(printf %0250dx $i); done");
    // For Apple's ls a broken link is no error.
    if (SystemLs.HAS_GNU_OPTIONS) {
      assertSame(SMALL_STACK + "fls f,l -lL", "ls -dlL *");
    }
  }

  @Test
  void aRunThatEndsEarlyWaitsForItsTurn() {
    runsDo(
        "await last && echo 1", "echo two >&2; echo 2; exit 3", "echo 3; touch $BIN/last; exit 1");
    assertThat(sh(SMALL_STACK + "fls f -n 2>&1")).isEqualTo(new Result(3, "1\ntwo\n2\n3\n", ""));
  }

  @Test
  void aTerminalAndASparedServerGetOneRunAtATime() {
    String alone = "mkdir $BIN/lock && sleep .05 && rmdir $BIN/lock && echo alone";
    runsDo(alone, alone, alone);
    assertLists(SMALL_STACK + "FLS_THREADS=1 fls f -n", "alone", "alone", "alone");
    assertThat(out(onTerminal(SMALL_STACK + "fls f -n 2>/dev/null")))
        .isEqualTo("alone\r\n".repeat(3));
  }

  @Test
  void onlySoMuchOutputIsHeld() {
    Needs.linux();
    // If its pipe stays full while every thread of fls sleeps, fls has stopped taking from it.
    script(
        "writer",
        """
        exec perl -MFcntl -e '
          sub put { my $n = syswrite STDOUT, "x" x 4096; $left -= $n; $n }
          sub asleep { !grep { open F, $_; <F> !~ /\\) S / } glob "/proc/$ARGV[0]/task/*/stat" }
          fcntl STDOUT, F_SETFL, O_NONBLOCK;
          for ($left = 34 << 20; $left > 0; ) { last if !put && $left < 4 << 20 && asleep && !put }
          open F, ">$ENV{BIN}/stopped" if $left > 0;
          open F, ">$ENV{BIN}/written";
          fcntl STDOUT, F_SETFL, 0;
          print "x" x $left' $PPID
        """);
    runsDo("await written; [ -e $BIN/stopped ]", "exec writer", "true");
    assertLists(SMALL_STACK + "set -o pipefail; fls f -n | wc -c", String.valueOf(34 << 20));
  }

  @Test
  void aSignalLeavesNoLsBehind() {
    runsDo("exec sleep 90", "kill -$SIGNAL $PPID; exec sleep 90", "exec sleep 90");
    String run = UNTIL_ALL_HAVE_ENDED.formatted("env --default-signal fls f -n; kill -l $?");
    List<String> signals = List.of("USR1", "INT", "TERM", "ALRM", "XCPU", "RTMIN", "KILL");
    // Only Linux ends the children of a process that could not pass the signal on.
    for (String signal : variants(signals.subList(0, Needs.isLinux() ? 7 : 5))) {
      assertLists(
          SMALL_STACK + "ulimit -c 0; set -o pipefail; export SIGNAL=" + signal + "; " + run,
          signal);
    }
  }

  @Test
  void anLsMayTidyUpAfterASignalButNotGoOn() {
    runsDo(
        "trap 'echo tidied >&3; exit' USR1; touch $BIN/first; for i in {1..900}; do sleep .01; done",
        "trap '' USR1; await first; kill -USR1 $PPID; exec sleep 90",
        "true");
    assertLists(
        SMALL_STACK + UNTIL_ALL_HAVE_ENDED.formatted("fls f -n; kill -l $?"), "tidied", "USR1");
  }

  @Test
  void aClosedPipeLeavesNoLsBehind() {
    String head = "env --%s-signal=PIPE fls f -n | head -1; echo ${PIPESTATUS[0]}";
    String run = SMALL_STACK.replace("%", "%%") + UNTIL_ALL_HAVE_ENDED.formatted(head);
    String last = "touch $BIN/last; exec sleep 90";
    // The first run writes by itself, and a later one through fls.
    runsDo("await last; rm $BIN/last; exec yes", "true", last);
    assertLists(run.formatted("default"), "y", "141");
    assertLists(run.formatted("ignore"), "y", "1");
    runsDo("true", "await last; rm $BIN/last; exec yes", last);
    assertLists(run.formatted("default"), "y", "141");
    assertLists(run.formatted("ignore"), "y", SystemLs.HAS_GNU_OPTIONS ? "2" : "1");
  }

  @Test
  void aShortageOfDescriptorsCostsNoName() {
    assertSame(SMALL_STACK + "ulimit -n " + (command.equals("fls") ? 8 : 11) + "; fls f -b", "ls");
  }

  @Test
  void aStreamThatTakesNothingIsLeftToLs() {
    Needs.linux();
    Result result = sh(SMALL_STACK + "fls f -l >/dev/full");
    assertThat(result.err()).startsWith("ls: ").contains("No space left").doesNotContain("fls: ");
    assertThat(result.status()).isNotZero().isEqualTo(sh("ls -l >/dev/full").status());
  }
}
