package fls.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Compares fls with its peers, and prints the tables of docs/performance.md. */
@Command(
    name = "benchmarks/run peers",
    showDefaultValues = true,
    description = "Checks that fls and its peers agree, then times them with hyperfine.")
public final class Peers implements Callable<Integer> {
  /** The median seconds of each tool for one job and size. */
  record Row(Job job, int entries, Map<String, Double> seconds) {
    double of(String tool) {
      return seconds.getOrDefault(tool, Double.NaN);
    }

    String rival() {
      return job.rivals().stream().min((a, b) -> Double.compare(of(a), of(b))).orElseThrow();
    }

    double speedUp() {
      return of(rival()) / of("fls");
    }
  }

  @Option(names = "--entries", split = ",", description = "Sizes of the directories.")
  private int[] sizes = {100_000, 1_000_000};

  @Option(
      names = "--rounds",
      description = "Runs of each command; a third as many from a million entries on.")
  private int rounds = 15;

  @Option(names = "--job", description = "A job to run, as the table names it; by default all.")
  private List<String> jobNames = new ArrayList<>();

  @Option(names = "--chart", description = "Where to write the chart.")
  private Path chart = Path.of("target/benchmarks/peers.svg");

  @Option(names = "--help", usageHelp = true, description = "Print this help.")
  private boolean help;

  public static void main(String[] arguments) {
    Locale.setDefault(Locale.ROOT);
    CommandLine line =
        new CommandLine(new Peers())
            .setExecutionExceptionHandler(
                (failure, command, parsed) -> {
                  System.err.println("benchmarks: " + failure.getMessage());
                  return 1;
                });
    System.exit(line.execute(arguments));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    String fd = isInstalled("fdfind") ? "fdfind" : "fd";
    for (String tool : List.of("hyperfine", "bfs", fd, "zsh", "time")) {
      if (!isInstalled(tool)) {
        throw new IOException(tool + " is not installed");
      }
    }
    List<Job> jobs = chosenFrom(Job.all(fd));
    List<Row> rows = new ArrayList<>();
    System.out.println(
        "| job | entries | "
            + String.join(" | ", Job.TOOLS)
            + " | speed-up | fls MB | fls-jvm MB |");
    System.out.println("|---" + "|--:".repeat(Job.TOOLS.size() + 4) + "|");
    for (Job job : jobs) {
      for (int entries : sizes) {
        Bench bench = new Bench(job, Corpus.of(entries));
        bench.checkAgreement();
        Row row =
            new Row(
                job, entries, bench.time(Math.max(1, entries < 1_000_000 ? rounds : rounds / 3)));
        rows.add(row);
        System.out.printf("| `%s` | %,d |", job.name(), entries);
        Job.TOOLS.forEach(
            tool ->
                System.out.print(
                    Double.isNaN(row.of(tool))
                        ? " |"
                        : String.format(" %.0f |", row.of(tool) * 1000)));
        System.out.printf(
            " %.2fx %s | %.0f | %.0f |%n",
            row.speedUp(), row.rival(), bench.megabytes("fls"), bench.megabytes("fls-jvm"));
      }
    }
    System.out.println(
        "\nTimes are medians in ms. The time of fls at the last size over that at the first:");
    for (int i = 0; i < rows.size(); i += sizes.length) {
      System.out.printf(
          "  %-16s %.1fx%n",
          rows.get(i).job().name(),
          rows.get(i + sizes.length - 1).of("fls") / rows.get(i).of("fls"));
    }
    Files.writeString(chart, Chart.of(rows));
    return 0;
  }

  private List<Job> chosenFrom(List<Job> all) throws IOException {
    List<String> names = all.stream().map(Job::name).toList();
    for (String name : jobNames) {
      if (!names.contains(name)) {
        throw new IOException(
            "no job is called '" + name + "'; choose from '" + String.join("', '", names) + "'");
      }
    }
    return all.stream().filter(job -> jobNames.isEmpty() || jobNames.contains(job.name())).toList();
  }

  private static boolean isInstalled(String tool) {
    return Arrays.stream(System.getenv("PATH").split(":"))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, tool)));
  }
}
