package fls.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Runs programs. Their messages go to ours, and a status other than 0 is an exception. */
final class Shell {
  private Shell() {}

  static String run(String... command) throws IOException {
    return run(Path.of("."), List.of(command));
  }

  static String run(Path directory, List<String> command) throws IOException {
    Process process =
        new ProcessBuilder(command)
            .directory(directory.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    byte[] output = process.getInputStream().readAllBytes();
    int status = process.onExit().join().exitValue();
    if (status != 0) {
      throw new IOException("status %d from %.300s".formatted(status, String.join(" ", command)));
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
