package fls.jvm;

import static org.assertj.core.api.Assertions.assertThat;

import fls.context.Context;
import fls.process.Arguments;
import fls.process.Program;
import fls.system.Errno;
import fls.system.LocalTime;
import fls.system.Posix;
import fls.testing.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** What the commands seldom ask of the binding. C expects all children to come from one thread. */
@Execution(ExecutionMode.SAME_THREAD)
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BindingIT {
  private final Posix posix = Library.posix();
  private final Path folder = Shell.newFolder();

  @Test
  void aLinkIsReadWhole() throws IOException {
    for (int length : List.of(1, 127, 128, 129, 1000)) {
      String target = "x".repeat(length);
      Path link = Files.createSymbolicLink(folder.resolve("to" + length), Path.of(target));
      assertThat(posix.readLink(link.toString())).isEqualTo(target);
    }
    assertThat(posix.readLink(folder.toString())).isNull();
  }

  @Test
  void aTextIsFoundWhereverItLies() throws IOException {
    Path file = folder.resolve("file");
    for (int before : List.of(0, 32_760, 32_762, 32_765, 32_768, 65_527, 1_000_000)) {
      Files.writeString(file, "\0".repeat(before) + "needle");
      assertThat(posix.fileContains(file.toString(), "needle")).as("at %d", before).isTrue();
      assertThat(posix.fileContains(file.toString(), "needles")).isFalse();
    }
    assertThat(posix.fileContains(folder.toString(), "needle")).isFalse();
  }

  @Test
  void localTimesAgreeWithJava() {
    long seconds = Instant.parse("2021-01-30T04:05:06Z").getEpochSecond();
    ZonedDateTime time = Instant.ofEpochSecond(seconds).atZone(ZoneId.systemDefault());
    LocalTime expected =
        new LocalTime(2021, 1, time.getDayOfMonth(), time.getHour(), time.getMinute(), 6);
    assertThat(posix.localtime(seconds)).isEqualTo(expected);
    assertThat(posix.mktime(expected)).isEqualTo(seconds);
  }

  @Test
  void aPathOfAnyLengthIsResolved() throws IOException {
    Path deep = folder.resolve("x".repeat(200)).resolve("y".repeat(200));
    Path link = Files.createSymbolicLink(folder.resolve("deep"), Files.createDirectories(deep));
    assertThat(posix.realPath(link.toString()).path()).isEqualTo(deep.toRealPath().toString());
    assertThat(posix.realPath(link + "/none").error()).isEqualTo(Errno.NO_SUCH_FILE);
  }

  @Test
  void aUserIsFoundByName() {
    assertThat(posix.userId("root")).isZero();
    assertThat(posix.userId("no such user")).isEqualTo(Errno.NO_SUCH_FILE);
    assertThat(posix.groupId("no such group")).isEqualTo(Errno.NO_SUCH_FILE);
  }

  @Test
  void bothStreamsAreKeptThoughEachOverfillsAPipe() {
    Program shell = Objects.requireNonNull(Program.find(new Context(posix, false), "/bin/sh"));
    String flood = "printf %300000s >&2; printf %3000000s; exit 3";
    Program.Captured run = shell.capture(new Arguments("sh", List.of("-c", flood)), true);
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.output().equals(" ".repeat(3_300_000))).isTrue();
  }
}
