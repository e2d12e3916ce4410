package fls.benchmarks;

import java.util.Comparator;
import java.util.Map;
import java.util.Objects;

/** What each tool took for one job in one place. */
record Row(String job, String place, int size, Map<String, Cost> costs) {
  /** Peak memory and requests are 0 where they were not measured. */
  record Cost(double seconds, int megabytes, int requests) {}

  static final String FLS = "fls";

  /** Another build of fls, which is printed but never stored. */
  static final String BASELINE = "baseline";

  /** The program of benchmarks/limit.c. */
  static final String LIMIT = "limit";

  /** Whether a tool is an edition of either build. */
  static boolean isOurs(String tool) {
    return tool.startsWith(FLS) || tool.startsWith(BASELINE);
  }

  Cost cost(String tool) {
    return Objects.requireNonNull(costs.get(tool), () -> job + " has no figure for " + tool);
  }

  String fastestPeer() {
    return costs.keySet().stream()
        .filter(tool -> !isOurs(tool) && !tool.equals(LIMIT))
        .min(Comparator.comparing(tool -> cost(tool).seconds()))
        .orElseThrow();
  }

  double speedUp() {
    return cost(fastestPeer()).seconds() / cost(FLS).seconds();
  }

  /** Such as "1.92x bfs". */
  String lead() {
    return (speedUp() < 10 ? "%.2fx %s" : "%.1fx %s").formatted(speedUp(), fastestPeer());
  }
}
