package fls.scan;

import fls.context.Context;
import fls.names.EntryChoice;
import fls.names.Quote;
import fls.storage.DirectoryHandle;
import fls.storage.Identity;
import fls.storage.Mount;
import fls.storage.PieceReader;
import fls.system.Failure;
import fls.system.Status;

/** Makes a directory that has been opened ready to be read. */
final class Entrance {
  /** A directory that has changed within so many seconds may well do so again. */
  private static final int LATELY = 10;

  private final Context context;
  private final Walker.Route route;
  private final Ancestors ancestors;
  private final Report report;
  private final boolean usesAccessTimes;
  private final long changingSince;
  private final int longestPath;

  Entrance(Search search, Walker.Route route, Ancestors ancestors, Report report) {
    this.route = route;
    this.ancestors = ancestors;
    this.report = report;
    context = search.context();
    usesAccessTimes = search.usesAccessTimes();
    changingSince = context.posix().now() / 1_000_000_000 - LATELY;
    longestPath = context.posix().longestPath();
  }

  /** Unless it fails, {@link Ancestors} has taken over the handle. */
  OpenDirectory enter(Place place, DirectoryHandle handle, Mount mount) {
    Status status = handle.status();
    Identity identity = Identity.of(status);
    if (ancestors.isOwnAncestor(place, identity)) {
      String what = "cannot enter " + Quote.name(place.path()) + ": it is its own ancestor";
      throw new Failure(Failure.Kind.UNREADABLE_DIRECTORY, what);
    }
    if (usesAccessTimes) {
      report.accessTimes().rememberOrRestore(status);
    }
    if (status.seconds(Status.Time.MODIFIED) >= changingSince) {
      report.noteChangingDirectory();
    }
    EntryChoice shown = shownEntries(place);
    EntryChoice choice = OwnDescriptors.leftOutOf(shown, context.posix(), identity, mount);
    ancestors.adopt(place, new Place.Visit(identity, mount, shown), handle);
    PieceReader reader = new PieceReader(context.tuning(), handle, mount);
    return new OpenDirectory(place, identity, mount, choice, reader);
  }

  /** No ls can be asked about a path that is too long, so all below it get one answer. */
  private EntryChoice shownEntries(Place place) {
    Place parent = place.parent;
    return parent != null && parent.visit != null && parent.prefixLength > longestPath + 1
        ? parent.visit.shown()
        : route.shownEntries().apply(place.path());
  }
}
