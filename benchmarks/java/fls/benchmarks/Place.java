package fls.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;

/**
 * A directory of some size on some storage. A cold one is mounted afresh for each run.
 *
 * @param launcher the words before each command that runs here
 * @param suits which of a suite's jobs are run here
 */
record Place(
    String storage,
    int entries,
    boolean isCold,
    Opener opener,
    List<String> launcher,
    Predicate<Job> suits) {
  interface Opener {
    Mount open() throws IOException;
  }

  Place(String storage, int entries, boolean isCold, Opener opener) {
    this(storage, entries, isCold, opener, List.of(), job -> true);
  }

  /** The same place, while it stays mounted. */
  Place heldBy(Mount mount) {
    Opener held = () -> new Mount(mount.directory(), false);
    return new Place(storage, entries, false, held, launcher, suits);
  }

  /** The same directory on a system with another ls, whose name stands for the storage. */
  Place with(SystemLs ls, Predicate<Job> jobs) {
    return new Place(ls.name(), entries, isCold, opener, ls.launcher(), jobs);
  }

  static Place onDisk(String storage, int entries, Path directory) {
    return new Place(storage, entries, false, () -> new Mount(directory, false));
  }

  static Place realTree(String path) throws IOException {
    int entries = Shell.run("find", path, "-mindepth", "1", "-printf", ".").length();
    return onDisk(path, entries, Path.of(path));
  }

  static Place coldImage(Corpus corpus, String fileSystem, int entries) throws IOException {
    Path image = corpus.image(fileSystem, entries);
    return new Place(fileSystem, entries, true, () -> Mount.ofImage(image));
  }

  static Place warmImage(Corpus corpus, String fileSystem, int entries) throws IOException {
    return new Place(fileSystem, entries, false, coldImage(corpus, fileSystem, entries).opener);
  }

  static Place inMemory(int entries) {
    return new Place(
        "tmpfs",
        entries,
        false,
        () -> {
          Mount mount = Mount.by("mount", "-t", "tmpfs", "tmpfs");
          Corpus.fill(mount.directory(), entries);
          return mount;
        });
  }

  static Place slow(int entries, int millis) {
    return new Place(
        millis + " ms a request",
        entries,
        true,
        () -> Mount.by("benchmarks/slowfs", "-n" + entries, "-d" + millis * 1000));
  }
}
