package fls.scan;

import fls.filter.Exclusions;
import fls.filter.OperandFilter;
import fls.names.PathText;
import fls.names.Quote;
import fls.storage.DirectoryHandle;
import fls.system.Errno;
import fls.system.Failure;
import fls.system.FileCall;
import fls.system.Posix;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Makes a {@link Place} of each directory that is given to a walk, unless it is excluded. */
final class StartingPlaces {
  private final Search search;
  private final Posix posix;
  private final @Nullable OperandFilter filter;
  private final BiConsumer<Place, Failure> onFailure;
  private @Nullable String firstLeftOut;
  private boolean hasOther;

  StartingPlaces(Search search, BiConsumer<Place, Failure> onFailure) {
    this.search = search;
    this.onFailure = onFailure;
    posix = search.posix();
    filter = search.filter().names().isEmpty() ? null : search.filter().names().forOperands(posix);
  }

  /** Null if it is left out, or has been reported. */
  @Nullable Place of(Place.Operand operand) {
    String shown = operand.shownPath();
    try {
      if (filter == null || !filter.leavesOutDirectory(shown)) {
        hasOther = true;
        return new Place(operand, filter == null ? Exclusions.NONE : filter.inside(shown));
      }
    } catch (Failure unresolved) {
      fail(operand, unresolved.error());
      return null;
    }
    // It may be a dead mount to keep off, so no server is asked.
    String path = PathText.withoutTrailingSlashes(operand.path());
    int result = posix.status(FileCall.CACHED_LSTAT, path).result();
    if (Errno.leadsNowhere(result, posix)) {
      fail(operand, result);
    } else if (firstLeftOut == null) {
      firstLeftOut = shown;
    }
    return null;
  }

  private void fail(Place.Operand operand, int error) {
    hasOther = true;
    onFailure.accept(
        new Place(operand, Exclusions.NONE),
        DirectoryHandle.failure(search.context(), "read", operand.shownPath(), error));
  }

  /** After the last one: refuses a command line whose directories were all left out. */
  void finish() {
    if (firstLeftOut != null && !hasOther && search.has(Search.Rule.CHECKS_NAMES_LEFT_OUT)) {
      throw Failure.usage(
          "--exclude leaves out "
              + Quote.name(firstLeftOut)
              + " itself, and no other directory is left; to look inside it anyway, give it as "
              + Quote.ifNeeded(PathText.asPrefix(firstLeftOut) + "."));
    }
  }
}
