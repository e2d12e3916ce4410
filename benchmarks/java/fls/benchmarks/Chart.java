package fls.benchmarks;

import java.util.List;

/** Draws the speed-up of each row as a bar. */
final class Chart {
  private static final int LEFT = 230;
  private static final int TOP = 40;
  private static final int STEP = 24;
  private static final int LONGEST_BAR = 400;

  private Chart() {}

  static String of(List<Peers.Row> rows) {
    double scale =
        LONGEST_BAR / Math.max(1, rows.stream().mapToDouble(Peers.Row::speedUp).max().orElse(1));
    int bottom = TOP + rows.size() * STEP;
    StringBuilder svg = new StringBuilder();
    svg.append(
        """
        <svg xmlns="http://www.w3.org/2000/svg" width="740" height="%d" font-family="sans-serif" font-size="13">
        <rect width="100%%" height="100%%" fill="white"/>
        <text x="12" y="22" font-weight="bold">How many times faster fls is than its best rival</text>
        """
            .formatted(bottom + STEP));
    for (int i = 0; i < rows.size(); i++) {
      Peers.Row row = rows.get(i);
      int top = TOP + i * STEP;
      double width = row.speedUp() * scale;
      svg.append(
          """
          <text x="%d" y="%d" text-anchor="end">%s (%,d)</text>
          <rect x="%d" y="%d" width="%.0f" height="18" fill="%s"/>
          <text x="%.0f" y="%d">%.2fx %s</text>
          """
              .formatted(
                  LEFT - 8,
                  top + 14,
                  row.job().name(),
                  row.entries(),
                  LEFT,
                  top,
                  width,
                  row.speedUp() < 1 ? "#d55e00" : "#0072b2",
                  LEFT + Math.max(width, scale) + 6,
                  top + 14,
                  row.speedUp(),
                  row.rival()));
    }
    return svg
        + """
        <path d="M%1$.0f %2$dV%3$d" stroke="black" stroke-dasharray="3"/>
        <text x="%1$.0f" y="%4$d" text-anchor="middle">level</text>
        </svg>
        """
            .formatted(LEFT + scale, TOP - 6, bottom, bottom + 14);
  }
}
