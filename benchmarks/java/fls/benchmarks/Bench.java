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
import java.util.Random;
import java.util.Set;

/** Checks that the tools agree on a job, and then times them. */
final class Bench {
  /** A first run of this length is timed finely enough to count, and is too dear to throw away. */
  private static final double COUNTS_FROM_SECONDS = 1;

  /** Below this a command gets more turns, and is run several times in each. */
  private static final double BRIEF_SECONDS = 0.02;

  private static final int BRIEF_RUNS = 7;
  private static final int MORE_BRIEF_TURNS = 2;
  private static final int FEWEST_TURNS = 3;

  /** How often a command runs: so many rounds, or fewer if they would take over so many seconds. */
  record Effort(int rounds, double seconds) {}

  /** One tool's command. The memory is the peak of its largest process, which may be an ls. */
  private record Entrant(
      String tool, String command, double firstSeconds, int megabytes, List<Double> times) {
    boolean isBrief() {
      return firstSeconds < BRIEF_SECONDS;
    }
  }

  private final Map<String, Path> builds;
  private final Effort effort;
  private final boolean showsGrowth;
  private final Map<Path, Set<String>> regularFiles = new HashMap<>();

  /**
   * @param showsGrowth whether only fls is timed, and by processor time
   */
  Bench(Map<String, Path> builds, Effort effort, boolean showsGrowth) {
    this.builds = builds;
    this.effort = effort;
    this.showsGrowth = showsGrowth;
  }

  Row measure(Job job, Place place) throws IOException {
    List<Entrant> entrants = runOnce(job, place);
    entrants.removeIf(entrant -> showsGrowth && !builds.containsKey(entrant.tool));
    takeTurns(job, place, new ArrayList<>(entrants));
    Map<String, Row.Cost> costs = new LinkedHashMap<>();
    for (Entrant entrant : entrants) {
      costs.put(entrant.tool, new Row.Cost(median(entrant.times), entrant.megabytes, 0));
    }
    return new Row(job.name(), place.name(), place.size(), costs);
  }

  /** Every tool must give the names that the first one gave. */
  private List<Entrant> runOnce(Job job, Place place) throws IOException {
    // A stat of every entry fills the cache.
    if (!regularFiles.containsKey(place.directory())) {
      run(place, "find", ".", "-size", "+9999G");
      Set<String> files = new HashSet<>(Job.names(run(place, "sh", "-c", Job.FIND_FILES)));
      regularFiles.put(place.directory(), files);
    }
    Set<String> files = regularFiles.getOrDefault(place.directory(), Set.of());
    List<Entrant> entrants = new ArrayList<>();
    Path report = Files.createTempFile("fls-benchmark", null);
    try {
      Answer expected = null;
      for (Map.Entry<String, String> tool : job.commands(builds).entrySet()) {
        String script = "exec env time -f '%e %M' -o \"$0\" " + tool.getValue();
        List<String> names = Job.names(run(place, "sh", "-c", script, report.toString()));
        boolean isLs = tool.getKey().equals("ls");
        Answer answer = Answer.of(isLs ? names.stream().filter(files::contains).toList() : names);
        expected = expected == null ? answer : expected;
        if (answer.names == 0 || !answer.equals(expected)) {
          String fault = answer.names == 0 ? "finds nothing" : "disagrees with fls";
          throw new IOException(tool.getKey() + " " + fault);
        }
        String[] cells = Files.readString(report).strip().split(" ");
        double seconds = Double.parseDouble(cells[0]);
        int megabytes = (int) Math.round(Double.parseDouble(cells[1]) * 1024 / 1e6);
        entrants.add(
            new Entrant(tool.getKey(), tool.getValue(), seconds, megabytes, new ArrayList<>()));
      }
    } finally {
      Files.delete(report);
    }
    return entrants;
  }

  /** A digest of some names in any order, since sorting a million for each tool takes long. */
  private record Answer(int names, long sumOfHashes) {
    static Answer of(List<String> names) {
      return new Answer(names.size(), names.stream().mapToLong(String::hashCode).sum());
    }
  }

  /**
   * The turns of each tool are spread over the rounds, in a changing order, so that neither a slow
   * spell nor the wake of another command hits one more than the others.
   */
  private void takeTurns(Job job, Place place, List<Entrant> entrants) throws IOException {
    Random random = new Random(effort.rounds());
    for (int round = 0; round < effort.rounds(); round++) {
      Collections.shuffle(entrants, random);
      for (Entrant entrant : entrants) {
        int turns = turnsOf(job, entrant);
        if (round * turns % effort.rounds() < turns) {
          boolean counts =
              round == 0 && !showsGrowth && entrant.firstSeconds >= COUNTS_FROM_SECONDS;
          entrant.times.add(counts ? entrant.firstSeconds : time(place, entrant));
        }
      }
      for (int more = 0; more < MORE_BRIEF_TURNS; more++) {
        for (Entrant entrant : entrants.stream().filter(Entrant::isBrief).toList()) {
          entrant.times.add(time(place, entrant));
        }
      }
    }
  }

  private int turnsOf(Job job, Entrant entrant) {
    // Where fd is in the row, these are seldom the ones to beat.
    boolean isOnlooker =
        entrant.tool.equals("zsh") || entrant.tool.equals("find") && job.peers().containsKey("fd");
    double affordable = effort.seconds() / entrant.firstSeconds;
    return (int) Math.min(effort.rounds(), Math.max(isOnlooker ? 1 : FEWEST_TURNS, affordable));
  }

  private double time(Place place, Entrant entrant) throws IOException {
    Path report = Files.createTempFile("fls-benchmark", null);
    try {
      String runs = entrant.isBrief() ? "--warmup=2 --runs=" + BRIEF_RUNS : "--runs=1";
      // Its warnings are about outliers, which the medians leave out.
      String script = "exec hyperfine -N --style=none --output=pipe -n run $0 \"$@\" 2>/dev/null";
      run(place, "sh", "-c", script, runs, "--export-csv=" + report, entrant.command);
      // The columns are: command, mean, deviation, median, user, system.
      String[] cells = Files.readAllLines(report).get(1).split(",");
      return showsGrowth
          ? Double.parseDouble(cells[4]) + Double.parseDouble(cells[5])
          : Double.parseDouble(cells[3]);
    } finally {
      Files.delete(report);
    }
  }

  private static double median(List<Double> times) {
    List<Double> sorted = times.stream().sorted().toList();
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
  }

  private static String run(Place place, String... command) throws IOException {
    List<String> words = new ArrayList<>(place.launcher());
    words.addAll(List.of(command));
    return Shell.run(place.directory(), words);
  }
}
