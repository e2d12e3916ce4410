package fls.jvm;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

/** The Java threads that share in calls, as native/pool.c has those of C. */
final class Helpers {
  private static final int STACK_BYTES = 256 * 1024;

  /** By CallBenchmark, starting a thread costs as much as some forty calls on a warm disk. */
  private static final Executor LASTING = Executors.newCachedThreadPool(Helpers::newThread);

  private Helpers() {}

  /**
   * Runs a task on another thread. One that waits gets a thread that ends with it.
   *
   * @throws OutOfMemoryError if no thread can be had
   */
  static void start(Runnable task, boolean waits) {
    if (waits) {
      newThread(task).start();
    } else {
      LASTING.execute(task);
    }
  }

  private static Thread newThread(Runnable task) {
    Thread thread = new Thread(null, task, "fls", STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }
}
