package fls.output;

import fls.context.Context;
import fls.names.Names;
import fls.order.Order;
import java.util.HashSet;
import java.util.Set;

/**
 * The rule of {@code --skip N} without {@code --first}: if all that is printed is removed, N
 * different files stay. Wherever it is in doubt, a name is kept.
 */
public final class Retention {
  private static final int NONE = -1;
  private static final long NANOSECONDS = 1_000_000_000;

  private final Context context;
  private final Order order;
  private final Names sorted;
  private final FilePaths paths;

  /** The paths of all that stays: the kept names, what they lead to, and the directories above. */
  private final Set<String> kept = new HashSet<>();

  public Retention(Context context, Order order, Names sorted, FilePaths paths) {
    this.context = context;
    this.order = order;
    this.sorted = sorted;
    this.paths = paths;
  }

  /** The names that may go if so many files are to stay. Each entry of a directory comes once. */
  public Names allBut(long count) {
    int extra = keep(count);
    if (extra > 0) {
      String more = "--skip has kept " + extra + " more than " + count;
      context.console().hint(more + ", for equal times or times in the future");
    }
    Set<String> printed = new HashSet<>();
    return sorted.where(
        i -> {
          String entry = paths.entry(i);
          String target = paths.target(i);
          return !kept.contains(entry)
              && !paths.mayLeadAnywhere(i)
              && (target == null || !kept.contains(target))
              && (!paths.mayRepeat() || printed.add(entry));
        });
  }

  /** Fills the places. Returns how many more files have had to be kept for their times. */
  private int keep(long places) {
    boolean isByTime = order.key() == Order.Key.TIME;
    long now = context.posix().now();
    Set<String> placed = new HashSet<>();
    Set<String> keptForTime = new HashSet<>();
    int last = NONE;
    for (int i = 0; i < sorted.size(); i++) {
      boolean isFull = placed.size() >= places;
      if (isByTime && (isAfter(now, i) || isFull && order.compare(sorted, i, last) <= 0)) {
        keptForTime.add(keepName(i));
      } else if (!isFull) {
        String file = keepName(i);
        if (paths.standsForFile(i) && placed.add(file)) {
          // With directories first, the times begin again.
          last = last != NONE && isByTime && order.compare(sorted, i, last) < 0 ? last : i;
        }
      }
    }
    keptForTime.removeAll(placed);
    return keptForTime.size();
  }

  private boolean isAfter(long now, int index) {
    long seconds = sorted.key(index);
    return seconds > now / NANOSECONDS
        || seconds == now / NANOSECONDS && sorted.nanoseconds(index) > now % NANOSECONDS;
  }

  /** Returns the path of the file that it leads to. */
  private String keepName(int index) {
    String entry = paths.entry(index);
    String target = paths.target(index);
    keepPath(entry);
    if (target != null) {
      keepPath(target);
    }
    return target == null ? entry : target;
  }

  private void keepPath(String path) {
    int end = path.length();
    while (end > 0 && kept.add(path.substring(0, end))) {
      end = path.lastIndexOf('/', end - 1);
    }
  }
}
