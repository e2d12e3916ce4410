package fls.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import fls.testing.Needs;
import fls.testing.Shell;
import fls.testing.Shell.Result;
import fls.testing.Sweep;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Files go and come, at random, before and after each run of ls. Whatever the form of output and
 * the order, the files that stay keep their places. -Dfls.seed draws other cases.
 */
@Tag(Acceptance.BOTH_EDITIONS)
@Tag(LsUnderTest.TAG)
class ComingAndGoingIT extends HookedLs {
  private static final int FILES = 30;

  /** After so many steps the plan starts again. */
  private static final int STEPS = 8;

  private static final int ALL = Integer.MAX_VALUE;
  private static final List<String> PIECES =
      List.of("", "a", "B", "_b", "-", "9", "10", ".c", ".tar", "\303\251", "\303\204x");
  private static final List<String> FORMS =
      List.of("", "", "--print0", "--print0", "--count", "-l", "-x");
  private static final List<String> PLACES =
      List.of("d", "--paths d", "--inside d d/sub", "--deep d");

  /** A file that comes back is a new link to its original, and so has the same times and size. */
  private record File(String folder, String name, String mark, boolean stays) {
    String path() {
      return Shell.quote(folder + "/" + name);
    }

    String original() {
      return Shell.quote("originals/" + name);
    }
  }

  private record Case(String place, String order, String form, int skip, int first) {
    String words() {
      return String.join(" ", order, form, place)
          + (skip == 0 ? "" : " --skip " + skip)
          + (first == ALL ? "" : " --first " + first);
    }
  }

  /** The files as ls lists them when all are there. Ties may make that only one of its orders. */
  private record Listing(List<File> files, boolean isOnlyOrder) {}

  private final Random random = new Random();
  private final List<File> files = new ArrayList<>();
  private final Map<String, Listing> listings = new HashMap<>();

  static Stream<LsUnderTest> programs() {
    return Stream.concat(LsUnderTest.each().stream(), Stream.of(LsUnderTest.UNKNOWN));
  }

  @Override
  Map<String, String> environment() {
    Map<String, String> variables = super.environment();
    variables.put("LANG", "en_US.UTF-8");
    return variables;
  }

  @ParameterizedTest
  @MethodSource("programs")
  void theFilesThatStayKeepTheirPlaces(LsUnderTest ls) {
    Needs.locale("en_US.UTF-8");
    use(ls);
    random.setSeed(Long.getLong("fls.seed", 1) * Objects.hash(ls.toString(), command));
    makeFiles();
    hook(". $BIN/plan");
    List<String> orders = new ArrayList<>(List.of("", "-r", "-t", "-tr", "-S"));
    orders.addAll(ls.taken("-t --time=birth", "--sort=width", "-v", "-Xr", "-B", "-tU"));
    ls.unsorted().ifPresent(orders::add);
    Collections.shuffle(orders, random);
    // fls cannot tell which options of an unknown ls format, and refuses what it cannot read.
    List<String> forms = ls.equals(LsUnderTest.UNKNOWN) ? FORMS.subList(0, 5) : FORMS;
    int cases = command.equals("fls") ? Sweep.size(14, 60) : Sweep.size(2, 12);
    for (int i = 0; i < cases; i++) {
      int skip = random.nextBoolean() ? 0 : 1 + random.nextInt(5);
      int first = random.nextBoolean() ? ALL : 1 + random.nextInt(4);
      check(ls, new Case(pick(PLACES), orders.get(i % orders.size()), pick(forms), skip, first));
    }
  }

  private void makeFiles() {
    StringBuilder script = new StringBuilder("set -e; mkdir -p originals d/sub\n");
    for (int i = 0; i < FILES; i++) {
      String mark = "Q%04d".formatted(i);
      String name = pick(PIECES) + pick(PIECES) + mark + pick(PIECES);
      File file = new File(i % 3 == 0 ? "d/sub" : "d", "n" + name, mark, i % 2 == 0);
      files.add(file);
      script.append("printf %%%ds >%s\n".formatted(random.nextInt(FILES), file.original()));
      script.append(
          "touch -t 200101%02d0000 %s\n".formatted(1 + random.nextInt(28), file.original()));
    }
    out(script + bring(files));
  }

  private void check(LsUnderTest ls, Case it) {
    Listing listing = listing(it);
    String run = bring(files) + "echo 0 >$BIN/step; echo " + Shell.quote(plan()) + " >$BIN/plan; ";
    Result result = sh(run + HOOKED + "fls f " + it.words());
    String what = "fls f " + it.words() + " gave " + result;
    checkStatus(ls, it, result, what);
    List<File> staying = only(listing.files, File::stays);
    int fewest = Math.min(it.first, Math.max(0, staying.size() - it.skip));
    if (it.form.equals("--count")) {
      assertThat(Integer.parseInt(result.out().strip()))
          .as(what)
          .isBetween(fewest, Math.min(it.first, listing.files.size() - it.skip));
      return;
    }
    List<File> shown = filesIn(result.out());
    assertThat(shown).as(what).doesNotHaveDuplicates().isSubsetOf(listing.files);
    assertThat(shown.size())
        .as(what)
        .isBetween(
            result.status() == 0 ? fewest : 0, Math.min(it.first, listing.files.size() - it.skip));
    // A BSD's ls that reports a name may write the others out of order.
    if (listing.isOnlyOrder && !(ls.isBsd() && result.status() != 0)) {
      checkPlaces(it, shown, listing.files, what);
    } else if (it.skip == 0 && it.first == ALL) {
      assertThat(shown).as(what).containsAll(staying);
    } else if (listing.isOnlyOrder) {
      assertThat(shown).as(what).isSubsetOf(listing.files.subList(it.skip, listing.files.size()));
    }
  }

  /**
   * Only the run of ls that writes the listing may report a file, and only if it needs its stat.
   */
  private void checkStatus(LsUnderTest ls, Case it, Result result, String what) {
    if (result.status() == 0) {
      assertThat(result.err()).as(what).isEmpty();
      return;
    }
    boolean statsAll = ls.isBusyBox() || ls.equals(LsUnderTest.UNKNOWN);
    boolean isPlainByName = it.form.isEmpty() && it.order.matches("|-r");
    assertThat(it.form.startsWith("--") || isPlainByName && !statsAll)
        .as("must not fail: " + what)
        .isFalse();
    assertThat(result.err()).as(what).containsPattern("Q\\d{4}|the list is short");
    assertThat(filesIn(result.err())).as(what).noneMatch(File::stays);
  }

  private static void checkPlaces(Case it, List<File> shown, List<File> all, String what) {
    assertThat(shown).as("the order: " + what).isEqualTo(only(all, shown::contains));
    assertThat(all.subList(it.skip, all.size())).as("not skipped: " + what).containsAll(shown);
    int end = all.size();
    if (it.first != ALL) {
      end = shown.isEmpty() ? 0 : all.indexOf(shown.get(shown.size() - 1));
    }
    assertThat(shown)
        .as("none lost: " + what)
        .containsAll(only(all.subList(0, end), File::stays).stream().skip(it.skip).toList());
  }

  private Listing listing(Case it) {
    List<File> examined =
        only(files, file -> it.place.matches("--[id].*") || file.folder.equals("d"));
    return listings.computeIfAbsent(
        it.order + " " + it.place,
        unused -> {
          List<File> backwards = new ArrayList<>(examined);
          Collections.reverse(backwards);
          String list = "ls -d " + it.order + " ";
          String last = it.place.equals("d") ? "cd d; ls " + it.order : list + words(examined);
          String all =
              String.join("; echo =; ", list + words(examined), list + words(backwards), last);
          List<List<File>> orders =
              Stream.of(out(bring(files) + all).split("=")).map(this::filesIn).toList();
          return new Listing(orders.get(0), orders.stream().distinct().count() == 1);
        });
  }

  /** A script that takes the next step each time that it runs. */
  private String plan() {
    StringBuilder plan = new StringBuilder("read step <$BIN/step; echo $((step + 1)) >$BIN/step\n");
    plan.append("case $((step % " + STEPS + ")) in\n");
    List<File> moving = only(files, file -> !file.stays);
    for (int step = 0; step < STEPS; step++) {
      // Sometimes none is there, and sometimes all are.
      int odds = random.nextInt(4);
      List<File> present = only(moving, unused -> random.nextInt(3) < odds);
      String absent = words(only(moving, file -> !present.contains(file)));
      plan.append("%d) rm -f %s; %s;;\n".formatted(step, absent, bring(present)));
    }
    return plan + "esac";
  }

  private static String bring(List<File> some) {
    StringBuilder script = new StringBuilder();
    for (String folder : List.of("d", "d/sub")) {
      script.append("set --\n");
      for (File file : only(some, each -> each.folder.equals(folder))) {
        script.append("[ -e %s ] || set -- \"$@\" %s\n".formatted(file.path(), file.original()));
      }
      script.append("[ $# = 0 ] || ln \"$@\" " + folder + " 2>/dev/null\n");
    }
    return script.toString();
  }

  private List<File> filesIn(String output) {
    return MarkedTree.marksIn(output).stream()
        .flatMap(mark -> files.stream().filter(file -> file.mark.equals(mark)))
        .toList();
  }

  private static String words(List<File> some) {
    return some.stream().map(File::path).collect(Collectors.joining(" "));
  }

  private static List<File> only(List<File> some, Predicate<File> test) {
    return some.stream().filter(test).toList();
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
