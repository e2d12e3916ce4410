package fls.jvm;

import fls.names.Records;
import fls.system.CallBatch;
import fls.system.Directory;
import fls.system.Errno;
import fls.system.FileCall;
import fls.system.Posix;
import fls.system.SystemCalls;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import jnr.posix.NanosecondFileStat;
import jnr.posix.POSIX;

/** Has jnr-posix answer for names. It reuses its buffers, so each thread has one. */
final class JnrTester {
  /** jnr-posix has no *at calls, so it needs whole paths. */
  static final class PathTooLong extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private static final boolean HAS_PROC = System.getProperty("os.name").equals("Linux");
  private static final int MODE_BITS = 0xFFFF;

  private final POSIX jnr;
  private final FileCall call;
  private final CallBatch batch;
  private final long[] answers;
  private final String[] paths;
  private final NanosecondFileStat file;
  private Directory directory = Directory.CURRENT;
  private String prefix = "";

  JnrTester(POSIX jnr, CallBatch batch) {
    this.jnr = jnr;
    call = batch.call;
    this.batch = batch;
    answers = batch.answers;
    paths = new String[batch.namesPerTurn];
    file = (NanosecondFileStat) jnr.allocateStat();
  }

  /** For the names from one index up to another. */
  void answer(int from, int to) {
    // All paths first: between system calls, the processor would wait for each name in turn.
    for (int index = from; index < to; index++) {
      paths[index - from] = path(index);
    }
    for (int index = from; index < to; index++) {
      int result;
      int tries = 0;
      do {
        result = call(paths[index - from]) == 0 ? 0 : -jnr.errno();
      } while (result == Errno.INTERRUPTED && ++tries < SystemCalls.MOST_TRIES);
      if (call.isAccess()) {
        answers[index] = result;
      } else {
        putStatus(index * SystemCalls.STATUS_FIELDS, result);
      }
    }
  }

  private String path(int index) {
    String start = prefixOf(batch.directories[index]);
    int length = Records.length(batch.names, batch.starts[index]);
    if (start.length() + length > Posix.SHORTEST_PATH_LIMIT) {
      throw new PathTooLong();
    }
    // Not Records.name, which copies twice.
    String name = new String(batch.names, batch.starts[index], length, StandardCharsets.ISO_8859_1);
    return start.isEmpty() ? name : start.concat(name);
  }

  /** On Linux, the way through the descriptor holds even if the tree changes meanwhile. */
  private String prefixOf(Directory next) {
    if (next != directory) {
      directory = next;
      prefix =
          next.isInTree() && HAS_PROC ? "/proc/self/fd/" + next.fd() + "/" : next.prefix().get();
    }
    return prefix;
  }

  private int call(String path) {
    if (call.isAccess()) {
      return jnr.access(path, call.flags());
    }
    return (call.flags() & SystemCalls.NO_FOLLOW) == 0
        ? jnr.stat(path, file)
        : jnr.lstat(path, file);
  }

  /** Only the fields that are read: each costs a chain of calls in jnr-posix. */
  private void putStatus(int base, int result) {
    if (result != 0) {
      Arrays.fill(answers, base, base + SystemCalls.STATUS_FIELDS, 0);
      answers[base + SystemCalls.STATUS_RESULT] = result;
      return;
    }
    answers[base + SystemCalls.STATUS_RESULT] = 0;
    answers[base + SystemCalls.STATUS_MODE] = file.mode() & MODE_BITS;
    answers[base + SystemCalls.STATUS_SIZE] = file.st_size();
    if (batch.isBrief) {
      return;
    }
    answers[base + SystemCalls.STATUS_OWNER] = Integer.toUnsignedLong(file.uid());
    answers[base + SystemCalls.STATUS_GROUP] = Integer.toUnsignedLong(file.gid());
    answers[base + SystemCalls.STATUS_DEVICE] = file.dev();
    answers[base + SystemCalls.STATUS_INODE] = file.ino();
    answers[base + SystemCalls.STATUS_ACCESSED] = file.atime();
    answers[base + SystemCalls.STATUS_ACCESSED + 1] = file.aTimeNanoSecs();
    answers[base + SystemCalls.STATUS_MODIFIED] = file.mtime();
    answers[base + SystemCalls.STATUS_MODIFIED + 1] = file.mTimeNanoSecs();
    answers[base + SystemCalls.STATUS_CHANGED] = file.ctime();
    answers[base + SystemCalls.STATUS_CHANGED + 1] = file.cTimeNanoSecs();
  }
}
