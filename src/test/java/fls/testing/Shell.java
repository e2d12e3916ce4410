package fls.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Runs scripts in real bash, in a clean environment. Every char of a script or result is a byte.
 */
public final class Shell {
  /** How a script ended. */
  public record Result(int status, String out, String err) {}

  /** Only a hang takes this long. */
  private static final int PATIENCE_MINUTES = 5;

  private static final String BASH = find("bash");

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
            new ProcessBuilder(BASH, files.get(0).toString())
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

  /** FLS_TEST_PATH, then the system's tools. A developer's own PATH may start with shims. */
  public static String path() {
    String first = System.getenv().getOrDefault("FLS_TEST_PATH", "");
    return (first.isEmpty() ? "" : first + ":")
        + "/usr/bin:/bin:/usr/sbin:/sbin:/usr/local/bin:/opt/homebrew/bin";
  }

  /** Where scripts find a program. */
  public static String find(String name) {
    return Stream.of(path().split(":"))
        .map(folder -> Path.of(folder, name))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseThrow()
        .toString();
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
    return word.chars().mapToObj(Shell::escape).collect(Collectors.joining("", "$'", "'"));
  }

  /** What is harmless stays as it is, so that a failed script can be read. */
  private static String escape(int code) {
    boolean isPlain = code < 128 && Character.isLetterOrDigit(code) || " -./;=".indexOf(code) >= 0;
    return isPlain ? Character.toString(code) : "\\x" + HexFormat.of().toHexDigits((byte) code);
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

  public static void remove(Path folder) {
    run(Path.of("/"), "rm -rf %1$s || { chmod -R u+rwx %1$s; rm -rf %1$s; }".formatted(folder));
  }

  private static final class Scratch {
    /** On macOS a new file takes the group of its directory, which in /tmp is wheel. */
    private static final String MAKE =
        "cd -P \"$(mktemp -d /tmp/fls-tests.XXXXXX)\" && chgrp $(id -g) . && chmod 755 . && pwd";

    static final Path ROOT = Path.of(run(Path.of("/"), MAKE).out().strip());

    static {
      Runtime.getRuntime().addShutdownHook(new Thread(() -> remove(ROOT)));
    }
  }
}
