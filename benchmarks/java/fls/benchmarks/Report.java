package fls.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Renders the results as the tables of docs/performance.md, its chart and the README's table. */
public final class Report {
  private static final Path PERFORMANCE = Path.of("docs/performance.md");

  /** A column of the README's table. */
  private record Headline(String heading, String suite, String storage, int entries) {}

  private static final List<String> HEADLINE_JOBS = List.of("d", "fx", "f -t", "f -l");
  private static final List<Headline> HEADLINES =
      List.of(
          new Headline("local disk, 100,000 entries", "warm", "ext4", 100_000),
          new Headline("NFS, 2,000", "network", "nfs4.2, fresh", 2000),
          new Headline("SMB, 2,000", "network", "smb3, fresh", 2000));

  private Report() {}

  /** With SUITE FILE, first stores the lines of the file, which lack their origin. */
  public static void main(String[] arguments) throws IOException {
    Locale.setDefault(Locale.ROOT);
    if (arguments.length == 2) {
      String origin = "\t" + Results.HERE.machine() + "\t" + Results.HERE.commit();
      List<String> lines = Files.readAllLines(Path.of(arguments[1]));
      Results.update(
          arguments[0], Results.parse(lines.stream().map(line -> line + origin).toList()), true);
    }
    render();
  }

  static void render() throws IOException {
    List<Row> network = Results.of("network");
    Map<String, List<Row>> bars = new LinkedHashMap<>();
    bars.put(
        "NFS and SMB, 5 ms away",
        network.stream()
            .filter(row -> row.entries() == 2000 && row.storage().endsWith("fresh"))
            .toList());
    for (Suite suite : EnumSet.complementOf(EnumSet.of(Suite.LS))) {
      List<Row> rows = Results.of(suite.toString());
      List<String> tools =
          Stream.concat(Stream.of("fls", "fls-jvm"), suite.peers().stream()).toList();
      insert(
          PERFORMANCE,
          suite.toString(),
          withOrigins(Row.headings(tools), rows, row -> row.cells(tools)));
      bars.put(suite.title, rows);
    }
    insert(PERFORMANCE, "startup", startUp(Results.of("startup")));
    Stream<String> servers = network.stream().map(Row::storage).sorted();
    insert(PERFORMANCE, "network", byStorage(network, servers, Report::leadAndRequests));
    List<Row> ls = Results.of(Suite.LS.toString());
    insert(PERFORMANCE, "ls", byStorage(ls, ls.stream().map(Row::storage), Report::leadAndCost));
    insert(Path.of("README.md"), "headlines", headlines());
    Files.writeString(Path.of("docs/peers.svg"), Chart.of(bars));
  }

  private static String startUp(List<Row> rows) {
    double ls =
        rows.stream()
            .filter(row -> row.job().equals("ls"))
            .findAny()
            .orElseThrow()
            .cost("ls")
            .seconds();
    return withOrigins(
        List.of("command", "ms", "times `ls`"),
        rows,
        row -> {
          double seconds = row.costs().values().iterator().next().seconds();
          return List.of(
              "`" + row.job() + "`",
              "%.2f".formatted(seconds * 1000),
              "%.2f".formatted(seconds / ls));
        });
  }

  /** A line for each job and size, and a column for each storage. */
  private static String byStorage(
      List<Row> rows, Stream<String> storages, Function<Row, String> cellOf) {
    List<Row.Origin> origins = origins(rows);
    List<String> headings = new ArrayList<>(List.of("job", "entries"));
    storages.distinct().forEach(headings::add);
    Map<List<String>, List<String>> lines = new LinkedHashMap<>();
    for (Row row : rows) {
      List<String> cells =
          new ArrayList<>(List.of("`" + row.job() + "`", "%,d".formatted(row.entries())));
      List<String> key = List.copyOf(cells);
      headings.stream().skip(key.size()).forEach(unused -> cells.add(""));
      lines
          .computeIfAbsent(key, unused -> cells)
          .set(headings.indexOf(row.storage()), cellOf.apply(row) + mark(row, origins));
    }
    return note(origins) + table(headings, List.copyOf(lines.values()));
  }

  private static String leadAndCost(Row row) {
    if (row.job().equals(Job.START.name())) {
      return "ls: %.1f ms".formatted(row.cost("ls").seconds() * 1000);
    }
    Row.Cost cost = row.cost("fls");
    return "%.2fx<br>%.0f ms<br>%d MB"
        .formatted(row.speedUp(), cost.seconds() * 1000, cost.megabytes());
  }

  private static String headlines() throws IOException {
    List<List<String>> lines = new ArrayList<>();
    for (String job : HEADLINE_JOBS) {
      List<String> cells = new ArrayList<>(List.of("`fls " + job + "`"));
      for (Headline column : HEADLINES) {
        List<Row> rows = Results.of(column.suite());
        Stream<Row> found =
            rows.stream().filter(row -> row.is(job, column.storage(), column.entries()));
        cells.add(found.map(row -> "%.1fx".formatted(row.speedUp())).findAny().orElse(""));
      }
      lines.add(cells);
    }
    return table(
        Stream.concat(Stream.of("job"), HEADLINES.stream().map(Headline::heading)).toList(), lines);
  }

  private static String leadAndRequests(Row row) {
    int ours = row.cost("fls").requests();
    int theirs = row.cost(row.fastestPeer()).requests();
    return row.lead() + (ours == 0 ? "" : "<br>%,d / %,d".formatted(ours, theirs));
  }

  private static String withOrigins(
      List<String> headings, List<Row> rows, Function<Row, List<String>> cellsOf) {
    List<Row.Origin> origins = origins(rows);
    List<List<String>> lines = new ArrayList<>();
    for (Row row : rows) {
      List<String> cells = new ArrayList<>(cellsOf.apply(row));
      cells.set(0, cells.get(0) + mark(row, origins));
      lines.add(cells);
    }
    return note(origins) + table(headings, lines);
  }

  private static List<Row.Origin> origins(List<Row> rows) {
    return rows.stream().map(Row::origin).distinct().toList();
  }

  /** Tells the rows of a table apart if they were not all measured together. */
  private static String mark(Row row, List<Row.Origin> origins) {
    return origins.size() == 1 ? "" : " <sup>" + (origins.indexOf(row.origin()) + 1) + "</sup>";
  }

  private static String note(List<Row.Origin> origins) {
    StringBuilder note = new StringBuilder(origins.isEmpty() ? "Not measured.\n" : "");
    for (Row.Origin origin : origins) {
      note.append(origins.size() == 1 ? "" : "<sup>" + (origins.indexOf(origin) + 1) + "</sup> ");
      note.append(
          "Measured on %s, with fls at commit %s.\n".formatted(origin.machine(), origin.commit()));
    }
    return note + "\n";
  }

  /** The columns of text are aligned left, and those of figures right. */
  static String table(List<String> headings, List<List<String>> lines) {
    StringBuilder table = new StringBuilder(line(headings));
    for (String heading : headings) {
      table.append(List.of("job", "command", "storage").contains(heading) ? "|---" : "|--:");
    }
    table.append("|\n");
    lines.forEach(cells -> table.append(line(cells)));
    return table.toString();
  }

  static String line(List<String> cells) {
    return "| "
        + String.join(" | ", cells.stream().map(cell -> cell.replace("|", "\\|")).toList())
        + " |\n";
  }

  /** Replaces what follows the comment that names a table, up to the end of that table. */
  private static void insert(Path page, String name, String content) throws IOException {
    String comment = "<!-- measured: " + name + " -->\n";
    Matcher old =
        Pattern.compile(comment + "(?:(?![|#]).*\n)*(?:\\|.*\n)+").matcher(Files.readString(page));
    if (!old.find()) {
      throw new IOException(page + " has no table under " + comment.strip());
    }
    Files.writeString(page, old.replaceFirst(Matcher.quoteReplacement(comment + content)));
  }
}
