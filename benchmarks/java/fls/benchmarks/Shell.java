package fls.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Runs programs. Their messages go to ours, and a status other than 0 is an exception. */
final class Shell {
  static final Path CHECKOUT = Path.of("").toAbsolutePath();
  static final String PLAIN_LOCALE = "C.UTF-8";
  static final String COLLATING_LOCALE = "en_US.UTF-8";

  private Shell() {}

  /** A program ran, and ended with this status. */
  static final class Failed extends IOException {
    private static final long serialVersionUID = 1;
    final int status;

    Failed(List<String> command, int status) {
      super(String.join(" ", command) + " failed with status " + status);
      this.status = status;
    }
  }

  static String run(String... command) throws IOException {
    return run(CHECKOUT, PLAIN_LOCALE, List.of(command));
  }

  static String run(Path directory, String locale, List<String> command) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(directory.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().put("LC_ALL", locale);
    Process process = builder.start();
    byte[] output = process.getInputStream().readAllBytes();
    int status = process.onExit().join().exitValue();
    if (status != 0) {
      throw new Failed(command, status);
    }
    return new String(output, StandardCharsets.ISO_8859_1);
  }

  static String quote(Object word) {
    return "'" + word.toString().replace("'", "'\\''") + "'";
  }

  static boolean isInstalled(String tool) {
    return Arrays.stream(System.getenv("PATH").split(":"))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, tool)));
  }
}
