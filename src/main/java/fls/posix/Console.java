package fls.posix;

/** Standard error: messages, and the running count of a long scan, which they must not cross. */
public final class Console {
  private static final int FIRST_COUNT_MILLISECONDS = 1000;
  private static final int NEXT_COUNT_MILLISECONDS = 100;
  private static final String CLEAR_LINE = "\r\033[K";

  private final Posix posix;
  private long nextCount;
  private boolean counting;

  public Console(Posix posix) {
    this.posix = posix;
    nextCount = posix.fact(SystemCalls.MILLISECONDS) + FIRST_COUNT_MILLISECONDS;
  }

  public void say(String message) {
    clearCount();
    posix.write(Posix.STDERR, "fls: " + message + "\n");
  }

  public void warn(String message) {
    say("WARNING: " + message);
  }

  public void showCount(long examined) {
    long now = posix.fact(SystemCalls.MILLISECONDS);
    if (now >= nextCount && posix.isTerminal(Posix.STDERR)) {
      nextCount = now + NEXT_COUNT_MILLISECONDS;
      counting = true;
      posix.write(Posix.STDERR, "\rfls: " + examined + " entries examined");
    }
  }

  public void clearCount() {
    if (counting) {
      counting = false;
      posix.write(Posix.STDERR, CLEAR_LINE);
    }
  }
}
