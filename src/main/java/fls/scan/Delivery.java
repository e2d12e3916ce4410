package fls.scan;

import fls.names.Bytes;
import fls.names.Quote;
import fls.names.Records;
import fls.names.Sink;
import fls.storage.Mount;
import fls.system.Errno;
import fls.system.Failure;
import org.jspecify.annotations.Nullable;

/** Acts on the verdicts of a batch: gives each match to a sink, and reports each trouble. */
record Delivery(Search search, Batch batch, Report report) {
  /**
   * For the names between two indexes. Returns the index after the last one that it took, which is
   * less than {@code to} if the sink is full.
   *
   * @param bytes the buffer in which they are spelled as they are to be shown
   * @param place the directory that they are entries of; null for operands
   */
  int deliver(int from, int to, byte[] bytes, @Nullable Place place, Mount mount, Sink sink) {
    byte[] prefix = null;
    boolean wantsMore = true;
    int index = from;
    for (; index < to && wantsMore; index++) {
      EntryState state = batch.states[index];
      int start = batch.starts[index];
      boolean isLeftToLs =
          state.verdict == Verdict.MISSING && search.has(Search.Rule.KEEPS_MISSING);
      if (state.trouble != null && !isLeftToLs) {
        tell(state.trouble, place, Records.name(bytes, start));
      }
      if (state.verdict == Verdict.MATCH || isLeftToLs) {
        if (prefix == null) {
          prefix = place == null || !sink.needsNames() ? Bytes.NONE : place.prefix();
          report.noteMatchOn(mount);
        }
        Records.setTag(bytes, start, state.tag);
        wantsMore = sink.add(prefix, bytes, start, batch.keys[index], batch.nanoseconds[index]);
      }
    }
    return index;
  }

  private void tell(Trouble trouble, @Nullable Place place, String name) {
    Trouble.Kind kind = trouble.kind();
    String path = place == null ? name : place.pathOf(name);
    if (kind == Trouble.Kind.STORAGE_FAILED) {
      String whole = place == null ? name : place.shownPathOf(name);
      if (Errno.isShortage(trouble.error())) {
        String what = "cannot examine " + Quote.name(whole);
        throw search.posix().failure(Failure.Kind.SHORTAGE, what, trouble.error());
      }
      report.storageFailed(whole, trouble.error());
    } else if (kind == Trouble.Kind.MISSING) {
      report.missing(path, trouble.error());
    } else if (kind.warning != null) {
      report.warn(kind.warning.replace("%s", Quote.name(path)), trouble.error());
    }
  }
}
