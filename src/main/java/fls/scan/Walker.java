package fls.scan;

import fls.context.Context;
import fls.context.FileSystem;
import fls.names.EntryChoice;
import fls.names.NameBatch;
import fls.names.Quote;
import fls.names.Records;
import fls.names.Sink;
import fls.scan.OpenDirectory.Place;
import fls.storage.DirectoryReader;
import fls.storage.FileCalls;
import fls.storage.MountTable;
import fls.storage.Mount;
import fls.system.Errno;
import fls.system.Failure;
import fls.system.FileCall;
import fls.system.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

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

  /** A round takes at most so many opened directories, so that the opening threads stay busy. */
  private static final int MOST_ADMITTED = 20;

  /** A directory that has changed within so many seconds may well do so again. */
  private static final int LATELY = 10;

  /** A third of the shortest time for which NFS keeps attributes. */
  private static final int LONGEST_READ_AHEAD_MILLISECONDS = 1000;

  /** Some 40,000 names, whose statuses take a few megabytes. */
  private static final int MOST_READ_AHEAD_BYTES = 1 << 20;

  private final Search search;
  private final Context context;
  private final Route route;
  private final Sink sink;
  private final Report report;
  private final Lookahead lookahead;
  private final DirectoryOpener opener;
  private final Classifier classifier;
  private final Selector selector;
  private final FileCalls subdirectories;
  private final MountTable mounts;
  private final long changingSince;
  private final List<OpenDirectory> open = new ArrayList<>();
  private final NameBatch pieces = new NameBatch();

  private Walker(Search search, Route route, Operands operands, Sink sink, Report report) {
    this.search = search;
    this.route = route;
    this.sink = sink;
    this.report = report;
    context = search.context();
    lookahead = new Lookahead(context, sink);
    opener = new DirectoryOpener(search, operands, sink, lookahead, route.depth() > 1);
    classifier = new Classifier(search, report);
    selector = new Selector(search, classifier, route.depth());
    subdirectories = new FileCalls(context);
    mounts = new MountTable(context);
    changingSince = context.posix().now() / 1_000_000_000 - LATELY;
  }

  /** Starts from each of some directories, and gives the matches their paths. */
  public static Scan of(Route route, Operands directories) {
    return (search, sink, report) -> new Walker(search, route, directories, sink, report).walk();
  }

  /**
   * Starts from one directory.
   *
   * @param shownPath what messages call it
   * @param prefix what is to stand before the name of each match
   */
  public static Scan of(Route route, String path, String shownPath, String prefix) {
    return (search, sink, report) -> {
      Walker walker = new Walker(search, route, Operands.of(List.of()), sink, report);
      walker.opener.add(new Place(path, shownPath, prefix, 1, null));
      walker.walk();
    };
  }

  private void walk() {
    try (opener) {
      try {
        while (opener.openMore(open.size()) || !open.isEmpty()) {
          admitOpened();
          readRound();
          retireFinished();
        }
      } finally {
        open.forEach(directory -> opener.close(directory.reader));
      }
    }
    report.finish();
  }

  private void admitOpened() {
    for (int count = 0; count < MOST_ADMITTED; count++) {
      DirectoryOpener.Opening next = opener.take();
      if (next == null) {
        return;
      }
      boolean isAdmitted = false;
      try {
        isAdmitted = admit(next.place(), next.reader());
      } catch (Failure failure) {
        fail(next.place(), failure);
      } finally {
        if (!isAdmitted) {
          next.reader().close();
        }
      }
    }
  }

  private boolean admit(Place place, DirectoryReader reader) {
    Failure failure = reader.failureToOpen(place.shownPath());
    if (failure != null) {
      throw failure;
    }
    Mount mount = mounts.mountOf(reader);
    if (sink.isFull() || route.staysOnOneFileSystem() && opener.leavesRoot(mount)) {
      return false;
    }
    EntryChoice shown = route.shownEntries().apply(place.path());
    EntryChoice choice = OwnDescriptors.leftOutOf(shown, context.posix(), place.path(), mount);
    OpenDirectory directory = new OpenDirectory(place, reader, mount, choice);
    if (directory.identity.isOwnAncestor()) {
      String what = "cannot enter " + Quote.name(place.path()) + ": it is its own ancestor";
      throw new Failure(Failure.Kind.UNREADABLE_DIRECTORY, what);
    }
    directory.putsDotEntriesFirst = shown.putsDotEntriesFirst();
    if (reader.modified() >= changingSince) {
      report.noteChangingDirectory();
    }
    opener.note(directory);
    return open.add(directory);
  }

  private void fail(Place place, Failure failure) {
    if (route.depth() == 0 || failure.kind() != Failure.Kind.UNREADABLE_DIRECTORY) {
      throw failure;
    }
    // A directory that has gone, or been swapped for something else, has nothing to list.
    if (place.level() == 1 || !Errno.leadsNowhere(failure.error(), context.posix())) {
      report.error(failure);
    }
    if (place.level() == 1) {
      report.noteFailedOperand();
    }
  }

  private void abandon(OpenDirectory directory, Failure failure) {
    directory.isFinished = true;
    fail(directory.place, failure);
  }

  private void readRound() {
    int first = 0;
    for (int i = 0; i < open.size(); i++) {
      OpenDirectory directory = open.get(i);
      directory.isFinished |= sink.isFull();
      try {
        if (!directory.isFinished) {
          takePiece(directory, i);
          readAheadOnNfs(directory, i);
        }
      } catch (Failure failure) {
        abandon(directory, failure);
      }
      directory.endOfPiece = classifier.size();
      if (i + 1 == open.size() || isBatchFull()) {
        classify(first, i + 1);
        first = i + 1;
      }
    }
  }

  /**
   * Half a piece, so that one piece of a large directory is a batch though it is not quite full.
   */
  private boolean isBatchFull() {
    return pieces.used() >= context.tuning().pieceBytes() / 2;
  }

  /**
   * On NFS, a link costs one more request if it is followed before its target has been read. So the
   * calls wait for more pieces, but not until the attributes of the first ones expire, and not if
   * the first matches may be all that is wanted.
   */
  private void readAheadOnNfs(OpenDirectory directory, int index) {
    if (directory.mount.fileSystem().isNfs() && open.size() == 1 && classifier.unsettled() > 0) {
      long end = context.posix().milliseconds() + LONGEST_READ_AHEAD_MILLISECONDS;
      while (!directory.isFinished
          && sink.waitsForAll()
          && pieces.used() < MOST_READ_AHEAD_BYTES
          && context.posix().milliseconds() < end) {
        takePiece(directory, index);
      }
    }
  }

  private void takePiece(OpenDirectory directory, int index) {
    FileSystem fileSystem = directory.mount.fileSystem();
    DirectoryReader reader = directory.reader;
    reader.startReading(fileSystem.sendsAttributes(), 1);
    int from = pieces.used();
    reader.takePiece(pieces, directory.place.shownPath());
    directory.isFinished = reader.isAtEnd();
    if (!directory.isFinished && !fileSystem.sendsAttributes()) {
      if (reader.isLarge() && open.size() == 1 && directory.maySplit) {
        directory.maySplit = false;
        split(directory, index);
      }
      reader.startReading(false, opener.threads(reader.isLarge()));
    }
    selector.select(directory, pieces.bytes(), from, pieces.used());
    // A server's attributes hold only briefly, so its pieces are small. NFS must see stats first.
    reader.startReading(true, opener.threads(false));
  }

  private void split(OpenDirectory whole, int index) {
    int at = index;
    for (DirectoryReader part :
        whole.reader.split(whole.mount.fileSystem(), context.tuning().threads())) {
      OpenDirectory rest = new OpenDirectory(whole.place, part, whole.mount, whole.choice);
      rest.maySplit = false;
      open.add(++at, rest);
      part.startReading(false, opener.threads(true));
    }
  }

  /** Settles the pieces of some of the open directories, and acts on the verdicts. */
  private void classify(int from, int to) {
    byte[] bytes = pieces.bytes();
    int entry = 0;
    for (int i = from; i < to; i++) {
      OpenDirectory directory = open.get(i);
      while (entry < directory.endOfPiece && !sink.isFull()) {
        int settled = classifier.settle(bytes, entry, lookahead.names(classifier.asked()));
        if (!checkDenials(directory)) {
          break;
        }
        int end = Math.min(settled, directory.endOfPiece);
        deliver(directory, takerFor(directory, i == 0), bytes, entry, end);
        entry = end;
      }
      entry = directory.endOfPiece;
    }
    sink.flush();
    classifier.clear();
    pieces.clear();
  }

  /**
   * An NFS server that has withdrawn its export denies everything, as if that were an answer.
   * Returns whether the verdicts hold.
   */
  private boolean checkDenials(OpenDirectory directory) {
    if (classifier.wasDenied() && directory.mount.fileSystem().isNfs()) {
      Failure failure = directory.reader.failureToReopen(directory.place.shownPath());
      if (failure != null) {
        abandon(directory, failure);
        return false;
      }
      classifier.forgetDenials();
    }
    return true;
  }

  private Sink takerFor(OpenDirectory directory, boolean isFirst) {
    boolean hasTurn = !keepsOrder() || isFirst && !directory.putsDotEntriesFirst;
    return hasTurn ? sink : directory.holder(search.order().hasKeys());
  }

  private void deliver(OpenDirectory directory, Sink taker, byte[] bytes, int from, int to) {
    int end = classifier.deliver(from, to, bytes, directory.prefix, directory.shownPrefix, taker);
    if (directory.place.level() < route.depth()) {
      addSubdirectories(directory, bytes, from, end);
    }
  }

  private void addSubdirectories(OpenDirectory parent, byte[] bytes, int from, int to) {
    subdirectories.pickFrom(bytes, to - from);
    for (int i = from; i < to; i++) {
      if (classifier.state(i).isToBeEntered()
          && !Records.isDotOrDotDot(bytes, classifier.start(i))) {
        subdirectories.pick(classifier.start(i), parent.directory);
      }
    }
    // Opening a mount point could hang, or mount something. A cached status does neither.
    Status status =
        route.staysOnOneFileSystem() ? subdirectories.statuses(FileCall.CACHED_LSTAT) : null;
    for (int i = 0; i < subdirectories.size(); i++) {
      if (status == null || !status.at(i).exists() || status.device() == parent.identity.device()) {
        opener.add(parent.placeOf(Records.name(bytes, subdirectories.start(i))));
      }
    }
  }

  /** The entries of a tree have no order of their own. */
  private boolean keepsOrder() {
    return route.depth() <= 1 && sink.needsOrder();
  }

  private void retireFinished() {
    int index = 0;
    while (index < open.size()) {
      OpenDirectory directory = open.get(index);
      if (index == 0 && (directory.isFinished || !directory.putsDotEntriesFirst)) {
        directory.releaseHeld(sink);
      }
      if (directory.isFinished && (index == 0 || !keepsOrder())) {
        opener.close(open.remove(index).reader);
      } else {
        index++;
      }
    }
  }
}
