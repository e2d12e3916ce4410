package fls.process;

import fls.names.Bytes;
import fls.names.Quote;
import fls.system.Failure;
import fls.system.FileContents;
import fls.system.Posix;
import fls.system.SystemCalls;
import java.util.Arrays;

/** A running child whose output is kept: from its pipes, or in a file that it writes to. */
public final class Capture implements AutoCloseable {
  static final int NO_FILE = -1;

  private static final int FIRST_BYTES = 1024;

  private final Posix posix;
  private final Child child;
  private int file;
  private boolean isRunning = true;

  Capture(Posix posix, Child child, int file) {
    this.posix = posix;
    this.child = child;
    this.file = file;
  }

  /** Waits for the child's end. It may be called once. */
  public Program.Captured finish() {
    try {
      byte[][] streams = drainPipes();
      isRunning = false;
      int status = child.await();
      byte[] output = file == NO_FILE ? streams[0] : readFile();
      return new Program.Captured(status, output, Bytes.string(streams[1], 0, streams[1].length));
    } finally {
      close();
    }
  }

  /** Both at once, since the child stops at whichever is full. */
  private byte[][] drainPipes() {
    byte[][] streams = {Bytes.NONE, Bytes.NONE};
    int[] sizes = new int[2];
    while (child.hasPipes()) {
      int[] events = {SystemCalls.POLLIN, SystemCalls.POLLIN};
      checked(posix.calls().poll(child.pipes, events, 2, -1));
      for (int i = 0; i < 2; i++) {
        if (events[i] == 0) {
          continue;
        }
        if (sizes[i] == streams[i].length) {
          streams[i] = Arrays.copyOf(streams[i], Math.max(FIRST_BYTES, sizes[i] * 2));
        }
        int room = streams[i].length - sizes[i];
        int count = checked(posix.calls().read(child.pipes[i], streams[i], sizes[i], room));
        sizes[i] += count;
        if (count == 0) {
          child.closePipe(i);
          streams[i] = Arrays.copyOf(streams[i], sizes[i]);
        }
      }
    }
    return streams;
  }

  /** Into an array of the right size at once, since it may take tens of megabytes. */
  private byte[] readFile() {
    byte[] bytes = new byte[checked(Math.min(posix.seekEnd(file), Integer.MAX_VALUE))];
    checked(posix.calls().lseek(file, 0, SystemCalls.SEEK_SET));
    checked(FileContents.fill(posix.calls(), file, bytes, 0));
    return bytes;
  }

  private int checked(long result) {
    if (result < 0) {
      String what = "cannot read the output of " + Quote.name(child.path());
      throw posix.failure(Failure.Kind.OTHER, what, result);
    }
    return (int) result;
  }

  /** Kills the child, unless it has been finished. */
  @Override
  public void close() {
    if (isRunning) {
      isRunning = false;
      child.kill();
    }
    if (file != NO_FILE) {
      posix.close(file);
      file = NO_FILE;
    }
  }
}
