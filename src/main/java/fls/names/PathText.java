package fls.names;

/** Takes paths apart by their spelling alone, without asking the file system. */
public final class PathText {
  private PathText() {}

  /** The root keeps one slash. */
  public static String withoutTrailingSlashes(String path) {
    int end = path.length();
    while (end > 1 && path.charAt(end - 1) == '/') {
      end--;
    }
    return path.substring(0, end);
  }

  public static String parent(String path) {
    int slash = withoutTrailingSlashes(path).lastIndexOf('/');
    return slash < 0 ? "." : withoutTrailingSlashes(path.substring(0, slash + 1));
  }

  /** The root is its own last component. */
  public static String lastComponent(String path) {
    String trimmed = withoutTrailingSlashes(path);
    return trimmed.equals("/") ? trimmed : trimmed.substring(trimmed.lastIndexOf('/') + 1);
  }

  /** What stands before the names of a directory's entries. */
  public static String asPrefix(String directory) {
    return directory.endsWith("/") ? directory : directory + "/";
  }
}
