package fls.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import fls.testing.Needs;
import fls.testing.Shell.Result;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Which names are shown is decided by the scan, whatever ls finds when it looks later. */
@Tag(Acceptance.BOTH_EDITIONS)
@Tag(LsUnderTest.TAG)
class ScanDecidesIT extends HookedLs {
  private static final String E_ACUTE = "$'\\xc3\\xa9'";

  @BeforeEach
  void needsLocale() {
    Needs.locale("en_US.UTF-8");
  }

  @Override
  Map<String, String> environment() {
    Map<String, String> variables = super.environment();
    variables.put("LANG", "en_US.UTF-8");
    return variables;
  }

  private List<String> names(String script) {
    return List.of(out(script).split("[\0\n]"));
  }

  private static List<String> numbered(String prefix, int count) {
    return IntStream.rangeClosed(1, count).mapToObj(n -> prefix + n).toList();
  }

  @ParameterizedTest
  @MethodSource(LsUnderTest.EACH)
  void theNewestBackupsAreSkippedIfAScriptForLsRemovesOldOnes(LsUnderTest ls) {
    out("mkdir b; for n in {1..5}; do touch -t 20010${n}010000 b/old$n; done; touch b/new{1..3}");
    String remove = "[ $1 = --version ] || rm -f " + here + "/b/old[135]; ";
    script("remover", remove + "exec " + ls.path() + " \"$@\"");
    assertThat(names("FLS_LS=remover fls f -t --skip 3 --paths --print0 b"))
        .containsSubsequence("b/old4", "b/old2")
        .noneMatch(name -> name.contains("new"));
  }

  /** The second run does all its work while the first is between its scan and ls. */
  @ParameterizedTest
  @MethodSource(LsUnderTest.EACH)
  void overlappingRunsOfTheBackupRecipeKeepThree(LsUnderTest ls) {
    use(ls);
    for (String order : variants(ls.taken("-t", "-t --time=birth"))) {
      String recipe = "fls f^l " + order + " --skip 3 --paths --print0 b | xargs -0 rm -f";
      // A birth time is no finer than the kernel's tick.
      out("rm -rf b; mkdir b; touch -t 200101010000 b/old{1..1500}; sleep .05; touch b/new{1..3}");
      aroundListings("[ -e b/old1 ] && " + recipe, "");
      assertLists("set -o pipefail; " + HOOKED + recipe + " && echo b/*", "b/new1 b/new2 b/new3");
    }
  }

  @ParameterizedTest
  @MethodSource(LsUnderTest.EACH)
  void firstGivesANameThoughTheFirstMatchesGo(LsUnderTest ls) {
    use(ls);
    aroundListings("rm -f job*", "");
    out("touch keep{1..300}");
    for (String form : variants(List.of("", "--print0", "--paths", "--deep"))) {
      assertThat(out("touch job{1..9}; " + HOOKED + "fls f --first 1 " + form))
          .as(form)
          .matches("(job|keep)1[\0\n]");
    }
  }

  @ParameterizedTest
  @MethodSource(LsUnderTest.EACH)
  void aLockThatGoesAndComesBackCostsNoOtherName(LsUnderTest ls) {
    use(ls);
    aroundListings("rm -f s/lock", ": >s/lock");
    out("mkdir s; touch s/{1..300}");
    for (String words :
        variants(ls.taken("-1", "-t", "-v", "-t --time=birth", "--sort=width", "-X"))) {
      assertThat(names(": >s/lock; " + HOOKED + "fls f --deep --print0 " + words))
          .as(words)
          .filteredOn(name -> !name.equals("s/lock"))
          .containsExactlyInAnyOrderElementsOf(numbered("s/", 300));
    }
  }

  @ParameterizedTest
  @MethodSource(LsUnderTest.EACH)
  void norDoesItTeachThatNamesLikeItAreHidden(LsUnderTest ls) {
    use(ls);
    String lock = "top/" + E_ACUTE + ".lock";
    aroundListings("rm -f " + lock, ": >" + lock);
    out("mkdir -p top/sub; touch top/sub/r" + E_ACUTE + "{1..50}.txt");
    for (String choice : variants(ls.taken("-B", "-aA"))) {
      String count = "fls f " + choice + " --name '*.txt' --deep --count top";
      assertLists(": >" + lock + "; " + HOOKED + count, "50");
    }
  }

  @ParameterizedTest
  @MethodSource(LsUnderTest.EACH)
  void aSubtreeTooDeepForLsIsNotLost(LsUnderTest ls) {
    use(ls);
    out(
        "name=$(printf %0200d 0); for i in {1..21}; do mkdir $name; cd -P $name; done;"
            + " mkdir sub; touch {1..20} sub/x "
            + E_ACUTE);
    for (String choice : variants(ls.taken("-B", "-aA"))) {
      assertLists("fls f " + choice + " --deep --count", "22");
    }
  }

  @ParameterizedTest
  @MethodSource(LsUnderTest.EACH)
  void aDirectorySwappedForAFileFailsNoPlainList(LsUnderTest ls) {
    use(ls);
    aroundListings("[ -d b ] && rm -r b && : >b", "");
    // BusyBox looks at every entry, and so would notice by itself.
    List<String> forms = List.of("--deep --print0", "--deep --first 3", "--deep", "--inside a b c");
    for (String form : variants(ls.isBusyBox() ? forms.subList(0, 2) : forms)) {
      assertThat(names("rm -rf b; mkdir -p a b c; touch {a,b,c}/x; " + HOOKED + "fls f " + form))
          .as(form)
          .filteredOn(name -> !name.startsWith("b"))
          .containsExactly("a/x", "c/x");
    }
  }

  /** An ls that looks at every entry fails on it by itself, and then so may fls. */
  @ParameterizedTest
  @MethodSource(LsUnderTest.EACH)
  void norDoesADeadMountThatMatches(LsUnderTest ls) {
    Needs.mounts();
    Needs.that(Files.exists(Path.of("/dev/fuse")), "FUSE");
    use(ls);
    out("mkdir dead good; touch -t 200101010000 .");
    String beside =
        "unshare -m bash -c 'exec 9<>/dev/fuse; mount -i -t fuse"
            + " -o fd=9,rootmode=40000,user_id=0,group_id=0 none dead; exec 9>&-; %s'";
    Result alone = sh(beside.formatted("ls"));
    assertThat(alone.out()).contains("good");
    for (String words : List.of("^l", "--first 9")) {
      Result result = sh(beside.formatted("fls " + words));
      if (alone.equals(new Result(0, "dead\ngood\n", ""))) {
        assertThat(result).as(words).isEqualTo(alone);
      } else {
        assertThat(result.out()).as(words).isIn(alone.out(), "dead\ngood\n");
      }
    }
  }
}
