package fls.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import fls.testing.Shell.Result;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** --inside: the entries of several directories as one listing. */
class InsideIT extends Acceptance {
  @BeforeEach
  void makeFiles() {
    out("mkdir a b a/sub; touch a/x a/.dot b/y file; touch -t 202001010000 a/z; ln -s b link");
  }

  @Test
  void theListingIsThatOfLsOnThePaths() {
    for (Map.Entry<String, String> it :
        variants(
            gnuOnly(
                "-I -U",
                List.of(
                    Map.entry("f --inside a b", "a/x a/z b/y"),
                    Map.entry("f --inside -lt b a/", "-lt a/x a/z b/y"),
                    Map.entry("f --inside b link ./b b", "b/y link/y ./b/y b/y"),
                    Map.entry("--inside -a a b", "a/.dot a/sub a/x a/z b/y"),
                    Map.entry("f --inside -A -I x a b", "a/.dot a/z b/y"),
                    Map.entry("de --inside a", "a/sub"),
                    Map.entry("deN,de --inside a b", "a/sub"),
                    Map.entry("f --inside --stdin -U <<<$'link\\nb'", "-U link/y b/y"),
                    Map.entry("f --inside", "file"))))) {
      assertSame("fls " + it.getKey(), "ls -d " + it.getValue());
    }
  }

  @Test
  void aBadOperandIsReportedAndTheRestListed() {
    out("mkdir closed; chmod 0 closed");
    String errors =
        """
        fls: cannot read 'nosuch': No such file or directory
        fls: cannot read 'file': Not a directory
        fls: cannot read 'closed': Permission denied
        """;
    for (Map.Entry<String, String> form :
        variants(
            List.of(
                Map.entry("-1", "b/y\nlink/y\n"),
                Map.entry("--print0", "b/y\0link/y\0"),
                Map.entry("--count", "2\n"),
                Map.entry("--quiet", "")))) {
      assertThat(sh(plainUser() + "fls f --inside b nosuch file closed link " + form.getKey()))
          .isEqualTo(new Result(2, form.getValue(), errors));
    }
  }

  @Test
  void aDirectoryItselfCannotBeAskedForToo() {
    assertFails("fls f --inside -d a b", 2, "ARGUMENT ERROR", "--inside and -d");
  }

  @Test
  void aTreeNeedsFewDescriptors() {
    out("mkdir -p t/{1..30}/{1..10}; for d in t/*7/*; do ln -s gone $d/broken; done");
    for (String limit :
        variants(
            List.of(
                "ulimit -n 32",
                "ulimit -n 256",
                "ulimit -n 256; for n in {3..226}; do eval \"exec $n</dev/null\"; done"))) {
      assertSame(
          "find . -type d | (" + limit + "; fls --broken --inside --stdin)",
          "ls -d ./t/*/*/broken");
    }
  }

  @Test
  void directoriesThatAreReadAheadKeepTheirOrderAndTheirMessages() {
    out("mkdir {1..90}; touch {1..90}/x 60/{1000..4000}; rm -r 50 70 71; chmod 644 80");
    Result result = sh(plainUser() + "fls f --inside --print0 {1..90}");
    assertThat(result.out())
        .isEqualTo(
            out("ls -d $(printf '%s/* ' {1..49} {51..69} {72..79} {81..90}) | tr '\\n' '\\0'"));
    assertThat(result.err())
        .isEqualTo(
            """
            fls: cannot read '50': No such file or directory
            fls: cannot read '70': No such file or directory
            fls: cannot read '71': No such file or directory
            fls: cannot enter '80': Permission denied
            """);
    assertThat(result.status()).isEqualTo(2);
  }

  @Test
  void quietReadsNoDirectoryAfterTheFirstMatch() {
    assertLists(
        "mkdir d{1..90}; touch d{1..90}/x; "
            + tracing("-y -e trace=getdents64")
            + "fls f --inside --quiet d{1..90} && grep -oE '/d[0-9]+>' $BIN/calls | sort -u",
        "/d1>");
  }

  @Test
  void aDirectoryIsNotReadBeforeItIsTestedForUnread() {
    out("mkdir -p {1..90}/sub; touch -a -t 202001010000 {1..90}/sub");
    assertSame("fls dN --inside {1..90}/{.,sub}", "ls -d {1..90}/./sub");
  }
}
