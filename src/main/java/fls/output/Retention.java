package fls.output;

import fls.context.Context;
import fls.names.Names;
import fls.order.Order;
import java.util.HashSet;
import java.util.Set;

/**
 * The rule of {@code --skip N} without {@code --first}: if all that is printed is removed, N
 * different files stay, as {@link FilePaths} tells them apart. A name that is in doubt is kept.
 */
public final class Retention {
  private static final int NONE = -1;
  private static final long NANOSECONDS = 1_000_000_000;

  private final Context context;
  private final Order order;
  private final Names sorted;
  private final FilePaths paths;

  /** The paths of all that stays: the kept names, what they lead to, and the directories above. */
  private final PathSet kept = new PathSet();

  public Retention(Context context, Order order, Names sorted, FilePaths paths) {
    this.context = context;
    this.order = order;
    this.sorted = sorted;
    this.paths = paths;
  }

  /** The names that may go if so many files are to stay. Each entry of a directory comes once. */
  public Names allBut(long count) {
    int files = keepFirst(count);
    if (files > count) {
      String kept = "--skip has kept " + files + " files, not " + count;
      context
          .console()
          .hint(kept + ", since some are dated in the future or tie with one that is kept");
    }
    Set<String> printed = new HashSet<>();
    return sorted.where(i -> !isKept(i) && (!paths.mayRepeat() || printed.add(paths.entry(i))));
  }

  private boolean isKept(int index) {
    return paths.isAmong(kept, index)
        || paths.isLinkToFollow(index)
            && (kept.contains(paths.file(index)) || paths.mayLeadAnywhere(index));
  }

  /** Keeps files until so many places are taken. Returns how many files it has kept in all. */
  private int keepFirst(long places) {
    boolean isByTime = order.key() == Order.Key.TIME;
    long now = context.posix().now();
    Set<String> placed = new HashSet<>();
    Set<String> keptForTime = new HashSet<>();
    // The placed name whose time comes last. With directories first, it need not be the last one.
    int cutOff = NONE;
    for (int i = 0; i < sorted.size(); i++) {
      sorted.readAheadAt(i);
      boolean isFull = placed.size() >= places;
      boolean isPastCutOff = cutOff == NONE || !isByTime || order.compare(sorted, i, cutOff) > 0;
      if (isByTime && isInFuture(i, now) || isFull && !isPastCutOff) {
        keep(i);
        keptForTime.add(paths.file(i));
      } else if (!isFull) {
        keep(i);
        if (paths.deservesPlace(i) && placed.add(paths.file(i)) && isPastCutOff) {
          cutOff = i;
        }
      }
    }
    keptForTime.addAll(placed);
    return keptForTime.size();
  }

  private boolean isInFuture(int index, long now) {
    long seconds = sorted.key(index);
    return seconds > now / NANOSECONDS
        || seconds == now / NANOSECONDS && sorted.nanoseconds(index) > now % NANOSECONDS;
  }

  private void keep(int index) {
    kept.add(paths.entry(index));
    kept.add(paths.file(index));
  }
}
