package fls.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/** Checks and times one job in one directory. */
record Bench(Job job, Path directory) {
  private static final Path TARGET = Path.of("target").toAbsolutePath();
  private static final List<String> ONE_RUN_EACH =
      List.of("hyperfine", "-N", "--output=pipe", "--style=none", "--runs=1");

  /** Fails unless every tool finds what fls finds. ls shows more, but must agree on the order. */
  void checkAgreement() throws IOException, InterruptedException {
    List<String> expected = null;
    for (Map.Entry<String, String> tool : job.commands().entrySet()) {
      List<String> found =
          new ArrayList<>(
              run(List.of("sh", "-c", tool.getValue())).lines().map(Bench::nameIn).toList());
      if (!job.isAboutOrder()) {
        found.sort(null);
      }
      expected = expected == null ? found : expected;
      if (tool.getKey().equals("ls")) {
        Set<String> matches = new HashSet<>(expected);
        found.removeIf(name -> !matches.contains(name));
      }
      if (!tool.getKey().equals("floor") && (found.isEmpty() || !found.equals(expected))) {
        throw new IOException(tool.getValue() + " disagrees with fls in " + directory);
      }
    }
  }

  private static String nameIn(String line) {
    int arrow = line.indexOf(" -> ");
    String rest = arrow < 0 ? line : line.substring(0, arrow);
    return rest.substring(rest.lastIndexOf(' ') + 1).replace("./", "").replace("/", "");
  }

  /**
   * Median seconds by tool. The tools take turns in a changing order, so that neither a slow spell
   * nor the wake of another command hits one more than the others.
   */
  Map<String, Double> time(int rounds) throws IOException, InterruptedException {
    Path csv = TARGET.resolve("benchmarks/round.csv");
    List<String> tools = new ArrayList<>(job.commands().keySet());
    Random random = new Random(rounds);
    Map<String, List<Double>> samples = new LinkedHashMap<>();
    for (int round = 0; round < rounds; round++) {
      List<String> hyperfine = new ArrayList<>(ONE_RUN_EACH);
      hyperfine.add("--export-csv=" + csv);
      Collections.shuffle(tools, random);
      tools.forEach(tool -> hyperfine.addAll(List.of("-n", tool, job.commands().get(tool))));
      run(hyperfine);
      for (String row : Files.readAllLines(csv).subList(1, job.commands().size() + 1)) {
        String[] cells = row.split(",");
        samples.computeIfAbsent(cells[0], tool -> new ArrayList<>()).add(Double.valueOf(cells[1]));
      }
    }
    Map<String, Double> medians = new LinkedHashMap<>();
    samples.forEach(
        (tool, times) -> medians.put(tool, times.stream().sorted().toList().get(rounds / 2)));
    return medians;
  }

  /** The peak of a tool or of any ls that it ran, whichever is larger. */
  double megabytes(String tool) throws IOException, InterruptedException {
    String script = "env time -f %M " + job.commands().get(tool) + " 2>&1 >/dev/null";
    return Double.parseDouble(run(List.of("sh", "-c", script)).strip()) * 1024 / 1e6;
  }

  private String run(List<String> command) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(directory.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().put("LC_ALL", job.locale());
    builder
        .environment()
        .put(
            "PATH",
            TARGET.resolve("dist/bin")
                + ":"
                + TARGET.resolve("benchmarks")
                + ":"
                + System.getenv("PATH"));
    Process process = builder.start();
    String output =
        new String(process.getInputStream().readAllBytes(), StandardCharsets.ISO_8859_1);
    if (process.waitFor() != 0) {
      throw new IOException(
          String.join(" ", command) + " failed with status " + process.exitValue());
    }
    return output;
  }
}
