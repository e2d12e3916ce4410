package fls.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import fls.testing.BashOracle;
import fls.testing.LibC;
import fls.testing.Needs;
import fls.testing.Shell;
import fls.testing.Sweep;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Every letter gives the answers of real bash, on every kind of file and for every kind of user.
 */
@Tag(Acceptance.BOTH_EDITIONS)
class ParityIT extends Acceptance {
  /** In the future, so that reading a file or directory does not move its access time. */
  private static final long TIME = 4_000_000_000_500_000_000L;

  private static final List<String> COMBINED =
      List.of(
          "fx^l",
          "^dl",
          "l^fdbcps",
          "^rwx",
          "^ugk",
          "^OG",
          "^N",
          "^e",
          "Ne",
          "f,de",
          "lx,p^w,ug",
          "de,d^e");

  /** The letters whose answer depends on who asks. */
  private static final List<String> PERSONAL = List.of("r", "w", "x", "O", "G", "e");

  @BeforeEach
  void makeFiles() throws IOException {
    for (int mode :
        new int[] {0, 0005, 0050, 0111, 0222, 0444, 0644, 0700, 0755, 01644, 02644, 04755}) {
      LibC.CALLS.chmod(
          Files.writeString(here.resolve("file" + Integer.toOctalString(mode)), "x").toString(),
          mode);
      LibC.CALLS.chmod(
          Files.createDirectory(here.resolve("dir" + Integer.toOctalString(mode))).toString(),
          mode);
    }
    out("touch empty; mkdir full hidden; touch full/a hidden/.a; truncate -s 4G sparse");
    LibC.CALLS.mkfifo(here + "/fifo", 0640);
    LibC.CALLS.mkfifo(here + "/special-fifo", 0666);
    LibC.CALLS.chmod(here + "/special-fifo", 07777);
    try (ServerSocketChannel socket = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
      socket.bind(UnixDomainSocketAddress.of(here.resolve("socket")));
    }
    if (Needs.isRoot() && Needs.hasLinuxKernel()) {
      makeFilesOfOthers();
    }
    try (Stream<Path> files = Files.list(here)) {
      files.forEach(file -> LibC.setTimes(file, TIME, TIME - 5_000_000_000L));
    }
    for (long later : new long[] {-1_000_000_001, -1, 0, 1, 999_999_999}) {
      LibC.setTimes(Files.createFile(here.resolve("modified" + later)), TIME, TIME + later);
    }
    LibC.setTimes(Files.createFile(here.resolve("before-1970")), -2, -1);
    try (Stream<Path> files = Files.list(here)) {
      for (Path name : files.map(Path::getFileName).toList()) {
        Files.createSymbolicLink(here.resolve("to-" + name), name);
      }
    }
    out("ln -s gone broken; ln -s loop loop; ln -s empty/x through-file; ln -s to-fifo twice");
    out("ln -s dir700/x into-private; ln -s /dev/null null; ln -s $(printf %0300d 0) too-long");
  }

  private void makeFilesOfOthers() throws IOException {
    Needs.tools("setfacl", "setpriv");
    LibC.CALLS.mknod(here + "/character", 0020600, 0x103);
    LibC.CALLS.mknod(here + "/block", 0060640, 0x700);
    int[][] owners = {{65534, 65534}, {65534, 0}, {0, 65534}, {0, 4242}, {4000, 4000}, {-2, -2}};
    for (int[] owner : owners) {
      for (int mode : new int[] {0700, 0070, 0007}) {
        String file =
            Files.createFile(here.resolve("of" + owner[0] + "." + owner[1] + "-" + mode))
                .toString();
        LibC.CALLS.lchown(file, owner[0], owner[1]);
        LibC.CALLS.chmod(file, mode);
      }
    }
    out(
        """
        touch acl-user acl-group acl-denied acl-masked; chmod 600 acl-*; chmod 777 acl-denied
        setfacl -m u:65534:rx acl-user; setfacl -m g:4242:w acl-group
        setfacl -m u:65534:- acl-denied; setfacl -m u:65534:rwx,m:r acl-masked\
        """);
  }

  @Test
  void asTheUserWhoRunsTheTests() {
    assertParity("", everyFilter());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--reuid=65534 --regid=65534 --groups=4242",
        "--euid=65534 --egid=65534 --ruid=4000 --rgid=4000 --clear-groups"
      })
  void asAnotherUser(String ids) {
    Needs.root();
    assertParity(
        "setpriv " + ids + " ",
        command.equals("fls") || Sweep.EXHAUSTIVE ? everyFilter() : PERSONAL);
  }

  /** Here access(2), which is all that jnr-posix has, would give other answers. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "--euid=65534",
        "--ruid=65534",
        "--reuid=65534 --rgid=65534 --egid=4242 --clear-groups",
        "--reuid=65534 --inh-caps=+dac_read_search --ambient-caps=+dac_read_search",
        "--bounding-set=-dac_override,-dac_read_search"
      })
  void withOtherPowersThanTheRealUser(String ids) {
    Needs.root();
    assertParity("setpriv " + ids + " ", PERSONAL);
  }

  /** Large directories take other paths: threads, and in the JVM batched calls. */
  @Test
  void inALargeDirectory() {
    out("touch filler{1..3000}");
    assertParity(plainUser(), List.of("d", "fx^l", "^w", "e", "N", "O,k"));
  }

  @Test
  void forNamesAsForEntries() {
    for (String filter : variants(COMBINED)) {
      assertThat(sh(plainUser() + "fls " + filter + " -- *").out())
          .isEqualTo(bashSays(plainUser(), filter));
    }
  }

  @Test
  void theExplanationPastedIntoBashGivesTheSameAnswers() {
    // The pasted e asks ls, and Apple's may fail on a directory that can be read but not entered.
    String failing = "for f in dir*; do [[ ! -r $f ]] || ls $f/ 2>/dev/null || echo $f; done";
    out(plainUser() + "bash -c " + Shell.quote(failing) + " | xargs -r rmdir");
    for (String filter : variants(everyFilter())) {
      String pasted = out("fls " + filter + " --explain").lines().toList().get(1);
      String loop = "for f in *; do if " + pasted + "; then echo \"$f\"; fi; done";
      assertThat(out(plainUser() + "bash -c " + Shell.quote(loop)))
          .as(pasted)
          .isEqualTo(bashSays(plainUser(), filter));
    }
  }

  @Test
  void anOldBashComparesWholeSeconds() {
    String old = "for f in modified*; do (($(stat -c '%Y >= %X' $f))) && echo $f; done";
    for (String version : variants(List.of("3.2", "4", "5.0", "'5.0.17(1)-release'"))) {
      assertSame("FLS_BASH_VERSION=" + version + " fls N modified*", old);
    }
    for (String version : variants(List.of("5.1", "5.10", "10.0", "''", "'5.2.15(1)-release'"))) {
      assertLists(
          "FLS_BASH_VERSION=" + version + " fls N modified*", "modified1", "modified999999999");
    }
    assertFails("FLS_BASH_VERSION=old fls N", 2, "FLS_BASH_VERSION", "'old'");
  }

  private List<String> everyFilter() {
    List<String> filters = new ArrayList<>(List.of(BashOracle.LETTERS.split("")));
    filters.addAll(variants(COMBINED));
    return filters;
  }

  private void assertParity(String user, List<String> filters) {
    for (String filter : filters) {
      Shell.Result result = sh(user + "fls " + filter);
      assertThat(result.out()).as(filter).isEqualTo(bashSays(user, filter));
      assertThat(result.err().lines())
          .as(filter)
          .allMatch(line -> filter.contains("e") && line.contains("is empty"));
      assertThat(result.status()).isZero();
    }
  }

  /** With -p, bash keeps effective ids that differ from the real ones. */
  private String bashSays(String user, String filter) {
    return out(user + "bash -p -c " + Shell.quote(BashOracle.select(filter, "*", "%s\\n")));
  }
}
