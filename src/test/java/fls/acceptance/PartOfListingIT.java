package fls.acceptance;

import fls.testing.Needs;
import fls.testing.SystemLs;
import java.util.List;
import org.junit.jupiter.api.Test;

/** --first and --skip. {@link RemovalIT} has the rules for --skip alone. */
class PartOfListingIT extends Acceptance {
  /** Enough that the best so far are trimmed several times, and with many ties. */
  private static final String FILES =
      "perl -e 'for (1..5000) { open F, qq(>n$_); print F q(x) x ($_ * 31 % 97); close F;"
          + " utime 0, $_ * 7919 % 1009, qq(n$_) } mkdir qq(d$_) for 1..3'";

  @Test
  void thePartIsThatOfTheWholeListing() {
    out(FILES);
    for (String order :
        variants(
            gnuOnly(
                "-v -U --group",
                List.of("-t", "-tr", "-S", "", "-v", "-U", "-t --group-directories-first")))) {
      String whole = SystemLs.gnu() + " " + order + " | ";
      assertSame("fls " + order + " --first 7", whole + "sed -n 1,7p");
      assertSame(
          "fls ^p " + order + " --skip 1100 --first 9 -p | tr -d / | sort",
          whole + "sed -n 1101,1109p | sort");
      assertSame(
          "fls ^p " + order + " --skip 4990 --first 99 --print0",
          whole + "sed 1,4990d | tr '\\n' '\\0'");
    }
  }

  @Test
  void aCountAndAStatusAreOfThePart() {
    out("touch {1..9}");
    assertLists(
        "for part in '--first 4' '--skip 7' '--skip 7 --first 4' '--skip 20' '--first 0'; do"
            + " fls f $part --quiet; echo $? $(fls f $part --count); done",
        "0 4",
        "0 2",
        "0 2",
        "1 0",
        "1 0");
  }

  @Test
  void theLargestOfATree() {
    out("mkdir -p a/b; truncate -s 1K x; truncate -s 2K a/z; truncate -s 3K a/b/y");
    assertLists("set -o pipefail; fls f -S --deep --first 2 | cat", "a/b/y", "a/z");
  }

  @Test
  void aMissingNameIsReportedAndTakesNoPlace() {
    out("touch a b c");
    assertSame("fls f --skip 1 --first 1 a nosuch b c", "ls b nosuch");
  }

  @Test
  void norDoesABrokenLinkThatLsFailsOn() {
    Needs.gnuOptions();
    out("touch b c d; ln -s gone a");
    assertSame("fls ^p -L --skip 1", "ls -dL a c d");
    assertSame("fls -L --first 2", "ls -L | sed 2q");
  }

  @Test
  void enoughEndsTheReadingOfStandardInput() {
    String endless = "yes a | timeout 60 fls f --stdin --first 2 ";
    assertLists("touch a; for form in --quiet --count; do " + endless + "$form || exit; done", "2");
  }

  @Test
  void quietAloneChecksEveryName() {
    assertFails("touch a; fls f --quiet a nosuch", 2, "nosuch");
  }
}
