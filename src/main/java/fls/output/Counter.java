package fls.output;

import fls.context.Context;

/** Counts the matches. It prints the number, or tells by its status whether there is one. */
public final class Counter extends Output {
  private final boolean isQuiet;

  public Counter(Context context, Part part, boolean isQuiet) {
    super(context, isQuiet ? new Part(part.skip(), Math.min(part.first(), 1)) : part);
    this.isQuiet = isQuiet;
  }

  @Override
  public boolean add(byte[] prefix, byte[] bytes, int start, long key, int nanoseconds) {
    return ++matches < enough;
  }

  @Override
  public boolean needsOrder() {
    return false;
  }

  @Override
  public boolean needsNames() {
    return false;
  }

  @Override
  public int finish(Findings findings) {
    long count = Math.max(0, Math.min(matches, enough) - part.skip());
    if (!isQuiet) {
      context.console().print(count + "\n");
    }
    return isQuiet && count == 0 ? 1 : 0;
  }
}
