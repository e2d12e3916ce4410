package fls.system;

import fls.names.Bytes;
import fls.names.NameBatch;

/**
 * Makes one call for each name of a batch, side by side. An answer is good until the next batch.
 */
public final class FileCalls {
  private final Posix posix;
  private final Status status = new Status();
  private long[] results = new long[0];

  // The batch: the names lie in one buffer, and each is looked up in its own directory.
  byte[] bytes = Bytes.NONE;
  int[] starts = new int[0];
  int[] descriptors = new int[0];
  private Directory[] directories = new Directory[0];
  private int size;

  public FileCalls(Posix posix) {
    this.posix = posix;
  }

  /** Starts a batch of at most so many of the records in a buffer. */
  public void pickFrom(byte[] buffer, int most) {
    bytes = buffer;
    size = 0;
    if (starts.length < most) {
      int length = Math.max(most, starts.length * 2);
      starts = new int[length];
      descriptors = new int[length];
      directories = new Directory[length];
    }
  }

  public void pick(int start, Directory directory) {
    starts[size] = start;
    descriptors[size] = directory.fd();
    directories[size++] = directory;
  }

  /** Makes a batch of all these names. */
  public FileCalls pickAll(NameBatch names, Directory directory) {
    pickFrom(names.bytes(), names.size());
    for (int i = 0; i < names.size(); i++) {
      pick(names.start(i), directory);
    }
    return this;
  }

  public int size() {
    return size;
  }

  public byte[] bytes() {
    return bytes;
  }

  public int start(int index) {
    return starts[index];
  }

  public Directory directory(int index) {
    return directories[index];
  }

  /** For paths from the current directory. */
  public Status statuses(FileCall call, NameBatch names) {
    return pickAll(names, Directory.CURRENT).statuses(call);
  }

  public long[] results(FileCall call, NameBatch names) {
    return pickAll(names, Directory.CURRENT).results(call);
  }

  public Status statuses(FileCall call) {
    ask(call, call.code, status.reserve(size), false);
    return status;
  }

  /**
   * The same for the tests of a filter, which fls-jvm has jnr-posix answer.
   *
   * @param isBrief whether only the result, the mode and the size will be read
   */
  public Status testedStatuses(FileCall call, boolean isBrief) {
    ask(call, call.code | (isBrief ? SystemCalls.BRIEF : 0), status.reserve(size), true);
    return status;
  }

  public long[] results(FileCall call) {
    if (results.length < size) {
      results = new long[starts.length];
    }
    ask(call, call.code, results, (call.code & SystemCalls.ACCESS) != 0);
    return results;
  }

  private void ask(FileCall call, int question, long[] answers, boolean isTest) {
    new PacedBatch(posix, call, size, answers) {
      @Override
      int send(Stretch stretch) {
        return isTest
            ? posix.calls.testFiles(question, FileCalls.this, answers, stretch)
            : posix.calls.inspect(question, FileCalls.this, answers, stretch);
      }
    }.complete();
  }
}
