package fls.benchmarks;

import java.io.IOException;
import java.nio.file.Path;

/** A directory of some size on some storage. */
record Place(String storage, int entries, Cache cache, Opener opener) {
  enum Cache {
    /** Opened once, and read through before the first run. */
    WARM,
    /** Mounted afresh for each run. */
    COLD
  }

  interface Opener {
    Mount open() throws IOException;
  }

  static Place onDisk(String storage, int entries, Path directory) {
    return new Place(storage, entries, Cache.WARM, () -> new Mount(directory, false));
  }

  static Place realTree(String path) throws IOException {
    int entries = Shell.run("find", path, "-mindepth", "1", "-printf", ".").length();
    return onDisk(path, entries, Path.of(path));
  }

  static Place inImage(Corpus corpus, String fileSystem, int entries, Cache cache)
      throws IOException {
    Path image = corpus.image(fileSystem, entries);
    return new Place(fileSystem, entries, cache, () -> Mount.ofImage(image));
  }

  static Place inMemory(int entries) {
    return new Place(
        "tmpfs",
        entries,
        Cache.WARM,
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
        Cache.COLD,
        () -> Mount.by("benchmarks/slowfs", "-n" + entries, "-d" + millis * 1000));
  }
}
