package fls.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One run of a suite. Its file in benchmarks/results has a line for each tool in each row.
 *
 * @param origin a sentence that names the machine and the commit
 */
record Results(String origin, List<Row> rows) {
  private static final String COMMENT = "# ";
  private static final String HEADING = "job\tplace\tsize\ttool\tseconds\tmegabytes\trequests";

  /** On this machine and in this checkout, as benchmarks/run describes them. */
  static Results here(List<Row> rows) {
    return new Results(System.getProperty("fls.origin", ""), rows);
  }

  private static Path file(String suite) {
    return Path.of("benchmarks/results", suite + ".tsv");
  }

  static Results stored(String suite) throws IOException {
    if (!Files.exists(file(suite))) {
      return new Results("Not measured.", List.of());
    }
    List<String> lines = Files.readAllLines(file(suite));
    return new Results(
        lines.get(0).substring(COMMENT.length()), parse(lines.subList(2, lines.size())));
  }

  static List<Row> parse(List<String> lines) {
    Map<List<String>, Row> rows = new LinkedHashMap<>();
    for (String line : lines) {
      List<String> cells = List.of(line.split("\t", -1));
      Row empty = new Row(cells.get(0), cells.get(1), number(cells.get(2)), new LinkedHashMap<>());
      Row.Cost cost =
          new Row.Cost(
              Double.parseDouble(cells.get(4)), number(cells.get(5)), number(cells.get(6)));
      rows.computeIfAbsent(cells.subList(0, 3), unused -> empty).costs().put(cells.get(3), cost);
    }
    return List.copyOf(rows.values());
  }

  private static int number(String cell) {
    return cell.isEmpty() ? 0 : Integer.parseInt(cell);
  }

  void store(String suite) throws IOException {
    List<String> lines = new ArrayList<>(List.of(COMMENT + origin, HEADING));
    for (Row row : rows) {
      row.costs().keySet().stream()
          .filter(tool -> !tool.startsWith(Row.BASELINE))
          .forEach(tool -> lines.add(line(row, tool)));
    }
    Files.createDirectories(file(suite).getParent());
    Files.write(file(suite), lines);
  }

  private static String line(Row row, String tool) {
    Row.Cost cost = row.cost(tool);
    return "%s\t%s\t%d\t%s\t%.5f\t%d\t%d"
        .formatted(
            row.job(),
            row.place(),
            row.size(),
            tool,
            cost.seconds(),
            cost.megabytes(),
            cost.requests());
  }
}
