package fls.scan;

import fls.names.Arena;
import fls.names.Bytes;
import fls.names.EntryChoice;
import fls.names.NameBatch;
import fls.names.Names;
import fls.names.Quote;
import fls.names.Records;
import fls.names.Sink;
import fls.names.Spelling;
import fls.scan.OpenDirectory.Place;
import fls.system.DirectoryReader;
import fls.system.Errno;
import fls.system.Failure;
import fls.system.FileCall;
import fls.system.FileCalls;
import fls.system.FileSystem;
import fls.system.Mount;
import fls.system.MountTable;
import fls.system.Posix;
import fls.system.Status;
import fls.system.Tuning;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds the matches among the entries of one directory, of several, or of whole trees. It keeps a
 * few directories open. In each round it takes a piece from every one, has the pieces classified
 * together, and hands the matches to the sink.
 */
public final class Walker {
  /**
   * How a walk goes.
   *
   * @param depth how many levels are read. With 0 it is one, and a failure to read it is fatal
   * @param shownEntries which entries ls would show of the directory at a path
   */
  public record Route(
      int depth, boolean staysOnOneFileSystem, Function<String, EntryChoice> shownEntries) {}

  private record Opening(Place place, DirectoryReader reader) {}

  /** Linux stalls a process with threads when it first has more than 64 descriptors. */
  private static final int MOST_OPEN = 48;

  /** Left free for the tests, for runs of ls and for a JVM's jars. */
  private static final int SPARE_DESCRIPTORS = 128;

  /** So many directories take about as long as it does to start the threads. */
  private static final int READ_WITHOUT_THREADS = 32;

  /** A directory that has changed within so many seconds may well do so again. */
  private static final int LATELY = 60;

  private final Search search;
  private final Posix posix;
  private final Route route;
  private final Sink sink;
  private final Report report;
  private final Classifier classifier;
  private final Selector selector;
  private final MountTable mounts;
  private final NameBatch pieces = new NameBatch();
  private final long changingSince;

  // A directory passes through these in turn. The first is a stack, so a walk stays near one spot.
  private final List<Place> found = new ArrayList<>();
  private final List<Opening> opening = new ArrayList<>();
  private final List<OpenDirectory> open = new ArrayList<>();
  private final List<DirectoryReader> closing = new ArrayList<>();

  /** The operand whose tree is being walked. It stays open, as all below is opened from there. */
  private @Nullable OpenDirectory root;

  private Operands operands = Operands.of(List.of());
  private List<String> nextOperands = List.of();
  private int nextOperand;
  private int mostOpen = 1;
  private long opened;

  public Walker(Search search, Route route, Sink sink, Report report) {
    this.search = search;
    this.route = route;
    this.sink = sink;
    this.report = report;
    posix = search.posix();
    classifier = new Classifier(search, report);
    selector = new Selector(search, classifier, route.depth());
    mounts = new MountTable(posix);
    changingSince = posix.now() / 1_000_000_000 - LATELY;
  }

  /** Starts from one directory. Messages call it {@code shownPath}. */
  public void walk(String path, String shownPath, String prefix) {
    found.add(new Place(path, shownPath, prefix, 1, null));
    walk(operands);
  }

  /** Starts from each of some directories, and gives the matches their paths. */
  public void walk(Operands directories) {
    operands = directories;
    try {
      for (openMore(); !opening.isEmpty() || !open.isEmpty(); openMore()) {
        admitOpened();
        readRound();
        retireFinished();
      }
    } finally {
      opening.forEach(it -> closing.add(it.reader()));
      open.forEach(this::close);
      leaveRoot();
      closing.forEach(DirectoryReader::close);
    }
    report.finish();
  }

  private void openMore() {
    // Reading a directory moves its access time, which an entry of another may yet be tested for.
    if (search.filter().readsAccessTime() && !open.isEmpty()) {
      return;
    }
    Place place;
    while (opening.size() + open.size() < mostOpen && (place = nextPlace()) != null) {
      int threads = threads(false);
      boolean reads = threads > 1 && !sink.isFull();
      OpenDirectory above = place.level() > 1 ? root : null;
      String path = place.path().substring(above == null ? 0 : above.place.prefix().length());
      DirectoryReader from = above == null ? null : above.reader;
      opening.add(
          new Opening(place, DirectoryReader.startOpening(posix, from, path, reads, threads)));
      opened++;
    }
  }

  private @Nullable Place nextPlace() {
    if (!found.isEmpty() && (opened == 0 || !sink.isFull())) {
      return found.remove(found.size() - 1);
    }
    found.clear();
    boolean isIdle = opening.isEmpty() && open.isEmpty();
    boolean goesAlone = route.depth() > 1 || search.filter().readsAccessTime();
    if (sink.isFull() && !search.has(Search.Rule.CHECKS_ALL_OPERANDS) || goesAlone && !isIdle) {
      return null;
    }
    // Standard input may be slow, so it is read only when nothing else is left to do.
    if (nextOperand == nextOperands.size() && isIdle) {
      nextOperands = operands.next();
      nextOperand = 0;
    }
    if (nextOperand == nextOperands.size()) {
      return null;
    }
    leaveRoot();
    String path = nextOperands.get(nextOperand++);
    return new Place(path, path, Spelling.asPrefix(path), 1, null);
  }

  private int threads(boolean isLarge) {
    Tuning tuning = posix.tuning();
    if (tuning.storageWasSlow()) {
      return tuning.inFlight();
    }
    return isLarge || opened > READ_WITHOUT_THREADS ? tuning.threads() : 1;
  }

  private void admitOpened() {
    while (!opening.isEmpty()) {
      Opening next = opening.remove(0);
      int before = open.size();
      try {
        admit(next.place(), next.reader());
      } catch (Failure failure) {
        fail(next.place(), failure);
      } finally {
        if (open.size() == before) {
          closing.add(next.reader());
        }
      }
    }
  }

  private void admit(Place place, DirectoryReader reader) {
    Failure failure = reader.failureToOpen(place.shownPath());
    if (failure != null) {
      throw failure;
    }
    // A new descriptor has the lowest free number, which tells about how many are left.
    if (mostOpen == 1 && reader.fd() + SPARE_DESCRIPTORS < posix.descriptorLimit()) {
      mostOpen = MOST_OPEN;
    }
    Mount mount = mounts.mountOf(reader);
    if (sink.isFull() || route.staysOnOneFileSystem() && root != null && mount != root.mount) {
      return;
    }
    EntryChoice shown = route.shownEntries().apply(place.path());
    EntryChoice choice = OwnDescriptors.leftOutOf(shown, posix, place.path(), mount);
    OpenDirectory directory = new OpenDirectory(place, reader, mount, choice);
    if (directory.identity.isOwnAncestor()) {
      String what = "cannot enter " + Quote.name(place.path()) + ": it is its own ancestor";
      throw new Failure(Failure.UNREADABLE_DIRECTORY, what);
    }
    directory.putsDotEntriesFirst = shown.putsDotEntriesFirst();
    if (reader.modified() >= changingSince) {
      report.noteChangingDirectory();
    }
    open.add(directory);
    root = place.level() == 1 && route.depth() > 1 ? directory : root;
  }

  private void fail(Place place, Failure failure) {
    if (route.depth() == 0
        || failure.status() != Failure.UNREADABLE_DIRECTORY
        || Errno.isShortage(failure.error())) {
      throw failure;
    }
    // A directory that has gone, or been swapped for something else, has nothing to list.
    if (place.level() == 1 || !Errno.leadsNowhere(failure.error(), posix)) {
      report.error(failure);
    }
  }

  private void readRound() {
    int first = 0;
    for (int i = 0; i < open.size(); i++) {
      OpenDirectory directory = open.get(i);
      directory.isFinished |= sink.isFull();
      try {
        if (!directory.isFinished) {
          takePiece(directory, i);
        }
      } catch (Failure failure) {
        directory.isFinished = true;
        fail(directory.place, failure);
      }
      directory.endOfPiece = classifier.size();
      if (i + 1 == open.size() || pieces.used() >= posix.tuning().sliceBytes() / 2) {
        classify(first, i + 1);
        first = i + 1;
      }
    }
  }

  private void takePiece(OpenDirectory directory, int index) {
    FileSystem fileSystem = directory.mount.fileSystem();
    DirectoryReader reader = directory.reader;
    reader.startReading(fileSystem.sendsAttributes(), 1);
    boolean wasWhole = reader.fillsPiece();
    int from = pieces.used();
    reader.takePiece(pieces, directory.place.shownPath());
    directory.isFinished = reader.isAtEnd();
    if (!directory.isFinished && !fileSystem.sendsAttributes()) {
      if (wasWhole && open.size() == 1 && directory.piecesRead++ == 0) {
        split(directory, index);
      }
      reader.startReading(false, threads(wasWhole));
    }
    selector.select(directory, pieces.bytes(), from, pieces.used());
    // A server's attributes hold only briefly, so its pieces are small. NFS must see stats first.
    reader.startReading(true, threads(false));
  }

  private void split(OpenDirectory whole, int index) {
    int at = index;
    for (DirectoryReader part :
        whole.reader.split(whole.mount.fileSystem(), posix.tuning().threads())) {
      OpenDirectory rest = new OpenDirectory(whole.place, part, whole.mount, whole.choice);
      rest.piecesRead = 1;
      open.add(++at, rest);
      part.startReading(false, threads(true));
    }
  }

  /** Settles the pieces of some of the open directories, and acts on the verdicts. */
  private void classify(int from, int to) {
    byte[] bytes = pieces.bytes();
    classifier.settle(bytes);
    int entry = 0;
    for (int i = from; i < to; i++) {
      OpenDirectory directory = open.get(i);
      int firstFound = found.size();
      for (; entry < directory.endOfPiece && !sink.isFull(); entry++) {
        deliver(directory, i == 0, classifier.entry(entry), bytes, classifier.start(entry));
      }
      if (route.staysOnOneFileSystem()) {
        dropMountPoints(directory, firstFound);
      }
    }
    sink.flush();
    classifier.clear();
    pieces.clear();
  }

  private void deliver(
      OpenDirectory directory, boolean isFirst, Entry entry, byte[] bytes, int start) {
    Sink taker = sink;
    if (keepsOrder() && (!isFirst || directory.putsDotEntriesFirst)) {
      taker =
          directory.held =
              directory.held == null ? new Arena(search.order().hasKeys()) : directory.held;
    }
    classifier.deliver(entry, bytes, start, directory.prefix, directory.shownPrefix, taker);
    if (entry.isToBeEntered() && !Records.isDotOrDotDot(bytes, start)) {
      found.add(directory.placeOf(Records.name(bytes, start)));
    }
  }

  /** The entries of a tree have no order of their own. */
  private boolean keepsOrder() {
    return route.depth() <= 1 && sink.needsOrder();
  }

  /** Opening a mount point could hang, or mount something. A cached status does neither. */
  private void dropMountPoints(OpenDirectory directory, int firstFound) {
    FileCalls calls = new FileCalls(posix);
    NameBatch names = new NameBatch();
    for (int i = firstFound; i < found.size(); i++) {
      calls.setDirectory(names.size(), directory.directory);
      names.add(Spelling.lastComponent(found.get(i).path()));
    }
    Status status = calls.statuses(FileCall.CACHED_LSTAT, names);
    for (int i = names.size() - 1; i >= 0; i--) {
      if (status.at(i).exists() && status.device() != directory.identity.device()) {
        found.remove(firstFound + i);
      }
    }
  }

  private void retireFinished() {
    closing.forEach(DirectoryReader::close);
    closing.clear();
    int index = 0;
    while (index < open.size()) {
      OpenDirectory directory = open.get(index);
      if (index == 0 && (directory.isFinished || !directory.putsDotEntriesFirst)) {
        releaseHeld(directory);
      }
      if (directory.isFinished && (index == 0 || !keepsOrder())) {
        close(open.remove(index));
      } else {
        index++;
      }
    }
  }

  private void releaseHeld(OpenDirectory directory) {
    if (directory.held != null) {
      Names names = directory.held.names();
      if (directory.putsDotEntriesFirst) {
        names.moveToFront(directory.place.prefix() + "..");
        names.moveToFront(directory.place.prefix() + ".");
      }
      directory.held = null;
      names.copyTo(sink, Bytes.NONE);
      sink.flush();
    }
  }

  private void close(OpenDirectory directory) {
    if (directory != root) {
      int threads = mostOpen == 1 || opened == 1 ? 1 : threads(false);
      if (threads == 1) {
        directory.reader.close();
      } else {
        directory.reader.startClosing(threads);
        closing.add(directory.reader);
      }
    }
  }

  private void leaveRoot() {
    if (root != null) {
      root.reader.close();
      root = null;
    }
  }
}
