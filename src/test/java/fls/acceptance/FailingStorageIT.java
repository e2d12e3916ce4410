package fls.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import fls.testing.BashOracle;
import fls.testing.Shell.Result;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** An error that says nothing about a name must never pass for an answer. */
@Tag(Acceptance.BOTH_EDITIONS)
class FailingStorageIT extends Acceptance {
  /** The first 200 of its 300 entries are sound, and are all that {@code -n 200} has. */
  private static final String FAILING = "-d 0 -n 300 -f 200";

  @Test
  void theSoundEntriesAreListedAndTheStatusIsTwo() {
    try (SlowFs failing = SlowFs.mount(FAILING);
        SlowFs sound = SlowFs.mount("-d 0 -n 200")) {
      Map<String, String> references =
          Map.of(
              "f",
              select("f"),
              "^f --count",
              select("^f") + " | wc -l",
              "^x --count",
              select("^x") + " | wc -l",
              "f -l",
              "ls -ld $(" + select("f") + ")",
              "-t --print0",
              "printf '" + failing.path() + "/%s\\0' $(ls -t)",
              "-S --first 3",
              "ls -S | head -3",
              "--older / --count",
              "for f in *; do [[ $f -ot / ]] && echo; done | wc -l");
      for (String words : variants(references.keySet().stream().sorted().toList())) {
        Result result = sh("fls " + words + " " + failing.path());
        assertThat(result.out())
            .as(words)
            .isEqualTo(out("cd " + sound.path() + "; " + references.get(words)));
        assertFailedEntries(result, failing.path() + "/", "Input/output error");
      }
    }
  }

  @Test
  void soItIsForTypesThatAreBelievedForTreesAndForGivenNames() {
    try (SlowFs failing = SlowFs.mount(FAILING)) {
      for (String script :
          variants(
              List.of(
                  "FLS_TRUST_TYPES=1 fls ^x --count",
                  "fls f --deep --count",
                  "fls f --inside . --count",
                  "fls f -d *",
                  "fls s --quiet"))) {
        assertFailedEntries(sh("cd " + failing.path() + "; " + script), "", "Input/output error");
      }
    }
  }

  @Test
  void anInterruptionThatKeepsComingIsAFailure() {
    try (SlowFs failing = SlowFs.mount(FAILING + " -e 4")) {
      Result result = sh("cd " + failing.path() + "; timeout -s KILL 60 fls l --count");
      assertThat(result.out()).isEqualTo("6\n");
      assertFailedEntries(result, "", "Interrupted system call");
    }
  }

  @Test
  void aClosedEntryIsAnAnswer() {
    try (SlowFs closed = SlowFs.mount(FAILING + " -e 13")) {
      String enter = "cd " + closed.path() + "; ";
      assertSame(enter + "fls ^f --count", enter + select("^f") + " | wc -l");
    }
  }

  @Test
  void aLinkThatCannotBeReadIsNoFaultOfItsTarget() {
    out("touch a; ln -s a link");
    String faults = injecting("%%stat,readlinkat:error=EIO", "link");
    assertThat(sh(faults + "fls f --count"))
        .isEqualTo(new Result(2, "1\n", "fls: cannot examine 'link': Input/output error\n"));
  }

  @Test
  void aTargetBehindAClosedDirectoryIsNotBroken() {
    out("mkdir s; touch s/t f; chmod 0 s");
    out("ln -s s/t hidden; ln -s gone lost; ln -s loop loop; ln -s f/x under");
    String warning = "fls: WARNING: cannot tell whether 'hidden' is broken: Permission denied\n";
    assertThat(sh(plainUser() + "fls --broken"))
        .isEqualTo(new Result(0, "loop\nlost\nunder\n", warning));
    assertLists(plainUser() + "fls l^fdbcps", "hidden", "loop", "lost", "under");
  }

  @Test
  void aBrokenLinkHasAnAgeOfItsOwn() {
    out("ln -s gone a; ln -s gone b; touch c; ln -s c d; touch -ht 200101010000 a c d");
    assertLists("fls --broken --changed-before 7d", "a");
    assertLists("fls --changed-within 7d --broken", "b");
  }

  private static String select(String filter) {
    return BashOracle.select(filter, "*", "%s\\n");
  }

  private static void assertFailedEntries(Result result, String directory, String cause) {
    List<String> lines = result.err().lines().toList();
    assertThat(lines).hasSize(11).endsWith("fls: in all, 100 entries could not be examined");
    assertThat(lines.subList(0, 10))
        .allMatch(
            line -> line.startsWith("fls: cannot examine '" + directory) && line.endsWith(cause));
    assertThat(result.status()).isEqualTo(2);
  }
}
