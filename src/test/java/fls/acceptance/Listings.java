package fls.acceptance;

import fls.testing.Shell.Result;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Takes apart what was printed for a {@link MarkedTree}. */
final class Listings {
  private static final Pattern PLACE = Pattern.compile("tree[^/]*/|Q\\d{4}");

  private Listings() {}

  static List<String> without(Set<String> marks, List<String> lines) {
    return lines.stream().filter(line -> !marks.contains(MarkedTree.markOf(line))).toList();
  }

  static List<String> marks(List<String> lines) {
    return lines.stream().flatMap(line -> MarkedTree.marksIn(line).stream()).toList();
  }

  /**
   * Each run of ls resets the colour once, so resets are left out. So is the colour of a link's
   * target, which uutils 0.0.30 chooses otherwise for an operand, and the erasing of a line's rest,
   * which depends on the padding.
   */
  static List<String> lines(Result result) {
    return result
        .out()
        .replace("\033[0m", "")
        .replace("\033[K", "")
        .replaceAll(" -> \033\\[[0-9;]*m", " -> ")
        .lines()
        .toList();
  }

  static List<String> linesOf(List<String> names) {
    return names.stream().flatMap(String::lines).toList();
  }

  static String show(List<String> lines, int at) {
    return at >= lines.size()
        ? "missing"
        : lines
            .get(at)
            .chars()
            .mapToObj(c -> c >= ' ' && c <= '~' ? Character.toString(c) : "\\%03o".formatted(c))
            .collect(Collectors.joining("", "<", ">"));
  }

  /** The folder and the marks of each path, which are all that every ls prints alike. */
  static List<String> placesIn(List<String> paths) {
    return PLACE.matcher(String.join("\n", paths)).results().map(MatchResult::group).toList();
  }

  static List<String> records(Result result) {
    return result.out().isEmpty() ? List.of() : List.of(result.out().split("\0"));
  }
}
