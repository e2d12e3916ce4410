package fls.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import fls.testing.Needs;
import fls.testing.Shell.Result;
import fls.testing.SystemLs;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What is examined: entries, the directory itself, or names. */
class OperandsIT extends Acceptance {
  @BeforeEach
  void makeFiles() {
    out("mkdir dir dir/sub; touch a .dot dir/inner; ln -s dir link; ln -s gone broken");
  }

  @Test
  void oneDirectoryGivesItsEntries() {
    assertLists("fls d", "dir", "link");
    assertLists("fls f dir", "inner");
    assertLists("fls d link/", "sub");
    assertLists("fls p");
  }

  @Test
  void withoutAFilterItIsLsItself() {
    assertSame("fls -l dir", "cd dir; ls -l");
    assertSame("fls -l link", "cd dir; ls -l");
    assertSame("fls f -l dir", "cd dir; ls -l inner");
  }

  @Test
  void dExaminesTheDirectoryItself() {
    assertLists("fls d -d", ".");
    assertLists("fls d -d ./dir/", "./dir/");
    assertLists("fls l -d link/", "link/");
    assertLists("fls l -d dir");
    Result result = sh("fls f -d dir");
    assertThat(result.err()).contains("WARNING", "-d");
    assertThat(result.out() + result.status()).isEqualTo("0");
    assertLists("fls f -d dir a", "a");
  }

  @Test
  void namesAreExaminedByTheirLastComponent() {
    assertLists("fls f dir/inner", "inner");
    assertLists("fls d dir/inner dir/sub//", "sub");
    assertLists("fls l */", "link");
    assertLists("fls d . ..", ".", "..");
    assertLists("fls d / /usr", "/", "usr");
    assertLists("fls f .dot a", ".dot", "a");
    assertLists("fls l broken", "broken");
  }

  @Test
  void namesMustShareAParent() {
    assertFails("fls f a dir/inner", 2, "fls: ARGUMENT ERROR: ", "'dir/inner'");
    assertLists("fls f ./a .dot \"$PWD\"/dir", ".dot", "a");
    assertLists("fls f,d dir/inner link/sub", "inner", "sub");
  }

  @Test
  void lsReportsWhatIsMissing() {
    assertSame("fls d nosuch dir a", "ls -d nosuch dir");
    assertSame("fls f no/x no/y", "ls no/x no/y");
    assertSame("fls f a/x", "ls a/x");
    assertSame("fls f ''", "ls ''");
    if (SystemLs.HAS_GNU_OPTIONS) {
      assertSame("fls l -L broken", "ls -L broken");
    }
    assertSame("fls l -L", "ls -dL broken link");
  }

  @Test
  void aDirectoryThatCannotBeEnteredOrReadIsStatusOne() {
    out("mkdir closed blind stuck; chmod 0 closed; chmod 111 blind; chmod 444 stuck");
    for (String words :
        variants(
            List.of(
                "f closed",
                "closed",
                "f blind",
                "blind",
                "f stuck",
                "stuck",
                "f --paths stuck",
                "f --count blind"))) {
      String name = words.substring(words.lastIndexOf(' ') + 1);
      assertFails(plainUser() + "fls " + words, 1, "'" + name + "'", "Permission denied");
    }
    assertFails(plainUser() + "fls f closed/x", 1, "'closed'", "Permission denied");
    assertLists(plainUser() + "fls d -d closed", "closed");
    assertLists("chmod 311 blind; touch blind/x; " + plainUser() + "fls f blind/x", "x");
  }

  @Test
  void theOptionsOfLsChooseTheEntries() {
    out("touch b~ .c~");
    String ls = SystemLs.HAS_GNU_OPTIONS ? SystemLs.gnu() : "ls";
    for (String options :
        gnuOnly(
            "-I --hide",
            List.of(
                "-a",
                "-A",
                "-aA",
                "-Aa",
                "-f",
                "-fA",
                "-AB",
                "-a -I '.*'",
                "-A -I '*t'",
                "--hide=a",
                "-A --hide=a",
                "-aU"))) {
      assertSame("fls ^p " + options, ls + " " + options);
    }
  }

  @Test
  void dashHHasNoEffectOnEntries() {
    for (String options :
        variants(
            gnuOnly(
                "--dereference",
                List.of("-FH", "-L -F -H", "-F --dereference-command-line-symlink-to-dir")))) {
      assertSame("fls ^p " + options, "ls " + options);
    }
    assertSame("fls l -FH link a", "ls -dFH link");
  }

  @Test
  void namesAreBytes() {
    Needs.anyBytesInNames();
    for (String locale : variants(List.of("C", "C.UTF-8", "en_US.UTF-8", "no_SUCH.locale"))) {
      String set =
          "mkdir -p $'\\xff'; cd $'\\xff'; touch $'\\xee'; ln -sf $'\\xee' $'\\xc3\\xa9'; env LC_ALL="
              + locale;
      assertLists(set + " fls fe^l", "\356");
      assertLists(set + " fls fe $'\\xee'", "\356");
      assertLists(set + " fls lw --paths ../$'\\xff'", "../\377/\303\251");
    }
  }

  @Test
  void namesMayLookLikeOptionsOrHoldANewline() {
    assertLists("mkdir t; cd t; touch -- -l @a ./-; fls f", "-", "-l", "@a");
    assertLists("mkdir n; cd n; touch $'a\\nb'; fls f -ab", "a\\nb");
  }

  @Test
  void unsortedMeansDirectoryOrder() {
    out("mkdir t; touch t/{a..z} t/.h");
    assertSame("fls f -U t", "ls -U t");
    assertSame("fls f -f t", "ls -f t | grep -vx '\\.\\.\\?'");
  }

  @Test
  void emptinessSplitsEveryEntry() {
    out("mkdir t; cd t; touch z; mkfifo p; ln -s gone b; mkdir void h; touch h/.k");
    assertLists("fls e t", "void", "z");
    assertLists("fls ^e t", "b", "h", "p");
    assertLists("cd t; ln -s l l; ln -s z/x c; fls l^fdbcps", "b", "c", "l");
  }

  @Test
  void aPatternDoesNotHideAMistypedDirectory() {
    assertSame("fls f --name='*.c' nosuch", "ls nosuch");
    assertFails("fls f --name='*.c' --paths --quiet nosuch", 2, "nosuch");
  }

  @Test
  void anExcludedParentLeavesOutTheNamesInIt() {
    assertLists("mkdir old; touch old/{x,y}; fls --count --exclude=old old/x old/y", "0");
  }

  @Test
  void anUnreadableDirectoryIsNeverCalledEmpty() {
    out("mkdir t t/e t/s; touch t/s/file; chmod 0 t/s");
    for (String filter : List.of("de", "d^e")) {
      Result result = sh(plainUser() + "fls " + filter + " t");
      assertThat(result.out()).isEqualTo(filter.equals("de") ? "e\n" : "s\n");
      assertThat(result.err()).contains("WARNING", "'s'", "Permission denied").hasLineCount(1);
      assertThat(result.status()).isZero();
    }
  }

  @Test
  void accessIsNotModeBits() {
    Needs.root();
    Needs.tools("setfacl");
    out("touch acl own; chmod 600 acl; setfacl -m u:65534:rx acl; chmod 005 own; chown 65534 own");
    assertLists(NOBODY + "fls fx", "acl");
  }

  /** The links are far more than one batch holds, so some are judged long after the first. */
  @Test
  void unreadIsJudgedBeforeAnyDirectoryIsOpened() {
    out("mkdir t t/void; perl -e 'symlink q(void), qq(t/$_) for 1..20000'");
    String age = "touch -a -t 200101010000 t/void; ";
    assertLists(age + "fls Ne t --count", "20001");
    assertLists(age + "fls Ne t --paths | wc -l", "20001");
    assertLists(age + "printf '%s\\n' t/* | fls Ne --stdin --count", "20001");
    assertLists(age + "fls N^e t");
  }

  @Test
  void namesInMessagesAreQuoted() {
    assertFails("fls f $'\\e[2J\\n\\x9b/a' b", 2, "$'\\033[2J\\n\\233/a'");
    assertFails("fls f --quiet $'x\\ty'", 2, "$'x\\ty'");
    assertFails("fls $'\\e' -l", 2, "$'\\033'", "\n    ?\n");
  }
}
