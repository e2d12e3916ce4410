package fls.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import fls.testing.Needs;
import fls.testing.Shell;
import fls.testing.Shell.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Judges fls on a {@link MarkedTree}. GNU's listing says which names are shown and in which order,
 * and the ls in use says how they are formatted.
 */
final class LsComparison {
  /**
   * @param choices the options that select and sort
   * @param follow -L, -H or nothing
   * @param format options that change how names look
   * @param cut how many names are skipped, and how many are kept, in a part of the listing
   * @param reach the option with which paths are listed
   */
  record Case(
      MarkedTree tree,
      String locale,
      String filter,
      String choices,
      String follow,
      String format,
      int cut,
      String reach) {
    /** -H has no effect on entries, but would have on operands. */
    String forOperands() {
      return choices + (follow.equals("-L") ? " -L" : "");
    }

    boolean hasFormat(String pattern) {
      return Stream.of(format.split(" ")).anyMatch(word -> word.matches(pattern));
    }
  }

  private static final Set<String> DOTS = Set.of(".", "..");
  private static final String GRID = "-[Cxm]";

  /** How early uutils ends on some invalid names, leaving no listing to judge by. */
  private static final int RUST_PANIC = 101;

  private static final String IN =
      """
      #!/bin/bash
      # in TREE LOCALE [tight] COMMAND...; a tight run has room for few names in one exec.
      top=${0%/*}
      cd "$top/$1/tree" || exit
      export PATH=$top/bin:$PATH LANG=$2
      shift 2
      if [[ $1 == tight ]]; then
        shift
        ulimit -s 512
        names=(*)
        used=$(($(env | wc -c) + 8 * $(env | wc -l)))
        PAD=$(printf "%0$(($(getconf ARG_MAX) - used - 400 - 2 * ${#names[@]}))d" 0)
        export PAD
      fi
      exec "$@"
      """;

  private final Path folder;
  private final LsUnderTest ls;
  private final Map<String, String> environment;

  LsComparison(Path folder, Path fls, LsUnderTest ls, Map<String, String> environment)
      throws IOException {
    this.folder = folder;
    this.ls = ls;
    this.environment = environment;
    Path bin = Files.createDirectory(folder.resolve("bin"));
    Files.createSymbolicLink(bin.resolve("fls"), fls);
    Files.createSymbolicLink(bin.resolve("ls"), ls.path().toRealPath());
    // A child that another test starts would inherit a file that this JVM writes, and keep it busy.
    assertThat(run("printf %s " + Shell.quote(IN) + " >in && chmod 755 in"))
        .isEqualTo(new Result(0, "", ""));
  }

  /** The first way in which fls departs from ls, with the commands that show it. */
  Optional<String> difference(Case it) {
    try {
      List<String> names = namesByGnu(it);
      List<String> lines = names.stream().map(name -> name.replace('\n', '?')).toList();
      requireOutput(it, fls(it, ""), "\n", lines);
      compareListsForScripts(it, names.stream().filter(name -> !DOTS.contains(name)).toList());
      compareFormatted(it, names);
      return Optional.empty();
    } catch (Difference difference) {
      return Optional.of(difference.getMessage());
    }
  }

  private List<String> namesByGnu(Case it) {
    return passing(it, records(succeed(it, gnu(it, it.choices + " " + it.follow + " --zero"))));
  }

  private static List<String> passing(Case it, List<String> names) {
    Set<String> marks = it.tree.marksPassing(it.filter);
    return names.stream().filter(name -> marks.contains(MarkedTree.markOf(name))).toList();
  }

  private void compareListsForScripts(Case it, List<String> names) {
    List<String> paths = names.stream().map(name -> name.replaceFirst("^-", "./-")).toList();
    requireOutput(it, fls(it, "--print0"), "\0", paths);
    requireOutput(it, fls(it, "--count"), "\n", List.of(Integer.toString(names.size())));
    int skip = it.cut % 3 == 0 ? 0 : it.cut;
    requireOutput(
        it,
        fls(it, "--print0 --skip " + skip + " --first " + (it.cut + 1)),
        "\0",
        paths.stream().skip(skip).limit(it.cut + 1L).toList());
    if (!names.isEmpty()) {
      comparePaths(it, names);
    }
  }

  /** The links to the tree have names that collate differently with a slash. */
  private void comparePaths(Case it, List<String> names) {
    List<String> places =
        it.reach.equals("--paths")
            ? List.of("../tree")
            : List.of("../tree-b", "../tree", "../treeA");
    String fls = fls(it, "--print0 " + it.reach) + " " + String.join(" ", places);
    List<String> paths = records(succeed(it, fls));
    requireEqual(
        it,
        fls,
        paths.stream().filter(path -> path.split("/").length == 3).sorted().toList(),
        places.stream()
            .flatMap(place -> names.stream().map(name -> place + "/" + name))
            .sorted()
            .toList());
    String sorted = gnu(it, it.forOperands() + " -d --zero -- " + quoted(paths));
    requireEqual(it, fls, paths, records(succeed(it, sorted)));
  }

  private void compareFormatted(Case it, List<String> names) {
    // Without -F, BusyBox would follow the links among its operands.
    String format = it.format + (ls.isBusyBox() ? " -F" : "");
    String byLs = start(it) + "ls -d " + it.forOperands() + " " + format + " -- ";
    Result reference = run(byLs + quoted(names));
    if (names.isEmpty() || reference.status() == RUST_PANIC) {
      return;
    }
    String fls = fls(it, format);
    List<String> expected = reference.out().lines().toList();
    List<String> whole = succeed(it, fls).lines().toList();
    if (!whole.equals(expected) && hasOpenOrder(it, byLs, names)) {
      requireEqual(it, fls, contents(it, whole), contents(it, expected));
    } else {
      requireEqual(it, fls, whole, expected);
    }

    String inRanges = fls.replace(" fls ", " tight fls ");
    List<String> lines = succeed(it, inRanges).lines().toList();
    requireEqual(it, inRanges, contents(it, lines), contents(it, expected));
    // So few names may fit one exec that ls orders them all.
    if (ls.takes("--sort=none") && !it.hasFormat(GRID) && !marks(lines).equals(marks(whole))) {
      String isLong = it.hasFormat("-[lng]h?|--full-time") ? " -l" : "";
      String listing = succeed(it, gnu(it, it.choices + " " + it.follow + isLong));
      requireEqual(it, inRanges, marks(lines), marks(passing(it, listing.lines().toList())));
    }
  }

  /**
   * uutils leaves ties to the order of its operands. Its close calls also differ from those of fls,
   * which sorts by access time itself if it has read directories for the letter e.
   */
  private boolean hasOpenOrder(Case it, String byLs, List<String> names) {
    return ls.isUutils()
        && (it.filter.contains("e")
            || !run(byLs + quoted(backwards(names))).equals(run(byLs + quoted(names))));
  }

  /** What a listing holds, whatever its order and however its columns are laid out. */
  private static List<String> contents(Case it, List<String> lines) {
    return (it.hasFormat(GRID) ? marks(lines) : bare(lines)).stream().sorted().toList();
  }

  /** Without padding and the resets of colour, which each run of ls works out anew. */
  private static List<String> bare(List<String> lines) {
    return lines.stream()
        .map(line -> line.replace("\033[0m", "").replace("\033[K", ""))
        .map(line -> line.replaceAll("[ \t]+", " ").strip())
        .toList();
  }

  private static List<String> marks(List<String> lines) {
    return lines.stream()
        .flatMap(line -> MarkedTree.marksIn(line).stream())
        .filter(mark -> !DOTS.contains(mark))
        .toList();
  }

  private static List<String> backwards(List<String> names) {
    List<String> turned = new ArrayList<>(names);
    Collections.reverse(turned);
    return turned;
  }

  private static List<String> records(String output) {
    return output.isEmpty() ? List.of() : List.of(output.split("\0"));
  }

  private static String quoted(List<String> names) {
    return names.stream().map(Shell::quote).collect(Collectors.joining(" "));
  }

  private void requireOutput(Case it, String fls, String end, List<String> expected) {
    List<String> actual = List.of(succeed(it, fls).split(end, -1));
    requireEqual(it, fls, actual, Stream.concat(expected.stream(), Stream.of("")).toList());
  }

  private void requireEqual(Case it, String fls, List<String> actual, List<String> expected) {
    if (actual.equals(expected)) {
      return;
    }
    int at = 0;
    while (at < actual.size() && at < expected.size() && actual.get(at).equals(expected.get(at))) {
      at++;
    }
    throw new Difference(
        it,
        fls,
        "item %d is %s (of %d), and should be %s (of %d)"
            .formatted(
                at + 1, show(actual, at), actual.size(), show(expected, at), expected.size()));
  }

  private static String show(List<String> items, int at) {
    return at < items.size() ? Shell.quote(items.get(at)) : "missing";
  }

  private String start(Case it) {
    return "%s/in %s %s ".formatted(folder, it.tree.path.getParent().getFileName(), it.locale);
  }

  /** GNU's ls, with options that mean there what these mean to the ls in use. */
  private String gnu(Case it, String options) {
    String implied = ls.isBsd() && Needs.isRoot() ? " -A " : " ";
    return start(it) + ls.judge() + implied + ls.inGnuTerms(options);
  }

  private String fls(Case it, String more) {
    return start(it) + String.join(" ", "fls", it.filter, it.choices, it.follow, more, "--");
  }

  private String succeed(Case it, String script) {
    Result result = run(script);
    if (result.status() != 0 || !result.err().isEmpty()) {
      String first = result.err().lines().findFirst().orElse("");
      throw new Difference(it, script, "status " + result.status() + ": " + first);
    }
    return result.out();
  }

  private Result run(String script) {
    return Shell.run(folder, script, environment);
  }

  @SuppressWarnings("serial")
  private final class Difference extends RuntimeException {
    Difference(Case it, String fls, String what) {
      super(what + "\n  " + fls + "\n  " + gnu(it, it.choices + " " + it.follow) + "\n");
    }
  }
}
