package fls.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import fls.testing.Needs;
import fls.testing.Shell.Result;
import fls.testing.SystemLs;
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
                "-w",
                List.of(
                    Map.entry("fx bin docs", "bin/tool"),
                    Map.entry("-w 1 f^x bin ../here/docs", "../here/docs/page"),
                    Map.entry("fd", "a bin docs"),
                    Map.entry("-r fd", "-r a bin docs"),
                    Map.entry("D", "bin docs"),
                    Map.entry("a -w 1 f", "a"),
                    Map.entry("-r r ^f", "-r bin docs"),
                    Map.entry("^f x", "bin docs"),
                    Map.entry("f,d ^x", "a"))))) {
      assertSame(suggestion(it.getKey()), "ls -d " + it.getValue());
    }
  }

  @Test
  void aWordOfFindOrFdGetsTheOptionOfFlsAndAnExampleThatWorks() {
    Needs.gnuOptions();
    for (Map.Entry<String, String> it :
        variants(
            List.of(
                Map.entry("-type d", "fls d"),
                Map.entry("--type d", "fls d"),
                Map.entry("-name '*.c'", "--name"),
                Map.entry("f -iname a", "--iname"),
                Map.entry("-mtime +7", "--changed-"),
                Map.entry("f -size +1k", "--larger"),
                Map.entry("-empty", "fls [fd]?e"),
                Map.entry("-user root", "--owner"),
                Map.entry("-perm -022", "--mode"),
                Map.entry("-maxdepth 2", "--deep="),
                Map.entry("d --empty", "fls [fd]?e"),
                Map.entry("f --hidden", "-A"),
                Map.entry("f --size +1k", "--larger"),
                Map.entry("--user root", "--owner"),
                Map.entry("--perm=644", "--mode"),
                Map.entry("f --older-than 7d", "--changed-before"),
                Map.entry("--depth 2", "--deep="),
                Map.entry("f -0", "--print0")))) {
      List<String> hints = hints(it.getKey());
      assertThat(hints).as(it.getKey()).singleElement().asString().containsPattern(it.getValue());
      String example = hints.get(0).substring(hints.get(0).lastIndexOf("fls "));
      out(example);
    }
  }

  /** A translation that missed a word such as -not would suggest the opposite. */
  @Test
  void theUsersCommandIsNotTranslated() {
    Needs.gnuOptions();
    assertThat(hints("f -name '*.xyz'")).isNotEmpty().isEqualTo(hints("d -name other"));
    assertThat(hints("f -not -name '*.xyz'"))
        .singleElement()
        .asString()
        .contains("--exclude")
        .doesNotContain("xyz");
  }

  @Test
  void theSizeOfADirectoryLeadsToDu() {
    assertThat(hints("d --larger 1G")).singleElement().asString().containsPattern("\\bdu\\b");
    assertThat(hints("f --larger 1G")).isEmpty();
  }

  /** With extendedglob, zsh would expand it. */
  @Test
  void aSuggestedCaretIsQuoted() {
    assertLists("echo text >full; " + suggestion("fs"), "full");
    for (String words : variants(List.of("fs", "f ^x", "f^x bin docs"))) {
      assertThat(suggestion(words)).as(words).containsPattern("'[^' ]*\\^[^' ]*'");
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
            List.of(
                Map.entry("--cuont", " --count?"),
                Map.entry("f --large=1K", " --larger?"),
                Map.entry("help", " --help?"),
                Map.entry("src", "nothing is both a socket and a character device")))) {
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
                    "f --print0 docs",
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
