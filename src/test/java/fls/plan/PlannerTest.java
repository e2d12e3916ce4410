package fls.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import fls.cli.OwnOption;
import fls.cli.Request;
import fls.cli.Request.Form;
import fls.dialect.Dialect;
import fls.filter.Filter;
import fls.ls.Ls;
import fls.order.Order;
import fls.order.Part;
import fls.plan.Plan.Printer;
import fls.plan.Plan.Sorting;
import fls.plan.Subject.Kind;
import fls.scan.Search;
import fls.system.Failure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The choices of a plan. There is no system here, so none of them can start a process. */
class PlannerTest {
  /** The words are a filter or a dot, and then options, with any value after an equals sign. */
  private static Plan plan(Dialect dialect, Ls.Style style, Kind kind, String line) {
    List<String> words = new ArrayList<>(List.of(line.split(" ")));
    String filter = words.remove(0);
    List<OwnOption> own = new ArrayList<>();
    Map<OwnOption, Long> numbers = new HashMap<>();
    for (OwnOption option : OwnOption.values()) {
      for (String word : List.copyOf(words)) {
        String[] parts = word.split("=");
        if (parts[0].equals(option.spelling())) {
          own.add(option);
          numbers.put(option, parts.length > 1 ? Long.parseLong(parts[1]) : 1);
          words.remove(word);
        }
      }
    }
    Form form =
        own.contains(OwnOption.PRINT0)
            ? Form.NUL_ENDED
            : own.contains(OwnOption.COUNT)
                ? Form.COUNT
                : own.contains(OwnOption.QUIET) ? Form.STATUS : Form.LISTING;
    Ls ls = new Ls("ls", null, dialect, dialect.options(), Ls.Collation.LOCALE, style);
    Request request =
        new Request(
            filter.equals(".") ? Filter.NONE : Filter.parse(filter),
            List.of(),
            own,
            form,
            ls,
            ls.read(words),
            numbers.getOrDefault(OwnOption.DEEP, 0L).intValue(),
            new Part(
                numbers.getOrDefault(OwnOption.SKIP, 0L),
                numbers.getOrDefault(OwnOption.FIRST, Part.ALL)));
    return Planner.planOf(request, new Subject(kind, "."));
  }

  private static Plan plan(String line) {
    return plan(Dialect.GNU, Ls.Style.PLAIN, Kind.ENTRIES, line);
  }

  @ParameterizedTest
  @CsvSource({
    ". -l, LS_ALONE, NONE",
    ". -l --first=2, LS, BY_FLS",
    ". --deep=9, LINES, BY_FLS",
    "f, LINES, BY_FLS",
    "f -t -L --color=auto, LINES, BY_FLS",
    "f -U, LINES, NONE",
    "f -U --skip=2 --first=2, LINES, NONE",
    "f -U --skip=2, LINES, NONE",
    "f -lU --skip=2, LS, BY_FLS",
    "f --sort=width, LS, BY_LS",
    "f --sort=width -t, LINES, BY_FLS",
    "f -lt, LS, BY_LS",
    "fx -lt, LS, BY_LS_WITH_KEYS",
    "f -lt --first=5, LS, BY_FLS",
    "de -ltu, LS, BY_FLS",
    "f -l --print0, NUL_ENDED, BY_FLS",
    "f -f --print0, NUL_ENDED, NONE",
    "f -t --count --first=3, COUNT, NONE",
    "f -t --count --skip=3, COUNT, BY_FLS",
    "f --sort=width --quiet, STATUS, NONE"
  })
  void whoPrintsAndWhoSorts(String line, Printer printer, Sorting sorting) {
    assertThat(plan(line))
        .extracting(Plan::printer, Plan::sorting)
        .containsExactly(printer, sorting);
  }

  @ParameterizedTest
  @CsvSource({"OWN, f, LS", "COLOURED, f, LS", "OWN, f --print0, NUL_ENDED"})
  void anLsWithAStyleOfItsOwnPrintsEveryListing(Ls.Style style, String line, Printer printer) {
    assertThat(plan(Dialect.GNU, style, Kind.ENTRIES, line).printer()).isEqualTo(printer);
  }

  @ParameterizedTest
  @CsvSource({
    "GNU, f -u, TIME",
    "GNU, f -lu --print0, NAME",
    "GNU, f -gc --count --skip=1, NAME",
    "GNU, f -f -t, TIME",
    "UUTILS, f -U, NONE",
    "BUSYBOX, f -v, VERSION",
    "TOYBOX, f -u, NAME",
    "MACOS, f -U, NAME",
    "MACOS, f -St, TIME",
    "MACOS, f -f -t, NONE",
    "POSIX, f -tS, SIZE"
  })
  void theTableOfTheLsSaysWhatAnOptionOrdersBy(Dialect dialect, String line, Order.Key key) {
    Order order = plan(dialect, Ls.Style.PLAIN, Kind.ENTRIES, line).order();
    assertThat(order.key()).isEqualTo(key);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--print0", "--first=1", "-l --skip=1", "--count --skip=1"})
  void anOrderWithoutARuleIsRefusedWhereFlsMustSort(String words) {
    assertThatThrownBy(() -> plan("f --sort=width " + words))
        .isInstanceOf(Failure.class)
        .hasMessageContaining("'--sort=width'");
  }

  @Test
  void dotEntriesAreOnlyInAWholeListing() {
    assertThat(plan("d -a").allowsDotEntries()).isTrue();
    for (String word : Arrays.asList("--print0", "--count", "--first=9", "--skip=0", "--deep=1")) {
      assertThat(plan("d -a " + word).allowsDotEntries()).as(word).isFalse();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ENTRIES, f -lH, -l",
    "ENTRIES, f -lL, -lL",
    "ENTRIES, . -L --first=1, ''",
    "ENTRIES, . -Lt --print0, -Lt",
    "SIBLINGS, f -lH, -lH"
  })
  void lsFollowsOnlyTheLinksThatItWouldFollowAlone(Kind kind, String line, String options) {
    Plan plan = plan(Dialect.GNU, Ls.Style.PLAIN, kind, line);
    assertThat(String.join(" ", plan.options().words())).isEqualTo(options);
  }

  @Test
  void onlyARetentionAsksWhichMatchesAreLinks() {
    assertThat(plan(". --skip=1").rules()).contains(Search.Rule.TELLS_LINKS);
    assertThat(plan(". --skip=1 --first=9").rules()).doesNotContain(Search.Rule.TELLS_LINKS);
  }
}
