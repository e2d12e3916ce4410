package fls.jvm;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Loads the JNI library. The launcher names the installed one. A program that has only the jar gets
 * the copy inside it, through a private file that is deleted at once.
 */
final class NativeLibrary {
  private static final String PATH_PROPERTY = "fls.library";

  private static boolean loaded;

  private NativeLibrary() {}

  static synchronized void load() {
    if (!loaded) {
      String installed = System.getProperty(PATH_PROPERTY);
      if (installed == null) {
        loadFromJar();
      } else {
        System.load(installed);
      }
      loaded = true;
    }
  }

  private static void loadFromJar() {
    String platform = System.getProperty("os.name") + "-" + System.getProperty("os.arch");
    String resource = platform.replace(" ", "") + "/" + System.mapLibraryName("fls");
    List<String> failures = new ArrayList<>();
    // The temporary directory may be read-only, or mounted noexec.
    for (String folder :
        List.of(
            System.getProperty("java.io.tmpdir"),
            System.getProperty("user.home"),
            "/var/tmp",
            "/dev/shm")) {
      try (InputStream library = NativeLibrary.class.getResourceAsStream(resource)) {
        if (library == null) {
          throw new IllegalStateException(
              "this fls jar has no native library for " + platform + "; build it there");
        }
        loadCopy(library, Path.of(folder).toAbsolutePath());
        return;
      } catch (IOException | UnsatisfiedLinkError failure) {
        failures.add(failure.toString());
      }
    }
    throw new IllegalStateException(
        "cannot load the native library of fls; set -D"
            + PATH_PROPERTY
            + " to an installed one. "
            + failures);
  }

  private static void loadCopy(InputStream library, Path parent) throws IOException {
    Path folder = Files.createTempDirectory(parent, "fls");
    Path file = folder.resolve(System.mapLibraryName("fls"));
    try {
      Files.copy(library, file);
      System.load(file.toString());
    } finally {
      Files.deleteIfExists(file);
      Files.delete(folder);
    }
  }
}
