package fls.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/**
 * Runs scripts in real bash, in a clean environment. Every char of a script or result is a byte.
 */
public final class Shell {
  /** How a script ended. */
  public record Result(int status, String out, String err) {}

  /** Only a hang takes this long. */
  private static final int PATIENCE_MINUTES = 5;

  private Shell() {}

  public static Result run(Path directory, String script) {
    return run(directory, script, Map.of());
  }

  public static Result run(Path directory, String script, Map<String, String> variables) {
    try {
      List<Path> files = List.of(temporaryFile(), temporaryFile(), temporaryFile());
      try {
        Files.writeString(files.get(0), script + "\n", ISO_8859_1);
        ProcessBuilder builder =
            new ProcessBuilder("bash", files.get(0).toString())
                .directory(directory.toFile())
                .redirectInput(new File("/dev/null"))
                .redirectOutput(files.get(1).toFile())
                .redirectError(files.get(2).toFile());
        builder.environment().clear();
        builder.environment().putAll(Map.of("PATH", path(), "LANG", "C.UTF-8", "TERM", "xterm"));
        builder.environment().putAll(variables);
        int status = await(builder.start(), script);
        return new Result(
            status,
            Files.readString(files.get(1), ISO_8859_1),
            Files.readString(files.get(2), ISO_8859_1));
      } finally {
        files.forEach(file -> file.toFile().delete());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The system's tools, without the shims that a developer's PATH may start with. */
  public static String path() {
    return "/usr/bin:/bin:/usr/sbin:/sbin:/usr/local/bin";
  }

  private static Path temporaryFile() throws IOException {
    return Files.createTempFile("fls-shell", "");
  }

  private static int await(Process process, String script) {
    try {
      if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
        throw new AssertionError("hangs: " + script);
      }
      return process.exitValue();
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  /** A word that bash reads as exactly these bytes. */
  public static String quote(String word) {
    return word.chars()
        .mapToObj(c -> String.format("\\x%02x", c))
        .collect(Collectors.joining("", "$'", "'"));
  }

  /** A folder that every user can reach. It is removed when the tests end. */
  public static Path newFolder() {
    try {
      Path folder = Files.createTempDirectory(Scratch.ROOT, "t");
      LibC.CALLS.chmod(folder.toString(), 0755);
      return folder;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static final class Scratch {
    static final Path ROOT =
        Path.of(
            run(Path.of("/"), "cd -P \"$(mktemp -d /tmp/fls-tests.XXXXXX)\" && chmod 755 . && pwd")
                .out()
                .strip());

    static {
      Runtime.getRuntime()
          .addShutdownHook(
              new Thread(() -> run(Path.of("/"), "chmod -R u+rwx " + ROOT + "; rm -rf " + ROOT)));
    }
  }
}
