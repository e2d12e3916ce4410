package fls.acceptance;

import static fls.testing.Mounts.mounted;

import fls.testing.BashOracle;
import fls.testing.Needs;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Real file systems, mounted in a private mount namespace. */
class FileSystemsIT extends Acceptance {
  @BeforeEach
  void needsMounts() {
    Needs.mounts();
  }

  @Test
  void entriesOfUnknownType() {
    Needs.tools("mkfs.ext4");
    out("truncate -s 16M $BIN/image; mkfs.ext4 -q -N 4000 -O ^filetype $BIN/image; mkdir m");
    String enter = "mount -o loop $BIN/image m; cd m; ";
    out(mounted(enter + "touch a; mkdir dir; mkfifo fifo; ln -s a link; ln -s gone broken"));
    assertLists(mounted(enter + "fls f"), "a", "link");
    for (String filter : variants(List.of("d", "l", "^l", "p", "e", "^e", "x", "l^fdbcps"))) {
      assertSame(
          mounted(enter + "fls " + filter),
          mounted(enter + BashOracle.select(filter, "*", "%s\\n")));
    }
  }

  /** Without an index, positions are byte offsets, and such a directory must not be split. */
  @Test
  void aLargeDirectoryWithoutAHashIndex() {
    Needs.tools("mkfs.ext4");
    out("truncate -s 32M $BIN/image; mkfs.ext4 -q -N 8000 -O ^dir_index $BIN/image; mkdir m");
    out(mounted("mount -o loop $BIN/image m; cd m; touch {1..6000}; cmp <(fls ^p -U) <(ls -U)"));
    out(mounted("mount -t tmpfs none m; cd m; touch {1..30000}; cmp <(fls ^p -U) <(ls -U)"));
  }

  @Test
  void aFileMountedOverAName() {
    out("touch null $'odd \\\\name'");
    String bind = "for f in *; do mount --bind /dev/null \"$f\"; done; ";
    assertLists(mounted(bind + "fls c"), "null", "odd \\name");
    assertLists(mounted(bind + "fls f"));
    assertLists(mounted(bind + "fls c --count --paths $PWD"), "2");
  }

  @Test
  void aMountOfAnotherNamespaceSeenThroughProc() {
    assertLists(
        "touch null; coproc "
            + mounted("mount --bind /dev/null null; echo $$; read")
            + "\nread pid <&$COPROC; fls c /proc/$pid/root$PWD; kill $pid",
        "null");
  }

  @Test
  void withoutProcFlsListsAndFlsJvmSaysWhyItCannot() {
    String script =
        mounted("touch null; mount --bind /dev/null null; mount -t tmpfs none /proc; fls c");
    if (command.equals("fls")) {
      assertLists(script, "null");
    } else {
      assertFails(script, 126, "/proc/self/exe");
    }
  }

  @Test
  void readOnlyAndNoexecMounts() {
    String fill =
        "mkdir -p m; mount -t tmpfs none m; cd m; touch run; chmod 777 run; mkdir dir; mkfifo fifo; ";
    assertLists(mounted(fill + "fls wx"), "dir", "run");
    assertLists(mounted(fill + "mount -o remount,ro .; fls w"), "fifo");
    assertLists(mounted(fill + "mount -o remount,noexec .; fls x"), "dir");
  }

  @Test
  void anImmutableFileIsNotWritableEvenForRoot() {
    Needs.tools("mkfs.ext4", "chattr");
    out("truncate -s 8M $BIN/image; mkfs.ext4 -q $BIN/image; mkdir m");
    assertLists(
        mounted("mount -o loop $BIN/image m; cd m; touch a fixed; chattr +i fixed; fls fw"), "a");
  }

  @Test
  void aReadOnlyOrNoexecTemporaryDirectoryDoesNoHarm() {
    out("touch a");
    for (String flag : List.of("ro", "noexec")) {
      // The commands under test lie in /tmp themselves, so they get a mount of their own first.
      String keep = "mount --bind " + PREFIX + " " + PREFIX + "; mount --rbind /tmp /tmp; ";
      assertLists(mounted(keep + "mount -o remount,bind," + flag + " /tmp; cd $PWD; fls fO"), "a");
    }
  }
}
