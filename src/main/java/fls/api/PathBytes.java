package fls.api;

import fls.jvm.Library;
import fls.names.PathText;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.ProviderMismatchException;
import java.util.HexFormat;

/**
 * Converts between paths and byte strings. A Path holds its bytes, but its String is decoded and
 * can lose them; its URI escapes them and does not.
 */
final class PathBytes {
  private PathBytes() {}

  /**
   * For a system call. A relative path stays so, since a parent of the current directory may be
   * closed, unless the JVM was told to start from another directory.
   */
  static String of(Path path) {
    String whole = absolute(path);
    if (path.isAbsolute()) {
      return whole;
    }
    String start = absolute(Path.of(""));
    return Library.posix().workingDirectory().equals(start) ? below(start, whole) : whole;
  }

  private static String absolute(Path path) {
    if (!path.getFileSystem().equals(FileSystems.getDefault())) {
      throw new ProviderMismatchException("not a path of the default file system: " + path);
    }
    String escaped = path.toUri().getRawPath();
    StringBuilder bytes = new StringBuilder();
    int at = 0;
    while (at < escaped.length()) {
      boolean isEscape = escaped.charAt(at) == '%';
      bytes.append(
          isEscape ? (char) HexFormat.fromHexDigits(escaped, at + 1, at + 3) : escaped.charAt(at));
      at += isEscape ? 3 : 1;
    }
    return PathText.withoutTrailingSlashes(bytes.toString());
  }

  /** Without the current directory that {@link #absolute} puts before a relative path. */
  static String asGiven(Path path) {
    String whole = absolute(path);
    return path.isAbsolute() ? whole : below(absolute(Path.of("")), whole);
  }

  private static String below(String directory, String path) {
    int start = PathText.asPrefix(directory).length();
    return start < path.length() ? path.substring(start) : ".";
  }

  /** Encodes text as the JVM does the name of a file, or else as UTF-8. */
  static String ofText(String text) {
    Charset charset = Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"));
    byte[] bytes =
        text.getBytes(charset.newEncoder().canEncode(text) ? charset : StandardCharsets.UTF_8);
    return new String(bytes, StandardCharsets.ISO_8859_1);
  }

  static Path resolve(Path directory, String name) {
    if (name.chars().allMatch(c -> c < 0x80)) {
      return directory.resolve(name);
    }
    StringBuilder uri = new StringBuilder("file:///");
    name.chars().forEach(c -> uri.append('%').append(HexFormat.of().toHexDigits((byte) c)));
    return directory.resolve(Path.of(URI.create(uri.toString())).getFileName());
  }
}
