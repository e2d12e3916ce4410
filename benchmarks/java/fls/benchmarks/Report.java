package fls.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Prints results, and puts the stored ones into the docs: their tables, and the chart. */
public final class Report {
  /** The suite that benchmarks/network measures. */
  static final String NETWORK = "network";

  private static final List<Path> PAGES =
      List.of(Path.of("README.md"), Path.of("docs/performance.md"));

  /** A comment that names a table, and what follows it up to the end of that table. */
  private static final Pattern TABLE =
      Pattern.compile("(<!-- measured: (\\w+) -->\n)(?:(?![|#]).*\n)*(?:\\|.*\n)+");

  private Report() {}

  /**
   * Without arguments it renders the docs. benchmarks/network gives its rows, and maybe --write.
   */
  public static void main(String[] arguments) throws IOException {
    Locale.setDefault(Locale.ROOT);
    if (arguments.length == 0) {
      render();
      return;
    }
    Results results = Results.here(Results.parse(Files.readAllLines(Path.of(arguments[0]))));
    print(NETWORK, results);
    if (List.of(arguments).contains("--write")) {
      results.store(NETWORK);
      render();
    }
  }

  static void print(String suite, Results results) {
    Tables.of(suite, results.rows())
        .forEach((name, table) -> System.out.printf("%n## %s%n%n%s", name, table));
  }

  static void render() throws IOException {
    Map<String, String> tables = new HashMap<>();
    Stream<String> local = Stream.of(Suite.values()).map(Suite::toString);
    for (String suite : Stream.concat(local, Stream.of(NETWORK)).toList()) {
      Results results = Results.stored(suite);
      Tables.of(suite, results.rows())
          .forEach((name, table) -> tables.put(name, results.origin() + "\n\n" + table));
    }
    List<Row> large = Results.stored(Suite.LARGE.toString()).rows();
    List<Row> network = Results.stored(NETWORK).rows();
    tables.put("headlines", Tables.headlines(large, network));

    Map<String, List<Row>> bars = new LinkedHashMap<>();
    bars.put("One large directory", large);
    bars.put("A real tree", Results.stored(Suite.TREE.toString()).rows());
    bars.put("NFS and SMB, 5 ms away, in an emulated guest", network);
    Files.writeString(Path.of("docs/peers.svg"), Chart.of(bars));
    for (Path page : PAGES) {
      fill(page, tables);
    }
  }

  private static void fill(Path page, Map<String, String> tables) throws IOException {
    Matcher old = TABLE.matcher(Files.readString(page));
    StringBuilder text = new StringBuilder();
    while (old.find()) {
      String table = tables.get(old.group(2));
      if (table == null) {
        throw new IOException(page + " asks for '" + old.group(2) + "', which no suite measures");
      }
      old.appendReplacement(text, Matcher.quoteReplacement(old.group(1) + table));
    }
    Files.writeString(page, old.appendTail(text));
  }
}
