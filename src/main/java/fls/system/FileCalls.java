package fls.system;

import fls.names.NameBatch;

/**
 * Makes one call for each name of a batch, side by side. An answer is good until the next batch.
 */
public final class FileCalls {
  private final Posix posix;
  private final Directory directory;
  private final boolean areFileTests;
  private final Status status = new Status();
  private long[] results = new long[0];

  private FileCalls(Posix posix, Directory directory, boolean areFileTests) {
    this.posix = posix;
    this.directory = directory;
    this.areFileTests = areFileTests;
  }

  /** For paths from the current directory. */
  public FileCalls(Posix posix) {
    this(posix, Directory.CURRENT, false);
  }

  /** For the tests of a filter, which fls-jvm has jnr-posix answer. */
  public static FileCalls forFileTests(Posix posix, Directory directory) {
    return new FileCalls(posix, directory, true);
  }

  public Status statuses(FileCall call, NameBatch names) {
    ask(call, call.code, names, status.reserve(names.size()));
    return status;
  }

  /** Of these, only the result, the mode and the size may be read. */
  public Status briefStatuses(FileCall call, NameBatch names) {
    ask(call, call.code | SystemCalls.BRIEF, names, status.reserve(names.size()));
    return status;
  }

  public long[] results(FileCall call, NameBatch names) {
    if (results.length < names.size()) {
      results = new long[Math.max(names.size(), results.length * 2)];
    }
    ask(call, call.code, names, results);
    return results;
  }

  private void ask(FileCall call, int question, NameBatch names, long[] answers) {
    new PacedBatch(posix, call, names.size(), answers) {
      @Override
      int send(Stretch stretch) {
        return areFileTests
            ? posix.calls.testFiles(question, directory, names, answers, stretch)
            : posix.calls.inspect(question, directory, names, answers, stretch);
      }
    }.complete();
  }
}
