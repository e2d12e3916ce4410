package fls.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import fls.testing.Needs;
import fls.testing.Shell;
import fls.testing.Shell.Result;
import fls.testing.SystemLs;
import java.util.List;
import org.junit.jupiter.api.Test;

/** --deep: a whole tree as one listing. The expected paths come from find. */
class TreeIT extends Acceptance {
  /** Some 150 directories and 450 other entries, a few of them hidden, links or oddly named. */
  private static final String RANDOM_TREE =
      """
      perl -e 'srand 1; @dirs = ("."); for $n (1..600) {
        $path = $dirs[rand @dirs] . "/" . ("", "", "", "", ".", "-", "a b")[rand 7] . $n . (".log", ".c", "")[rand 3];
        $kind = rand;
        if ($kind < .25) { mkdir $path; push @dirs, $path }
        elsif ($kind < .35) { symlink +("..", "gone", "/dev/null")[rand 3], $path }
        else { open F, ">$path"; print F "x" x (int(rand 4) * (1 + rand 900)); close F; utime $n * 7919 % 601, $n * 7919 % 601, $path }
      }'
      """;

  private static final String VISIBLE = "-name '.*' -prune -o ";

  @Test
  void theListingIsThatOfLsOnThePathsThatFindGives() {
    out(RANDOM_TREE);
    for (List<String> it :
        variants(
            gnuOnly(
                "-I",
                List.of(
                    List.of("--deep", "", VISIBLE),
                    List.of("--deep -a", "", ""),
                    List.of("d^l --deep -A", "", "-type d"),
                    List.of("d --deep -r", "-r", VISIBLE + "-xtype d"),
                    List.of("f -lS --deep", "-lS", VISIBLE + "-type f"),
                    List.of("f -t -A --deep --larger 2", "-t", "-type f -size +2c"),
                    List.of("e -A --deep=3", "", "-maxdepth 3 -empty"),
                    List.of("--deep=1 -a", "", "-maxdepth 1"),
                    List.of("--broken --deep -A", "", "-xtype l"),
                    List.of("--deep -A --name '*.log'", "", "-name '*.log'"),
                    List.of("--deep -A --exclude '*.c'", "", "-name '*.c' -prune -o"),
                    List.of("--deep -A -I '*.c'", "", "-name '[!.]*.c' -prune -o"),
                    List.of("--deep --name '.*'", "", "-name '.*' -prune"))))) {
      String paths = "find . -mindepth 1 " + it.get(2) + " -printf '%P\\0'";
      assertSame("fls " + it.get(0), paths + " | xargs -0 ls -d " + it.get(1) + " --");
    }
  }

  @Test
  void everyFormOfOutputHasTheSameMatches() {
    out("mkdir t; cd t; " + RANDOM_TREE);
    String files = "find t/ t -type f";
    assertSame("fls f -A --deep t/ t --count", files + " | wc -l");
    assertSame("fls f -A " + SystemLs.UNSORTED + " --deep t/ t | sort", files + " | sort");
    assertSame("printf 't/\\nt' | fls f -A --deep --stdin --print0", files + " -print0 | sort -z");
    assertLists("fls p --deep --quiet; echo $?; fls l --deep --quiet; echo $?", "1", "0");
  }

  @Test
  void hiddenDirectoriesNeedAnOption() {
    out("mkdir -p a/b .h; ln -s gone a/b/z; ln -s gone .h/.y");
    assertLists("fls --broken --deep", "a/b/z");
    assertLists("fls --broken --deep -A", ".h/.y", "a/b/z");
  }

  @Test
  void onlyALinkThatIsAnOperandIsFollowed() {
    out("mkdir -p a/b; touch a/b/x; ln -s a link; ln -s b a/inner");
    assertLists("fls --deep link", "link/b", "link/b/x", "link/inner");
  }

  @Test
  void aDirectoryThatCannotBeReadIsReportedAndTheRestListed() {
    out("mkdir -p a/closed b; touch a/closed/x a/y b/z; chmod 0 a/closed");
    assertThat(sh(plainUser() + "fls f --deep"))
        .isEqualTo(new Result(2, "a/y\nb/z\n", "fls: cannot read 'a/closed': Permission denied\n"));
  }

  @Test
  void aDirectoryThatIsItsOwnAncestorIsNotEntered() {
    Needs.mounts();
    Result result =
        sh("mkdir -p a/b; touch x; unshare -m sh -c 'mount --bind . a/b; fls f --deep'");
    assertThat(result)
        .isEqualTo(new Result(2, "x\n", "fls: cannot enter 'a/b': it is its own ancestor\n"));
  }

  @Test
  void oneFileSystemListsAMountButDoesNotEnterIt() {
    Needs.mounts();
    String script =
        "mkdir -p a/other a/bound ../b; touch ../b/y; mount --bind ../b a/bound;"
            + " mount -t tmpfs none a/other; touch a/other/x; fls --deep --one-file-system; fls f --deep";
    assertLists(
        "unshare -m bash -ec " + Shell.quote(script),
        "a",
        "a/bound",
        "a/other",
        "a/bound/y",
        "a/other/x");
  }

  @Test
  void anyDepthNeedsFewDescriptors() {
    out(
        "perl -e 'for (1..700) { mkdir q(a-long-name); mkdir q(b); chdir q(a-long-name) } open F, q(>x); print F 1'");
    String limited = "ulimit -n " + (command.equals("fls") ? 8 : 32) + "; ";
    assertSame(limited + "fls d --deep --count", "find . -mindepth 1 -type d | wc -l");
    assertSame(limited + "fls fr --deep --larger 0 --print0", "find * -type f -print0");
    for (String order : List.of("", SystemLs.UNSORTED)) {
      assertSame("fls f --deep " + order, "ls -d $(find * -type f)");
    }
  }

  @Test
  void aDirectoryIsJudgedByItsAccessTimeBeforeItIsRead() {
    out("mkdir -p {1..60}/sub; touch {1..60}/sub/x; touch -a -t 202001010000 {1..60}{,/sub}");
    assertLists("fls d^e --deep --accessed-before 7d --count", "120");
  }
}
