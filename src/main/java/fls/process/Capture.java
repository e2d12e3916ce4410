package fls.process;

import fls.names.Quote;
import fls.system.Failure;
import fls.system.Posix;

/** A running child whose output is kept. */
public final class Capture implements AutoCloseable {
  private final Posix posix;
  private final Child child;
  private final int output;
  private boolean isOpen = true;

  Capture(Posix posix, Child child, int output) {
    this.posix = posix;
    this.child = child;
    this.output = output;
  }

  /** Waits for the child's end. It may be called once. */
  public Program.Captured finish() {
    isOpen = false;
    byte[] bytes = posix.read(output, 0, Integer.MAX_VALUE);
    posix.calls().close(output);
    int status = child.await();
    if (bytes == null) {
      throw new Failure(
          Failure.Kind.OTHER, "cannot read the output of " + Quote.name(child.path()));
    }
    return new Program.Captured(status, bytes);
  }

  /** Kills the child, unless it has been finished. */
  @Override
  public void close() {
    if (isOpen) {
      isOpen = false;
      child.kill();
      posix.calls().close(output);
    }
  }
}
