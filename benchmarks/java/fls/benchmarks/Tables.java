package fls.benchmarks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lays results out as tables in Markdown. */
final class Tables {
  /** A column of a table that has a line for each T. */
  private record Column<T>(String heading, Function<T, String> cell) {}

  private static final Column<Row> JOB = new Column<>("job", Row::job);
  private static final Column<Row> ENTRIES = new Column<>("entries", row -> count(row.size()));

  private Tables() {}

  /** The tables of a suite, by the names that the docs call them. */
  static Map<String, String> of(String suite, List<Row> rows) {
    Map<String, String> tables = new LinkedHashMap<>();
    tables.put(
        suite,
        switch (suite) {
          case "ls" -> byPlace(rows, Tables::leadAndTime);
          case "growth" -> growth(rows);
          case Report.NETWORK -> byPlace(rows, Tables::leadAndRequests);
          default -> byTool(rows);
        });
    if (suite.equals("large")) {
      tables.put("limit", limit(rows));
    }
    return tables;
  }

  private static String byTool(List<Row> rows) {
    List<String> tools =
        rows.stream()
            .flatMap(row -> row.costs().keySet().stream())
            .filter(tool -> !tool.equals(Row.LIMIT))
            .distinct()
            .toList();
    List<Column<Row>> columns = new ArrayList<>(List.of(JOB, ENTRIES));
    tools.forEach(tool -> columns.add(new Column<>(tool, row -> milliseconds(row, tool))));
    columns.add(new Column<>("speed-up", Row::lead));
    for (String tool : tools.stream().filter(Row::isOurs).toList()) {
      columns.add(new Column<>(tool + " MB", row -> "" + row.cost(tool).megabytes()));
    }
    columns.add(new Column<>("peer's MB", row -> "" + row.cost(row.fastestPeer()).megabytes()));
    return table(columns, rows);
  }

  private static String limit(List<Row> rows) {
    Function<Row, String> ratio =
        row -> "%.2f".formatted(row.cost(Row.FLS).seconds() / row.cost(Row.LIMIT).seconds());
    return table(
        List.of(
            JOB,
            ENTRIES,
            new Column<>(Row.FLS, row -> milliseconds(row, Row.FLS)),
            new Column<>(Row.LIMIT, row -> milliseconds(row, Row.LIMIT)),
            new Column<>("times the limit", ratio)),
        rows.stream().filter(row -> row.costs().containsKey(Row.LIMIT)).toList());
  }

  /** A line for each job, which has a row for a small size and one for a large size. */
  private static String growth(List<Row> rows) {
    Function<List<Row>, String> ratio =
        both -> {
          double large = both.get(both.size() - 1).cost(Row.FLS).seconds();
          return "%.1f".formatted(large / both.get(0).cost(Row.FLS).seconds());
        };
    return table(
        List.of(
            new Column<>("what grows", both -> both.get(0).job()),
            new Column<>("how many", both -> range(both, row -> count(row.size()))),
            new Column<>("processor ms", both -> range(both, row -> milliseconds(row, Row.FLS))),
            new Column<>("times as long", ratio),
            new Column<>("MB", both -> range(both, row -> "" + row.cost(Row.FLS).megabytes()))),
        grouped(rows, Row::job));
  }

  private static String range(List<Row> rows, Function<Row, String> cell) {
    return rows.stream().map(cell).collect(Collectors.joining(" to "));
  }

  /** A line for each job and size, and a column for each place. */
  private static String byPlace(List<Row> rows, Function<Row, String> cell) {
    List<Column<List<Row>>> columns = new ArrayList<>();
    for (Column<Row> column : List.of(JOB, ENTRIES)) {
      columns.add(new Column<>(column.heading, line -> column.cell.apply(line.get(0))));
    }
    columns.add(new Column<>("against", line -> line.get(0).fastestPeer()));
    for (String place : rows.stream().map(Row::place).distinct().toList()) {
      columns.add(new Column<>(place, line -> cellAt(place, line, cell)));
    }
    return table(columns, grouped(rows, row -> row.job() + row.size()));
  }

  private static String cellAt(String place, List<Row> rows, Function<Row, String> cell) {
    return rows.stream().filter(row -> row.place().equals(place)).findFirst().map(cell).orElse("");
  }

  private static String leadAndTime(Row row) {
    return speedUp(row)
        + ofEachBuild(
            row, build -> milliseconds(row, build) + " ms, " + row.cost(build).megabytes() + " MB");
  }

  private static String leadAndRequests(Row row) {
    String theirs = count(row.cost(row.fastestPeer()).requests());
    String ours = ofEachBuild(row, build -> count(row.cost(build).requests()) + " / " + theirs);
    boolean hasBaseline = row.costs().containsKey(Row.BASELINE);
    String times = milliseconds(row, Row.BASELINE) + " ms to our " + milliseconds(row, Row.FLS);
    return speedUp(row) + ours + (hasBaseline ? ", " + times : "");
  }

  private static String ofEachBuild(Row row, Function<String, String> figures) {
    boolean hasBaseline = row.costs().containsKey(Row.BASELINE);
    return "<br>"
        + figures.apply(Row.FLS)
        + (hasBaseline ? "<br>baseline " + figures.apply(Row.BASELINE) : "");
  }

  /** The speed-ups of the jobs that are measured both on a local disk and on the network. */
  static String headlines(List<Row> local, List<Row> network) {
    List<Row> rows =
        Stream.concat(
                local.stream().filter(row -> row.size() == Suite.USUAL_ENTRIES), network.stream())
            .toList();
    List<Column<List<Row>>> columns = new ArrayList<>();
    columns.add(new Column<>("job", line -> line.get(0).job().replaceFirst("`", "`fls ")));
    List<List<Row>> places = grouped(rows, Row::place);
    for (List<Row> place : places) {
      String name = place.get(0).place();
      String heading = name + ", " + count(place.get(0).size()) + " entries";
      columns.add(
          new Column<>(
              heading, line -> cellAt(name, line, row -> "%.1fx".formatted(row.speedUp()))));
    }
    List<List<Row>> jobs = grouped(rows, Row::job);
    return table(columns, jobs.stream().filter(line -> line.size() == places.size()).toList());
  }

  private static List<List<Row>> grouped(List<Row> rows, Function<Row, String> key) {
    return List.copyOf(
        rows.stream()
            .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
            .values());
  }

  private static String speedUp(Row row) {
    return (row.speedUp() < 10 ? "%.2fx" : "%.1fx").formatted(row.speedUp());
  }

  private static String milliseconds(Row row, String tool) {
    if (!row.costs().containsKey(tool)) {
      return "";
    }
    double milliseconds = row.cost(tool).seconds() * 1000;
    return (milliseconds < 10 ? "%.1f" : "%,.0f").formatted(milliseconds);
  }

  private static String count(int number) {
    return "%,d".formatted(number);
  }

  /** The first column is text, and the others are figures. */
  private static <T> String table(List<Column<T>> columns, List<T> lines) {
    StringBuilder table = new StringBuilder(line(columns.stream().map(Column::heading)));
    table.append("|---").append("|--:".repeat(columns.size() - 1)).append("|\n");
    lines.forEach(
        each -> table.append(line(columns.stream().map(column -> column.cell.apply(each)))));
    return table.toString();
  }

  private static String line(Stream<String> cells) {
    return cells.collect(Collectors.joining(" | ", "| ", " |\n"));
  }
}
