package fls.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The files in benchmarks/results: one for each suite, with a line for each tool in each row. */
final class Results {
  private static final String HEADING =
      "job\tstorage\tentries\ttool\tseconds\tmegabytes\trequests\tmachine\tcommit";

  /** This machine and this checkout, as benchmarks/run describes them. */
  static final Row.Origin HERE =
      new Row.Origin(System.getProperty("fls.machine", "?"), System.getProperty("fls.commit", "?"));

  private Results() {}

  private static Path file(String suite) {
    return Path.of("benchmarks/results", suite + ".tsv");
  }

  static List<Row> of(String suite) throws IOException {
    return Files.exists(file(suite)) ? parse(Files.readAllLines(file(suite))) : List.of();
  }

  static List<Row> parse(List<String> lines) {
    Map<List<String>, Row> rows = new LinkedHashMap<>();
    for (String line : lines.stream().filter(line -> !line.equals(HEADING)).toList()) {
      List<String> cells = List.of(line.split("\t"));
      Row.Origin origin = new Row.Origin(cells.get(7), cells.get(8));
      Row empty =
          new Row(cells.get(0), cells.get(1), number(cells.get(2)), new LinkedHashMap<>(), origin);
      Row.Cost cost =
          new Row.Cost(
              Double.parseDouble(cells.get(4)), number(cells.get(5)), number(cells.get(6)));
      rows.computeIfAbsent(cells.subList(0, 3), unused -> empty).costs().put(cells.get(3), cost);
    }
    return List.copyOf(rows.values());
  }

  /** Replaces the rows of the same job, storage and size, and adds the new ones to their jobs. */
  static void update(String suite, List<Row> measured, boolean keepsOthers) throws IOException {
    List<Row> rows = new ArrayList<>(keepsOthers ? of(suite) : List.of());
    for (Row row : measured) {
      rows.replaceAll(old -> old.is(row.job(), row.storage(), row.entries()) ? row : old);
      if (!rows.contains(row)) {
        rows.add(row);
      }
    }
    List<String> jobs = rows.stream().map(Row::job).toList();
    rows.sort(Comparator.comparing(row -> jobs.indexOf(row.job())));
    List<String> lines = new ArrayList<>(List.of(HEADING));
    for (Row row : rows) {
      row.costs().keySet().stream()
          .filter(tool -> !tool.equals("baseline"))
          .forEach(tool -> lines.add(line(row, tool)));
    }
    Files.write(file(suite), lines);
  }

  private static String line(Row row, String tool) {
    Row.Cost cost = row.cost(tool);
    return "%s\t%s\t%d\t%s\t%.5f\t%s\t%s\t%s\t%s"
        .formatted(
            row.job(),
            row.storage(),
            row.entries(),
            tool,
            cost.seconds(),
            blankIfZero(cost.megabytes()),
            blankIfZero(cost.requests()),
            row.origin().machine(),
            row.origin().commit());
  }

  static String blankIfZero(int number) {
    return number == 0 ? "" : Integer.toString(number);
  }

  private static int number(String cell) {
    return cell.isEmpty() ? 0 : Integer.parseInt(cell);
  }
}
