package fls.acceptance;

import fls.testing.Mounts;
import fls.testing.Needs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A directory that is cut into ranges of positions gives each entry once, in its own order. */
class ReadingInPartsIT extends Acceptance {
  /**
   * Long names make the directory large. {@code parts} counts the readers that start further on.
   */
  private static final String START =
      """
      mount -o loop $BIN/image m; mkdir m/d; cd m/d
      names() { seq -f %0200.0f "$@"; }
      eight() { LD_PRELOAD=$BIN/eight-processors.so "$@"; }
      parts() {
        strace -f -qq -e trace=lseek -E LD_PRELOAD=$BIN/eight-processors.so -y -o $BIN/calls fls p --count
        echo $((1 + $(grep -c 'm/d>, [1-9][0-9]*, SEEK_SET' $BIN/calls) >= 8))
      }
      names 6000 | xargs touch
      """;

  /** On XFS the removals leave holes where parts begin, and then whole parts empty. */
  private static final String QUIET =
      """
      check() { eight fls ^p -U >$BIN/listed; ls -U | cmp - $BIN/listed; }
      parts; check
      names 2500 3600 | xargs rm; check
      names 1 7 2400 | xargs rm; seq 500 | xargs touch; check
      cd ../..; umount m; mount -o loop $BIN/image m; cd m/d; check
      names 1700 6000 | xargs rm -f; check
      """;

  /**
   * Every tenth name is renamed away and back, and others come and go. The rest must be listed once
   * each. Only XFS may move a renamed name to where it is met again, as it does for ls.
   */
  private static final String CHANGING =
      """
      perl -e 'for (;;) { for (1..600) { $n = sprintf "%%0199d0", $_; rename $n, "away"; rename "away", $n;
        open F, ">new$_"; close F; unlink "new" . ($_ + 300) %% 600 } open F, ">../began" }' & trap "kill $!" EXIT
      until [ -e ../began ]; do kill -0 $!; sleep 0.01; done
      names 6000 | grep -v 0$ >$BIN/staying
      for i in {1..%d}; do
        eight fls f -U --print0 | tr '\\0' '\\n' | sort >$BIN/listed
        grep '^0.*[1-9]$' $BIN/listed | cmp - $BIN/staying
        %s || uniq -d $BIN/listed | sed -n '/^0/p'
      done
      """;

  @ParameterizedTest
  @CsvSource({"ext4,1", "xfs,1", "btrfs,0"})
  void noEntryIsLostOrDoubled(String type, String isSplit) {
    Needs.linux();
    assertLists(on(type, QUIET), "0", isSplit);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ext4", "xfs", "btrfs"})
  void norWhileOthersAreMadeRemovedAndRenamed(String type) {
    Needs.linux();
    assertLists(on(type, CHANGING.formatted(cases(32), type.equals("xfs"))));
  }

  private String on(String type, String script) {
    Needs.mounts();
    Needs.tools("mkfs." + type, "strace");
    library("eight-processors");
    out("mkdir m; truncate -s 300M $BIN/image; mkfs." + type + " -q $BIN/image >/dev/null");
    Needs.that(sh("unshare -m mount -o loop $BIN/image m").status() == 0, "a kernel with " + type);
    return Mounts.mounted(START + script) + " && rm $BIN/image";
  }
}
