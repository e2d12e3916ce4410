package fls.acceptance;

import fls.acceptance.LsComparison.Case;
import fls.acceptance.MarkedTree.Names;
import fls.testing.Needs;
import fls.testing.Sweep;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * With random options, locales and names, fls shows what GNU's ls shows for the whole directory,
 * less what bash rejects, in the format of the ls in use. FLS_TEST_LS names the programs, with
 * colons between them; -Dfls.seed draws other cases.
 */
@Tag(LsUnderTest.TAG)
class DifferentialIT extends Acceptance {
  /** What selects and sorts, and means the same to every ls. */
  private static final String POSIX_CHOICES = "-a,-a,-A,-r,-r,-t,-t,-S,-tr,-tu,-tc,-tS,-St,-Sr,-1";

  /** These mean what they do in GNU's ls, or else are left out. */
  private static final String OTHER_CHOICES =
      """
      -u,-c,-f,-U,-tU,-X,-v,-B,-I '*1*',-I'.*',-I '[[:upper:]]*',-I '\\a*',--hide='[a-c]*',\
      --almost,--sort time,--sort=no,--sort=size,--time=birth,--time=atime,\
      --group-directories-first,-h,-w 70,-T 4,--color=auto\
      """;

  private static final String FORMATS =
      """
      -l,-l,-lh,-n,-g,-i,-s,-F,-p,-b,-q,-Q,--full-time,--quoting-style=shell-escape,\
      --color=always,-C,-x,-m\
      """;

  private static final List<String> FILTERS =
      List.of("f", "d", "l", "^l", "^p", "^b", "x", "^e", "f,d", "^x,p");
  private static final List<String> LOCALES = List.of("C", "C.UTF-8", "en_US.UTF-8", "en_US.UTF-8");

  private static final int REPORTED = 25;

  private final Random random = new Random();

  @ParameterizedTest
  @MethodSource(LsUnderTest.EACH)
  void agreesWithTheListingOfTheDirectory(LsUnderTest ls) throws IOException {
    Needs.locale("en_US.UTF-8");
    ls.judge(); // A test that is skipped should leave no folder.
    random.setSeed(Long.getLong("fls.seed", 1) * Objects.hash(ls.toString(), command));
    // Not a scratch folder: after a failure it stays, for the commands in the report.
    Path folder = Path.of(out("cd -P $(mktemp -d /tmp/fls-diff.XXXX) && pwd").strip());
    Path fls = Path.of(System.getProperty("fls.prefix"), "bin", command).toAbsolutePath();
    LsComparison comparison = new LsComparison(folder, fls, ls, environment());

    List<String> choices = new ArrayList<>(List.of(POSIX_CHOICES.split(",")));
    choices.addAll(ls.hasGnuLetters() ? ls.taken(OTHER_CHOICES.split(",")) : List.of());
    List<String> formats = ls.taken(FORMATS.split(","));
    List<MarkedTree> trees = makeTrees(folder);
    List<String> differences = new ArrayList<>();
    int cases = command.equals("fls") ? Sweep.size(6, 160) : Sweep.size(1, 4);
    for (int i = 0; i < cases; i++) {
      comparison.difference(draw(ls, trees, choices, formats)).ifPresent(differences::add);
    }
    if (!differences.isEmpty()) {
      throw new AssertionError(
          "%s differs from %s in %d of %d cases:\n\n%s"
              .formatted(
                  command,
                  ls,
                  differences.size(),
                  cases,
                  String.join("\n", differences.stream().limit(REPORTED).toList())));
    }
    out("rm -rf " + folder);
  }

  private List<MarkedTree> makeTrees(Path folder) {
    List<MarkedTree> trees = new ArrayList<>();
    for (Names names : Names.values()) {
      Path parent = folder.resolve(Integer.toString(trees.size()));
      trees.add(new MarkedTree(parent, random.nextLong(), names, names == Names.AWKWARD, 30));
    }
    if (Sweep.EXHAUSTIVE) {
      // Long enough for the ways in which fls sorts many names.
      for (Names names : List.of(Names.AWKWARD, Names.CONFUSABLE)) {
        Path parent = folder.resolve(Integer.toString(trees.size()));
        trees.add(new MarkedTree(parent, random.nextLong(), names, names != Names.AWKWARD, 900));
      }
    }
    return trees;
  }

  private Case draw(
      LsUnderTest ls, List<MarkedTree> trees, List<String> choices, List<String> formats) {
    // The long ones come last, and are dear.
    MarkedTree tree =
        pick(random.nextInt(3) == 0 ? trees : trees.subList(0, Names.values().length));
    Case it =
        new Case(
            tree,
            pick(LOCALES),
            pick(FILTERS),
            some(choices, random.nextInt(4)),
            // Under -L a broken link is an error, which OperandsIT has.
            pick(List.of("", "", "-H", tree.hasBrokenLinks ? "" : "-L")),
            some(formats, 1 + random.nextInt(2)),
            random.nextInt(12),
            pick(List.of("--paths", "--inside", "--deep")));
    // Some releases of uutils reject an option that is given twice.
    boolean isTaken = ls.takes(it.choices() + " " + it.format());
    // GNU's ls 9.1 has a version order of its own for dot files.
    boolean isJudged =
        !it.choices().contains("-v") || !it.choices().matches(".*-([aAf]\\b|-alm).*");
    return isTaken && isJudged ? it : draw(ls, trees, choices, formats);
  }

  private String some(List<String> options, int count) {
    return String.join(" ", Stream.generate(() -> pick(options)).limit(count).toList());
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
