package fls.context;

import fls.names.Bytes;
import fls.system.Failure;
import fls.system.Posix;

/** Writes output and messages, and keeps the running count of a long scan out of their way. */
public final class Console {
  // Nobody wonders about a shorter scan, and nobody reads more than ten counts in a second.
  private static final int FIRST_COUNT_MILLISECONDS = 1000;
  private static final int NEXT_COUNT_MILLISECONDS = 100;

  private static final String CLEAR_LINE = "\r\033[K";

  private final Posix posix;
  private final boolean speaks;
  private final long started;
  private long examined;
  private long slowReplies;
  private long sortingSteps;
  private long nextCount = FIRST_COUNT_MILLISECONDS;
  private boolean counting;

  Console(Posix posix, boolean speaks) {
    this.posix = posix;
    this.speaks = speaks;
    started = posix.milliseconds();
  }

  /** Milliseconds since the run started. */
  public long age() {
    return posix.milliseconds() - started;
  }

  /** Writes to standard output. A write error ends the run with the given status. */
  public void print(byte[] bytes, int length, int failureStatus) {
    clearProgress();
    int result = posix.write(Posix.STDOUT, bytes, length);
    if (result < 0) {
      throw posix.failure(Failure.Kind.OTHER, "write error", result).withStatus(failureStatus);
    }
  }

  public void print(String text) {
    print(Bytes.terminated(text), text.length(), Failure.TROUBLE);
  }

  public void say(String message) {
    clearProgress();
    write("fls: " + message + "\n");
  }

  public void warn(String message) {
    say("WARNING: " + message);
  }

  /** Tells a person what was probably meant. A script gets no hint. */
  public void hint(String message) {
    if (posix.isTerminal(Posix.STDERR)) {
      say("hint: " + message);
    }
  }

  public void countExamined(int entries) {
    examined += entries;
    showCount();
  }

  /** One batch on slow storage can take seconds, before any of its entries counts as examined. */
  public void countSlowReplies(int answered) {
    slowReplies += answered;
    showCount();
  }

  public void countSorted(int steps) {
    sortingSteps += steps;
    showCount();
  }

  private void showCount() {
    long now = age();
    if (now >= nextCount && !posix.isTerminal(Posix.STDERR)) {
      nextCount = Long.MAX_VALUE;
    } else if (now >= nextCount) {
      nextCount = now + NEXT_COUNT_MILLISECONDS;
      counting = true;
      String sorting = sortingSteps == 0 ? "" : ", sorting: step " + sortingSteps;
      String slow = slowReplies == 0 ? "" : ", " + slowReplies + " replies from slow storage";
      write("\rfls: " + examined + " entries examined" + slow + sorting);
    }
  }

  /** For when another program writes to the terminal, and the count would land in its lines. */
  public void stopCounting() {
    clearProgress();
    nextCount = Long.MAX_VALUE;
  }

  public void clearProgress() {
    if (counting) {
      counting = false;
      write(CLEAR_LINE);
    }
  }

  private void write(String text) {
    if (speaks) {
      posix.write(Posix.STDERR, Bytes.terminated(text), text.length());
    }
  }
}
