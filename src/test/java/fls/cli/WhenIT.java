package fls.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import fls.filter.InvalidValue;
import fls.filter.Timestamp;
import fls.jvm.Library;
import fls.testing.Shell;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The spellings of WHEN against GNU date. ConditionsIT has those that depend on the zone. */
class WhenIT {
  private static final String NOW = "2026-03-15T12:00:00.25Z";

  private final Random random = new Random(Long.getLong("fls.seed", 1));

  private static Instant parse(String now, String text) {
    Instant present = Instant.parse(now);
    long nanoseconds = present.getEpochSecond() * 1_000_000_000 + present.getNano();
    Timestamp time = When.parse(Library.posix(), nanoseconds, text).time();
    return Instant.ofEpochSecond(time.seconds(), time.nanoseconds());
  }

  private static List<String> date(String format, List<String> inputs) {
    Shell.Result result =
        Shell.run(
            Path.of("/"),
            "date -f - " + format + " <<'END'\n" + String.join("\n", inputs) + "\nEND",
            System.getenv("TZ") == null ? Map.of() : Map.of("TZ", System.getenv("TZ")));
    assertThat(result.err()).isEmpty();
    return result.out().lines().toList();
  }

  private static void assertAsDate(List<String> ours, List<String> forDate) {
    List<String> expected = date("'+%s %N'", forDate);
    for (int i = 0; i < ours.size(); i++) {
      Instant time = parse(NOW, ours.get(i));
      assertThat("%d %09d".formatted(time.getEpochSecond(), time.getNano()))
          .as(ours.get(i))
          .isEqualTo(expected.get(i));
    }
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** The date of uutils counts months in another way than GNU's, so this asks java.time. */
  @Test
  void anAgeGoesByTheCalendar() {
    for (int i = 0; i < 1000; i++) {
      StringBuilder age = new StringBuilder();
      OffsetDateTime expected = OffsetDateTime.parse(NOW);
      Duration exact = Duration.ZERO;
      for (int parts = 1 + random.nextInt(3); parts > 0; parts--) {
        String[] spellings =
            pick(
                    "second s S sec Seconds",
                    "minute min MIN minutes",
                    "hour h H hr hours",
                    "day d D days",
                    "week w W weeks",
                    "month mo MO months",
                    "year y Y yr years")
                .split(" ");
        ChronoUnit unit = ChronoUnit.valueOf(spellings[0].toUpperCase(Locale.ROOT) + "S");
        int amount = random.nextInt(40);
        age.append(amount + pick("", " ") + pick(spellings) + pick("", " "));
        if (unit.compareTo(ChronoUnit.MONTHS) < 0) {
          exact = exact.plus(unit.getDuration().multipliedBy(amount));
        } else {
          expected = expected.minus(amount, unit);
        }
      }
      String text = age + pick("", " ago", " AGO");
      assertThat(parse(NOW, text)).as(text).isEqualTo(expected.minus(exact).toInstant());
    }
  }

  @Test
  void whatDateAndStatPrintCanBePasted() {
    List<String> times =
        random
            .longs(100, -2_000_000_000L, 8_000_000_000L)
            .mapToObj(seconds -> "@" + seconds + "." + random.nextInt(1_000_000_000))
            .toList();
    List<String> printed = new ArrayList<>(times);
    for (String format :
        List.of(
            "-I",
            "-Iminutes",
            "-Iseconds",
            "-Ins",
            "-R",
            "--rfc-3339=ns",
            "'+%F %T.%N -0330'",
            "'+%FT%T+05:45'",
            "'+%Y/%m/%d %H:%M'",
            "'+%Y-%-m-%-d %-H:%M UTC'",
            "+%FT%TZ",
            "'+%-d %b %Y'",
            "+@%s")) {
      printed.addAll(date(format, times));
    }
    assertAsDate(printed, printed);
  }

  @Test
  void anUpperLimitRefusesOnlyABareM() {
    for (String text : List.of("6m", "6 m", "1.5m", "6m ago")) {
      assertThatExceptionOfType(InvalidValue.class)
          .isThrownBy(() -> When.parseUpperLimit(Library.posix(), 0, text))
          .satisfies(fault -> assertThat(fault.reason()).contains("min) or months"));
    }
    Map.of("6min", 360, "1h30m", 5400, "6m30s", 390, "6 minutes ago", 360)
        .forEach(
            (text, seconds) ->
                assertThat(When.parseUpperLimit(Library.posix(), 0, text).time().seconds())
                    .isEqualTo(-seconds.longValue()));
  }

  @Test
  void aDayIsOneOfTheCalendar() {
    for (int year : new int[] {1900, 2000, 2024, 2026}) {
      for (int month = 1; month <= 12; month++) {
        int last = YearMonth.of(year, month).lengthOfMonth();
        String day = "%d-%02d-".formatted(year, month);
        assertThat(parse(NOW, day + last + "Z")).isEqualTo(day + last + "T00:00:00Z");
        assertThatExceptionOfType(InvalidValue.class)
            .isThrownBy(() -> parse(NOW, day + (last + 1)));
      }
    }
  }

  /** GNU date has no fractions of a unit, and runs over into the next month. */
  @ParameterizedTest
  @CsvSource({
    "2026-03-30T12:00:00Z, 1mo, 2026-02-28T12:00:00Z",
    "2024-02-29T12:00:00Z, 1y, 2023-02-28T12:00:00Z",
    "2026-03-15T12:00:00Z, 1.5y, 2024-09-15T12:00:00Z",
    "2026-03-15T12:00:00Z, 1.5h, 2026-03-15T10:30:00Z",
    "2026-03-15T12:00:00Z, .5d, 2026-03-15T00:00:00Z",
    "2026-03-15T12:00:00Z, 1H30M, 2026-03-15T10:30:00Z",
    "2026-03-15T12:00:00Z, 0.25s, 2026-03-15T11:59:59.75Z",
    "2026-03-15T12:00:00Z, 30m, 2026-03-15T11:30:00Z",
    "2026-03-15T12:00:00Z, 1d30m15s, 2026-03-14T11:29:45Z",
    "2026-03-15T12:00:00Z, 2026-03-01 -0500, 2026-03-01T05:00:00Z",
    "2026-03-15T12:00:00Z, 2026-03-01T14-05:00, 2026-03-01T19:00:00Z",
    "2026-03-15T12:00:00Z, 2026-03-01 14:30:05-05, 2026-03-01T19:30:05Z",
    "2026-03-15T12:00:00Z, now, 2026-03-15T12:00:00Z",
    "2026-03-15T12:00:00Z, 2026-03-01T14+01:00, 2026-03-01T13:00:00Z"
  })
  void beyondDate(String now, String text, Instant expected) {
    assertThat(parse(now, text)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "1M, minutes (1min) or months (1mo)",
    "1y6m, minutes (6min) or months (6mo)",
    "'1 year, 6 m ago', months (6mo)",
    "1m15d, months (1mo)",
    "2026-03-01-14:30, '2026-03-01 14:30'",
    "2026-03-01-0930, '2026-03-01 09:30'",
    "2026-03-01-09-30-05, '2026-03-01 09:30'",
    "2026-03-01-09, '2026-03-01 09:00'",
    "2026-03-01 - 9:30, '2026-03-01 09:30'",
    "2026-03-01T14-05, '2026-03-01 14:05'",
    "2026-03-01 14:00-15:00, no such zone",
    "@1700000000123, (@1700000000.123)",
    "20260301, a day (2026-03-01)",
    "7, seconds (7s) or days (7d)",
    "1700000000, (@1700000000)",
    "01/03/2026, 2026-03-01 or 2026-01-03",
    "25/03/2026, year first: 2026-03-25",
    "1.5mo, whole",
    "2026-03-01 24:00, no such day or time",
    "2026-03-01 14:60, no such day or time",
    "2026-13-01, no such day or time",
    "1899-12-31, from 1900",
    "'', ''",
    "., ''",
    "d, ''",
    "-1d, ''",
    "+1d, ''",
    "1.2.3d, ''",
    "1d2, ''",
    "1x, ''",
    "ago, ''",
    "@, ''",
    "1d ago 2h, ''",
    "today 12:00, ''",
    "2026-03-01 14, ''",
    "2026-03-01T, ''",
    "2026-03-01 14:30 CET, ''",
    "2026-03/01, ''",
    "99999999999999999w, ''",
    "9999999999y, ''"
  })
  void isRefused(String text, String reason) {
    assertThatExceptionOfType(InvalidValue.class)
        .isThrownBy(() -> parse(NOW, text))
        .satisfies(fault -> assertThat(fault.reason()).contains(reason));
  }
}
