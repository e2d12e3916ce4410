package fls.scan;

import fls.context.Context;
import fls.names.Sink;

/**
 * How far a scan works ahead of its sink. Once the sink is full, that work has cost a server
 * requests for nothing. So there the scan starts with little, and takes on more as it goes.
 */
record Lookahead(Context context, Sink sink) {
  /** With a fifth, fls stays within a quarter more requests than find. .ci/network checks it. */
  private static final int WASTED_SHARE = 5;

  private static final int FIRST_NAMES = 16;
  private static final int FIRST_DIRECTORIES = 2;

  /** How many names to ask about at once, after so many. */
  long names(long asked) {
    return after(asked, FIRST_NAMES);
  }

  /** How many directories to have open at once, after so many. */
  long directories(long opened) {
    return after(opened, FIRST_DIRECTORIES);
  }

  private long after(long done, int first) {
    boolean mayWaste = sink.mayFill() && !sink.isFull() && context.tuning().server().isRemote();
    return mayWaste ? first + done / WASTED_SHARE : Integer.MAX_VALUE;
  }
}
