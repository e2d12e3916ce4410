package fls.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import fls.testing.Mounts;
import fls.testing.Shell.Result;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The scan alone decides which names are shown. What changes after it is for ls to report. */
@Tag(LsUnderTest.TAG)
class ScanDecidesIT extends Acceptance {
  /** Starts fls with a script for ls. */
  private static final String HOOKED = "FLS_LS=hooked fls ";

  /** Sets what is done, in the test's directory, between the scan and a listing by ls. */
  private void beforeListing(LsUnderTest ls, String change) {
    use(ls);
    script(
        "hooked",
        "[ $1 = --version ] || (unset FLS_LS; cd %s && { %s; })\nexec $BIN/ls \"$@\""
            .formatted(here, change));
  }

  @ParameterizedTest
  @MethodSource(LsUnderTest.EACH)
  void theNewestBackupsAreSkippedThoughOldOnesGo(LsUnderTest ls) {
    out("mkdir b; for n in {1..5}; do touch -t 20010${n}010000 b/old$n; done; touch b/new{1..3}");
    beforeListing(ls, "rm b/old[135]");
    String recipe = HOOKED + "f -t --skip 3 --paths b";
    assertLists(recipe + " --print0 | xargs -0 echo", "b/old5 b/old4 b/old3 b/old2 b/old1");
    Result result = sh(recipe);
    assertThat(result.out().lines()).containsExactlyInAnyOrder("b/old4", "b/old2");
    assertReported(result, "old1", "old3", "old5");
  }

  /** The second run does all its work while the first is between its scan and ls. */
  @ParameterizedTest
  @MethodSource(LsUnderTest.EACH)
  void overlappingRunsOfTheBackupRecipeKeepThree(LsUnderTest ls) {
    out("mkdir b; touch -t 200101010000 b/old{1..20}; touch b/new{1..3}");
    beforeListing(ls, "fls f -t --skip 3 --print0 b | xargs -0 rm");
    assertReported(sh(HOOKED + "f -t --skip 3 --paths b | xargs rm -f; exit $PIPESTATUS"), "old20");
    assertLists("echo b/*", "b/new1 b/new2 b/new3");
  }

  @ParameterizedTest
  @MethodSource(LsUnderTest.EACH)
  void aPartThatComesOutShortHasAMessage(LsUnderTest ls) {
    out("touch keep{1..9}");
    beforeListing(ls, "rm job");
    for (String form : variants(List.of("", "-F", "--paths", "--deep"))) {
      Result result = sh("touch job; " + HOOKED + "f --first 2 " + form);
      assertThat(result.out()).as(form).isEqualTo("keep1\n");
      assertReported(result, "job");
    }
  }

  @ParameterizedTest
  @MethodSource(LsUnderTest.EACH)
  void aNameThatGoesGetsTheMessageAndStatusOfLs(LsUnderTest ls) {
    out("touch a z");
    beforeListing(ls, "rm gone");
    for (String options : variants(ls.taken("-l", "-C", "-F", "-m"))) {
      assertSame("touch gone; " + HOOKED + "f " + options, "$BIN/ls -d " + options + " a gone z");
    }
  }

  @ParameterizedTest
  @MethodSource(LsUnderTest.EACH)
  void soDoesADirectoryThatIsRenamed(LsUnderTest ls) {
    out("mkdir d; touch d/x d/y");
    beforeListing(ls, "mv d e");
    Result result = sh(HOOKED + "f -C --paths d");
    Result expected = sh("$BIN/ls -dC d/x d/y");
    assertReported(result, "d/x", "d/y");
    assertThat(result.err().lines()).hasSameElementsAs(expected.err().lines().toList());
    assertThat(result.status()).isEqualTo(expected.status());
  }

  private static void assertReported(Result result, String... names) {
    assertThat(result.err()).contains(names).doesNotContain("fls: ");
    assertThat(result.status()).isNotZero();
  }

  @ParameterizedTest
  @MethodSource(LsUnderTest.EACH)
  void aSubtreeTooDeepForLsIsNotLost(LsUnderTest ls) {
    use(ls);
    out(
        "name=$(printf %0200d 0); for i in {1..21}; do mkdir $name; cd -P $name; done;"
            + " mkdir sub; touch {1..20} sub/x $'\\xc3\\xa9'");
    for (String choice : variants(ls.taken("-B", "-aA"))) {
      assertLists("fls f " + choice + " --deep --count", "22");
    }
  }

  @ParameterizedTest
  @MethodSource(LsUnderTest.EACH)
  void aDeadMountThatMatchesFailsNoPlainList(LsUnderTest ls) {
    use(ls);
    assertLists(
        Mounts.mounted(Mounts.dead("dead") + "mkdir good; fls ^l; fls --first 9"),
        "dead",
        "good",
        "dead",
        "good");
  }
}
