package fls.acceptance;

import static fls.acceptance.Listings.lines;
import static fls.acceptance.Listings.linesOf;
import static fls.acceptance.Listings.marks;
import static fls.acceptance.Listings.placesIn;
import static fls.acceptance.Listings.records;
import static fls.acceptance.Listings.show;
import static fls.acceptance.Listings.without;

import fls.testing.LibC;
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
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Judges fls by the listing that one ls gives of a whole {@link MarkedTree}. */
final class LsComparison {
  /**
   * @param cut how many names are skipped, and how many are kept, in a part of the listing
   * @param reach the option with which paths are listed
   */
  record Case(
      MarkedTree tree,
      String variables,
      String filter,
      List<String> options,
      int cut,
      String reach) {
    Case with(String newFilter, List<String> newOptions) {
      return new Case(tree, variables, newFilter, newOptions, cut, reach);
    }

    boolean has(Pattern kind) {
      return options.stream().anyMatch(kind.asMatchPredicate());
    }
  }

  private static final Pattern PADS = Pattern.compile("-[lngis]|--full-time");
  private static final Pattern GRID = Pattern.compile("-[Cxm]");
  private static final Pattern FOLLOWS = Pattern.compile("-[tS]?L|--dereference");
  private static final Pattern FOLLOWS_OPERANDS = Pattern.compile("-t?H");
  private static final Pattern FORMATS =
      Pattern.compile("-[lngishFp1bqQNwTDCxm].*|--(full-time|quoting|color).*");

  /** The filter that keeps every entry. Only then can a grid be compared. */
  private static final String ALL = "^b";

  /** How early uutils ends on some invalid names, leaving no listing to judge by. */
  private static final int RUST_PANIC = 101;

  private static final String IN =
      """
      #!/bin/bash
      # in TREE [tight] VARIABLE=VALUE... COMMAND...; a tight run has room for few names in one exec.
      top=${0%/*}
      cd "$top/$1/tree" || exit
      shift
      PATH=$top/bin:$PATH
      if [[ $1 == tight ]]; then
        shift
        ulimit -s 512
        names=(*)
        used=$(($(env | wc -c) + 8 * $(env | wc -l)))
        PAD=$(printf "%0$(($(getconf ARG_MAX) - used - 600 - 2 * ${#names[@]}))d" 0)
        export PAD
      fi
      exec env "$@"
      """;

  private final Path folder;
  private final Map<String, String> environment;
  private final boolean isBusyBox;

  LsComparison(Path folder, Path fls, LsUnderTest ls, Map<String, String> environment)
      throws IOException {
    this.folder = folder;
    this.environment = environment;
    Path bin = Files.createDirectory(folder.resolve("bin"));
    Files.createSymbolicLink(bin.resolve("fls"), fls);
    Files.createSymbolicLink(bin.resolve("ls"), ls.path().toRealPath());
    isBusyBox = ls.isBusyBox();
    LibC.CALLS.chmod(Files.writeString(folder.resolve("in"), IN).toString(), 0755);
  }

  boolean isAccepted(String option) {
    return run("cd bin; ./ls " + option).status() == 0;
  }

  /** The first way in which fls departs from ls, with the commands that show it. */
  Optional<String> difference(Case given) {
    Case it = given.has(GRID) ? asGrid(given) : given;
    try {
      compareListings(it);
      List<String> unformatted =
          it.options.stream().filter(FORMATS.asMatchPredicate().negate()).toList();
      compareNames(it.with(it.filter, unformatted));
      return Optional.empty();
    } catch (Difference difference) {
      return Optional.of(difference.getMessage());
    }
  }

  /** BusyBox shows links in a grid only with -F, which fls therefore adds. */
  private Case asGrid(Case it) {
    List<String> options = new ArrayList<>(it.options);
    if (isBusyBox) {
      options.add("-F");
    }
    return it.with(ALL, options);
  }

  private void compareListings(Case it) {
    Result reference = run(ls(it));
    for (String room : List.of("", "tight ")) {
      String fls = fls(it, room, "");
      Result result = run(fls);
      if (isSettled(it, fls, result, reference)) {
        continue;
      }
      UnaryOperator<List<String>> layout = UnaryOperator.identity();
      if (it.has(GRID) && (!room.isEmpty() || reportsDangling(it, result, reference))) {
        // The grid starts afresh with each run, so only its contents can be compared.
        Set<String> ignored = ignoredMarks(it, result, reference);
        layout =
            lines ->
                marks(lines).stream()
                    .filter(mark -> mark.startsWith("Q") && !ignored.contains(mark))
                    .sorted()
                    .toList();
      } else if (it.has(PADS)) {
        layout =
            lines -> lines.stream().map(line -> line.replaceAll("[ \t]+", " ").strip()).toList();
      }
      List<String> expected =
          lines(reference).stream().filter(line -> !line.startsWith("total ")).toList();
      List<String> actual = lines(result);
      if (!it.has(GRID)) {
        Set<String> ignored = ignoredMarks(it, result, reference);
        expected = without(ignored, passing(it, expected));
        actual = without(ignored, actual);
      }
      requireEqual(it, fls, layout.apply(actual), layout.apply(expected));
    }
  }

  /** --print0 and --count, against a listing with no option that formats. */
  private void compareNames(Case it) {
    Result reference = run(ls(it));
    String print0 = fls(it, "", " --print0");
    Result result = run(print0);
    if (isSettled(it, print0, result, reference)) {
      return;
    }
    List<String> names = records(result);
    if (!Set.copyOf(it.tree.names).containsAll(without(Set.of(".", ".."), names))
        || Set.copyOf(names).size() < names.size()) {
      throw new Difference(it, print0, "a name is altered or repeated");
    }
    Set<String> ignored = ignoredMarks(it, result, reference);
    List<String> expected = without(ignored, passing(it, lines(reference)));
    List<String> actual = without(ignored, linesOf(names));
    if (Set.copyOf(linesOf(it.tree.names)).containsAll(without(Set.of(".", ".."), expected))
        && !isAmbiguous(it)) {
      requireEqual(it, print0, actual, expected);
    } else {
      requireEqual(it, print0, marks(actual), marks(expected));
    }
    String count = fls(it, "", " --count");
    Result counted = run(count);
    if (!isSettled(it, count, counted, reference)) {
      requireEqual(it, count, lines(counted), List.of(Integer.toString(names.size())));
    }
    if (ignored.isEmpty()) {
      comparePart(it, names);
      comparePaths(it);
    }
  }

  /** --skip and --first, against the names of the whole listing. */
  private void comparePart(Case it, List<String> names) {
    int skip = it.cut % 3 == 0 ? 0 : it.cut;
    String part = fls(it, "", " --print0 --skip " + skip + " --first " + (it.cut + 1));
    requireEqual(
        it, part, records(run(part)), names.stream().skip(skip).limit(it.cut + 1L).toList());
  }

  /**
   * Paths are in order if ls leaves them as they are. It may turn ties round under -r, so it gets
   * them backwards too. The links to the tree have names that collate differently with a slash.
   */
  private void comparePaths(Case it) {
    // As operands, links would be followed under -H.
    if (it.has(FOLLOWS_OPERANDS)) {
      return;
    }
    String places = it.reach.equals("--paths") ? " ../tree" : " ../tree-b ../tree ../treeA";
    String fls = fls(it, "", " --print0 " + it.reach) + places;
    Result result = run(fls);
    if (isSettled(it, fls, result, new Result(0, "", ""))) {
      return;
    }
    List<String> paths = records(result);
    String count = fls(it, "", " --count " + it.reach) + places;
    requireEqual(it, count, lines(run(count)), List.of(Integer.toString(paths.size())));
    List<String> backwards = new ArrayList<>(paths);
    Collections.reverse(backwards);
    if (!paths.isEmpty() && !placesIn(paths).equals(orderByLs(it, backwards))) {
      requireEqual(it, fls, placesIn(paths), orderByLs(it, paths));
    }
  }

  /** BusyBox follows the links among its operands unless it has -F. */
  private List<String> orderByLs(Case it, List<String> paths) {
    String operands = paths.stream().map(Shell::quote).collect(Collectors.joining(" "));
    return placesIn(lines(run(ls(it) + (isBusyBox ? " -dF -- " : " -d -- ") + operands)));
  }

  /** Checks the status and the errors. True if they leave no output to compare. */
  private boolean isSettled(Case it, String fls, Result result, Result reference) {
    if (reference.status() == RUST_PANIC) {
      return true;
    }
    if (result.status() == 2 && result.out().isEmpty() && result.err().contains("ambiguous")) {
      if (!isAmbiguous(it)) {
        throw new Difference(it, fls, "refused, but ls tells these names apart");
      }
      return true;
    }
    boolean rejected = reference.status() != 0 && reference.out().isEmpty();
    boolean agrees =
        rejected
            ? result.status() == reference.status() && result.out().isEmpty()
            : result.status() == 0 && result.err().isEmpty() || isOnlyAboutDangling(it, result);
    if (!agrees) {
      String first = result.err().lines().findFirst().orElse("");
      throw new Difference(it, fls, "status " + result.status() + ": " + first);
    }
    return rejected;
  }

  /** Whether ls, at its best, prints two names alike or does not show where one ends. */
  private boolean isAmbiguous(Case it) {
    Result marked = run(start(it, "") + "ls -A --zero");
    String[] records =
        marked.status() == 0
            ? marked.out().split("\0")
            : run(start(it, "") + "ls -A").out().split("\n");
    return records.length != it.tree.names.size()
        || Stream.of(records).distinct().count() < records.length;
  }

  /** Under -L a dangling link is passed on, and ls may report it instead of listing it. */
  private static boolean isOnlyAboutDangling(Case it, Result result) {
    return it.has(FOLLOWS)
        && !result.err().isEmpty()
        && result.err().lines().map(MarkedTree::markOf).allMatch(it.tree.danglingMarks::contains);
  }

  private static boolean reportsDangling(Case it, Result result, Result reference) {
    return isOnlyAboutDangling(it, result) || isOnlyAboutDangling(it, reference);
  }

  private static Set<String> ignoredMarks(Case it, Result result, Result reference) {
    return reportsDangling(it, result, reference) ? it.tree.danglingMarks : Set.of();
  }

  private static List<String> passing(Case it, List<String> lines) {
    Set<String> marks = it.tree.marksPassing(it.filter);
    return lines.stream().filter(line -> marks.contains(MarkedTree.markOf(line))).toList();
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

  private String start(Case it, String room) {
    return "%s/in %s %s%s "
        .formatted(folder, it.tree.path.getParent().getFileName(), room, it.variables);
  }

  private String ls(Case it) {
    return start(it, "") + "ls " + String.join(" ", it.options);
  }

  private String fls(Case it, String room, String more) {
    return start(it, room) + "fls " + it.filter + " " + String.join(" ", it.options) + more + " --";
  }

  private Result run(String script) {
    return Shell.run(folder, script, environment);
  }

  @SuppressWarnings("serial")
  private final class Difference extends RuntimeException {
    Difference(Case it, String fls, String what) {
      super(what + "\n  " + fls + "\n  " + ls(it) + "\n");
    }
  }
}
