package fls.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import fls.testing.BashOracle;
import fls.testing.Needs;
import fls.testing.Shell;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Storage that makes each request wait: the answers, and how many requests were in flight. */
class SlowStorageIT extends Acceptance {
  /** More than the threads that fls uses for computing. */
  private static final long MANY = 9;

  private static final long CAP = 64;

  /** Milliseconds for which a few requests wait, so that they overlap on a busy machine too. */
  private static final int LONG_WAIT = 80;

  /** Spares the lstat of every entry, so that a test sees only the calls that it is about. */
  private static final String TRUSTING = "FLS_TRUST_TYPES=1 ";

  @Test
  void evenFiftyEntriesAreAskedSideBySide() {
    assertThat(peak(50, LONG_WAIT, "fls e", matches("e"))).isBetween(MANY, CAP);
  }

  @Test
  void soIsAccess() {
    assertThat(peak(300, 20, TRUSTING + "fls fx^l", matches("fx^l"))).isBetween(MANY, CAP);
  }

  @Test
  void directoriesAreOpenedSideBySide() {
    assertThat(peak(1000, LONG_WAIT, TRUSTING + "fls de^l", matches("de^l"))).isBetween(MANY, CAP);
  }

  @Test
  void sortKeysAreFetchedSideBySide() {
    String sorted = TRUSTING + "fls ^p -t --print0 | tr '\\0' '\\n' | grep -v broken";
    String reference = "ls -t | grep -v broken";
    assertThat(peak(200, 20, sorted, reference)).isBetween(MANY, CAP);
  }

  @Test
  void namesFromStandardInputAreAskedSideBySide() {
    String script = "printf '%s\\n' * | fls f --stdin --count";
    assertThat(peak(200, 20, script, matches("f") + " | wc -l")).isBetween(MANY, CAP);
  }

  @Test
  void theCapCanBeSet() {
    String count = matches("e") + " | wc -l";
    assertThat(peak(50, 2, "FLS_THREADS=1 fls e --count", count)).isEqualTo(1);
    assertThat(peak(50, 20, "FLS_THREADS=5 fls e --count", count)).isBetween(3L, 5L);
  }

  @Test
  void aBadCapIsAUsageError() {
    for (String cap : List.of("0", "-1", "4x", "1025", "4294967297")) {
      assertFails("FLS_THREADS=" + cap + " fls f", 2, "ARGUMENT ERROR", "FLS_THREADS", cap);
    }
    assertLists("touch a; FLS_THREADS= fls f", "a");
  }

  @Test
  void aLimitOnThreadsCostsNoAnswer() {
    Needs.tools("prlimit");
    // The limit counts all of a user's threads, so each edition gets a user of its own.
    String user = isJvm() ? "64001" : "64002";
    String limited =
        "prlimit --nproc=%d setpriv --reuid=%s --regid=%<s --clear-groups fls f -p --stdin"
            .formatted(isJvm() ? 30 : 4, user);
    // It uses the threads that it can get. Then it must give them up, because these paths are too
    // long for one exec, and so ls runs as a child.
    String paths = "ulimit -s 512; dots=$(printf './%.0s' {1..400}); ";
    String script = paths + "printf \"$dots%s\\n\" * | " + limited;
    String reference = paths + matches("f") + " | sed \"s|^|$dots|\"";
    assertThat(peak(250, 5, script, reference)).isGreaterThan(1);
  }

  @Test
  void aLimitOnDescriptorsCostsNoAnswer() {
    String limited = "ulimit -n 32; " + TRUSTING + "fls de^l";
    assertThat(peak(3000, 5, limited, matches("de^l"))).isGreaterThan(1);
  }

  @Test
  void ctrlCEndsItWhileCallsWait() {
    try (SlowFs storage = SlowFs.mount("-n 200 -s 20")) {
      assertLists(
          """
          cd %s; set -m
          env --default-signal=INT fls e >/dev/null &
          until grep -q '^waiting [1-9][0-9]' .requests; do kill -0 $! || exit; sleep 0.05; done
          set +m; kill -INT $!; wait $!; echo $?
          """
              .formatted(storage.path()),
          "130");
      assertThat(storage.requests()).containsEntry("waiting", 0L);
    }
  }

  @Test
  void theCountOnATerminalMovesWithinOneBatch() {
    try (SlowFs storage = SlowFs.mount("-n 160 -d 20000")) {
      String script = "cd " + storage.path() + "; FLS_THREADS=2 fls e --count";
      List<String> counts =
          shWithCount(onTerminal(script)).out().lines().map(String::strip).toList();
      assertThat(counts.stream().filter(line -> line.contains("slow")).distinct())
          .hasSizeGreaterThan(1);
    }
  }

  private boolean isJvm() {
    return command.equals("fls-jvm");
  }

  private static String matches(String filter) {
    return BashOracle.select(filter, "*", "%s\\n");
  }

  /** Checks a script against a reference, which sees the same entries without the delay. */
  private long peak(int entries, int milliseconds, String script, String reference) {
    try (SlowFs slow = SlowFs.mount("-n " + entries + " -d " + milliseconds * 1000);
        SlowFs quick = SlowFs.mount("-n " + entries + " -d 0")) {
      assertSame(in(slow) + script, in(quick) + reference);
      return slow.requests().getOrDefault("peak", 0L);
    }
  }

  private static String in(SlowFs storage) {
    return "cd " + Shell.quote(storage.path().toString()) + "; ";
  }
}
