package fls.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import fls.testing.Needs;
import fls.testing.Shell.Result;
import fls.testing.Times;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Reading a directory moves its access time. That must change no answer. */
@Tag(Acceptance.BOTH_EDITIONS)
class AccessTimesIT extends Acceptance {
  private static final String AGE =
      "touch -a -d %s a; touch -a -d %s b; touch -a -d %s c; "
          .formatted(Times.daysAgo(50), Times.daysAgo(90), Times.daysAgo(10));

  @BeforeEach
  void makeDirectories() {
    out("mkdir a b c; " + AGE + "ls a");
    boolean moves = out("find a -prune -atime -1").equals("a\n");
    assumeTrue(moves, "a file system that keeps access times");
  }

  /** If the tests run as root, the plain user is not the owner, and cannot keep the times. */
  @Test
  void theOrderIsThatOfBeforeTheRun() {
    for (String user : List.of("", plainUser())) {
      assertLists(AGE + user + "fls de -tu --skip 1 --print0 | tr '\\0' '\\n'", "a", "b");
      assertLists(AGE + user + "fls d -tu --deep --print0 | tr '\\0' '\\n'", "c", "a", "b");
    }
  }

  @Test
  void aDirectoryKeepsItsTimeUnderAnotherName() {
    out("mkdir -p c/{1..60}/sub; for d in c/*/sub; do ln -s ../../../a $d/link; done");
    assertLists(AGE + plainUser() + "fls dl --deep --accessed-before 30d --count", "60");
    assertLists(
        AGE + plainUser() + "fls dl --inside a c/*/sub --accessed-before 30d --count", "60");
  }

  /**
   * The message about the missing name tells that fls has seen the two old directories. On ext4 and
   * XFS the new one takes the inode that has just been freed, unless another test is quicker. The
   * last sleep lets the clock of the file system tick, so that the changes get a time of their own.
   */
  @Test
  void aDirectoryThatIsNewOrHasBeenUsedDoesNotGetAnOldTime() {
    String names =
        "printf '%s\\n' a b missing; until [ -s $BIN/errors ]; do sleep .02; done; sleep .02;"
            + " perl -e 'rmdir q(a); mkdir q(new)'; touch -a b; printf '%s\\n' new b";
    String fls = "fls d --stdin --accessed-before 30d --count 2>$BIN/errors";
    assertThat(sh(AGE + "{ " + names + "; } | " + fls)).isEqualTo(new Result(2, "2\n", ""));
  }

  @Test
  void theSameCommandListsTheSameNamesTwice() {
    Needs.linux();
    String old = "fls d --deep --accessed-before 30d; ";
    assertLists(AGE + old + old, "a", "b", "a", "b");
    assertLists(AGE + "fls de -tu; " + old, "c", "a", "b", "a", "b");
  }

  @Test
  void aListingShowsTheTimesOfBeforeTheRun() {
    Needs.linux();
    assertSame(AGE + "fls de -lu", AGE + "ls -dlu a b c");
  }
}
