package fls.scan;

import fls.context.Context;
import fls.context.Tuning;
import fls.names.PathText;
import fls.names.Sink;
import fls.scan.OpenDirectory.Place;
import fls.storage.DirectoryReader;
import fls.storage.Mount;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The directories that a walk has still to read: the operands, and the subdirectories found so far.
 * It has other threads open the next few, and closes them when they are read.
 */
final class DirectoryOpener implements AutoCloseable {
  /** A directory whose opening has begun. */
  record Opening(Place place, DirectoryReader reader) {}

  /** Linux stalls a process with threads when it first has more than 64 descriptors. */
  private static final int MOST_OPEN = 48;

  /** Left free for the tests, for runs of ls and for a JVM's jars. */
  private static final int SPARE_DESCRIPTORS = 128;

  /** So many directories take about as long as it does to start the threads. */
  private static final int READ_WITHOUT_THREADS = 32;

  private final Search search;
  private final Context context;
  private final Operands operands;
  private final Sink sink;
  private final Lookahead lookahead;
  private final boolean descends;

  /** A stack, so that a walk stays near one spot, whose directories the kernel still remembers. */
  private final List<Place> found = new ArrayList<>();

  private final List<Opening> opening = new ArrayList<>();
  private final List<DirectoryReader> closing = new ArrayList<>();

  /** The operand whose tree is being walked. It stays open, as all below is opened from there. */
  private @Nullable OpenDirectory root;

  /** The last device met on which no stat has to come between two reads. */
  private long localDevice = DirectoryReader.NO_DEVICE;

  private List<String> paths = List.of();
  private int nextPath;
  private int mostOpen = 1;
  private long opened;

  DirectoryOpener(
      Search search, Operands operands, Sink sink, Lookahead lookahead, boolean descends) {
    this.search = search;
    this.operands = operands;
    this.sink = sink;
    this.lookahead = lookahead;
    this.descends = descends;
    context = search.context();
  }

  void add(Place place) {
    found.add(place);
  }

  /** Starts on as many as there is room for, beside those being read. Returns whether any waits. */
  boolean openMore(int beingRead) {
    // Reading a directory moves its access time, which an entry of another may yet be tested for.
    boolean mustWait = beingRead > 0 && search.filter().readsAccessTime();
    long room = Math.min(mostOpen, lookahead.directories(opened)) - beingRead;
    while (!mustWait && opening.size() < room) {
      Place place = nextPlace(beingRead == 0 && opening.isEmpty());
      if (place == null) {
        break;
      }
      startOpening(place);
    }
    return !opening.isEmpty();
  }

  private @Nullable Place nextPlace(boolean isIdle) {
    if (!found.isEmpty() && (opened == 0 || !sink.isFull())) {
      return found.remove(found.size() - 1);
    }
    found.clear();
    boolean goesAlone = descends || search.filter().readsAccessTime();
    if (sink.isFull() && !search.has(Search.Rule.CHECKS_ALL_OPERANDS) || goesAlone && !isIdle) {
      return null;
    }
    // Standard input may be slow, so it is read only when nothing else is left to do.
    if (nextPath == paths.size() && isIdle) {
      paths = operands.next();
      nextPath = 0;
    }
    if (nextPath == paths.size()) {
      return null;
    }
    closeRoot();
    String path = paths.get(nextPath++);
    return new Place(path, path, PathText.asPrefix(path), 1, null);
  }

  private void startOpening(Place place) {
    int threads = threads(false);
    boolean reads = threads > 1 && !sink.isFull();
    OpenDirectory above = place.level() > 1 ? root : null;
    String path = place.path().substring(above == null ? 0 : above.place.prefix().length());
    DirectoryReader from = above == null ? null : above.reader;
    opening.add(
        new Opening(
            place, DirectoryReader.startOpening(context, from, path, reads, localDevice, threads)));
    opened++;
  }

  /** How many threads may open and read directories. */
  int threads(boolean forLargeOne) {
    Tuning tuning = context.tuning();
    if (tuning.storageWasSlow()) {
      return opened > 1
          ? tuning.inFlight()
          : Math.min(tuning.inFlight(), Math.max(2, tuning.threads()));
    }
    return forLargeOne || opened > READ_WITHOUT_THREADS ? tuning.threads() : 1;
  }

  /** The one that was begun first, or null. The caller must see to its closing. */
  @Nullable Opening take() {
    return opening.isEmpty() ? null : opening.remove(0);
  }

  /** Learns from a directory that is going to be read. */
  void note(OpenDirectory directory) {
    // A new descriptor has the lowest free number, which tells about how many are left.
    if (mostOpen == 1
        && directory.reader.fd() + SPARE_DESCRIPTORS < context.posix().descriptorLimit()) {
      mostOpen = MOST_OPEN;
    }
    directory.maySplit = mostOpen > 1; // Each part takes a descriptor, and starting ls takes four.
    if (!directory.mount.fileSystem().sendsAttributes()) {
      localDevice = directory.identity.device();
    }
    if (descends && directory.place.level() == 1) {
      root = directory;
    }
  }

  /** Whether a directory on this mount lies on another than the operand of its tree. */
  boolean leavesRoot(Mount mount) {
    return root != null && mount != root.mount;
  }

  /** On slow storage that takes a request, which is then awaited only some directories later. */
  void close(DirectoryReader reader) {
    if (root != null && reader == root.reader) {
      return;
    }
    if (mostOpen == 1 || opened == 1 || !context.tuning().storageWasSlow()) {
      reader.close();
      return;
    }
    reader.startClosing(threads(false));
    closing.add(reader);
    if (closing.size() > MOST_OPEN) {
      closing.remove(0).close();
    }
  }

  private void closeRoot() {
    if (root != null) {
      root.reader.close();
      root = null;
    }
  }

  @Override
  public void close() {
    opening.forEach(it -> it.reader().close());
    closing.forEach(DirectoryReader::close);
    closeRoot();
  }
}
