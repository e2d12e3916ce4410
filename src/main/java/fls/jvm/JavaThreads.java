package fls.jvm;

import fls.system.CallBatch;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Shares the calls of a batch among Java threads, as native/batch.c does among those of C. */
final class JavaThreads {
  /** A quarter of the default, since 64 threads may have to fit under ulimit -v. */
  private static final int STACK_BYTES = 256 * 1024;

  private final List<Thread> started = new CopyOnWriteArrayList<>();
  private volatile @Nullable Throwable fault;

  /** Kept between batches, since starting a thread costs as much as dozens of calls. */
  private @Nullable ExecutorService pool;

  /**
   * Each thread gets a tester of its own. Returns the index of the first name without an answer.
   */
  int answer(CallBatch batch, Supplier<JnrTester> testers) {
    long deadline = System.nanoTime() + batch.microseconds * 1000L;
    AtomicInteger next = new AtomicInteger(batch.from);
    Semaphore ended = new Semaphore(0);
    Runnable work =
        () -> {
          try {
            answerUntil(deadline, batch, next, testers.get());
          } catch (RuntimeException | Error thrown) {
            fault = thrown;
          } finally {
            ended.release();
          }
        };
    fault = null;
    int others = 0;
    while (others < batch.threads - 1 && next.get() < batch.to && start(work)) {
      others++;
    }
    work.run();
    ended.acquireUninterruptibly(others + 1);
    if (fault instanceof Error error) {
      throw error;
    }
    if (fault instanceof RuntimeException exception) {
      throw exception;
    }
    return Math.min(next.get(), batch.to);
  }

  private static void answerUntil(
      long deadline, CallBatch batch, AtomicInteger next, JnrTester tester) {
    int to;
    do {
      int from = next.getAndAdd(batch.namesPerTurn);
      to = Math.min(from + batch.namesPerTurn, batch.to);
      tester.answer(from, to);
    } while (to < batch.to && System.nanoTime() - deadline < 0);
  }

  private boolean start(Runnable work) {
    if (pool == null) {
      pool = Executors.newCachedThreadPool(this::newThread);
    }
    try {
      pool.execute(work);
      return true;
    } catch (OutOfMemoryError noMoreThreads) {
      return false;
    }
  }

  private Thread newThread(Runnable task) {
    Thread thread = new Thread(null, task, "fls", STACK_BYTES);
    thread.setDaemon(true);
    started.add(thread);
    return thread;
  }

  /** Returns when all the threads have ended. */
  void end() {
    if (pool != null) {
      pool.shutdown();
      pool = null;
    }
    try {
      for (Thread thread : started) {
        thread.join();
      }
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
    }
    started.clear();
  }
}
