package fls.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import fls.testing.Mounts;
import fls.testing.Needs;
import fls.testing.SystemLs;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** If all that --skip N prints is removed, N different files stay. */
class RetentionIT extends EveryForm {
  /** Five backups, a day apart, of which b/5 is the newest. */
  private static final String FIVE =
      "mkdir b; for n in {1..5}; do touch -t 2020010${n}0000 b/$n; done; ";

  private static final String OLDER_THAN_ALL = "touch -h -t 199901010000 ";

  /** The ways to have the entries of b examined. */
  private static final List<String> WAYS_INTO_B =
      List.of("b", "--inside b", "--deep b", "--paths b/*", "--stdin < <(printf '%s\\n' b/*)");

  private void assertChoosesInB(String words, String... names) {
    String[] paths = Stream.of(names).map(name -> "b/" + name).toArray(String[]::new);
    for (String way : variants(WAYS_INTO_B)) {
      assertChooses(words + " " + way, paths);
    }
  }

  @Test
  void keepingThreeBackups() {
    out(FIVE);
    assertChoosesInB("f -t --skip 3", "2", "1");
    assertLists("fls f -t --skip 3 --print0 b | xargs -0 -r rm --; echo b/*", "b/3 b/4 b/5");
  }

  @Test
  void aSecondSpellingTakesNoPlace() {
    out(FIVE + "ln -s b way");
    for (String places :
        variants(
            List.of(
                "--inside b b/.",
                "--inside b b",
                "--inside way \"$PWD/b\"",
                "--deep . b",
                "--paths b/* b/../b/* way/5",
                "--stdin < <(printf '%s\\n' b/* b/*)"))) {
      String fls = "fls f -t --skip 3 " + places;
      for (String list : variants(LISTS)) {
        assertLists(fls + " " + list + " | sed 's,.*/,,'", "2", "1");
      }
      assertLists(fls + " --count", "2");
    }
  }

  /** The second mount of b lies inside the tree, or is named beside it. */
  @Test
  void norDoesAPathThroughAnotherMount() {
    Needs.linux();
    for (String places : variants(List.of("--inside b 'm x'", "--deep", "--deep 'm x' b"))) {
      for (String order : variants(List.of("-t", "-r"))) {
        String remove = "fls f %s --skip 3 --print0 %s | xargs -0 rm -f; ".formatted(order, places);
        out("rm -rf b; mkdir -p 'm x'; " + FIVE);
        assertLists(Mounts.mounted("mount --bind b 'm x'; " + remove + "echo b/*"), "b/3 b/4 b/5");
      }
    }
  }

  @Test
  void aKeptDirectoryIsNotEmptiedThroughAMountOfItOrOfOneAboveIt() {
    Needs.linux();
    out("mkdir -p up/b/{1,2,3} up/b/same above/m");
    String mounts = "mount --bind up/b/1 up/b/same; mount --bind up above/m; ";
    assertLists(Mounts.mounted(mounts + "fls d --skip 1 up/b"), "2", "3");
    assertLists(Mounts.mounted(mounts + "fls d -r --skip 1 --paths up/b/2 above"));
  }

  @Test
  void aFreshLinkThroughAnotherMountPushesOutNoBackup() {
    Needs.linux();
    out(FIVE + "mkdir m; ln -s ../m/1 b/latest");
    assertLists(Mounts.mounted("mount --bind b m; fls f -t --skip 3 b"), "2");
  }

  @Test
  void aDiskIsTheSameUnderAnyName() {
    Needs.linux();
    Needs.tools("mkfs.ext4");
    out("mkdir one two; truncate -s 8M image; mkfs.ext4 -q image >/dev/null");
    String mounts =
        "mount -o loop image one; ln -s $(findmnt -no SOURCE one) disk; mount -c $PWD/disk two; ";
    String fls = "touch one/{a,b}; fls f --skip 1 --inside one two";
    assertLists(Mounts.mounted(mounts + fls), "one/b", "two/b");
  }

  /** A bind mount leaves out what is mounted further down, so b/sub and m/sub differ. */
  @Test
  void namesakesOnOtherMountsAreDifferentFiles() {
    out("mkdir -p b/sub m t; touch b/sub/x");
    String mounts = "mount --bind b m; for d in b/sub t; do mount -t tmpfs none $d; >$d/x; done; ";
    assertLists(Mounts.mounted(mounts + "fls f --skip 1 --deep"), "m/sub/x", "t/x");
  }

  @Test
  void aDirectoryThatHasNoPathKeepsItsFilesToo() {
    String tooDeep = "for i in {1..25}; do mkdir %1$s; cd %1$s; done; ".formatted("d".repeat(200));
    assertLists(tooDeep + FIVE + "fls f -t --skip 3 b; fls f -t --skip 4 --deep", "2", "1", "b/1");
    assertLists("mkdir gone; cd gone; rmdir ../gone; fls -d --skip 1 --count .", "0");
  }

  /** More than a batch of names lies between each link and its target. */
  @Test
  void aListInNoOrderKeepsWhatItsFirstNamesLeadTo() {
    out("touch a b c; ln -s c first; ln -s a last");
    String names = "{ printf '%s\n' first a; yes a | head -n 40000; printf '%s\n' c b last; }";
    assertChooses("f --skip 2 --stdin " + SystemLs.UNSORTED + " < <(" + names + " 2>&-)", "b");
  }

  @Test
  void aLinkToAnotherMatchTakesNoPlace() {
    out(FIVE + "ln -s 5 b/latest");
    assertChoosesInB("f -t --skip 3", "2", "1");
    assertChooses("f -tL --skip 3 b", "b/2", "b/1");
    assertChooses("f -r --skip 3 b", "b/2", "b/1");
    assertChooses("f -t --skip 5 b");
  }

  @Test
  void norALinkIntoOne() {
    out(
        "mkdir b; cd b; for n in {1..5}; do mkdir $n; touch $n/dump; touch -t 2020010${n}0000 $n; done");
    out("ln -s 5/dump b/latest");
    assertChooses("^p -t --skip 3 b", "b/2", "b/1");
    assertChooses("-t --skip 3 --inside b/", "b/2", "b/1");
  }

  @Test
  void aLinkThatIsKeptKeepsItsTarget() {
    out(FIVE + "ln -s 1 b/first");
    assertChoosesInB("f -t --skip 3", "2");
  }

  @Test
  void noNameThatLeadsToAKeptFileIsPrinted() {
    out(FIVE + "cd b; ln -s 5 step; ln -s step far; ln -s 1 old; " + OLDER_THAN_ALL + "[a-z]*");
    assertChoosesInB("f -t --skip 3", "2", "1", "old");
  }

  @Test
  void thatHoldsBelowAClosedDirectoryToo() {
    Needs.root();
    out(FIVE + "cd b; ln -s 1 step; ln -s step far; " + OLDER_THAN_ALL + "step; chmod 700 ../..");
    assertLists(NOBODY + "fls f -t --skip 3 b", "2");
  }

  @Test
  void noDirectoryAboveAKeptFileIsPrinted() {
    out("mkdir -p a/new b; touch -t 200101010000 a b");
    assertChooses("d -t --skip 1 --deep", "b");
  }

  @Test
  void aLinkToWhatIsNoMatchTakesItsOwnPlace() {
    out(FIVE + "touch elsewhere; ln -s ../elsewhere b/link");
    assertChoosesInB("f -t --skip 3", "3", "2", "1");
  }

  @Test
  void aBrokenLinkTakesNone() {
    out(FIVE + "ln -s gone b/broken");
    assertChoosesInB("^d -t --skip 3", "2", "1");
  }

  @Test
  void whereLinksAreAskedForTheyAreTheFiles() {
    out("mkdir b; touch a; for n in {1..3}; do ln -s ../a b/$n; ln -s gone b/x$n; done");
    assertChoosesInB("l --skip 4", "x2", "x3");
    assertChooses("--broken --skip 1 b/", "b/x2", "b/x3");
  }

  @Test
  void hardLinksAreDifferentFiles() {
    out("touch a; ln a b; ln a c");
    assertChooses("f --skip 2", "c");
  }

  @Test
  void whatTiesWithTheLastKeptFileIsKept() {
    out("mkdir b; cd b; touch -t 202006010000 2020-0{2..5}; touch -t 202001010000 2020-01");
    assertChoosesInB("f -t --skip 3", "2020-01");
    assertChooses("f -tu --skip 1 b", "b/2020-01");
    assertChooses("f -tr --skip 2 b");
  }

  @Test
  void aFileDatedInTheFutureIsKeptAndTakesNoPlace() {
    out(FIVE + "touch -t 209901010000 b/x{1..3}");
    assertChoosesInB("f -t --skip 3", "2", "1");
    assertChooses("f -tr --skip 3 b", "b/4", "b/5");
  }

  /** It is dead, and closed to other users. Its server may be back by the time that rm runs. */
  @Test
  void soIsAMountWhoseTimeAndSizeAreUnknown() {
    out(FIVE + "for n in {1..5}; do printf %${n}s >b/$n; touch -t 2020010${n}0000 b/$n; done");
    for (String user : List.of("", NOBODY)) {
      for (String order : variants(List.of("-t", "-S"))) {
        String fls = user + "fls ^p --skip 3 b 2>$BIN/warnings " + order;
        String script = Mounts.dead("b/dead") + fls + "; " + fls + "r";
        assertLists(Mounts.mounted(script), "2", "1", "4", "5");
      }
    }
  }

  @Test
  void aTerminalIsToldWhenMoreAreKept() {
    String run = onTerminal("fls f -t --skip 3 b >/dev/null");
    assertThat(out(FIVE + run)).isEmpty();
    assertThat(out("touch -r b/3 b/2; " + run)).startsWith("fls: hint: ").hasLineCount(1);
  }

  @Test
  void pagesAndTiesInSizeGoByPosition() {
    out("mkdir b; cd b; touch -t 200101010000 1 2 3; touch -t 209901010000 x");
    assertChooses("f -S --skip 2 b", "b/3", "b/x");
    out("ln -s 1 b/link");
    assertChooses("f -t --skip 3 --first 9 b", "b/2", "b/3");
    assertChooses("f -t --skip 0 b", "b/x", "b/link", "b/1", "b/2", "b/3");
  }
}
