package fls.output;

import fls.names.Arena;
import fls.names.NameBatch;
import fls.names.Records;
import fls.order.Part;

/** Passes on the removable names of a list in no order, while the scan goes on. */
public final class RetainingOutput extends Output {
  private final Retention retention;
  private final Output next;
  private Arena piece = new Arena(false);

  public RetainingOutput(Retention retention, Output next) {
    super(Part.ALL);
    this.retention = retention;
    this.next = next;
  }

  @Override
  public boolean add(byte[] prefix, byte[] bytes, int start, long key, int nanoseconds) {
    if (Records.has(bytes, start, Records.MISSING)) {
      return next.add(prefix, bytes, start, key, nanoseconds);
    }
    matches++;
    piece.add(prefix, bytes, start, key, nanoseconds);
    if (piece.size() == NameBatch.USUAL_SIZE) {
      flush();
    }
    return !isFull();
  }

  @Override
  public void flush() {
    retention.removable(piece.names()).copyTo(next);
    piece = new Arena(false);
    next.flush();
  }

  @Override
  public boolean isFull() {
    return next.isFull();
  }

  @Override
  public boolean mayFill() {
    return next.mayFill();
  }

  @Override
  public boolean waitsForAll() {
    return false;
  }
}
