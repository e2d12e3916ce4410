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
  private final Context context;
  private final Walker.Route route;
  private final Ancestors ancestors;
  private final Report report;
  private final boolean usesAccessTimes;

  Entrance(Search search, Walker.Route route, Ancestors ancestors, Report report) {
    this.route = route;
    this.ancestors = ancestors;
    this.report = report;
    context = search.context();
    usesAccessTimes = search.usesAccessTimes();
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
    EntryChoice choice = OwnDescriptors.leftOutOf(route.shown(), context.posix(), identity, mount);
    ancestors.adopt(place, new Place.Visit(identity, mount), handle);
    PieceReader reader = new PieceReader(context.tuning(), handle, mount);
    return new OpenDirectory(place, identity, mount, choice, reader);
  }
}
