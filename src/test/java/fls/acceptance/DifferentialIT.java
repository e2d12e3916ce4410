package fls.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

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
 * With random options, locales and names, fls shows what ls shows for the whole directory, less
 * what bash rejects. FLS_TEST_LS names the programs, with colons between them; -Dfls.seed draws
 * other cases.
 */
@Tag(LsUnderTest.TAG)
class DifferentialIT extends Acceptance {
  /** Those that an ls rejects are left out for it. */
  private static final List<String> OPTIONS =
      List.of(
          """
          -a,-a,-A,-r,-r,-t,-t,-S,-u,-c,-L,-H,-f,-U,-X,-v,-B,-y,-I,-I '*1*',-I'.*',-I=a,\
          -I '[[:upper:]]*',-I '\\a*',--hide='[a-c]*',--almost,--sort time,--sort=no,--sort=size,\
          --sort=width,--time=birth,--time=atime,--group-directories-first,--dereference,\
          -tr,-tu,-tc,-tU,-tS,-St,-Sr,-tL,-SL,-tH,-ty,-l,-l,-n,-g,-i,-s,-h,-F,-p,-1,-b,-q,-Q,-N,-w,-w 70,-T,-T 4,-D %Y,-F=always,--full-time,\
          --quoting-style=shell-escape,--color=auto,--color=always,-C,-x,-m\
          """
              .split(","));

  private static final List<String> FILTERS =
      List.of("f", "d", "l", "^l", "^p", "^b", "x", "^e", "f,d", "^x,p");
  private static final List<String> LOCALES = List.of("C", "C.UTF-8", "en_US.UTF-8", "en_US.UTF-8");
  private static final List<String> VARIABLES =
      List.of("LS_SAMESORT=1", "LS_SAMESORT=", "QUOTING_STYLE=c", "POSIXLY_CORRECT=1");

  private static final int REPORTED = 25;

  private final Random random = new Random();

  @ParameterizedTest
  @MethodSource(LsUnderTest.EACH)
  void agreesWithTheListingOfTheDirectory(LsUnderTest ls) throws IOException {
    Needs.locale("en_US.UTF-8");
    ls.path(); // A test that is skipped should leave no folder.
    random.setSeed(Long.getLong("fls.seed", 1) * Objects.hash(ls.toString(), command));
    // Not a scratch folder: after a failure it stays, for the commands in the report.
    Path folder = Path.of(out("cd -P $(mktemp -d /tmp/fls-diff.XXXX) && pwd").strip());
    Path fls = Path.of(System.getProperty("fls.prefix"), "bin", command).toAbsolutePath();
    LsComparison comparison = new LsComparison(folder, fls, ls, environment());

    List<String> options = OPTIONS.stream().filter(comparison::isAccepted).toList();
    assertThat(options).as("the options that %s accepts", ls).contains("-a", "-l", "-t");
    List<MarkedTree> trees = makeTrees(folder);
    List<String> differences = new ArrayList<>();
    int cases = command.equals("fls") ? Sweep.size(14, 160) : Sweep.size(1, 4);
    for (int i = 0; i < cases; i++) {
      comparison.difference(draw(trees, options)).ifPresent(differences::add);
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
      for (boolean withDangling : List.of(false, true)) {
        Path parent = folder.resolve(Integer.toString(trees.size()));
        trees.add(new MarkedTree(parent, random.nextLong(), names, withDangling, 40));
      }
    }
    if (Sweep.EXHAUSTIVE) {
      // Long enough for fls to write a plain list itself.
      for (Names names : List.of(Names.AWKWARD, Names.CONFUSABLE)) {
        Path parent = folder.resolve(Integer.toString(trees.size()));
        trees.add(new MarkedTree(parent, random.nextLong(), names, true, 900));
      }
    }
    return trees;
  }

  private Case draw(List<MarkedTree> trees, List<String> options) {
    return new Case(
        // The long ones come last, and are dear.
        pick(random.nextInt(3) == 0 ? trees : trees.subList(0, 2 * Names.values().length)),
        "LC_ALL=" + pick(LOCALES) + (random.nextInt(5) == 0 ? " " + pick(VARIABLES) : ""),
        pick(FILTERS),
        Stream.generate(() -> pick(options)).limit(random.nextInt(5)).toList(),
        random.nextInt(12),
        pick(List.of("--paths", "--inside", "--deep")));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
