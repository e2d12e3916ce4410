package fls.output;

import fls.context.Context;
import fls.ls.ExpectedCalls;
import fls.names.EntryChoice;
import fls.names.FileType;
import fls.names.NameBatch;
import fls.names.Names;
import fls.names.PathText;
import fls.names.Records;
import fls.process.Child;
import fls.storage.DirectoryReader;
import fls.storage.FileCalls;
import fls.storage.FileSystem;
import fls.storage.Mount;
import fls.storage.MountTable;
import fls.system.Directory;
import fls.system.Failure;
import fls.system.FileCall;
import fls.system.Status;
import org.jspecify.annotations.Nullable;

/**
 * ls asks about one name at a time, which on slow storage is a round trip each. This asks about the
 * same names side by side just before it does, so that ls finds the answers in the kernel's cache.
 */
final class Prefetch {
  /** Enough to tell slow storage from a page fault. */
  private static final int SAMPLE = 4;

  /** A cache may hold for only a second, and ls needs some of that to start. */
  private static final int FRESH_MILLISECONDS = 400;

  /** NFS keeps attributes for three seconds or more. */
  private static final int NFS_FRESH_MILLISECONDS = 2000;

  /** Enough to keep many calls in flight, yet few enough to look at the clock and at ls often. */
  private static final int BATCH = 1024;

  /** SMB keeps attributes for a second. */
  private static final int EXPIRED_MILLISECONDS = 900;

  /** If fewer than one entry in so many is listed, reading again spares few requests. */
  private static final int ENTRIES_PER_NAME = 16;

  private final Context context;
  private final ExpectedCalls expected;
  private final Names names;
  private final FileSystem server;
  private final FileCalls calls;
  private final NameBatch batch = new NameBatch();
  private int done;

  /** The names must be in the order in which ls will ask about them. */
  Prefetch(Context context, Mount storage, ExpectedCalls expected, Names names) {
    this.context = context;
    this.expected = expected;
    this.names = names;
    server = storage.fileSystem();
    calls = new FileCalls(context, storage);
  }

  /** Null unless the storage is slow. */
  static @Nullable Prefetch ifItPays(
      Context context, Mount storage, ExpectedCalls expected, Names names) {
    return pays(context, storage, names) ? new Prefetch(context, storage, expected, names) : null;
  }

  /** The same for the entries of the current directory, which ls is to list by itself. */
  static @Nullable Prefetch ofDirectory(Context context, ExpectedCalls expected) {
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
      return pays(context, mount, reader.read(shown, 1))
          ? new Prefetch(context, mount, expected, DirectoryReader.readAll(context, ".", shown))
          : null;
    } catch (Failure unreadable) {
      return null; // ls will meet the same, and says it in its own way.
    }
  }

  /** Whether calls wait. If none has so far, a few are made to see: there may have been none. */
  static boolean pays(Context context, Mount storage, Names names) {
    boolean mayPay = names.size() > SAMPLE && context.tuning().mayOverlapCalls();
    if (mayPay && !storage.isSlow()) {
      NameBatch sample = new NameBatch();
      names.copyTo(sample, 0, SAMPLE);
      new FileCalls(context, storage).statuses(FileCall.LSTAT, sample);
    }
    return mayPay && storage.isSlow();
  }

  /** Returns whether all the answers are in the cache and will stay, so that ls can replace us. */
  boolean finishesInTime() {
    while (done < names.size() && isFresh()) {
      fetch(BATCH);
    }
    return isFresh();
  }

  /** Whether what the scan has fetched is still there. */
  private boolean isFresh() {
    return context.console().age() < (server.isNfs() ? NFS_FRESH_MILLISECONDS : FRESH_MILLISECONDS);
  }

  /** Fetches the rest while ls follows behind. */
  void fetchAheadOf(Child ls) {
    ls.startSignalThread();
    context.console().stopCounting();
    if (done == 0 && server.sendsAttributes() && context.console().age() > EXPIRED_MILLISECONDS) {
      fetchWhileReadingAgain(PathText.parent(names.name(0)), ls);
    }
    while (done < names.size() && !ls.hasEnded()) {
      fetch(BATCH);
    }
  }

  /**
   * A stat renews the attributes of one entry, and a read of their directory those of hundreds. So
   * the directory is read again, for as long as it gives the names in their order.
   */
  private void fetchWhileReadingAgain(String directory, Child ls) {
    try (DirectoryReader reader = DirectoryReader.open(context, directory, directory)) {
      boolean pays = true;
      while (pays && done < names.size() && !reader.isAtEnd() && !ls.hasEnded()) {
        Names piece = reader.read((bytes, start) -> true, ENTRIES_PER_NAME);
        int end = done;
        for (int i = 0; i < piece.size() && end < names.size(); i++) {
          end += piece.name(i).equals(PathText.lastComponent(names.name(end))) ? 1 : 0;
        }
        pays = (end - done) * ENTRIES_PER_NAME >= piece.size();
        fetch(end - done);
      }
    } catch (Failure unreadable) {
      // The names can still be fetched one by one, and ls reports what is wrong with them.
    }
  }

  private void fetch(int most) {
    names.copyTo(batch, done, most);
    done += batch.size();
    boolean cameWithNames = server.sendsAttributes() && isFresh();
    Status statuses = cameWithNames ? null : calls.statuses(expected.stat(), batch);
    if (expected.readsLinks()) {
      calls.pickFrom(batch.bytes(), batch.size());
      for (int i = 0; i < batch.size(); i++) {
        if ((statuses == null ? batch.type(i) : statuses.at(i).type()) == FileType.LINK) {
          calls.pick(batch.start(i), Directory.CURRENT);
        }
      }
      calls.results(FileCall.READ_LINK);
      if (!server.sendsAttributes()) {
        calls.statuses(FileCall.LSTAT); // FUSE forgets a link's status when it is read.
      }
      // A long listing marks the files that have an ACL, and NFS 3 has a request just for that.
      if (server == FileSystem.NFS3) {
        calls.results(FileCall.READ_ACL, batch);
      }
    }
  }
}
