package fls.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import fls.testing.Shell.Result;
import fls.testing.Sweep;
import fls.testing.SystemLs;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** --print0, --count, --quiet, --paths, --stdin and --explain. */
class ScriptOptionsIT extends Acceptance {
  @BeforeEach
  void makeFiles() {
    out("mkdir dir void; touch a 'b c' .dot dir/inner; ln -s dir link");
  }

  @Test
  void print0SelectsAndSortsButDoesNotFormat() {
    assertThat(out("QUOTING_STYLE=c fls f --print0 -lF --color -Ar")).isEqualTo("b c\0a\0.dot\0");
    assertThat(out("fls --print0 dir")).isEqualTo("dir/inner\0");
    assertThat(out("fls p --print0")).isEmpty();
  }

  @Test
  void countAndQuietNeedNoLs() {
    script("ls", "echo started >&2");
    for (String path : List.of("", "FLS_LS=nosuch ")) {
      assertLists(path + "fls f --count -Alt", "3");
      assertLists(path + "fls --count -A", "6");
      assertLists(path + "fls p --count", "0");
      assertLists(path + "fls f --quiet; echo $?; " + path + "fls p --quiet; echo $?", "0", "1");
    }
  }

  @Test
  void quietStopsAtTheFirstMatch() {
    makeNumberedFiles(8000, 250);
    String pieces =
        tracing("-P $PWD -e trace=getdents64") + "fls %s --quiet; grep -c 'getdents64(' $BIN/calls";
    int early = Integer.parseInt(out(onOneProcessor() + pieces.formatted("f")).strip());
    assertThat(early * 4)
        .isLessThan(Integer.parseInt(out(onOneProcessor() + pieces.formatted("p")).strip()));
  }

  @Test
  void everyErrorUnderQuietIsStatusTwo() {
    assertFails("fls f --quiet a nosuch", 2, "'nosuch'", "No such file");
    assertFails(
        "mkdir closed; chmod 0 closed; " + plainUser() + "fls f --quiet closed", 2, "'closed'");
    assertThat(sh("fls f --quiet --sort=bad").status()).isEqualTo(2);
    for (String option :
        variants(gnuOnly("-w", List.of("-j", "-w abc", "--color=bad", "--format=bad")))) {
      assertSame("fls f --count " + option, "ls " + option);
      assertSame("fls f --print0 " + option, "ls " + option);
    }
    assertThat(sh("fls f --quiet " + (SystemLs.HAS_GNU_OPTIONS ? "-w" : "-D")).status())
        .isEqualTo(2);
  }

  @Test
  void aMissingOperandIsReportedAndNotCounted() {
    String message = "fls: cannot access 'nosuch': No such file or directory\n";
    assertThat(sh("fls f --count a nosuch")).isEqualTo(new Result(2, "1\n", message));
    assertThat(sh("fls ^d --print0 a nosuch")).isEqualTo(new Result(2, "a\0", message));
    assertFails("fls f --print0 no/such", 2, "'no/such'");
  }

  @Test
  void optionsThatExcludeEachOther() {
    for (String words :
        variants(List.of("--count --quiet", "--print0 --count", "--stdin --stdin0", "--stdin a"))) {
      assertFails("fls f " + words, 2, "fls: ARGUMENT ERROR: ");
    }
    assertLists("touch -- --count; fls f -- --count", "--count");
  }

  @Test
  void pathsAreShownAsTyped() {
    assertLists("fls f --paths", "a", "b c");
    assertLists("fls f --paths .", "./a", "./b c");
    assertLists("fls --paths dir/", "dir/inner");
    assertLists("fls d --paths -a link", "link/.", "link/..");
    assertLists("fls f --paths ./a dir//inner void", "./a", "dir//inner");
    assertLists("fls l --paths */", "link");
    assertSame("fls f --paths -l a no/such", "ls -dl a no/such");
  }

  @Test
  void namesFromStandardInput() {
    assertLists("echo dir | fls d --stdin", "dir");
    assertLists(
        "printf '%s\\n' dir/inner void a | fls f --stdin " + SystemLs.UNSORTED, "dir/inner", "a");
    assertLists("touch $'x\\ny'; printf 'x\\ny\\0a' | fls f --stdin0 -b", "a", "x\\ny");
    assertLists("fls --stdin </dev/null");
    assertSame("echo nosuch | fls f --stdin", "ls nosuch");
    assertFails("fls f --stdin <dir", 2, "standard input", "Is a directory");
    assertFails("fls f --stdin <&-", 2, "standard input");
  }

  @Test
  void aListFromWindowsReadsAsACleanOne() {
    for (String list :
        List.of(
            "a\\nb c",
            "\\xef\\xbb\\xbfa\\r\\nb c\\r\\n",
            "\\n\\na\\n\\r\\n\\nb c\\r",
            "\\xef\\xbb\\xbf\\r\\na\\nb c\\n")) {
      assertLists("printf '" + list + "' | fls f --stdin", "a", "b c");
    }
    assertLists("touch $'a\\r'; printf 'a\\r\\n' | fls f --stdin -b", "a\\r");
  }

  @Test
  void inputThatIsNoListOfNamesIsRefusedByName() {
    for (String encoding : variants(List.of("UTF-16", "UTF-16LE", "UTF-16BE"))) {
      assertFails("printf 'a\\nb c\\n' | iconv -t " + encoding + " | fls f --stdin", 2, "UTF-16");
    }
    assertFails("printf 'a\\n' | iconv -t UTF-32 | fls f --stdin", 2, "UTF-32");
    assertFails("printf 'a\\nb\\0c\\n' | fls f --stdin", 2, "line 2", "NUL", "--stdin0");
    assertFails("printf '%s\\0' a 'b c' | fls f --stdin", 2, "NUL", "--stdin0");
    assertFails("fls f --stdin </dev/zero", 2, "NUL");
    assertFails("tr '\\0' x </dev/zero 2>/dev/null | fls f --stdin", 2, "line 1", "longer than");
    assertFails("yes 2>/dev/null | fls f --stdin0", 2, "longer than");
  }

  @Test
  void anyNumberOfNames() {
    int half = Sweep.size(50_000, 500_000);
    String names = "yes $'a\\ndir' 2>/dev/null | head -" + 2 * half;
    assertLists(names + " | fls f --stdin | uniq -c | tr -d ' '", half + "a");
  }

  @Test
  void explainListsNothing() {
    assertLists(
        "PATH=$BIN fls fx^l,d --explain nosuch",
        "a regular file and executable and not a symlink, or a directory",
        "[[ -f $f && -x $f && ! -L $f || -d $f ]]");
    assertLists("fls --explain", "anything that exists", "[[ -e $f || -L $f ]]");
  }
}
