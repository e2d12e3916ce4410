package fls.output;

import fls.ls.ExpectedCalls;
import fls.names.FileType;
import fls.names.NameBatch;
import fls.names.Names;
import fls.process.Child;
import fls.system.FileCall;
import fls.system.FileCalls;
import fls.system.FileSystem;
import fls.system.Posix;
import fls.system.Status;
import fls.system.Tuning;

/**
 * ls asks about one name at a time, which on slow storage is a round trip each. This asks about the
 * same names side by side just before it does, so that ls finds the answers in the kernel's cache.
 */
final class Prefetch {
  /** Enough to tell slow storage from a page fault. */
  static final int SAMPLE = 4;

  /** A cache may hold for only a second, and ls needs some of that to start. */
  private static final int FRESH_MILLISECONDS = 400;

  /** NFS keeps attributes for three seconds or more. */
  private static final int NFS_FRESH_MILLISECONDS = 2000;

  /** Enough to keep many calls in flight, yet few enough to look at the clock and at ls often. */
  private static final int BATCH = 1024;

  private final Posix posix;
  private final ExpectedCalls expected;
  private final Names names;
  private final FileSystem server;
  private final FileCalls calls;
  private final NameBatch batch = new NameBatch();
  private final NameBatch links = new NameBatch();
  private int done;

  /** The names must be in the order in which ls will ask about them. */
  Prefetch(Posix posix, ExpectedCalls expected, Names names) {
    this.posix = posix;
    this.expected = expected;
    this.names = names;
    server = posix.tuning().server();
    calls = new FileCalls(posix);
  }

  /** Whether calls wait. If none has so far, a few are made to see: there may have been none. */
  static boolean pays(Posix posix, NameBatch sample) {
    Tuning tuning = posix.tuning();
    if (tuning.mayOverlapCalls() && !tuning.storageWasSlow()) {
      new FileCalls(posix).statuses(FileCall.LSTAT, sample);
    }
    return tuning.mayOverlapCalls() && tuning.storageWasSlow();
  }

  /** Returns whether all the answers are in the cache and will stay, so that ls can replace us. */
  boolean finishesInTime() {
    while (done < names.size() && isFresh()) {
      fetchSome();
    }
    return isFresh();
  }

  /** Whether what the scan has fetched is still there. */
  private boolean isFresh() {
    return posix.age() < (server.isNfs() ? NFS_FRESH_MILLISECONDS : FRESH_MILLISECONDS);
  }

  /** Fetches the rest while ls follows behind. */
  void accompany(Child ls) {
    posix.console().stopCounting();
    while (done < names.size() && !ls.hasEnded()) {
      fetchSome();
    }
  }

  private void fetchSome() {
    names.copyTo(batch, done, BATCH);
    done += batch.size();
    boolean cameWithNames = server.sendsAttributes() && isFresh();
    Status statuses = cameWithNames ? null : calls.statuses(expected.stat(), batch);
    if (expected.readsLinks()) {
      links.pickFrom(batch.bytes());
      for (int i = 0; i < batch.size(); i++) {
        if ((statuses == null ? batch.type(i) : statuses.at(i).type()) == FileType.LINK) {
          links.pick(batch.start(i));
        }
      }
      calls.results(FileCall.READ_LINK, links);
      calls.statuses(FileCall.LSTAT, links); // FUSE forgets a link's access time when it is read.
      // A long listing marks the files that have an ACL, and NFS 3 has a request just for that.
      if (server == FileSystem.NFS3) {
        calls.results(FileCall.READ_ACL, batch);
      }
    }
  }
}
