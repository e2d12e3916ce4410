package fls.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import fls.testing.Shell.Result;
import fls.testing.Sweep;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Files go and come while fls runs. Whatever the form of output and the order, the files that stay
 * keep their places. -Dfls.seed draws other cases.
 */
@Tag(LsUnderTest.TAG)
class ComingAndGoingIT extends Acceptance {
  /** No two have the same time or size. Each third lies in d/sub. */
  private static final String FILES =
      """
      mkdir -p originals d/sub; perl -e 'for (0..199) {
        $name = sprintf "Q%04d", $_; $time = 1e9 + $_ * 77 % 211 * 60;
        open F, ">originals/$name"; print F "x" x ($_ * 31 % 211); close F;
        utime $time, $time, "originals/$name"; link "originals/$name", ($_ % 3 ? "d" : "d/sub") . "/$name";
      }'
      """;

  /** Those with an odd number go, and come back as new links with the same time and size. */
  private static final String CHURN =
      """
      for (1..100) {
        $n = 1 + 2 * int rand 100; $name = sprintf "Q%04d", $n; $path = ($n % 3 ? "d" : "d/sub") . "/$name";
        unlink $path or link "originals/$name", $path;
      }\
      """;

  private static final int ALL = Integer.MAX_VALUE;
  private static final List<String> FORMS =
      List.of("", "", "--print0", "--print0", "--count", "-l", "-x");
  private static final List<String> PLACES =
      List.of("d", "--paths d", "--inside d d/sub", "--deep d");

  private record Case(String place, String order, String form, int skip, int first) {
    String words() {
      return String.join(" ", order, form, place)
          + (skip == 0 ? "" : " --skip " + skip)
          + (first == ALL ? "" : " --first " + first);
    }

    boolean isPrintedByLs() {
      return form.matches("-[lx]");
    }
  }

  private final Random random = new Random();

  /** The files that come and go, of those that some list held or lacked. */
  private final Set<String> shownMovers = new HashSet<>();

  private final Set<String> missedMovers = new HashSet<>();

  @ParameterizedTest
  @MethodSource(LsUnderTest.EACH)
  void theFilesThatStayKeepTheirPlaces(LsUnderTest ls) {
    use(ls);
    random.setSeed(Long.getLong("fls.seed", 1) * Objects.hash(ls.toString(), command));
    out(FILES + "cp -Rp d whole");
    List<String> orders = new ArrayList<>(List.of("", "-r", "-t", "-tr", "-S"));
    orders.addAll(ls.taken("--ignore-backups"));
    ls.unsorted().ifPresent(orders::add);
    check(ls, new Case("--deep d", "-t", "--print0", 0, ALL));
    assertThat(shownMovers).as("the files that had come").isNotEmpty();
    assertThat(missedMovers).as("the files that had gone").isNotEmpty();
    int cases = command.equals("fls") ? Sweep.size(10, 60) : Sweep.size(2, 12);
    for (int i = 0; i < cases; i++) {
      int skip = random.nextBoolean() ? 0 : 1 + random.nextInt(5);
      int first = random.nextBoolean() ? ALL : 1 + random.nextInt(4);
      check(ls, new Case(pick(PLACES), pick(orders), pick(FORMS), skip, first));
    }
  }

  private void check(LsUnderTest ls, Case it) {
    String paths = it.place.matches("--[id].*") ? " whole/Q* whole/sub/*" : " whole/Q*";
    List<String> all = MarkedTree.marksIn(out(ls.judge() + " -d " + it.order + paths));
    List<String> staying = only(all, ComingAndGoingIT::stays);
    Result result = sh(whileRepeating(CHURN) + "fls f " + it.words());
    String what = "fls f " + it.words() + " gave " + result;

    checkStatus(it, result, what);
    int fewest = result.status() == 0 ? Math.min(it.first, staying.size() - it.skip) : 0;
    int most = Math.min(it.first, all.size() - it.skip);
    if (it.form.equals("--count")) {
      assertThat(Integer.parseInt(result.out().strip())).as(what).isBetween(fewest, most);
      return;
    }
    List<String> shown = only(MarkedTree.marksIn(result.out()), mark -> mark.startsWith("Q"));
    assertThat(shown).as(what).isSubsetOf(all).hasSizeBetween(fewest, most);
    assertThat(only(shown, ComingAndGoingIT::stays)).as(what).doesNotHaveDuplicates();
    shownMovers.addAll(only(shown, mark -> !stays(mark)));
    missedMovers.addAll(only(all, mark -> !shown.contains(mark)));
    // A BSD's ls that reports a name may write the others out of order.
    boolean hasOrder =
        !it.order.equals(ls.unsorted().orElse("none")) && !(ls.isBsd() && result.status() != 0);
    if (hasOrder) {
      checkPlaces(it, shown.stream().distinct().toList(), all, what);
    } else if (it.first == ALL) {
      assertThat(only(staying, mark -> !shown.contains(mark)))
          .as("lost: " + what)
          .hasSizeLessThanOrEqualTo(it.skip);
    }
  }

  /**
   * Only an ls that formats the listing may report a file. GNU's 9.1 does so with status 0 if the
   * file goes between its stat and its look for an ACL.
   */
  private static void checkStatus(Case it, Result result, String what) {
    if (result.status() != 0 || !result.err().isEmpty()) {
      assertThat(it.isPrintedByLs()).as("must not fail: " + what).isTrue();
      assertThat(only(MarkedTree.marksIn(result.err()), mark -> mark.startsWith("Q")))
          .as(what)
          .isNotEmpty()
          .noneMatch(ComingAndGoingIT::stays);
    }
  }

  private static void checkPlaces(Case it, List<String> shown, List<String> all, String what) {
    assertThat(shown).as("the order: " + what).isEqualTo(only(all, shown::contains));
    assertThat(shown).as("not skipped: " + what).isSubsetOf(all.subList(it.skip, all.size()));
    int end = all.size();
    if (it.first != ALL) {
      end = shown.isEmpty() ? 0 : all.indexOf(shown.get(shown.size() - 1));
    }
    assertThat(only(all.subList(0, end), ComingAndGoingIT::stays).stream().skip(it.skip))
        .as("none lost: " + what)
        .isSubsetOf(shown);
  }

  /** Each list must have all of a and c, whatever b is when the walk comes to it. */
  @ParameterizedTest
  @MethodSource(LsUnderTest.EACH)
  void aDirectorySwappedForAFileFailsNoPlainList(LsUnderTest ls) {
    use(ls);
    out("mkdir a b c; touch {a,b,c}/x ../file");
    String swap = "rename 'b', '../dir'; rename '../file', 'b'; rename 'b', '../file'";
    for (String form : variants(List.of("", "-t", "--print0 | tr '\\0' '\\n'"))) {
      String list = "fls f --deep " + form + " | grep -v ^b | sort || exit";
      assertLists(
          whileRepeating(swap + "; rename '../dir', 'b'")
              + ("set -o pipefail; for i in {1.." + cases(20) + "}; do " + list + "; done")
              + " | sort | uniq -c | tr -d ' '",
          cases(20) + "a/x",
          cases(20) + "c/x");
      out("rm -rf b ../dir ../file; mkdir b; touch b/x ../file");
    }
  }

  private static boolean stays(String mark) {
    return Integer.parseInt(mark.substring(1)) % 2 == 0;
  }

  private static List<String> only(List<String> some, Predicate<String> test) {
    return some.stream().filter(test).toList();
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
