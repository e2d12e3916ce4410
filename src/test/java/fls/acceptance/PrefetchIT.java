package fls.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

/** On slow storage, fls asks about the names side by side before ls asks about them one by one. */
class PrefetchIT extends Acceptance {
  /** Each on a mount of its own, so that nothing is in the cache. */
  private Map<String, Long> requestsOf(String storage, String script, String reference) {
    try (SlowFs slow = SlowFs.mount(storage);
        SlowFs quick = SlowFs.mount(storage + " -d 0")) {
      assertSame("cd " + slow.path() + "; " + script, "cd " + quick.path() + "; " + reference);
      return slow.requests();
    }
  }

  @Test
  void aListingWithNoFilterIsFetchedSideBySide() {
    assertThat(requestsOf("-n 300 -d 20000", "fls -l", "ls -l").get("peak")).isBetween(16L, 65L);
  }

  @Test
  void theCountStaysOutOfTheListing() {
    try (SlowFs slow = SlowFs.mount("-n 300 -d 10000")) {
      String listing = out(onTerminal("cd " + slow.path() + "; FLS_THREADS=2 fls -l"));
      assertThat(listing).startsWith("total ").doesNotContain("fls:");
    }
  }

  @Test
  void nothingIsFetchedThatLsWillNotAskFor() {
    try (SlowFs alone = SlowFs.mount("-n 300")) {
      out("ls -p " + alone.path());
      assertThat(requestsOf("-n 300", "fls -p", "ls -p").get("lookup"))
          .isLessThan(alone.requests().get("lookup") + 5);
    }
  }

  @Test
  void aSparedServerGetsOneRequestAtATime() {
    assertThat(requestsOf("-n 50", "FLS_THREADS=1 fls -l", "ls -l")).containsEntry("peak", 1L);
  }

  @Test
  void aListInSeveralRunsKeepsItsBytes() {
    String path = "./".repeat(200);
    String fls = "ulimit -s 512; fls f -F --paths " + path;
    String ls = "ls -dF $(for f in " + path + "*; do [[ -f $f ]] && echo $f; done)";
    // The requests in flight are 64 of ours and that of a single ls.
    assertThat(requestsOf("-n 800", fls, ls).get("peak")).isLessThanOrEqualTo(65);
  }

  @Test
  void aSignalEndsLsAndTheWaitingCalls() {
    try (SlowFs slow = SlowFs.mount("-n 3000 -d 50000")) {
      script("ls", "[[ $1 = -l ]] || exec /bin/ls \"$@\"; kill $PPID; exec sleep 90");
      String run = "; { fls -l; echo $?; } 2>/dev/null | timeout 30 cat";
      assertLists("cd " + slow.path() + run, "143");
      assertThat(slow.requests().get("lookup")).isLessThan(3000);
    }
  }
}
