package fls.scan;

import fls.context.Context;
import fls.names.EntryChoice;
import fls.names.NameBatch;
import fls.names.Records;
import fls.names.Sink;
import fls.scan.DirectoryOpener.Opening;
import fls.storage.FileCalls;
import fls.storage.Mount;
import fls.storage.MountTable;
import fls.storage.PieceReader;
import fls.system.Errno;
import fls.system.Failure;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the matches among the entries of one directory, of several, or of whole trees. It keeps a
 * few directories open. In each round it takes a piece from every one, has the pieces that lie on
 * one mount classified together, and hands the matches to the sink.
 */
public final class Walker {
  /**
   * How a walk goes.
   *
   * @param depth how many levels are read. With 0 it is one, and a failure to read it is fatal
   * @param shown which entries ls would show
   */
  public record Route(int depth, boolean staysOnOneFileSystem, EntryChoice shown) {}

  /** A round takes at most so many opened directories, so that the opening threads stay busy. */
  private static final int MOST_ADMITTED = 20;

  private final Search search;
  private final Context context;
  private final Route route;
  private final Sink sink;
  private final Report report;
  private final Lookahead lookahead;
  private final Ancestors ancestors;
  private final DirectoryOpener opener;
  private final Entrance entrance;
  private final Selector selector;
  private final Classifier classifier;
  private final Delivery delivery;
  private final FileCalls subdirectories;
  private final List<OpenDirectory> open = new ArrayList<>();
  private MountTable mounts;

  // The records that have been read, and those among them that were selected.
  private final NameBatch pieces = new NameBatch();
  private final Batch batch = new Batch();

  private Walker(Search search, Route route, Operands operands, Sink sink, Report report) {
    this.search = search;
    this.route = route;
    this.sink = sink;
    this.report = report;
    context = search.context();
    mounts = MountTable.of(context.posix());
    lookahead = new Lookahead(sink);
    ancestors = new Ancestors(context.posix());
    boolean descends = route.depth() > 1;
    Operands more = () -> awaitMore(operands);
    opener = new DirectoryOpener(search, more, descends, sink, lookahead, ancestors, this::fail);
    entrance = new Entrance(search, route, ancestors, report);
    selector = new Selector(search, batch, route.depth());
    classifier = new Classifier(search, batch, report);
    delivery = new Delivery(search, batch, report);
    subdirectories = new FileCalls(context);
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
      walker.opener.add(new Place.Operand(path, shownPath, prefix));
      walker.walk();
    };
  }

  /** Input can take long to come, and meanwhile a new mount may get the id of one that has gone. */
  private List<String> awaitMore(Operands operands) {
    mounts = MountTable.of(context.posix());
    return operands.next();
  }

  private void walk() {
    try (ancestors;
        opener) {
      walkAll();
    } catch (Failure fatal) {
      // Status 1 is for the one directory of a plain listing.
      boolean endsWalk = route.depth() > 0 && fatal.kind() == Failure.Kind.SHORTAGE;
      throw endsWalk ? fatal.withStatus(Failure.TROUBLE) : fatal;
    }
    report.finish();
  }

  private void walkAll() {
    try {
      while (opener.openMore(open.size()) || !open.isEmpty()) {
        admitOpened();
        readRound();
        retireFinished();
      }
    } finally {
      open.forEach(this::close);
    }
  }

  private void admitOpened() {
    Opening next;
    for (int count = 0; count < MOST_ADMITTED && (next = opener.take()) != null; count++) {
      try {
        admit(next);
      } catch (Failure failure) {
        fail(next.place(), failure);
      } finally {
        if (next.place().visit == null) {
          opener.discard(next);
        }
      }
    }
  }

  private void admit(Opening opened) {
    Place place = opened.place();
    opened.handle().requireOpen();
    Mount mount = mounts.mountOf(opened.handle());
    Place.Visit parent = place.parentsVisit();
    if (parent == null) {
      opener.noteMountOfOperand(mount);
    }
    boolean leaves = route.staysOnOneFileSystem() && parent != null && parent.mount() != mount;
    if (!leaves && !sink.isFull()) {
      OpenDirectory directory = entrance.enter(place, opened.handle(), mount);
      // The matches of a later part may have to be held, which a sink that keeps few would not do.
      directory.maySplit = opener.hasDescriptorsToSpare() && (!keepsOrder() || sink.keepsAll());
      open.add(directory);
    }
  }

  private void fail(Place place, Failure failure) {
    if (route.depth() == 0 || failure.kind() != Failure.Kind.UNREADABLE_DIRECTORY) {
      throw failure;
    }
    if (place.parent == null) {
      report.operandError(failure);
    } else if (!Errno.leadsNowhere(failure.error(), context.posix())) {
      // A directory that has gone, or been swapped for something else, has nothing to list.
      report.error(failure);
    }
  }

  private void abandon(OpenDirectory directory, Failure failure) {
    directory.hasFailed = true;
    fail(directory.place, failure);
  }

  private boolean isFinished(OpenDirectory directory) {
    return directory.reader.isAtEnd() || directory.hasFailed || sink.isFull();
  }

  private void readRound() {
    int first = 0;
    for (int i = 0; i < open.size(); i++) {
      OpenDirectory directory = open.get(i);
      if (!isFinished(directory)) {
        read(directory);
      }
      directory.endOfPiece = batch.size();
      // Half a piece, so that one piece of a large directory is a batch though not quite full.
      boolean isFull = pieces.used() >= context.tuning().pieceBytes() / 2;
      if (isFull || i + 1 == open.size() || open.get(i + 1).mount != directory.mount) {
        classify(first, i + 1, directory.mount);
        first = i + 1;
      }
    }
  }

  private void read(OpenDirectory directory) {
    try {
      takePiece(directory);
      boolean mayReadOn = open.size() == 1 && batch.needingCalls() > 0 && sink.waitsForAll();
      if (directory.mount.fileSystem().isNfs() && mayReadOn) {
        Nfs.readOn(context, directory, pieces, () -> takePiece(directory));
      }
    } catch (Failure failure) {
      abandon(directory, failure);
    }
  }

  private void takePiece(OpenDirectory directory) {
    directory.reader.readPiece(
        pieces,
        (bytes, from, to) -> {
          if (directory.maySplit && open.size() == 1 && directory.reader.isLarge()) {
            split(directory);
          }
          selector.select(directory, bytes, from, to);
        });
  }

  private void split(OpenDirectory whole) {
    whole.maySplit = false;
    for (PieceReader part : whole.reader.split()) {
      ancestors.addWork(whole.place);
      open.add(whole.part(part));
    }
  }

  /**
   * Settles the pieces of some of the open directories, and acts on the verdicts. The lstats that
   * are already due come first, since a server's attributes answer them only briefly.
   */
  private void classify(int from, int to, Mount mount) {
    byte[] bytes = pieces.bytes();
    boolean wasDenied = classifier.lstatThoseDue(bytes, mount);
    int settled = 0;
    int entry = 0;
    for (int i = from; i < to; i++) {
      OpenDirectory directory = open.get(i);
      while (entry < directory.endOfPiece && !sink.isFull()) {
        if (entry >= settled) {
          settled = lookahead.takeNames(batch, entry, mount);
          wasDenied |= classifier.settle(bytes, mount, entry, settled);
        }
        if (wasDenied && mount.fileSystem().isNfs() && !isStillExported(directory)) {
          break;
        }
        wasDenied = false;
        int end = Math.min(settled, directory.endOfPiece);
        deliver(directory, takerFor(directory, i == 0), entry, end);
        entry = end;
      }
      entry = directory.endOfPiece;
    }
    report.noteCallsOn(mount);
    sink.flush();
    batch.clear();
    pieces.clear();
  }

  private boolean isStillExported(OpenDirectory directory) {
    try {
      Nfs.requireExport(directory);
      return true;
    } catch (Failure failure) {
      abandon(directory, failure);
      return false;
    }
  }

  private Sink takerFor(OpenDirectory directory, boolean isFirst) {
    boolean hasTurn = !keepsOrder() || isFirst;
    return hasTurn ? sink : directory.holder(search.order().hasKeys());
  }

  /** The entries of a tree have no order of their own. */
  private boolean keepsOrder() {
    return route.depth() <= 1 && sink.needsOrder();
  }

  private void deliver(OpenDirectory directory, Sink taker, int from, int to) {
    int end = delivery.deliver(from, to, pieces.bytes(), directory.place, directory.mount, taker);
    if (directory.place.level < route.depth()) {
      addSubdirectories(directory, from, end);
    }
  }

  private void addSubdirectories(OpenDirectory parent, int from, int to) {
    byte[] bytes = pieces.bytes();
    subdirectories.pickFrom(bytes, to - from, parent.mount);
    for (int i = from; i < to; i++) {
      if (batch.states[i].isToBeEntered() && !Records.isDotOrDotDot(bytes, batch.starts[i])) {
        subdirectories.pick(batch.starts[i], parent.directory);
      }
    }
    boolean[] leadElsewhere =
        route.staysOnOneFileSystem() ? mounts.leadElsewhere(subdirectories, parent.identity) : null;
    for (int i = 0; i < subdirectories.size(); i++) {
      if (leadElsewhere == null || !leadElsewhere[i]) {
        boolean mayBeMountPoint = parent.mount.mayBeMountPoint(bytes, subdirectories.start(i));
        opener.add(parent.place, subdirectories.name(i), mayBeMountPoint);
      }
    }
  }

  private void retireFinished() {
    int index = 0;
    while (index < open.size()) {
      OpenDirectory directory = open.get(index);
      boolean isFinished = isFinished(directory);
      if (index == 0) {
        directory.releaseHeld(sink);
      }
      if (isFinished && (index == 0 || !keepsOrder())) {
        close(open.remove(index));
      } else {
        index++;
      }
    }
  }

  private void close(OpenDirectory directory) {
    if (directory.isPart) {
      directory.reader.handle().close();
      ancestors.finish(directory.place);
    } else {
      ancestors.finish(directory.place);
      ancestors.giveBack(directory.place);
    }
  }
}
