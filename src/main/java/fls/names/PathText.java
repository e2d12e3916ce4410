package fls.names;

import java.util.ArrayList;
import java.util.List;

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

  /** Whether a component could be the name of an entry, other than . and .. */
  public static boolean isName(String component) {
    return !component.isEmpty()
        && !component.equals(".")
        && !component.equals("..")
        && !component.equals("/");
  }

  /** The root is the first, as "/". None is ".", and ".." takes back a name before it. */
  public static List<String> components(String path) {
    List<String> components = new ArrayList<>(path.startsWith("/") ? List.of("/") : List.of());
    for (String component : Bytes.split(path, '/')) {
      String last = components.isEmpty() ? "" : components.get(components.size() - 1);
      if (component.equals("..") && isName(last)) {
        components.remove(components.size() - 1);
      } else if (isName(component) || component.equals("..") && !last.equals("/")) {
        components.add(component);
      }
    }
    return components;
  }

  /** A path, and then those of the directories above it, but for the root. */
  public static List<String> withAncestors(String path) {
    List<String> all = new ArrayList<>();
    for (int end = path.length(); end > 0; end = path.lastIndexOf('/', end - 1)) {
      all.add(path.substring(0, end));
    }
    return all;
  }

  /** What stands before the names of a directory's entries. */
  public static String asPrefix(String directory) {
    return directory.endsWith("/") ? directory : directory + "/";
  }
}
