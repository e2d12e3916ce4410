package fls.benchmarks;

import java.util.List;
import java.util.Map;

/** Draws each speed-up as a bar from "level", on a scale that doubles at each line. */
final class Chart {
  private static final int WIDTH = 900;
  private static final int LABELS_END = 400;
  private static final int BARS_WIDTH = 380;
  private static final int TOP = 56;
  private static final int STEP = 17;

  private final StringBuilder svg = new StringBuilder();
  private final int fewestDoublings;
  private final int mostDoublings;

  private Chart(List<Row> rows) {
    var range = rows.stream().mapToDouble(row -> doublings(row.speedUp())).summaryStatistics();
    fewestDoublings = (int) Math.floor(Math.min(0, range.getMin()));
    mostDoublings = (int) Math.ceil(Math.max(1, range.getMax()));
  }

  static String of(Map<String, List<Row>> rowsByTitle) {
    List<Row> rows = rowsByTitle.values().stream().flatMap(List::stream).toList();
    Chart chart = new Chart(rows);
    int bottom = TOP + (rows.size() + 2 * rowsByTitle.size()) * STEP;
    chart.drawScale(bottom);
    int y = TOP;
    for (Map.Entry<String, List<Row>> group : rowsByTitle.entrySet()) {
      chart.add("<text x='12' y='%d' font-weight='bold'>%s</text>", y + STEP + 8, group.getKey());
      y += 2 * STEP;
      for (Row row : group.getValue()) {
        chart.drawBar(row, y);
        y += STEP;
      }
    }
    return """
    <svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' font-family='sans-serif' font-size='12'>
    <rect width='100%%' height='100%%' fill='white'/>
    <text x='12' y='24' font-size='15' font-weight='bold'>How many times as fast fls is as its fastest peer</text>
    %s</svg>
    """
        .formatted(WIDTH, bottom + STEP, chart.svg);
  }

  private void drawScale(int bottom) {
    for (int step = fewestDoublings; step <= mostDoublings; step++) {
      String label = step == 0 ? "level" : step > 0 ? (1 << step) + "x" : "1/" + (1 << -step);
      add("<text x='%.0f' y='%d' text-anchor='middle'>%s</text>", x(step), TOP - 6, label);
      add("<path d='M%.0f %dV%d' stroke='%s'/>", x(step), TOP, bottom, step == 0 ? "#000" : "#ddd");
    }
  }

  private void drawBar(Row row, int y) {
    double end = x(doublings(row.speedUp()));
    add("<text x='24' y='%d'>%s</text>", y + 11, row.job().replace("`", ""));
    add(
        "<text x='%d' y='%d' text-anchor='end' fill='#555'>%s, %,d</text>",
        LABELS_END - 8, y + 11, row.place(), row.size());
    add(
        "<rect x='%.0f' y='%d' width='%.0f' height='13' fill='%s'/>",
        Math.min(end, x(0)), y, Math.abs(end - x(0)), end < x(0) ? "#d55e00" : "#0072b2");
    add("<text x='%.0f' y='%d'>%s</text>", Math.max(end, x(0)) + 6, y + 11, row.lead());
  }

  private double x(double doublings) {
    return LABELS_END
        + BARS_WIDTH * (doublings - fewestDoublings) / (mostDoublings - fewestDoublings);
  }

  private static double doublings(double speedUp) {
    return Math.log(Math.max(0.01, speedUp)) / Math.log(2);
  }

  private void add(String element, Object... values) {
    svg.append(element.formatted(values)).append('\n');
  }
}
