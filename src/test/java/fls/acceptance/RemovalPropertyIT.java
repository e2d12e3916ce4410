package fls.acceptance;

import static fls.testing.Shell.quote;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * Does what a user does: removes what --print0 gives in a random tree, and then looks at what is
 * left on the disk. -Dfls.seed draws other cases.
 */
class RemovalPropertyIT extends Acceptance {
  private static final List<String> PIECES =
      List.of("", "", "-", "-rf ", ".", " ", "\n", "*", "[a]", "'", "\\", "{", "\303\251");

  /** Every name holds one, which no form of output alters. */
  private static final Pattern MARK = Pattern.compile("[FL]\\d\\d");

  /** Few, so that there are ties. */
  private static final List<Integer> YEARS = List.of(2001, 2002, 2002, 2003, 2004, 2005, 2099);

  private static final int FUTURE = 2099;
  private static final int BEFORE_ALL_FILES = 1990;
  private static final int AFTER_ALL_FILES = 2020;

  private record File(String folder, String name, String mark, int year, int size) {
    String path() {
      return folder + "/" + name;
    }
  }

  /** It lies beside its target, and is smaller than any file. */
  private record Link(String name, String mark, int year, File target) {
    String path() {
      return target.folder + "/" + name;
    }
  }

  /** Words that make fls examine the entries of some folders, perhaps more than once. */
  private record Place(String words, List<String> folders) {}

  private final Random random = new Random();
  private final List<String> folders = new ArrayList<>();
  private final List<File> files = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();

  @BeforeEach
  void sow() {
    random.setSeed(Long.getLong("fls.seed", 1) * Objects.hash(command));
  }

  @Test
  void skipLeavesThatManyFilesAndRemovesTheRest() {
    for (int i = 0; i < cases(80); i++) {
      String tree = drawTree();
      Place place = drawPlace();
      String order = pick(List.of("-t", "-t", "-tr", "-S", "-Sr"));
      int count = 1 + random.nextInt(4);
      List<File> examined = only(files, file -> place.folders.contains(file.folder));
      List<File> kept = keptBy(order, count, examined);
      String words = order + " --skip " + count + " " + place.words;

      // Without -f, rm fails on a name that is given twice.
      List<String> left = leftAfter(tree, words, "rm");

      assertThat(only(examined, file -> left.contains(file.mark)))
          .as("the different files left by %s in\n%s", words, tree)
          .hasSizeGreaterThanOrEqualTo(Math.min(count, examined.size()));
      assertThat(left)
          .as("left by %s in\n%s", words, tree)
          .containsExactlyInAnyOrderElementsOf(
              marksOf(file -> kept.contains(file) || !examined.contains(file)));
    }
  }

  /** The manual's rule: the first so many, their ties, the future, and what a kept link needs. */
  private List<File> keptBy(String order, int count, List<File> examined) {
    boolean byTime = order.contains("t");
    boolean isReversed = order.contains("r");
    Comparator<File> ascending = Comparator.comparingInt(byTime ? File::year : File::size);
    Comparator<File> listing = isReversed ? ascending : ascending.reversed();
    List<File> placed = only(examined, file -> !byTime || file.year != FUTURE);
    Predicate<Link> comesFirst =
        link -> byTime ? isReversed == (link.year == BEFORE_ALL_FILES) : isReversed;
    return only(
        examined,
        file ->
            !placed.contains(file)
                || only(placed, other -> listing.compare(other, file) < 0).size() < count
                || links.stream().filter(comesFirst).anyMatch(link -> link.target.equals(file)));
  }

  @Test
  void excludeLeavesWhatItNamesAndRemovesTheRest() {
    for (int i = 0; i < cases(80); i++) {
      String tree = drawTree();
      Place place = drawPlace();
      File precious = pick(files);
      // A lone operand that is excluded would be a usage error.
      String folder = folders.get(2);
      String words =
          "--exclude=%s --exclude=%s %s"
              .formatted(spell(precious), spellFolder(folder), place.words);
      Predicate<File> isSafe =
          file -> file.folder.equals(folder) || !place.folders.contains(file.folder);

      List<String> left = new ArrayList<>(leftAfter(tree, words, "rm -f"));

      // Whether a link to an excluded file stays is left open.
      List<String> expected = new ArrayList<>(marksOf(isSafe));
      if (!isSafe.test(precious)) {
        only(links, link -> link.target.equals(precious)).forEach(link -> left.remove(link.mark));
        expected.add(precious.mark);
      }
      assertThat(left)
          .as("left by %s in\n%s", words, tree)
          .containsExactlyInAnyOrderElementsOf(expected);
    }
  }

  private String spell(File file) {
    return pick(
        List.of(
            quote(file.name),
            quote("*" + file.mark + "*"),
            quote("*{none," + file.mark + "}*"),
            quote("*/" + file.name),
            spellPlace(file.path())));
  }

  private String spellFolder(String path) {
    return pick(List.of(quote(path.substring(2)), "'*D2*/'", "'*/*D2*/*'", spellPlace(path)));
  }

  private String spellPlace(String path) {
    return pick(List.of("", "\"$PWD\"/", "../way/", "../top/")) + quote(path);
  }

  /** Also checks that a look beforehand shows the names that are then removed. */
  private List<String> leftAfter(String tree, String words, String remove) {
    String script =
        """
        %s
        set -o pipefail
        choose() { fls f -A %s "$@"; }
        choose %s; echo =
        choose --print0 | tee $BIN/list; echo =
        xargs -0 -r %s <$BIN/list; find . ! -type d; echo =
        """
            .formatted(tree, words, pick(List.of("", "-i")), remove);
    List<List<String>> parts = Stream.of(out(script).split("=")).map(this::marksIn).toList();
    assertThat(parts.get(0)).as("the listing in\n%s", script).isEqualTo(parts.get(1));
    return parts.get(2);
  }

  /** A script that makes the tree and enters it. */
  private String drawTree() {
    List.of(folders, files, links).forEach(List::clear);
    folders.addAll(List.of(".", "./" + nameWith("D1"), "./" + nameWith("D2")));
    StringBuilder script =
        new StringBuilder("set -e; rm -rf top way; mkdir top; ln -s top way; cd top\n");
    script.append("mkdir " + quote(folders.get(1)) + " " + quote(folders.get(2)) + "\n");
    for (int i = 0; i < 14; i++) {
      String mark = "F%02d".formatted(i);
      int size = 100 * (1 + random.nextInt(9)) + i;
      File file = new File(pick(folders), nameWith(mark), mark, pick(YEARS), size);
      files.add(file);
      script.append("printf %%%ds >%s\n".formatted(size, quote(file.path())));
      script.append("touch -t %d01010000 %s\n".formatted(file.year, quote(file.path())));
    }
    for (int i = random.nextInt(4); i > 0; i--) {
      String mark = "L%02d".formatted(i);
      int year = random.nextBoolean() ? BEFORE_ALL_FILES : AFTER_ALL_FILES;
      Link link = new Link(nameWith(mark), mark, year, pick(files));
      links.add(link);
      script.append("ln -s %s %s\n".formatted(quote("./" + link.target.name), quote(link.path())));
      script.append("touch -h -t %d01010000 %s\n".formatted(year, quote(link.path())));
    }
    return script.toString();
  }

  private Place drawPlace() {
    List<String> top = folders.subList(0, 1);
    String sub = quote(folders.get(1));
    return pick(
        List.of(
            new Place("", top),
            new Place("../way", top),
            new Place(sub, folders.subList(1, 2)),
            new Place("--inside . ../way " + sub + " ../top/.", folders.subList(0, 2)),
            new Place("--deep", folders),
            new Place("--deep \"$PWD\" ../way " + sub + " " + quote(folders.get(2)), folders),
            new Place("--stdin0 < <(find . ../way/ -print0)", folders)));
  }

  /** Those of some files, and of the links to them. */
  private List<String> marksOf(Predicate<File> test) {
    return Stream.concat(
            files.stream().filter(test).map(File::mark),
            links.stream().filter(link -> test.test(link.target)).map(Link::mark))
        .toList();
  }

  private List<String> marksIn(String output) {
    return MARK.matcher(output).results().map(MatchResult::group).toList();
  }

  private String nameWith(String mark) {
    return pick(PIECES) + mark + pick(PIECES);
  }

  private static <T> List<T> only(List<T> some, Predicate<T> test) {
    return some.stream().filter(test).toList();
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
