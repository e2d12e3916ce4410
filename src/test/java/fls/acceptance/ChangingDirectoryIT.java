package fls.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import fls.testing.Shell.Result;
import fls.testing.SystemLs;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Directories that change, or fail, while they are scanned. */
class ChangingDirectoryIT extends Acceptance {
  private static final String SWAP = "mv a ../a; ln -s ../elsewhere a";

  private String afterReading(String change, String words) {
    return afterReading(List.of("$PWD"), change, words);
  }

  /**
   * Holds fls up after it has read one of some directories, and makes a change meanwhile. The delay
   * lasts until strace is ended. With -D, fls is the shell's own child.
   */
  private String afterReading(List<String> directories, String change, String words) {
    String held =
        injecting("getdents64:delay_exit=600s:when=1", directories.toArray(String[]::new))
            .replace("-o /dev/null", "-D -I2 -o $BIN/calls");
    return """
        %s fls %s &
        until grep -qs DELAYED $BIN/calls; do kill -0 $! || exit; sleep .02; done
        tracer=$(awk '/^TracerPid:/ && $2 { print $2 }' /proc/$!/status)
        %s
        kill $tracer; wait $!; status=$?; rm $BIN/calls; exit $status
        """
        .formatted(held, words, change);
  }

  @Test
  void anEntryFoundGoneIsDroppedEvenIfTheTestIsNegated() {
    for (String filter : List.of("^x", "^N")) {
      out("touch -t 200101010000 stays; ln -s nowhere link");
      assertLists(afterReading("rm link", filter), "stays");
    }
    assertLists("touch file\n" + afterReading("rm file", "f^x"), "stays");
    assertLists("mkdir dir\n" + afterReading("rmdir dir", "d^e"));
  }

  @Test
  void aDirectoryThatBecameAFifoBlocksNothing() {
    // If the change came too late, the empty directory would be listed.
    Result result = sh("mkdir dir; touch z\n" + afterReading("rmdir dir; mkfifo dir", "e"));
    assertThat(result.out() + result.status()).isEqualTo("z\n0");
  }

  @Test
  void aSpoolDirectoryListsWithoutAWord() {
    out("touch keep{1..300}");
    String churn = whileRepeating("open F, qq(>x$_) for 1..40; unlink qq(x$_) for 1..40");
    String lists = "for words in f 'f -r' 'f -t' 'f --deep'; do fls $words >$BIN/list || exit; ";
    String check = "(($(grep -c keep $BIN/list) == 300)) || exit; done";
    assertLists(churn + "for i in {1.." + cases(16) + "}; do " + lists + check + "; done");
  }

  /** If the swap came too late, a/mine would be listed. */
  @Test
  void aDirectorySwappedForALinkIsNotFollowed() {
    out("mkdir -p a/sub ../elsewhere/sub; touch stays a/mine ../elsewhere/{,sub/}secret");
    assertLists(afterReading(SWAP, "f --deep"), "stays");
  }

  /** The walk goes on in the directory that it has open, which gets a file only after the swap. */
  @Test
  void norIsAnAncestorThatWasSwapped() {
    out("mkdir -p a/sub ../elsewhere/sub; touch ../elsewhere/sub/secret");
    String script =
        afterReading(List.of("$PWD/a"), SWAP + "; touch ../a/sub/late", "f --deep --print0");
    assertThat(out(script)).isEqualTo("a/sub/late\0");
  }

  /** With few descriptors, a is closed while its first branch is read. The second is then gone. */
  @Test
  void norOneThatHasToBeOpenedAgain() {
    out("mkdir -p {a,../elsewhere}/{p,q}/1/2/3/4; touch a/{p,q}/1/2/3/4/mine");
    out("touch ../elsewhere/{p,q}/1/2/3/4/secret");
    String script =
        afterReading(List.of("$PWD/a/p/1/2/3/4", "$PWD/a/q/1/2/3/4"), SWAP, "f --deep --print0");
    assertThat(out("ulimit -n 32; " + script)).matches("a/[pq]/1/2/3/4/mine\0");
  }

  @Test
  void aReadErrorNeverEndsAsAShortList() {
    makeNumberedFiles(20_000, 1);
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
    makeNumberedFiles(20_000, 1);
    String churn = whileRepeating("mkdir qq(x$_) for 1..200; rmdir qq(x$_) for 1..200");
    String scan =
        "fls f,d --print0 "
            + SystemLs.UNSORTED
            + " | grep -vz '^[x.]' | sort -nz | cmp - <(printf '%s\\0' {1..20000}) || exit";
    assertLists(churn + "for i in {1.." + cases(24) + "}; do " + scan + "; done");
  }
}
