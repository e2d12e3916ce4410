package fls.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import fls.testing.Needs;
import fls.testing.Shell;
import fls.testing.Shell.Result;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;

/** A mount of benchmarks/slowfs, which closing ends. The head of slowfs.c has the options. */
public record SlowFs(Path path) implements AutoCloseable {
  private static final Path PROJECT = Path.of("").toAbsolutePath();

  public static SlowFs mount(String options) {
    Needs.mounts();
    Needs.that(Files.exists(Path.of("/dev/fuse")), "FUSE");
    Needs.that(Shell.run(PROJECT, "pkg-config 'fuse3 >= 3.14'").status() == 0, "libfuse3-dev");
    Path folder = Shell.newFolder();
    run("benchmarks/slowfs " + options + " " + folder);
    return new SlowFs(folder);
  }

  /** What has happened since this was last asked: "peak", "waiting", "lookup" and so on. */
  public Map<String, Long> requests() {
    // Not by cat: that of uutils splices, and so believes that the file is empty.
    return run("grep . " + path.resolve(".requests"))
        .lines()
        .map(line -> line.split(" "))
        .collect(Collectors.toMap(words -> words[0], words -> Long.valueOf(words[1])));
  }

  @Override
  public void close() {
    run("umount --lazy " + path);
  }

  private static String run(String script) {
    Result result = Shell.run(PROJECT, script);
    assertThat(result.status()).as("%s: %s", script, result.err()).isZero();
    return result.out();
  }
}
