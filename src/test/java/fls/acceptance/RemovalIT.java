package fls.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import fls.testing.Shell.Result;
import fls.testing.SystemLs;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** People remove what fls prints, so it never names what they meant to keep. */
class RemovalIT extends EveryForm {
  private void assertPrints0(String words, String... paths) {
    assertThat(out("fls --print0 " + words))
        .as(words)
        .isEqualTo(Stream.of(paths).map(path -> path + "\0").collect(Collectors.joining()));
  }

  @Test
  void print0GivesPathsThatHoldInTheCallersDirectory() {
    out("mkdir old; touch a old/a");
    assertPrints0("f old/a", "old/a");
    for (String place :
        variants(List.of("old", "old/", "--inside old", "--deep old", "--stdin <<<old/a"))) {
      assertPrints0("f " + place, "old/a");
    }
    assertPrints0("f a old/a", "a", "old/a");
  }

  @Test
  void aPathFromPrint0IsNeverAnOption() {
    out("touch -- -rf");
    for (String place :
        variants(List.of("", "-- -rf", "--paths", "--inside", "--deep", "--stdin <<<-rf", "."))) {
      assertPrints0("f " + place, "./-rf");
    }
    out("mkdir -- -d; touch -- -d/x");
    for (String place : variants(List.of("-- -d", "--deep -- -d", "-- -d/x"))) {
      assertPrints0("f " + place, "./-d/x");
    }
  }

  @Test
  void theDotBeforeADashChangesNeitherTheOrderNorAListing() {
    out("touch -- -b -z .a");
    assertPrints0("f -A", "./-b", "./-z", ".a");
    assertLists("fls f -A --paths", "-b", "-z", ".a");
  }

  @Test
  void aLinkLosesTheSlashesAtItsEnd() {
    out("mkdir real; touch real/x; ln -s real link");
    assertPrints0("l --paths -d -- */", "link");
    for (String names : variants(List.of("-d link/", "link// real", "--stdin <<<link/"))) {
      assertChooses("l " + names, "link");
    }
    assertChooses("d */", "link", "real/");
    assertLists("fls d --print0 -d link/ | xargs -0 rm -r; echo real/*", "real/x");
  }

  @Test
  void dotAndDotDotAreEntriesOnlyOfAWholeListing() {
    out("mkdir -p t/.h");
    assertPrints0("d -a t", "t/.h");
    assertLists("fls d -a --count t", "1");
    assertLists("fls d -a --inside t", "t/.h");
    for (String words :
        variants(
            List.of(
                "d -a --first 3 t",
                "d -a --skip 0 t",
                "-a --first 1 t",
                "d -f --inside t",
                "d -a --deep t",
                "d -a --inside --stdin <<<t"))) {
      assertChooses(words, "t/.h");
    }
    assertLists("fls d -a --quiet t/.h; echo $?; fls d -a t", "1", ".", "..", ".h");
  }

  @Test
  void givenByNameTheyAreTestedLikeAnyOther() {
    assertChooses("d . ..", ".", "..");
  }

  @Test
  void aPlainListHasOneLineForEachName() {
    out("mkdir $'x\\n'; touch $'x\\n/etc'");
    for (String words :
        variants(
            List.of(
                "--deep",
                "--deep " + SystemLs.UNSORTED,
                "--deep -t --first 1",
                "--inside x*",
                "--paths x*",
                "--paths x*/etc",
                "--stdin0 < <(printf '%s\\0' x*/etc)"))) {
      assertLists("fls f " + words + " | cat", "x?/etc");
    }
    assertLists("fls d | cat", "x?");
    assertPrints0("f --deep", "x\n/etc");
  }

  /** In a long listing, -u and -c choose only the time that is shown. */
  @Test
  void thePreviewAndTheRemovalChooseTheSameNames() {
    out("touch -t 200101010000 a; sleep .05; touch -t 200201010000 b");
    for (String words : variants(List.of("-lu", "-gc", "-lu --inside", "-lu --deep", "-nu a b"))) {
      assertLists("fls f --skip 1 " + words + " | sed 's/.* //'", "b");
      assertPrints0("f --skip 1 " + words, "b");
    }
    assertPrints0("f -ltu --skip 1", "a");
  }

  /** Taken for a name that is no directory, it would be printed in place of its entries. */
  @Test
  void anOperandThatCannotBeExaminedIsNotListed() {
    out("mkdir -p dir/sub");
    for (String words : variants(List.of("d --print0", "d", "--print0", "d -l", "d --count"))) {
      String run = injecting("%%stat:error=EIO:when=1", "dir") + "fls " + words + " dir";
      assertFails(run, 2, "'dir'", "Input/output error");
    }
  }

  @Test
  void aFirstWordThatCannotBeExaminedIsNotCalledMissing() {
    String run = "mkdir docs; " + injecting("%%stat:error=EIO", "docs") + "fls docs -l";
    assertFails(run, 2, "'docs'", "Input/output error");
  }

  /** The closed directory may hold the matches that are missing. */
  @Test
  void quietDoesNotAnswerWhatItCannotKnow() {
    out("mkdir closed; chmod 0 closed; touch one");
    String fls = plainUser() + "fls f --deep --quiet ";
    for (String part : variants(List.of("--skip 3", "--skip 1", "--skip 3 --first 1"))) {
      assertFails(fls + part, 2, "'closed'", "Permission denied");
    }
    assertThat(sh("touch two three four; " + fls + "--skip 3"))
        .extracting(Result::status)
        .isEqualTo(0);
  }
}
