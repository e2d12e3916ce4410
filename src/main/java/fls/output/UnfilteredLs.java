package fls.output;

import fls.context.Context;
import fls.ls.ExpectedCalls;
import fls.ls.Ls;
import fls.names.EntryChoice;
import fls.names.Records;
import fls.process.Child;
import fls.storage.DirectoryReader;
import fls.storage.Mount;
import fls.storage.MountTable;
import fls.system.Failure;
import org.jspecify.annotations.Nullable;

/** With no filter, ls lists the current directory by itself. fls can only spare it the waiting. */
public final class UnfilteredLs {
  private UnfilteredLs() {}

  /** Returns the exit status, unless ls replaces the process. */
  public static int list(Context context, Ls ls) {
    Prefetch prefetch = prefetchFor(context, ls.expectedCalls());
    if (prefetch == null || prefetch.finishesInTime()) {
      throw ls.execAlone();
    }
    Child child = ls.startAlone();
    prefetch.fetchAheadOf(child);
    return child.await();
  }

  private static @Nullable Prefetch prefetchFor(Context context, ExpectedCalls expected) {
    if (!expected.statsEntries() || !context.tuning().mayOverlapCalls()) {
      return null;
    }
    EntryChoice shown =
        (bytes, start) ->
            expected.showsHidden() ? !Records.isDotOrDotDot(bytes, start) : bytes[start] != '.';
    try (DirectoryReader reader = DirectoryReader.open(context, ".", ".")) {
      // A server that sends attributes with the names serves ls best if it is left alone.
      Mount mount = MountTable.of(context.posix()).mountOf(reader.handle());
      if (mount.fileSystem().sendsAttributes()) {
        return null;
      }
      return Prefetch.pays(context, mount, reader.read(shown, 1))
          ? new Prefetch(context, mount, expected, DirectoryReader.readAll(context, ".", shown))
          : null;
    } catch (Failure unreadable) {
      return null; // ls will meet the same, and says it in its own way.
    }
  }
}
