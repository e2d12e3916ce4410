package fls.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * Where a job runs.
 *
 * @param name what the tables call it
 * @param size its entries, or whatever else makes the job large
 * @param launcher the words before each command that runs here
 */
record Place(String name, int size, Path directory, List<String> launcher) {
  static Place made(int size, Path directory) {
    return new Place("local disk", size, directory, List.of());
  }

  static Place found(String path) throws IOException {
    int entries = Shell.run("find", path, "-mindepth", "1", "-printf", ".").length();
    return new Place(path, entries, Path.of(path), List.of());
  }

  /** The same directory on a system with another ls. */
  Place with(SystemLs ls) {
    return new Place(ls.name(), size, directory, ls.launcher());
  }
}
