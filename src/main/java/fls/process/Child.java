package fls.process;

import fls.names.Quote;
import fls.system.Failure;
import fls.system.SystemCalls;

/** A program that runs beside this one. It writes to our streams, or into two pipes. */
public final class Child {
  static final int NO_PIPE = -1;

  private static final int KILLED_BY_SIGNAL = 128;

  private final SystemCalls calls;
  private final String path;
  private final int pid;

  /** The reading ends for its output and its errors, until they are closed. */
  final int[] pipes = {NO_PIPE, NO_PIPE};

  Child(SystemCalls calls, String path, int pid) {
    this.calls = calls;
    this.path = path;
    this.pid = pid;
  }

  Child withPipes(int output, int errors) {
    pipes[0] = output;
    pipes[1] = errors;
    return this;
  }

  boolean hasPipes() {
    return pipes[0] != NO_PIPE || pipes[1] != NO_PIPE;
  }

  void closePipe(int index) {
    if (pipes[index] != NO_PIPE) {
      calls.close(pipes[index]);
      pipes[index] = NO_PIPE;
    }
  }

  /**
   * Must come before calls that may hang while the child runs. A thread that waits for a dead
   * server cannot pass a signal on to the child.
   */
  public void startSignalThread() {
    calls.startSignalThread();
  }

  public boolean hasEnded() {
    return calls.hasEnded(pid);
  }

  /** Returns its status. A signal that ends the child ends us too, as if it had replaced us. */
  public int await() {
    return endLike(calls.waitpid(pid));
  }

  /** Takes an exit status, or a negated signal. */
  int endLike(int status) {
    if (status < 0) {
      calls.raise(-status);
      throw new Failure(Failure.Kind.OTHER, Quote.name(path) + " got signal " + -status)
          .withStatus(KILLED_BY_SIGNAL - status);
    }
    return status;
  }

  /** Ends it, in place of {@link #await}. */
  void kill() {
    calls.kill(pid);
    calls.waitpid(pid);
    closePipe(0);
    closePipe(1);
  }
}
