package fls.jvm;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** The Java threads that share in calls, as native/pool.c has those of C. */
final class Helpers {
  private static final int STACK_BYTES = 256 * 1024;

  private final List<Thread> started = new ArrayList<>();

  /** By CallBenchmark, starting a thread costs as much as some forty calls on a warm disk. */
  private @Nullable ExecutorService pool;

  /**
   * Runs a task on another thread.
   *
   * @throws OutOfMemoryError if no thread can be had
   */
  void start(Runnable task) {
    if (pool == null) {
      pool = Executors.newCachedThreadPool(this::newThread);
    }
    pool.execute(task);
  }

  private synchronized Thread newThread(Runnable task) {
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
      for (Thread thread : List.copyOf(started)) {
        thread.join();
      }
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
    }
    started.clear();
  }
}
