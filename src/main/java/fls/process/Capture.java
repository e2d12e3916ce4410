package fls.process;

import fls.names.Quote;
import fls.system.Failure;
import fls.system.Posix;
import fls.system.SystemCalls;
import org.jspecify.annotations.Nullable;

/** A running child whose output is kept. */
public final class Capture implements AutoCloseable {
  private final Posix posix;
  private final Child child;
  private final int output;
  private final boolean isFile;
  private boolean isOpen = true;

  Capture(Posix posix, Child child, int output, boolean isFile) {
    this.posix = posix;
    this.child = child;
    this.output = output;
    this.isFile = isFile;
  }

  /** Waits for the child's end. It may be called once. */
  public Program.Captured finish() {
    isOpen = false;
    int status;
    byte[] bytes;
    if (isFile) {
      status = child.await();
      bytes = readWholeFile();
      posix.close(output);
    } else {
      bytes = posix.read(output, Integer.MAX_VALUE);
      posix.close(output);
      status = child.await();
    }
    if (bytes == null) {
      throw new Failure(
          Failure.Kind.OTHER, "cannot read the output of " + Quote.name(child.path()));
    }
    return new Program.Captured(status, bytes);
  }

  /** Into an array of the right size at once, since it may take tens of megabytes. */
  private byte @Nullable [] readWholeFile() {
    long size = posix.seekEnd(output);
    if (size > Integer.MAX_VALUE || posix.calls().lseek(output, 0, SystemCalls.SEEK_SET) != 0) {
      return null;
    }
    byte[] bytes = new byte[(int) size];
    return posix.fill(output, bytes, 0) == size ? bytes : null;
  }

  /** Kills the child, unless it has been finished. */
  @Override
  public void close() {
    if (isOpen) {
      isOpen = false;
      child.kill();
      posix.close(output);
    }
  }
}
