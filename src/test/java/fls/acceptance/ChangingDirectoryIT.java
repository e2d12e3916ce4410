package fls.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import fls.testing.Shell.Result;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Directories that change, or fail, while they are scanned. */
class ChangingDirectoryIT extends Acceptance {
  /** Holds fls up after it has read the directory, and changes that meanwhile. */
  private String afterReading(String change, String words) {
    return injecting("getdents64:delay_exit=1500000:when=1", "$PWD")
            .replace("/dev/null", "$BIN/calls")
        + "fls "
        + words
        + " &\nuntil grep -qs getdents64 $BIN/calls; do sleep .02; done; sleep .2; "
        + change
        + "; wait $!; status=$?; rm $BIN/calls; exit $status";
  }

  @Test
  void anEntryFoundGoneIsDroppedEvenIfTheTestIsNegated() {
    for (String filter : List.of("^x", "^N")) {
      out("touch -d 2001-01-01 stays; ln -s nowhere link");
      assertLists(afterReading("rm link", filter), "stays");
    }
    assertLists("touch file\n" + afterReading("rm file", "f^x"), "stays");
    assertLists("mkdir dir\n" + afterReading("rmdir dir", "d^e"));
  }

  @Test
  void aDirectoryThatBecameAFifoBlocksNothing() {
    Result result = sh("mkdir dir\n" + afterReading("rmdir dir; mkfifo dir", "e"));
    assertThat(result.out() + result.status()).isEqualTo("0");
  }

  @Test
  void anEntryThatGoesLaterIsReportedByLs() {
    script("ls", "rm b; exec -a ls /bin/ls \"$@\"");
    assertSame("touch a b; fls f", "touch a b; ls a b");
  }

  @Test
  void aSpoolDirectoryListsWithoutAWord() {
    out("touch keep{1..300}");
    String churn =
        "perl -e 'for (;;) { open F, qq(>x$_) for 1..40; unlink qq(x$_) for 1..40 }' & trap \"kill $!\" EXIT\n";
    String lists = "for words in f 'f -r' '-Q f' 'f --deep'; do fls $words >$BIN/list || exit; ";
    String check = "(($(grep -c keep $BIN/list) == 300)) || exit; done";
    assertLists(churn + "for i in {1.." + cases(16) + "}; do " + lists + check + "; done");
  }

  @Test
  void aDirectorySwappedForALinkIsNotFollowed() {
    out("mkdir -p a/sub ../elsewhere/sub; touch ../elsewhere/{,sub/}secret");
    assertLists(afterReading("mv a ../a; ln -s ../elsewhere a", "f --deep"));
  }

  /** The link is not the last component, which is all that O_NOFOLLOW looks at. */
  @Test
  void norIsAnAncestorThatWasSwapped() {
    out("mkdir -p ../elsewhere/sub; touch ../elsewhere/sub/secret");
    for (String without : List.of("", "-e inject=openat2:error=ENOSYS ")) {
      out("rm -rf a ../a; mkdir -p a/sub");
      String script =
          afterReading("mv a ../a; ln -s ../elsewhere a", "f --deep")
              .replace("-P $PWD ", "-P $PWD -P $PWD/a " + without)
              .replace("when=1", "when=3")
              .replace("grep -qs getdents64", "grep -qs DELAYED");
      assertLists(script);
    }
  }

  @Test
  void aReadErrorNeverEndsAsAShortList() {
    out("touch {1..20000}");
    for (String call : variants(List.of("2", "1", "3+"))) {
      for (String words : List.of("f", "f --count")) {
        assertFails(
            injecting("getdents64:error=EIO:when=" + call, "$PWD") + "fls " + words,
            1,
            "Input/output error");
      }
    }
  }

  @Test
  void aDirectoryThatFailsToReadIsNotEmpty() {
    Result result = sh("mkdir dir; " + injecting("getdents64:error=EIO", "$PWD/dir") + "fls e");
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains("'dir'", "Input/output error");
    assertThat(result.status()).isEqualTo(2);
  }

  @Test
  void aShortageIsNoAnswerAboutAFile() {
    out("mkdir dir; touch a");
    for (String error : variants(List.of("EMFILE", "ENFILE", "ENOMEM"))) {
      assertFails(injecting("openat:error=" + error, "dir") + "fls e", 1, "'dir'");
    }
    assertFails(injecting("%%stat:error=ENOMEM", "a") + "fls N", 1, "'a'", "memory");
  }

  @Test
  void entriesThatStayAreListedOnceWhileOthersComeAndGo() {
    out("touch keep{1..20000}");
    String churn =
        "perl -e 'for (;;) { mkdir qq(x$_) for 1..2000; rmdir qq(x$_) for 1..2000 }' & trap \"kill $!\" EXIT\n";
    String scan =
        "fls f,d --print0 -U | grep -z ^keep | sort -z | cmp - <(printf '%s\\0' keep* | sort -z) || exit";
    assertLists(churn + "for i in {1.." + cases(24) + "}; do " + scan + "; done");
  }
}
