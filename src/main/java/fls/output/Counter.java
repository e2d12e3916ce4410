package fls.output;

import fls.order.Part;

/** Counts the matches that lie in a part. */
public final class Counter extends Output {
  private final long skip;

  public Counter(Part part) {
    super(part.end());
    skip = part.skip();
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

  public long count() {
    return Math.max(0, Math.min(matches, enough) - skip);
  }
}
