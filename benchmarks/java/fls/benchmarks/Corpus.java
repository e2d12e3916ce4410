package fls.benchmarks;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Random;

/** Seeded random names: 2% directories, 3% links, 5% executable; half of the files are empty. */
public final class Corpus {
  private static final String LETTERS =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";

  private Corpus() {}

  /** The directory with so many entries. It is made on first use, and stays until mvn clean. */
  public static Path of(int entries) {
    Path directory = Path.of("target/benchmarks/corpus-" + entries).toAbsolutePath();
    Path complete = directory.resolveSibling(directory.getFileName() + ".complete");
    try {
      if (!Files.exists(complete)) {
        System.err.println("making " + directory);
        fill(Files.createDirectories(directory), entries);
        Files.createFile(complete);
      }
      return directory;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void fill(Path directory, int entries) throws IOException {
    Random random = new Random(entries);
    Path lastFile = null;
    for (int i = 0; i < entries; i++) {
      StringBuilder name = new StringBuilder();
      random
          .ints(8 + random.nextInt(13), 0, LETTERS.length())
          .forEach(at -> name.append(LETTERS.charAt(at)));
      Path path = directory.resolve(name.toString());
      Files.deleteIfExists(path);
      int percentile = random.nextInt(100);
      if (percentile < 2) {
        Files.createDirectory(path);
      } else if (percentile < 5 && lastFile != null) {
        Files.createSymbolicLink(path, lastFile.getFileName());
      } else {
        // Sparse, so that a million files take no disk blocks.
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
          file.setLength(random.nextInt(2));
        }
        Files.setPosixFilePermissions(
            path, PosixFilePermissions.fromString(percentile < 10 ? "rwxr-xr-x" : "rw-r--r--"));
        lastFile = path;
      }
    }
  }
}
