package fls.benchmarks;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.Random;

/**
 * Makes the directories to measure in, on first use, and keeps them in one folder. The names are
 * seeded and random: 2% directories, 3% links, 5% executable. Half of the files are empty, and half
 * are years old.
 */
public final class Corpus {
  static final String USUAL_FOLDER = "target/benchmarks/corpora";
  static final int FEW = 50;

  private static final int NEWEST = 5;
  private static final String LETTERS =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
  private static final Instant LONG_AGO = Instant.parse("2020-01-01T00:00:00Z");

  private final Path folder;

  Corpus(Path folder) {
    this.folder = folder.toAbsolutePath();
  }

  /** The directory with so many entries. It stays until mvn clean. */
  public static Path of(int entries) {
    try {
      return new Corpus(Path.of(USUAL_FOLDER)).directory(entries);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * One directory. Its five newest entries are files, a second apart, so every ls agrees on them.
   */
  Path directory(int entries) throws IOException {
    return once(
        "flat-" + entries,
        path -> {
          fill(Files.createDirectories(path), entries - NEWEST, new Random(entries));
          Instant now = Instant.now();
          for (int i = 1; i <= NEWEST; i++) {
            Path file = Files.write(path.resolve("newest" + i), new byte[0]);
            Files.setLastModifiedTime(file, FileTime.from(now.plusSeconds(i)));
          }
        });
  }

  /** Files and directories, and no links, which would make fls-jvm load jnr-posix. */
  Path few() throws IOException {
    return once(
        "few",
        path -> {
          for (int i = 0; i < FEW / 10; i++) {
            Files.createDirectories(path.resolve("folder" + i));
          }
          for (int i = FEW / 10; i < FEW; i++) {
            setLength(path.resolve("file" + i), 0);
          }
        });
  }

  /** Three directories on each level, of which the middle one, as they are read, leads on. */
  Path levels(int depth) throws IOException {
    // Java has no calls relative to a directory, and these paths are too long for any other.
    String script =
        "chdir shift or die; for (1..shift) { mkdir qq(d$_) for 1..3; opendir D, q(.);"
            + " chdir +(grep /d/, readdir D)[1] or die }";
    return once(
        "levels-" + depth,
        path -> Shell.run("perl", "-e", script, "" + Files.createDirectories(path), "" + depth));
  }

  Path tree(int entries) throws IOException {
    return once("tree-" + entries, path -> grow(path, entries, new Random(entries)));
  }

  /** Splits the entries ten ways until they are at most a hundred, one of them a large file. */
  private static void grow(Path directory, int entries, Random random) throws IOException {
    Files.createDirectories(directory);
    if (entries <= 100) {
      fill(directory, entries - 1, random);
      setLength(directory.resolve("large"), (1 << 20) + random.nextInt(1 << 30));
      return;
    }
    for (int branch = 0; branch < 10; branch++) {
      grow(directory.resolve(nameFrom(random)), entries / 10, random);
    }
  }

  private interface Maker {
    void make(Path path) throws IOException;
  }

  private Path once(String name, Maker maker) throws IOException {
    Path path = Files.createDirectories(folder).resolve(name);
    Path complete = folder.resolve(name + ".complete");
    if (!Files.exists(complete)) {
      System.err.println("making " + path);
      maker.make(path);
      Files.createFile(complete);
    }
    return path;
  }

  private static void fill(Path directory, int entries, Random random) throws IOException {
    Path lastFile = null;
    for (int i = 0; i < entries; i++) {
      Path path = directory.resolve(nameFrom(random));
      Files.deleteIfExists(path);
      int percentile = random.nextInt(100);
      if (percentile < 2) {
        Files.createDirectory(path);
      } else if (percentile < 5 && lastFile != null) {
        Files.createSymbolicLink(path, lastFile.getFileName());
      } else {
        // Sparse, so that a million files take no disk blocks.
        setLength(path, random.nextInt(2));
        Files.setPosixFilePermissions(
            path, PosixFilePermissions.fromString(percentile < 10 ? "rwxr-xr-x" : "rw-r--r--"));
        if (random.nextBoolean()) {
          Files.setLastModifiedTime(
              path, FileTime.from(LONG_AGO.minusSeconds(random.nextInt(100_000_000))));
        }
        lastFile = path;
      }
    }
  }

  private static String nameFrom(Random random) {
    StringBuilder name = new StringBuilder();
    random
        .ints(8 + random.nextInt(13), 0, LETTERS.length())
        .forEach(at -> name.append(LETTERS.charAt(at)));
    return name.toString();
  }

  private static void setLength(Path path, long bytes) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
      file.setLength(bytes);
    }
  }
}
