package fls.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import fls.acceptance.SlowFs;
import fls.testing.Shell;
import fls.testing.Shell.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A Java program's calls follow the storage too. */
class SlowStorageApiIT {
  /** Of the first fifty entries of slowfs. */
  private static final int PROGRAMS = 5;

  /** What a JVM with another environment runs. */
  public static void main(String[] words) throws IOException {
    System.out.print(programsIn(Path.of(words[0])));
  }

  private static int programsIn(Path directory) throws IOException {
    return TypeFilter.parse("fx").list(directory).size();
  }

  @Test
  void manyCallsAreInFlight() throws IOException {
    try (SlowFs storage = SlowFs.mount("-n 50 -d 80000")) {
      assertThat(programsIn(storage.path())).isEqualTo(PROGRAMS);
      assertThat(storage.requests().get("peak")).isBetween(9L, 64L);
    }
  }

  @Test
  void storageThatFailsIsAnException() throws IOException {
    try (SlowFs storage = SlowFs.mount("-n 50 -d 0 -f 49");
        Stream<Path> entries = Files.list(storage.path())) {
      assertThatIOException()
          .isThrownBy(() -> programsIn(storage.path()))
          .withMessageContaining("Input/output error");
      Path last = entries.toList().get(49);
      assertThatIOException().isThrownBy(() -> TypeFilter.parse("^f").accept(last));
    }
  }

  @Test
  void theEnvironmentSetsTheCap() {
    try (SlowFs storage = SlowFs.mount("-n 50 -d 2000")) {
      Map<String, String> variables =
          Map.of(
              "FLS_THREADS", "1",
              "JAVA_HOME", System.getProperty("java.home"),
              "CLASSPATH", System.getProperty("java.class.path"));
      String script = "\"$JAVA_HOME/bin/java\" " + getClass().getName() + " " + storage.path();
      Result result = Shell.run(Path.of("/"), script, variables);
      assertThat(result.out()).as(result.err()).isEqualTo(String.valueOf(PROGRAMS));
      assertThat(storage.requests()).containsEntry("peak", 1L);
    }
  }
}
