package fls.benchmarks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** What each tool took for one job in one place, and where that was measured. */
record Row(String job, String storage, int entries, Map<String, Cost> costs, Origin origin) {
  /** Peak memory and requests are 0 where they were not measured. */
  record Cost(double seconds, int megabytes, int requests) {}

  /** The machine, and the last commit that changed the fls that ran on it. */
  record Origin(String machine, String commit) {}

  private static final Set<String> NO_PEERS = Set.of("fls", "fls-jvm", "baseline");

  boolean is(String job, String storage, int entries) {
    return this.job.equals(job) && this.storage.equals(storage) && this.entries == entries;
  }

  Cost cost(String tool) {
    return Objects.requireNonNull(costs.get(tool), () -> job + " has no figure for " + tool);
  }

  String fastestPeer() {
    return costs.keySet().stream()
        .filter(tool -> !NO_PEERS.contains(tool))
        .min(Comparator.comparing(tool -> cost(tool).seconds()))
        .orElseThrow();
  }

  double speedUp() {
    return cost(fastestPeer()).seconds() / cost("fls").seconds();
  }

  /** Such as "1.92x bfs". */
  String lead() {
    return (speedUp() < 10 ? "%.2fx %s" : "%.1fx %s").formatted(speedUp(), fastestPeer());
  }

  /** The headings of {@link #cells}. */
  static List<String> headings(List<String> tools) {
    List<String> headings = new ArrayList<>(List.of("job", "storage", "entries"));
    headings.addAll(tools);
    headings.addAll(List.of("speed-up", "fls MB", "fls-jvm MB", "peer's MB"));
    return headings;
  }

  List<String> cells(List<String> tools) {
    List<String> cells =
        new ArrayList<>(List.of("`" + job + "`", storage, "%,d".formatted(entries)));
    for (String tool : tools) {
      cells.add(costs.containsKey(tool) ? "%.0f".formatted(cost(tool).seconds() * 1000) : "");
    }
    cells.add(lead());
    for (String tool : List.of("fls", "fls-jvm", fastestPeer())) {
      cells.add(costs.containsKey(tool) ? Results.blankIfZero(cost(tool).megabytes()) : "");
    }
    return cells;
  }
}
