package fls.benchmarks;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.List;
import java.util.Random;

/**
 * Makes the directories to measure in, on first use, and keeps them in one folder. The names are
 * seeded and random: 2% directories, 3% links, 5% executable. Half of the files are empty, and half
 * are years old. One name in a hundred ends in 77.dat.
 */
public final class Corpus {
  static final String USUAL_FOLDER = "target/benchmarks/corpora";
  static final int SMALL_DIRECTORY = 10;

  /** Names the small directories, each ended by NUL. */
  static final String LIST = "directories";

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

  /** The type of the file system that the plain directories are on. */
  String fileSystem() throws IOException {
    return Files.getFileStore(Files.createDirectories(folder)).type();
  }

  List<SystemLs> lsPrograms() throws IOException {
    return SystemLs.all(folder.resolve("ls"));
  }

  Path directory(int entries) throws IOException {
    return once("flat-" + entries, path -> fill(Files.createDirectories(path), entries));
  }

  Path smallDirectories(int entries) throws IOException {
    return once(
        "small-directories-" + entries,
        path -> {
          Random random = new Random(entries);
          StringBuilder list = new StringBuilder();
          for (int made = 0; made < entries; made += SMALL_DIRECTORY) {
            String name = nameFrom(random);
            fill(Files.createDirectories(path.resolve(name)), SMALL_DIRECTORY, random);
            list.append(name).append('\0');
          }
          Files.writeString(path.resolve(LIST), list);
        });
  }

  Path tree(int entries) throws IOException {
    return once("tree-" + entries, path -> grow(path, entries, new Random(entries)));
  }

  /** Splits the entries ten ways until they are at most a hundred, one of them a large file. */
  private static void grow(Path directory, int entries, Random random) throws IOException {
    Files.createDirectories(directory);
    if (entries <= 100) {
      fill(directory, entries - 1, random);
      setLength(directory.resolve("large"), 1 << 20);
      return;
    }
    for (int branch = 0; branch < 10; branch++) {
      grow(directory.resolve(nameFrom(random)), entries / 10, random);
    }
  }

  /** The image of a file system that has the entries in its root. */
  Path image(String fileSystem, int entries) throws IOException {
    return once(
        fileSystem + "-" + entries + ".img",
        path -> {
          // Sparse. At this size mkfs gives ext4 an inode for each 16 KiB.
          Files.deleteIfExists(path);
          setLength(path, (1L << 30) + entries * 16384L);
          Shell.run("mkfs." + fileSystem, "-q", path.toString());
          try (Mount mount = Mount.ofImage(path)) {
            Files.deleteIfExists(mount.directory().resolve("lost+found"));
            fill(mount.directory(), entries);
          }
        });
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

  static void fill(Path directory, int entries) throws IOException {
    fill(directory, entries, new Random(entries));
  }

  private static void fill(Path directory, int entries, Random random) throws IOException {
    Path lastFile = null;
    for (int i = 0; i < entries; i++) {
      Path path = directory.resolve(nameFrom(random) + (i % 100 == 77 ? "77.dat" : ""));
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
