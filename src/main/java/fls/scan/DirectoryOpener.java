package fls.scan;

import fls.context.Context;
import fls.context.Tuning;
import fls.names.PathText;
import fls.names.Sink;
import fls.storage.DirectoryHandle;
import fls.storage.DirectoryHandle.Amount;
import fls.storage.DirectoryHandle.Range;
import fls.storage.DirectoryHandle.Way;
import fls.storage.Mount;
import fls.system.Failure;
import fls.system.Posix;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The directories that a walk has still to read: the operands, and the subdirectories found so far.
 * It has helpers open the next few, and read their first pieces.
 */
final class DirectoryOpener implements AutoCloseable {
  /** A directory whose opening has begun. */
  record Opening(Place place, DirectoryHandle handle) {}

  /** Being opened or read. As many again may be open as {@link Ancestors}. */
  private static final int MOST_OPEN = 48;

  /** Left free for the tests, for runs of ls and for a JVM's jars. */
  private static final int SPARE_DESCRIPTORS = 128;

  /** So many directories take about as long as it does to start the threads. */
  private static final int OPENED_WITHOUT_THREADS = 32;

  private final Search search;
  private final Context context;
  private final Operands operands;
  private final StartingPlaces starts;
  private final Sink sink;
  private final Lookahead lookahead;
  private final Ancestors ancestors;
  private final BiConsumer<Place, Failure> onFailure;
  private final boolean descends;
  private final boolean keepsAccessTimes;

  /** A stack, so that a walk stays near one spot, and few directories are unfinished. */
  private final List<Place> waiting = new ArrayList<>();

  private final List<Opening> opening = new ArrayList<>();
  private List<String> paths = List.of();
  private int nextPath;

  /** The next operand is expected on the mount of the last. */
  private Mount mountOfOperands = Mount.unknown();

  /** One, until the first directory has shown that there are descriptors to spare. */
  private int mostOpen = 1;

  private long opened;

  DirectoryOpener(
      Search search,
      Operands operands,
      boolean descends,
      Sink sink,
      Lookahead lookahead,
      Ancestors ancestors,
      BiConsumer<Place, Failure> onFailure) {
    this.search = search;
    this.operands = operands;
    this.descends = descends;
    this.sink = sink;
    this.lookahead = lookahead;
    this.ancestors = ancestors;
    this.onFailure = onFailure;
    context = search.context();
    starts = new StartingPlaces(search, onFailure);
    keepsAccessTimes = search.usesAccessTimes();
  }

  void add(Place.Operand operand) {
    Place place = starts.of(operand);
    if (place != null) {
      waiting.add(place);
    }
  }

  void add(Place parent, String name, boolean mayBeMountPoint) {
    ancestors.addWork(parent);
    waiting.add(
        new Place(parent, name, parent.exclusions.below(context.posix(), name), mayBeMountPoint));
  }

  /** Starts on as many as there is room for, beside those being read. Returns whether any waits. */
  boolean openMore(int beingRead) {
    if (sink.isFull() && opened > 0) {
      dropWaiting();
    }
    while (!waiting.isEmpty() || addNextOperand(beingRead + opening.size() == 0)) {
      Place next = waiting.get(waiting.size() - 1);
      Place.Visit parent = next.parentsVisit();
      Mount expected = parent == null ? mountOfOperands : parent.mount();
      if (beingRead + opening.size() >= Math.min(mostOpen, lookahead.mostOpen(expected))) {
        break;
      }
      startOpening(waiting.remove(waiting.size() - 1), expected);
    }
    return !opening.isEmpty();
  }

  /** Trees are walked one after another. Returns whether there is an operand to start on now. */
  private boolean addNextOperand(boolean isIdle) {
    if (sink.isFull() && !search.has(Search.Rule.CHECKS_ALL_OPERANDS) || descends && !isIdle) {
      return false;
    }
    while (waiting.isEmpty()) {
      // Standard input may be slow, so it is read only when nothing else is left to do.
      if (nextPath == paths.size() && isIdle) {
        paths = operands.next();
        nextPath = 0;
      }
      if (nextPath == paths.size()) {
        starts.finish();
        return false;
      }
      String path = paths.get(nextPath++);
      add(new Place.Operand(path, path, PathText.asPrefix(path)));
    }
    return true;
  }

  private void startOpening(Place place, Mount expected) {
    int parent = DirectoryHandle.CURRENT_DIRECTORY;
    if (place.parent != null && (parent = ancestors.borrow(place.parent)) < 0) {
      ancestors.finish(place);
      onFailure.accept(place, DirectoryHandle.failure(context, "read", place.shownPath(), parent));
      return;
    }
    Way way = wayToOpen(place, expected);
    DirectoryHandle handle =
        DirectoryHandle.startOpening(context, parent, place.name, place::shownPath, way);
    opening.add(new Opening(place, handle));
    lookahead.noteDirectory(expected);
    opened++;
  }

  private Way wayToOpen(Place place, Mount expected) {
    int threads = threadsFor(expected);
    // Until it is known to be local, one read is all that may come before a stat.
    boolean isLocal = expected.fileSystem().isLocal() && !place.mayBeMountPoint;
    // An access time must be noted before the directory is read, and before any link to it is met.
    boolean reads = threads > 1 && !keepsAccessTimes && !sink.isFull();
    Amount amount = !reads ? Amount.NOTHING : isLocal ? Amount.FULL_BUFFER : Amount.ONE_CALL;
    Range range = isLocal ? Range.wholeOn(expected.fileSystem()) : Range.WHOLE;
    return new Way(place.parent == null, keepsAccessTimes, amount, range, threads);
  }

  private int threadsFor(Mount mount) {
    Tuning tuning = context.tuning();
    if (mount.isSlow()) {
      return opened > 1 ? tuning.inFlight() : tuning.threadsToReadAhead();
    }
    // With one directory open at a time, a helper would only spin.
    return opened > OPENED_WITHOUT_THREADS && mostOpen > 1 ? tuning.threads() : 1;
  }

  /**
   * Waits for the one that was begun first; null if there is none. The caller must have {@link
   * Ancestors} adopt it, or else discard it.
   */
  @Nullable Opening take() {
    if (opening.isEmpty()) {
      return null;
    }
    Opening first = opening.remove(0);
    int fd = first.handle().fd();
    if (first.place().parent != null) {
      ancestors.giveBack(first.place().parent);
    } else if (mostOpen == 1 && fd >= 0) {
      shareOutDescriptors(fd);
    }
    return first;
  }

  void discard(Opening unwanted) {
    unwanted.handle().close();
    ancestors.finish(unwanted.place());
  }

  /** A new descriptor has the lowest free number, which tells about how many are left. */
  private void shareOutDescriptors(int lowestFree) {
    Posix posix = context.posix();
    long left = posix.descriptorLimit() - lowestFree;
    mostOpen = left > SPARE_DESCRIPTORS ? MOST_OPEN : 1;
    ancestors.setMostIdle((int) Math.max(1, Math.min(MOST_OPEN, left / 8)));
    // Linux stalls a process with threads when its table of descriptors grows, so that is done now.
    int high = descends && mostOpen > 1 ? posix.dup(lowestFree, SPARE_DESCRIPTORS) : -1;
    if (high >= 0) {
      posix.close(high);
    }
  }

  /** Each part of a directory takes a descriptor, and starting ls takes four. */
  boolean hasDescriptorsToSpare() {
    return mostOpen > 1;
  }

  void noteMountOfOperand(Mount mount) {
    mountOfOperands = mount;
  }

  private void dropWaiting() {
    // An operand that waits is still to be checked.
    if (!waiting.isEmpty()
        && (waiting.get(0).parent != null || !search.has(Search.Rule.CHECKS_ALL_OPERANDS))) {
      waiting.forEach(ancestors::finish);
      waiting.clear();
    }
  }

  @Override
  public void close() {
    opening.forEach(this::discard);
    waiting.forEach(ancestors::finish);
  }
}
