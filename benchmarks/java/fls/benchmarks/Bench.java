package fls.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;

/** Checks and times jobs in one place. */
final class Bench {
  /** A first run of this length is timed finely enough to count, and is too dear to throw away. */
  private static final double COUNTS_FROM_SECONDS = 1;

  private static final double ONLY_ONCE_FROM_SECONDS = 10;
  private static final int FEWEST_RUNS = 3;
  private static final int USAGE_ERROR = 2;

  /** How often a command runs: so many rounds, or fewer if they would take over so many seconds. */
  record Effort(int rounds, double seconds) {}

  /** The run whose output is checked. */
  private record FirstRun(String output, double seconds, int megabytes) {}

  private final Place place;
  private final Map<String, Path> builds;
  private final List<String> peers;
  private final Effort effort;
  private final Set<String> regularFiles = new HashSet<>();

  Bench(Place place, Map<String, Path> builds, List<String> peers, Effort effort) {
    this.place = place;
    this.builds = builds;
    this.peers = peers;
    this.effort = effort;
  }

  Row measure(Job job) throws IOException {
    Map<String, String> commands = job.commands(builds, peers);
    Map<String, FirstRun> firstRuns = new LinkedHashMap<>();
    for (Map.Entry<String, String> tool : commands.entrySet()) {
      try {
        firstRuns.put(tool.getKey(), runFirst(job, tool.getValue()));
      } catch (Shell.Failed e) {
        // An older build may lack the job's options.
        if (!tool.getKey().equals("baseline") || e.status != USAGE_ERROR) {
          throw e;
        }
      }
    }
    checkAgreement(job, firstRuns);
    Map<String, Row.Cost> costs = new LinkedHashMap<>();
    Map<String, List<Double>> samples = time(job, commands, firstRuns);
    firstRuns.forEach(
        (tool, run) ->
            costs.put(
                tool,
                new Row.Cost(
                    median(Objects.requireNonNull(samples.get(tool))), run.megabytes(), 0)));
    return new Row(job.name(), place.storage(), place.entries(), costs, Results.HERE);
  }

  private void checkAgreement(Job job, Map<String, FirstRun> runs) throws IOException {
    if (job.peers().containsKey("ls") && regularFiles.isEmpty()) {
      regularFiles.addAll(Job.names(runFirst(job, Job.FIND_FILES).output()));
    }
    List<String> expected = null;
    for (Map.Entry<String, FirstRun> run : runs.entrySet()) {
      String tool = run.getKey();
      List<String> found = job.answerIn(run.getValue().output(), tool, regularFiles);
      expected = expected == null ? found : expected;
      if (expected.isEmpty()) {
        throw new IOException("fls finds nothing" + in(job));
      }
      boolean mayBeShorter =
          tool.equals("ls") && job.answer() == Job.Answer.FIRST_FILES && !found.isEmpty();
      int compared = mayBeShorter ? Math.min(found.size(), expected.size()) : expected.size();
      if (!found.equals(expected.subList(0, compared))) {
        throw new IOException(tool + " disagrees with fls" + in(job));
      }
    }
  }

  private String in(Job job) {
    return " in '%s' (%s, %,d entries)".formatted(job.name(), place.storage(), place.entries());
  }

  /**
   * The seconds of each run, by tool. The runs of each are spread over the rounds, in a changing
   * order, so that neither a slow spell nor the wake of another command hits one more than the
   * others.
   */
  private Map<String, List<Double>> time(
      Job job, Map<String, String> commands, Map<String, FirstRun> firstRuns) throws IOException {
    Map<String, List<Double>> samples = new HashMap<>();
    Random random = new Random(effort.rounds());
    for (int round = 0; round < effort.rounds(); round++) {
      List<Map.Entry<String, FirstRun>> turns = new ArrayList<>(firstRuns.entrySet());
      Collections.shuffle(turns, random);
      for (Map.Entry<String, FirstRun> turn : turns) {
        String tool = turn.getKey();
        double first = turn.getValue().seconds();
        int runs = runsOf(job, tool, first);
        if (round * runs % effort.rounds() < runs) {
          boolean isFirst = round == 0 && first >= COUNTS_FROM_SECONDS;
          samples
              .computeIfAbsent(tool, unused -> new ArrayList<>())
              .add(isFirst ? first : runTimed(job, Objects.requireNonNull(commands.get(tool))));
        }
      }
    }
    return samples;
  }

  private int runsOf(Job job, String tool, double seconds) {
    // These are shown for comparison. Where there is fd, they are seldom the ones to beat.
    boolean isOnlooker = tool.equals("zsh") || tool.equals("find") && job.peers().containsKey("fd");
    int fewest = isOnlooker || seconds >= ONLY_ONCE_FROM_SECONDS ? 1 : FEWEST_RUNS;
    return (int) Math.min(effort.rounds(), Math.max(fewest, effort.seconds() / seconds));
  }

  private static double median(List<Double> times) {
    List<Double> sorted = times.stream().sorted().toList();
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
  }

  /** The memory is the peak of the command or of any ls that it ran, whichever is larger. */
  private FirstRun runFirst(Job job, String command) throws IOException {
    Path report = Files.createTempFile("fls-benchmark", null);
    try {
      String script = "exec env time -f '%e %M' -o " + Shell.quote(report) + " " + command;
      String output = run(job, List.of("sh", "-c", script));
      String[] cells = Files.readString(report).strip().split(" ");
      return new FirstRun(
          output,
          Math.max(0.01, Double.parseDouble(cells[0])),
          (int) Math.round(Double.parseDouble(cells[1]) * 1024 / 1e6));
    } finally {
      Files.delete(report);
    }
  }

  private double runTimed(Job job, String command) throws IOException {
    Path report = Files.createTempFile("fls-benchmark", null);
    try {
      List<String> words = new ArrayList<>(List.of("hyperfine", "-N", "--runs=1", "--style=none"));
      words.addAll(List.of("--output=pipe", "--export-csv=" + report, "-n", "run", command));
      run(job, words);
      return Double.parseDouble(Files.readAllLines(report).get(1).split(",")[1]);
    } finally {
      Files.delete(report);
    }
  }

  private String run(Job job, List<String> command) throws IOException {
    try (Mount mount = place.opener().open()) {
      List<String> words = new ArrayList<>(place.launcher());
      words.addAll(command);
      return Shell.run(mount.directory(), job.locale(), words);
    }
  }
}
