package fls.output;

import fls.context.Context;
import fls.names.Names;
import fls.names.Records;
import fls.order.Order;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The rule of {@code --skip N} without {@code --first}: if all that is printed is removed, N
 * different files stay. A name that is in doubt is kept.
 */
public final class Retention {
  private static final int NONE = -1;
  private static final long NANOSECONDS = 1_000_000_000;

  private final Context context;
  private final Order order;
  private final long places;
  private final FilePaths paths;

  /** The files that count towards N, each of which takes one place. */
  private final Set<String> placed = new HashSet<>();

  /** The paths of all that stays: the kept names, what they lead to, and the directories above. */
  private final PathSet kept = new PathSet();

  private final Set<String> printed = new HashSet<>();

  public Retention(Context context, Order order, long places, FilePaths paths) {
    this.context = context;
    this.order = order;
    this.places = places;
    this.paths = paths;
  }

  /**
   * The names that may go, each entry of a directory once. It takes a sorted list whole. One in no
   * order may come in pieces, since its start alone decides what is kept.
   */
  public Names removable(Names names) {
    Candidates all = new Candidates(paths, names, order.key() != Order.Key.NONE);
    int files = keepFirst(all);
    if (files > places) {
      String more = "--skip has kept " + files + " files, not " + places;
      context
          .console()
          .hint(more + ", since some are dated in the future or tie with one that is kept");
    }
    return names.where(
        i ->
            !all.isKept.get(i)
                && !all.mayReach(kept, i)
                && (!paths.mayRepeat || printed.add(all.entry(i))));
  }

  /** Keeps files until the places are taken. Returns how many files it has kept in all. */
  private int keepFirst(Candidates all) {
    Names sorted = all.names;
    boolean isByTime = order.key() == Order.Key.TIME;
    long now = context.posix().now();
    Set<String> keptForTime = new HashSet<>();
    // The placed name whose time comes last. With directories first, it need not be the last one.
    int cutOff = NONE;
    for (int i = 0; i < sorted.size() && (order.hasKeys() || placed.size() < places); i++) {
      sorted.readAheadAt(i);
      boolean isFull = placed.size() >= places;
      boolean isPastCutOff = cutOff == NONE || !isByTime || order.compare(sorted, i, cutOff) > 0;
      if (sorted.has(i, Records.LACKS_KEY)) {
        keep(all, i);
      } else if (isByTime && isInFuture(sorted, i, now) || isFull && !isPastCutOff) {
        keptForTime.add(keep(all, i));
      } else if (!isFull) {
        String file = keep(all, i);
        boolean takesPlace = all.deservesPlace(i) && placed.add(file);
        cutOff = takesPlace && isPastCutOff ? i : cutOff;
      }
    }
    keptForTime.removeIf(placed::contains);
    return placed.size() + keptForTime.size();
  }

  private static boolean isInFuture(Names names, int index, long now) {
    long seconds = names.key(index);
    return seconds > now / NANOSECONDS
        || seconds == now / NANOSECONDS && names.nanoseconds(index) > now % NANOSECONDS;
  }

  /** Keeps a name and its file, through every mount. Returns the path that identifies the file. */
  private String keep(Candidates all, int index) {
    all.isKept.set(index);
    if (all.isLink(index)) {
      paths.throughEachMount(all.entry(index)).forEach(kept::add);
    }
    List<String> file = paths.throughEachMount(all.file(index));
    file.forEach(kept::add);
    return file.get(0);
  }
}
