package fls.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Measures the suites, and prints or stores their figures. */
@Command(
    name = "benchmarks/run",
    sortOptions = false,
    description = "Checks that fls and its peers agree, then times them with hyperfine.")
public final class Main implements Callable<Integer> {
  private static final int FEWEST_ENTRIES = 200;

  @Option(
      names = "--suite",
      split = ",",
      paramLabel = "NAME",
      description = "Only these of ${COMPLETION-CANDIDATES}. ls needs root.")
  private List<Suite> suites = List.of(Suite.values());

  @Option(names = "--job", paramLabel = "NAME", description = "Only this job, such as 'f -t'.")
  private List<String> jobs = new ArrayList<>();

  @Option(
      names = "--entries",
      paramLabel = "N",
      description =
          "The size of a large directory (${DEFAULT-VALUE}); some jobs also get ten times that.")
  private int entries = Suite.USUAL_ENTRIES;

  @Option(
      names = "--rounds",
      paramLabel = "N",
      description = "The most turns of a command (${DEFAULT-VALUE}).")
  private int rounds = 15;

  @Option(
      names = "--seconds",
      paramLabel = "S",
      description = "Give a command fewer turns if they would take longer (${DEFAULT-VALUE}).")
  private double seconds = 1.5;

  @Option(
      names = "--baseline",
      paramLabel = "PREFIX",
      description = "Time the build in PREFIX too, but for growth. It is printed, never stored.")
  private @Nullable Path baseline;

  @Option(
      names = "--corpora",
      paramLabel = "DIR",
      description = "Where the directories to measure in are kept (${DEFAULT-VALUE}).")
  private Path corpora = Path.of(Corpus.USUAL_FOLDER);

  @Option(
      names = "--other-ls",
      paramLabel = "DIR",
      description = "Where .ci/fetch-ls has put the other ls programs (${DEFAULT-VALUE}).")
  private Path otherLs = Path.of("target/ls");

  @Option(
      names = "--write",
      description = "Store the figures in benchmarks/results, and put them into the docs.")
  private boolean write;

  @Option(names = "--help", usageHelp = true, description = "Print this help.")
  private boolean help;

  public static void main(String[] arguments) {
    Locale.setDefault(Locale.ROOT);
    CommandLine line =
        new CommandLine(new Main())
            .setExecutionExceptionHandler(
                (failure, command, parsed) -> {
                  System.err.println("benchmarks: " + failure.getMessage());
                  return 1;
                });
    System.exit(line.execute(arguments));
  }

  @Override
  public Integer call() throws IOException {
    checkOptions();
    Corpus corpus = new Corpus(corpora);
    List<SystemLs> programs =
        suites.contains(Suite.LS) ? SystemLs.all(otherLs, corpora.resolve("ls")) : List.of();
    // All directories are made first, so that the disk is at rest again when timing starts.
    Map<Suite, List<Suite.Case>> cases = new LinkedHashMap<>();
    for (Suite suite : suites) {
      cases.put(
          suite, suite.cases(corpus, entries, programs).stream().filter(this::isChosen).toList());
    }
    cases.values().removeIf(List::isEmpty);
    require(!cases.isEmpty(), "no job is called " + String.join(" or ", jobs));
    Shell.run("sync", "--file-system", corpora.toString());

    boolean isComplete = true;
    for (Map.Entry<Suite, List<Suite.Case>> suite : cases.entrySet()) {
      isComplete &= run(suite.getKey(), suite.getValue());
    }
    if (write) {
      Report.render();
    }
    return isComplete ? 0 : 1;
  }

  private boolean isChosen(Suite.Case each) {
    return jobs.isEmpty() || jobs.contains(each.job().name().replace("`", ""));
  }

  private void checkOptions() throws IOException {
    for (String tool : List.of("hyperfine", "bfs", Job.FD, "zsh", "time")) {
      require(Shell.isInstalled(tool), tool + " is not installed");
    }
    require(rounds > 0, "--rounds must be 1 or more");
    require(entries >= FEWEST_ENTRIES, "--entries must be " + FEWEST_ENTRIES + " or more");
    require(
        !write || jobs.isEmpty() && entries == Suite.USUAL_ENTRIES,
        "--write stores whole suites at the usual size, so it takes no --job or --entries");
  }

  private static void require(boolean holds, String otherwise) throws IOException {
    if (!holds) {
      throw new IOException(otherwise);
    }
  }

  private Map<String, Path> builds(Suite suite) throws IOException {
    Map<String, Path> prefixes = new LinkedHashMap<>(Map.of(Row.FLS, Path.of("target/dist")));
    if (baseline != null && suite != Suite.GROWTH) {
      prefixes.put(Row.BASELINE, baseline);
    }
    Map<String, Path> builds = new LinkedHashMap<>();
    for (Map.Entry<String, Path> build : prefixes.entrySet()) {
      Path bin = build.getValue().resolve("bin").toAbsolutePath();
      builds.put(build.getKey(), installed(bin.resolve("fls"), build.getKey()));
      if (suite.hasJvm()) {
        builds.put(build.getKey() + "-jvm", bin.resolve("fls-jvm"));
      }
    }
    return builds;
  }

  /** A copy, as users have. The very file that the linker wrote starts 5% to 9% more slowly. */
  private static Path installed(Path program, String name) throws IOException {
    Path copy = Path.of("target/benchmarks/installed", name, "fls").toAbsolutePath();
    Shell.run("install", "-D", program.toString(), copy.toString());
    return copy;
  }

  /** Returns whether all went well. A job that fails does not cost the figures of the others. */
  private boolean run(Suite suite, List<Suite.Case> cases) throws IOException {
    Bench bench =
        new Bench(builds(suite), new Bench.Effort(rounds, seconds), suite == Suite.GROWTH);
    List<Row> rows = new ArrayList<>();
    for (Suite.Case each : cases) {
      Place place = each.place();
      try {
        rows.add(bench.measure(each.job(), place));
      } catch (IOException failure) {
        System.err.printf(
            "benchmarks: %s (%s, %,d): %s%n",
            each.job().name(), place.name(), place.size(), failure.getMessage());
      }
    }
    Report.print(suite.toString(), Results.here(rows));
    if (write) {
      Results.here(rows).store(suite.toString());
    }
    return rows.size() == cases.size();
  }
}
