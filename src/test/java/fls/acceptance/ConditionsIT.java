package fls.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import fls.testing.Needs;
import fls.testing.Times;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The tests that are options: --not, --broken, and those of time, size and identity. */
class ConditionsIT extends Acceptance {
  /** Some words for fls, and what selects the same: a test of bash, or those of find. */
  private record Case(String words, String reference) {}

  @BeforeEach
  void makeFiles() {
    out(
        """
        at() { TZ=UTC0 touch -d "$1" "${@:2}"; }
        for size in 1 102 103 1000 1023 1024 1025; do head -c $size /dev/zero >s$size; done
        truncate -s $((3 << 29)) huge; mkdir dir; mkfifo pipe
        at 2020-03-01T14:30:05.000000500 mark "it's"; at 2020-03-01T14:30:05.000000501 after
        at 2020-03-01T14:30:05.000000499 before; at 2020-03-01T14:30:05 second
        at 2020-03-01T14:30:04.999999999 earlier; at 2020-03-01T00:00:00 midnight dir
        at 2020-07-01T12:00:00 summer; at 1969-12-31T23:59:59 ancient; at 2200-01-01T00:00:00 future
        ln mark hard; ln -s mark soft; ln -s s1025 big; ln -s dir way
        ln -s gone dangling; ln -s loop loop; ln -s mark/x through
        """
            + IntStream.of(1, 2, 167, 169, 400)
                .mapToObj(hours -> "touch -d " + Times.hoursAgo(hours) + " h" + hours + "\n")
                .collect(Collectors.joining()));
  }

  private static String select(String bashTest) {
    return "for f in *; do if " + bashTest + "; then echo \"$f\"; fi; done";
  }

  /** Under -L, find takes a broken link for itself, while a test of fls fails on it. */
  private static String find(String tests) {
    return "find -L * -prune ! -type l " + tests + " -print 2>/dev/null; true";
  }

  /** The explanation must select the same when it is pasted. */
  private void assertSelects(String setUp, Case it) {
    String fls = setUp + "fls " + it.words();
    assertSame(fls, setUp + it.reference());
    if (Explained.HAS_ITS_STAT) {
      assertSame(setUp + Explained.select(it.words(), "*"), setUp + it.reference());
    }
  }

  @Test
  void testsAgainstAFileAreThoseOfBash() {
    for (Case it :
        variants(
            List.of(
                new Case("--older mark", select("[[ $f -ot mark ]]")),
                new Case("--newer mark", select("[[ $f -nt mark ]]")),
                new Case("--newer=\"it's\"", select("[[ $f -nt mark ]]")),
                new Case("--same soft", select("[[ $f -ef soft ]]")),
                new Case("d,l --older soft", select("[[ ( -d $f || -L $f ) && $f -ot soft ]]")),
                new Case(
                    "--older after --newer dir", select("[[ $f -ot after && $f -nt dir ]]"))))) {
      assertSelects("", it);
    }
  }

  @Test
  void lettersAsOptionsJoinEverySide() {
    for (Case it :
        variants(
            List.of(
                new Case("--broken", select("[[ -L $f && ! -e $f ]]")),
                new Case("--not fl", select("[[ ! -f $f && ! -L $f ]]")),
                new Case("d,p,l --not l --not=p", select("[[ -d $f && ! -L $f ]]")),
                new Case("f,l --broken --older mark", select("[[ -L $f && ! -e $f ]]"))))) {
      assertSelects("", it);
    }
  }

  @Test
  void timesAreThoseOfFind() {
    String justBefore = "-newermt '2020-03-01 14:30:04.999999999'";
    for (Case it :
        variants(
            List.of(
                new Case("--changed-before 7d", find("! -newermt '168 hours ago'")),
                new Case("f --changed-within 1.5h", find("-type f -mmin -90")),
                new Case(
                    "--changed-within 2w --changed-before 90min", find("-mtime -14 -mmin +90")),
                new Case("--changed-within 2020-03-01T14:30:05", find(justBefore)),
                new Case("--changed-before '2020-03-01 14:30:05'", find("! " + justBefore)),
                new Case("--changed-before 1970-01-01", find("! -newermt @-1"))))) {
      assertSelects("export TZ=UTC0; ", it);
    }
  }

  @Test
  void aTimeIsLocalInSummerAndWinter() {
    String zone = "TZ=EST5EDT,M3.2.0,M11.1.0 fls ^l ";
    assertLists(
        zone + "--changed-within '2020-07-01 08:00' --changed-before 2020-07-01T08:01", "summer");
    assertLists(
        zone + "--changed-within '2020-02-29 19:00' --changed-before 2020-03-01",
        "dir",
        "midnight");
  }

  @Test
  void wordsAndMonthsAreThoseOfDateInEveryZone() {
    String script =
        """
        mkdir zones; cd zones
        for TZ in UTC0 EST5EDT,M3.2.0,M11.1.0 NZST-12NZDT,M9.5.0,M4.1.0/3; do
          export TZ
          for pair in today='today 00:00' yesterday='yesterday 00:00' 10min='10 min ago' \
            '2 days ago=2 days ago' 6mo='6 months ago' 1y='1 year ago'; do
            # The date of uutils counts months in another way.
            [[ $pair != *=*[hr]*' ago' || $(date --version) == *GNU* ]] || continue
            # Near midnight the day may change, and date runs over the end of a short month.
            [[ $(date +%H%M) < 2358 || $pair == [12]?[md]* ]] || continue
            [[ $(date +%d) < 29 || $pair != 6mo=* && $pair != 1y=* ]] || continue
            limit=$(date -d "${pair#*=}" +%s)
            touch -d $(date -ud @$((limit + 60)) +%FT%TZ) in
            touch -d $(date -ud @$((limit - 1)) +%FT%TZ) out
            [[ $(fls --changed-within "${pair%=*}") == in ]] || echo "$TZ $pair"
          done
        done
        """;
    assertLists(script);
  }

  @Test
  void fractionsZonesAndAccessTimesAreThoseOfFind() {
    out("touch -ad " + Times.daysAgo(90) + " s1 h1");
    String mark = "-newermt '2020-03-01 14:30:05.000000499 UTC'";
    for (Case it :
        variants(
            List.of(
                new Case("f --accessed-before 60d", find("-type f -atime +59")),
                new Case(
                    "f --accessed-within 60d --changed-before 1h",
                    find("-type f -atime -60 -mmin +59")),
                new Case("--changed-within \"$(stat -c %y mark)\"", find(mark)),
                new Case("--changed-before 2020-03-01T15:30:05.0000005+01:00", find("! " + mark)),
                new Case("--changed-within @1700000000", find("-newermt @1700000000"))))) {
      assertSelects("", it);
    }
  }

  @Test
  void aBrokenLinkIsJudgedByItself() {
    out("touch -ht 200101010000 loop");
    assertSelects("", new Case("--changed-before 7d --broken", "echo loop"));
    assertSelects(
        "", new Case("--broken --owner $(id -u) --changed-within 7d", "ls -d dangling through"));
  }

  @Test
  void theExplanationOfBrokenLeavesOutAClosedTarget() {
    out(
        "mkdir s; touch s/t; ln -s s/t hidden; chmod 0 s; fls --broken --explain | tail -1 >$BIN/t");
    assertLists(
        plainUser() + "bash -c 'for f in *; do . $BIN/t && echo $f; done; :'",
        "dangling",
        "loop",
        "through");
  }

  @Test
  void longCommandLinesAreRead() {
    Needs.linux(); // A Mac takes no command this long.
    assertLists("fls f $(seq -f --larger=%g 20000) $(yes -- --not=l | head -20000)", "huge");
    assertLists("fls $(printf 'p,%.0s' {1..60000})p", "pipe");
    assertFails("fls $(printf 'fd%.0s' {1..60000})^ -l", 2, "INVALID FILTER");
  }

  @Test
  void sizesAreThoseOfFindInBytes() {
    for (Case it :
        variants(
            List.of(
                new Case("--larger 1K", find("-size +1024c")),
                new Case("f --smaller 1kib --larger 0", find("-type f -size -1024c -size +0c")),
                new Case("--smaller=1KB", find("-size -1000c")),
                new Case("--larger 0.1K --smaller 1000", find("-size +102c -size -1000c")),
                new Case("--smaller 0.1K", find("-size -103c")),
                new Case("--larger 1.5GB", find("-size +1500000000c"))))) {
      assertSelects("", it);
    }
  }

  @Test
  void anOldBashComparesWholeSeconds() {
    String words = " fls --newer before before after summer";
    for (String version : variants(List.of("3.2", "4.2.53"))) {
      assertLists("FLS_BASH_VERSION=" + version + words, "summer");
    }
    assertLists("FLS_BASH_VERSION=4.3" + words, "after", "summer");
  }

  @Test
  void theyCombineWithEverySourceAndForm() {
    out("touch dir/new; touch -r dir/new dir/mark; touch -r ancient dir/old");
    for (Case it :
        variants(
            List.of(
                new Case("--newer mark dir", "mark\nnew\n"),
                new Case("--older mark --paths dir", "dir/old\n"),
                new Case("--older mark --inside dir way", "dir/old\nway/old\n"),
                new Case("--same mark --count", "3\n"),
                new Case("--same mark --print0 -r", "soft\0mark\0hard\0"),
                new Case("--same mark --stdin <<<$'soft\\nafter\\ndangling'", "soft\n"),
                new Case("--older mark dangling after", "dangling\n"),
                new Case("--larger 1.5G --quiet; echo $?", "1\n"),
                new Case("f --not f", "")))) {
      assertThat(out("fls " + it.words())).as(it.words()).isEqualTo(it.reference());
    }
  }

  @Test
  void allOfThemShareOneStat() {
    assertLists(
        tracing("-e trace=%%stat")
            + "fls fO --larger 1 --smaller 1G --newer mark --changed-within 1w --count >/dev/null;"
            + " grep -c 's1000\"' $BIN/calls",
        "1");
  }

  @Test
  void aBadValueIsRefusedWithAGoodOne() {
    for (Case it :
        variants(
            List.of(
                new Case("--larger 10x", "10K"),
                new Case("--smaller", "10K"),
                new Case("--changed-within 1M", "7d"),
                new Case("--accessed-before 7", "days (7d)"),
                new Case("--changed-before=2021-02-29", "no such day"),
                new Case("--older 7d", "use --changed-before"),
                new Case("--changed-within mark", "use --newer"),
                new Case("--not z", "unknown letter 'z'"),
                new Case("--not f,d", "no comma"),
                new Case("--not=", "such as d"),
                new Case("--newer nosuch", "--newer: cannot access 'nosuch': No such file"),
                new Case("--same dangling --quiet", "'dangling'")))) {
      assertFails("fls f " + it.words(), 2, it.reference());
    }
  }

  @Test
  void notNeedsNoQuotesInZsh() {
    Needs.tools("zsh");
    assertLists("cd dir; touch a; mkdir d; zsh -f -o extendedglob -c 'fls --not d'", "a");
  }
}
