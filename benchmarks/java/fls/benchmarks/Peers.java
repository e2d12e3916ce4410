package fls.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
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

/** Compares fls with its peers, and prints or stores the figures. */
@Command(
    name = "benchmarks/run peers",
    sortOptions = false,
    description = "Checks that fls and its peers agree, then times them with hyperfine.")
public final class Peers implements Callable<Integer> {
  @Option(
      names = "--suite",
      split = ",",
      paramLabel = "NAME",
      description = {
        "Of ${COMPLETION-CANDIDATES}; by default the first two.",
        "slow needs FUSE, and the last three need root.",
        "ls also takes the programs in FLS_TEST_LS."
      })
  private List<Suite> suites = new ArrayList<>();

  @Option(names = "--all", description = "Run every suite.")
  private boolean all;

  @Option(names = "--job", paramLabel = "NAME", description = "Only this job of the tables.")
  private List<String> jobNames = new ArrayList<>();

  @Option(names = "--entries", split = ",", paramLabel = "N", description = "Only these sizes.")
  private List<Integer> sizes = new ArrayList<>();

  @Option(
      names = "--rounds",
      paramLabel = "N",
      description = "The most runs of a command (${DEFAULT-VALUE}).")
  private int rounds = 15;

  @Option(
      names = "--seconds",
      paramLabel = "S",
      description = "Give a command fewer runs if they would take longer (${DEFAULT-VALUE}).")
  private double seconds = 2.5;

  @Option(
      names = "--baseline",
      paramLabel = "PREFIX",
      description = "Time PREFIX/bin/fls too. It is printed, but never written.")
  private @Nullable Path baseline;

  @Option(
      names = "--corpora",
      paramLabel = "DIR",
      description = "Where the directories and images are kept (${DEFAULT-VALUE}).")
  private Path corpora = Path.of(Corpus.USUAL_FOLDER);

  @Option(names = "--prepare", description = "Make the corpora, and time nothing.")
  private boolean prepare;

  @Option(
      names = "--write",
      description = "Store the figures in benchmarks/results, and render the docs.")
  private boolean write;

  @Option(names = "--help", usageHelp = true, description = "Print this help.")
  private boolean help;

  /** A job that fails is reported, and costs neither the time nor the figures of the others. */
  private boolean hasFailed;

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
  public Integer call() throws IOException {
    if (all || suites.isEmpty()) {
      suites = all ? List.of(Suite.values()) : List.of(Suite.WARM, Suite.INSIDE);
    }
    checkOptions();
    for (Suite suite : suites) {
      List<Job> jobs =
          suite.jobs().stream()
              .filter(job -> jobNames.isEmpty() || jobNames.contains(job.name()))
              .toList();
      if (!jobs.isEmpty()) {
        run(suite, jobs);
      }
    }
    return hasFailed ? 1 : 0;
  }

  private void checkOptions() throws IOException {
    for (String tool : List.of("hyperfine", "bfs", Job.FD, "zsh", "time")) {
      require(Shell.isInstalled(tool), tool + " is not installed");
    }
    List<String> names =
        suites.stream().flatMap(suite -> suite.jobs().stream()).map(Job::name).distinct().toList();
    for (String name : jobNames) {
      require(
          names.contains(name),
          "no job is called '" + name + "'; choose from '" + String.join("', '", names) + "'");
    }
    require(rounds > 0, "--rounds must be 1 or more");
    require(sizes.stream().allMatch(size -> size > 0), "--entries must be 1 or more");
    for (Path program : builds().values()) {
      require(Files.isExecutable(program), program + " is no program");
    }
  }

  private static void require(boolean holds, String otherwise) throws IOException {
    if (!holds) {
      throw new IOException(otherwise);
    }
  }

  private Map<String, Path> builds() {
    Map<String, Path> builds = new LinkedHashMap<>();
    builds.put("fls", Shell.CHECKOUT.resolve("target/dist/bin/fls"));
    builds.put("fls-jvm", Shell.CHECKOUT.resolve("target/dist/bin/fls-jvm"));
    if (baseline != null) {
      builds.put("baseline", baseline.toAbsolutePath().resolve("bin/fls"));
    }
    return builds;
  }

  /** Both editions ask ls alike, so one is enough to compare ls programs. */
  private Map<String, Path> builds(Suite suite) {
    Map<String, Path> builds = builds();
    builds.keySet().removeIf(build -> suite == Suite.LS && build.equals("fls-jvm"));
    return builds;
  }

  private void run(Suite suite, List<Job> jobs) throws IOException {
    List<Place> places = new ArrayList<>();
    for (int entries : sizes.isEmpty() ? suite.sizes() : sizes) {
      places.addAll(suite.places(new Corpus(corpora), entries));
    }
    if (prepare) {
      return;
    }
    System.out.printf(
        "%n%s; medians in ms%n%n%s",
        suite.title, Report.table(Row.headings(tools(suite)), List.of()));
    List<Row> rows = new ArrayList<>();
    for (Place place : places) {
      if (place.isCold()) {
        rows.addAll(measure(suite, jobs, place));
        continue;
      }
      try (Mount mount = place.opener().open()) {
        // This stats every entry, and so fills the cache.
        Shell.run("find", mount.directory().toString(), "-size", "+1G");
        rows.addAll(measure(suite, jobs, place.heldBy(mount)));
      }
    }
    if (write) {
      Results.update(suite.toString(), rows, hasFailed || !jobNames.isEmpty() || !sizes.isEmpty());
      Report.render();
    }
  }

  private List<String> tools(Suite suite) {
    List<String> tools = new ArrayList<>(builds(suite).keySet());
    tools.addAll(suite.peers());
    return tools;
  }

  private List<Row> measure(Suite suite, List<Job> jobs, Place place) {
    Bench bench = new Bench(place, builds(suite), suite.peers(), new Bench.Effort(rounds, seconds));
    List<Row> rows = new ArrayList<>();
    for (Job job : jobs.stream().filter(place.suits()).toList()) {
      try {
        Row row = bench.measure(job);
        System.out.print(Report.line(row.cells(tools(suite))));
        rows.add(row);
      } catch (IOException e) {
        System.err.println("benchmarks: " + e.getMessage());
        hasFailed = true;
      }
    }
    return rows;
  }
}
