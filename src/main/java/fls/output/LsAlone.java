package fls.output;

import fls.ls.ExpectedCalls;
import fls.ls.Ls;
import fls.names.EntryChoice;
import fls.names.NameBatch;
import fls.names.Records;
import fls.process.Child;
import fls.system.DirectoryReader;
import fls.system.Failure;
import fls.system.MountTable;
import fls.system.Posix;
import org.jspecify.annotations.Nullable;

/** With no filter, ls lists the current directory by itself. fls can only spare it the waiting. */
public final class LsAlone {
  private LsAlone() {}

  /** Returns the exit status, unless ls replaces the process. */
  public static int list(Posix posix, Ls ls) {
    Prefetch prefetch = prefetchFor(posix, ls.expectedCalls());
    if (prefetch == null || prefetch.finishesInTime()) {
      throw ls.execAlone();
    }
    Child child = ls.startAlone();
    prefetch.accompany(child);
    return child.await();
  }

  private static @Nullable Prefetch prefetchFor(Posix posix, ExpectedCalls expected) {
    if (!expected.statsEntries() || !posix.tuning().mayOverlapCalls()) {
      return null;
    }
    EntryChoice shown =
        (bytes, start) ->
            expected.showsHidden() ? !Records.isDotOrDotDot(bytes, start) : bytes[start] != '.';
    try (DirectoryReader reader = DirectoryReader.open(posix, ".", ".")) {
      // A server that sends attributes with the names serves ls best if it is left alone.
      if (new MountTable(posix).mountOf(reader).fileSystem().sendsAttributes()) {
        return null;
      }
      NameBatch sample = new NameBatch();
      reader.read(".", shown, 1).copyTo(sample, 0, Prefetch.SAMPLE + 1);
      return sample.size() > Prefetch.SAMPLE && Prefetch.pays(posix, sample)
          ? new Prefetch(posix, expected, DirectoryReader.readAll(posix, ".", shown))
          : null;
    } catch (Failure unreadable) {
      return null; // ls will meet the same, and says it in its own way.
    }
  }
}
