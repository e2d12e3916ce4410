package fls.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import fls.testing.Needs;
import fls.testing.Shell.Result;
import fls.testing.SystemLs;
import fls.testing.Times;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What fls makes of a command that is not quite right. */
class HintsIT extends Acceptance {
  private static final String HINT = "fls: hint: ";

  @BeforeEach
  void makeFiles() {
    out("mkdir docs bin; touch a docs/page bin/tool; chmod +x bin/tool");
  }

  /**
   * Also checks that the output and the status are as without a terminal. So are the messages,
   * unless a hint has taken the place of all of them.
   */
  private List<String> hints(String words) {
    Result plain = sh("fls " + words);
    Result watched = sh(onTerminal("fls " + words + " >$BIN/out"));
    // The ls of uutils colours its messages on a terminal.
    String seen = watched.out().replaceAll("\033\\[[0-9;]*m", "");
    List<String> hints = seen.lines().filter(line -> line.startsWith(HINT)).toList();
    List<String> rest = seen.lines().filter(line -> !line.startsWith(HINT)).toList();
    if (hints.isEmpty() || !rest.isEmpty()) {
      assertThat(rest).as(words).containsExactlyElementsOf(plain.err().lines().toList());
    }
    assertThat(watched.status()).as(words).isEqualTo(plain.status());
    assertThat(out("cat $BIN/out")).as(words).isEqualTo(plain.out());
    return hints;
  }

  private String suggestion(String words) {
    List<String> hints = hints(words);
    assertThat(hints).as(words).singleElement().asString().contains("Try: fls ");
    return hints.get(0).replaceFirst(".*Try: ", "");
  }

  @Test
  void aGoodHintIsTheOnlyMessage() {
    for (String words : variants(List.of("fd", "f ^x", "--cuont", "--cuont --quiet", "help"))) {
      assertThat(hints(words)).as(words).hasSize(1);
      assertThat(sh(onTerminal("fls " + words)).out()).as(words).hasLineCount(1);
    }
  }

  @Test
  void aSuggestedCommandWorksWhenPasted() {
    for (Map.Entry<String, String> it :
        variants(
            gnuOnly(
                "-w -type",
                List.of(
                    Map.entry("fx bin docs", "bin/tool"),
                    Map.entry("-w 1 f^x bin ../here/docs", "../here/docs/page"),
                    Map.entry("fd", "a bin docs"),
                    Map.entry("-r fd", "-r a bin docs"),
                    Map.entry("D", "bin docs"),
                    Map.entry("a -w 1 f", "a"),
                    Map.entry("-r r ^f", "-r bin docs"),
                    Map.entry("^f x", "bin docs"),
                    Map.entry("f,d ^x", "a"),
                    Map.entry("-type d", "bin docs"),
                    Map.entry("--type=directory -r", "-r bin docs"),
                    Map.entry(". --type f", "a"))))) {
      assertSame(suggestion(it.getKey()), "ls -d " + it.getValue());
    }
  }

  private void makeFilesForFind() {
    Needs.gnuOptions();
    out(
        """
        for size in 1000 1024 1025 2000; do head -c $size /dev/zero >s$size.log; done
        touch .h; mkdir empty; mkfifo pipe; touch -d %s week; touch -d %s old
        chmod 644 week old .h a docs/page s*; chmod 666 s2000.log; chmod 600 s1000.log
        """
            .formatted(Times.hoursAgo(180), Times.hoursAgo(200)));
  }

  @Test
  void theWordsOfFindBecomeACommandThatListsWhatFindDoes() {
    makeFilesForFind();
    for (String tests :
        variants(
            List.of(
                "-name '*.log'",
                "-type f -iname 'S1*'",
                "-type p,d",
                "-type f -a -name 'a*'",
                "-mtime +7",
                "-mtime 7",
                "-type f -mtime -7",
                "-type f -atime +7",
                "-type f -size +1k",
                "-type f -size -2k",
                "-type f -size -1M",
                "-type f -size +2b",
                "-type f -size +2 -size -2000c",
                "-type d -empty",
                "-type f -perm -022 -user $(id -un)",
                "-type f -perm /022",
                "-type f -perm -o+w",
                "-type f -perm /g=w,o=w",
                "-perm u=rw",
                "-type f -newer week"))) {
      assertSame(suggestion(tests), "find * -prune " + tests);
    }
    assertSame(suggestion("-maxdepth 2 -type f"), "find * -maxdepth 1 -type f | sort");
    assertSame(suggestion("bin docs -type f"), "find bin docs -type f");
  }

  @Test
  void soDoThoseOfFdAndOfBash() {
    makeFilesForFind();
    for (Map.Entry<String, String> it :
        variants(
            List.of(
                Map.entry("f --size +1k", "* -prune -type f -size +999c"),
                Map.entry("f --size +1ki --size=-1025b", "s102?.log"),
                Map.entry("d,l --empty", "* -prune -type d -empty"),
                Map.entry("--type x --max-depth 2", "* -type f -perm -100"),
                Map.entry("f -newer week --hidden", ".h * -prune -type f -newer week"),
                Map.entry("fs", "* -prune -type f ! -empty")))) {
      assertSame(suggestion(it.getKey()), "find " + it.getValue());
    }
  }

  @Test
  void whatCannotBeSaidExactlyIsNotSuggested() {
    makeFilesForFind();
    for (String words :
        variants(
            List.of(
                "! -name a",
                "-not -type d",
                "-name a -o -name old",
                "-type d -or -empty",
                "-name docs -prune",
                "'(' -type d ')'",
                "-name 's*' -name '*4.log'",
                "-user root -user nobody",
                "--type f --type l",
                "-type f -mmin -1",
                "-type f -path docs",
                "-name *.log",
                "-type w"))) {
      assertThat(hints(words)).as(words).singleElement().asString().doesNotContain("Try");
    }
  }

  @Test
  void aFilterThatIsAlsoANameGetsAHintIfNothingMatches() {
    out("mkdir pkg dr; touch pkg/x");
    assertThat(hints("pkg -l")).singleElement().asString().endsWith("Try: fls -l -- pkg");
    assertThat(hints("dr -l")).isEmpty();
    assertThat(hints("pkg --")).isEmpty();
  }

  @Test
  void aHintEndsWithWhatIsKnown() {
    for (Map.Entry<String, String> it :
        variants(
            gnuOnly(
                "-type -size -user -mtime",
                List.of(
                    Map.entry("--cuont", " --count?"),
                    Map.entry("f --large=1K", " --larger?"),
                    Map.entry("--changed-before 6m", "Write 6min, or 6mo for months"),
                    Map.entry("--name 'a|b'", "plain characters"),
                    Map.entry("help", " --help?"),
                    Map.entry("src", "nothing is both a socket and a character device"),
                    Map.entry("-type f -delete", "as in: fls d"),
                    Map.entry("d -type f", "as in: fls d"),
                    Map.entry("-size 1M", "as in: fls --larger 1M"),
                    Map.entry("-user no-such-user", "as in: fls --owner root"),
                    Map.entry("-mtime", "as in: fls --changed-within 7d"),
                    Map.entry("f --print0 docs", "Try: fls f --paths --print0 docs"),
                    Map.entry("--print0 docs/page", "Try: fls --paths --print0 docs/page"))))) {
      assertThat(hints(it.getKey())).singleElement().asString().endsWith(it.getValue());
    }
  }

  @Test
  void noHintBeatsASillyOne() {
    out("touch fd");
    for (String words :
        variants(
            gnuOnly(
                "-I --size --vers",
                List.of(
                    "fd",
                    "nosuch",
                    "c++",
                    "f d",
                    "f -- x",
                    "docs pkg",
                    "f --sort=time",
                    "f --vers",
                    "--changed",
                    "--changed-before 30m",
                    "--changed-within 6m",
                    "--bogus",
                    "-I --cuont",
                    "-I -type",
                    "d bin docs",
                    "f a docs",
                    "f -d bin docs",
                    "f --inside bin docs",
                    "f --deep bin docs",
                    "f --size a",
                    "f --size nosuch",
                    "f --print0",
                    "f --print0 .",
                    "f --print0 a ./a",
                    "d --print0 -d docs",
                    "f --print0 --paths docs",
                    "f --print0 --inside docs",
                    "p -l")))) {
      assertThat(hints(words)).as(words).isEmpty();
    }
  }

  @Test
  void aFirstWordThatExistsIsAFile() {
    for (String words : variants(List.of("docs -l", ". -A", "docs/ -1", "a -l"))) {
      assertSame("fls " + words, "ls " + words.replaceFirst("(.*) (.*)", "$2 $1"));
    }
    assertFails("fls docs -- a", 2, "INVALID FILTER", "fls -- docs");
    assertFails("fls no/such -l", 2, "'no/such' is no filter", "No such file");
    assertThat(sh("fls specs -l").err()).contains("No file has that").doesNotContain("Did you");
  }

  @Test
  void helpWorksThroughAnAlias() {
    for (String option : variants(List.of("--help", "--version", "--man", "--man-source"))) {
      assertSame("fls d -FAhl --color=auto " + option + " --larger", "fls " + option);
    }
    if (Needs.hasGnuLs()) {
      assertLists("touch -- --help; fls f -I --version --newer --help -- a --help");
    }
  }

  @Test
  void whereNoOperandExistsTheWholePathIsNamed() {
    assertSame("fls f docs/no docs/such", "ls docs/no docs/such");
    assertFails("fls f --print0 docs/no", 2, "'docs/no'");
  }

  @Test
  void aLineThatNamesNoFileGetsItsCause() {
    String odd = Needs.hasAnyBytesInNames() ? "\\377" : "odd";
    String names = "'kept ' '\"q\"' $'" + odd + "' '  '";
    out("touch $'caf\\303\\251' " + names);
    String good = "kept \\n\"q\"\\n" + odd + "\\n  \\n \\t\\r\\n";
    String bad = "a \\r\\n\"caf\\\\303\\\\251\"\\ncaf\\351\\nno\\303\\251\\na\\rdocs\\r";
    Result result = sh("printf '" + good + bad + "' | fls --stdin -b " + SystemLs.UNSORTED);
    assertThat(result.out()).isEqualTo(out("ls -db " + SystemLs.UNSORTED + " " + names));
    assertThat(result.status()).isEqualTo(sh("ls nosuch").status());
    assertThat(result.err().lines().filter(line -> line.startsWith("fls: ")))
        .satisfiesExactly(
            line -> assertThat(line).contains("line 6 ", "'a '", "trailing spaces"),
            line -> assertThat(line).contains("line 7 ", "git", "-z", "--stdin0"),
            line -> assertThat(line).contains("line 8 ", "encoding"),
            line -> assertThat(line).contains("line 10 ", "CR alone"));
    assertFails("printf 'a\\r%.0s' {1..20000} >$BIN/list; fls --stdin <$BIN/list", 2, "CR alone");
    assertFails("ls | fls --stdin0 --print0", 2, "use --stdin\n");
  }

  @Test
  void scriptsHearOfTheErrorsThatAListingHas() {
    out("ln -s gone broken; ln -s a link; ln -s docs way");
    for (Map.Entry<String, String> it :
        variants(
            gnuOnly(
                "-L -H",
                List.of(
                    Map.entry("l -L", "'broken': No such file"),
                    Map.entry("f --paths a/ link", "'a/': Not a directory"),
                    Map.entry("l --paths link/ way/", "'link/': Not a directory"),
                    Map.entry("l --paths broken/ way/", "'broken/': No such file"),
                    Map.entry("^d -H broken a", "'broken': No such file"),
                    Map.entry("^d -L --inside .", "'./broken': No such file"))))) {
      Result listing = sh("fls " + it.getKey());
      Result script = sh("fls --print0 " + it.getKey());
      assertThat(script.err()).as(it.getKey()).contains(it.getValue()).hasLineCount(1);
      assertThat(script.out().replace('\0', '\n')).isEqualTo(listing.out());
      assertThat(listing.status()).isPositive();
      assertThat(script.status()).isEqualTo(2);
    }
    assertLists("fls f -L --count; fls l -H --count", "2", "3");
  }
}
