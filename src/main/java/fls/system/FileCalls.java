package fls.system;

import fls.names.NameBatch;
import java.util.Arrays;

/**
 * Makes one call for each name of a batch, side by side. An answer is good until the next batch.
 */
public final class FileCalls {
  private final Posix posix;
  private final Status status = new Status();
  private long[] results = new long[0];
  private NameBatch names = new NameBatch();

  // For each name. Those past the end of the first array lie in the current directory.
  private Directory[] directories = new Directory[0];
  private int[] descriptors = new int[0];

  public FileCalls(Posix posix) {
    this.posix = posix;
  }

  /** From now on, the name at this index of a batch is looked up in that directory. */
  public void setDirectory(int index, Directory directory) {
    if (index >= directories.length) {
      int known = directories.length;
      directories = Arrays.copyOf(directories, 2 * index + 1);
      Arrays.fill(directories, known, directories.length, Directory.CURRENT);
    }
    directories[index] = directory;
  }

  public Directory directory(int index) {
    return index < directories.length ? directories[index] : Directory.CURRENT;
  }

  /** The batch that is being asked about. */
  public NameBatch names() {
    return names;
  }

  int[] descriptors() {
    return descriptors;
  }

  public Status statuses(FileCall call, NameBatch batch) {
    ask(call, call.code, batch, status.reserve(batch.size()), false);
    return status;
  }

  /**
   * The same for the tests of a filter, which fls-jvm has jnr-posix answer.
   *
   * @param isBrief whether only the result, the mode and the size will be read
   */
  public Status testedStatuses(FileCall call, NameBatch batch, boolean isBrief) {
    int question = call.code | (isBrief ? SystemCalls.BRIEF : 0);
    ask(call, question, batch, status.reserve(batch.size()), true);
    return status;
  }

  public long[] results(FileCall call, NameBatch batch) {
    if (results.length < batch.size()) {
      results = new long[Math.max(batch.size(), results.length * 2)];
    }
    ask(call, call.code, batch, results, (call.code & SystemCalls.ACCESS) != 0);
    return results;
  }

  /** Makes a batch the one that is being asked about. */
  public FileCalls prepare(NameBatch batch) {
    names = batch;
    if (descriptors.length < batch.size()) {
      descriptors = new int[batch.starts().length];
    }
    for (int i = 0; i < batch.size(); i++) {
      descriptors[i] = directory(i).fd();
    }
    return this;
  }

  private void ask(FileCall call, int question, NameBatch batch, long[] answers, boolean isTest) {
    prepare(batch);
    new PacedBatch(posix, call, batch.size(), answers) {
      @Override
      int send(Stretch stretch) {
        return isTest
            ? posix.calls.testFiles(question, FileCalls.this, answers, stretch)
            : posix.calls.inspect(question, FileCalls.this, answers, stretch);
      }
    }.complete();
  }
}
