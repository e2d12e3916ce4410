package fls.jvm;

import fls.system.Stretch;
import fls.system.SystemCalls;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Works through one {@link Stretch} on Java threads, as native/inspect.c does on those of C. */
abstract class SharedStretch implements Runnable {
  /** Answers for the names from one index up to another. */
  interface Worker {
    void answer(int from, int to);
  }

  private final Stretch stretch;
  private final Helpers helpers;
  private final long deadline;
  private final AtomicInteger next;
  private final Semaphore ended = new Semaphore(0);
  private volatile @Nullable Throwable fault;

  SharedStretch(Stretch stretch, Helpers helpers) {
    this.helpers = helpers;
    this.stretch = stretch;
    deadline = System.nanoTime() + stretch.microseconds() * 1000L;
    next = new AtomicInteger(stretch.from());
  }

  /** Each thread gets its own. */
  abstract Worker newWorker();

  /** Returns the index of the first name that has no answer yet. */
  final int complete() {
    int others = startOthers();
    run();
    ended.acquireUninterruptibly(others + 1);
    if (fault instanceof Error error) {
      throw error;
    }
    if (fault instanceof RuntimeException exception) {
      throw exception;
    }
    return Math.min(next.get(), stretch.to());
  }

  private int startOthers() {
    int started = 0;
    try {
      for (; started < stretch.threads() - 1 && next.get() < stretch.to(); started++) {
        helpers.start(this);
      }
      return started;
    } catch (OutOfMemoryError noMoreThreads) {
      return started;
    }
  }

  @Override
  public final void run() {
    int step = stretch.waits() ? 1 : SystemCalls.NAMES_PER_STEP;
    try {
      Worker worker = newWorker();
      int to;
      do {
        int from = next.getAndAdd(step);
        to = Math.min(from + step, stretch.to());
        worker.answer(from, to);
      } while (to < stretch.to() && System.nanoTime() - deadline < 0);
    } catch (RuntimeException | Error thrown) {
      fault = thrown;
    } finally {
      ended.release();
    }
  }
}
