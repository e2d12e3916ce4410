package fls.output;

import fls.names.Sink;
import fls.order.Part;

/** Takes the matches as the scan finds them, until it has enough for a part. */
public abstract class Output implements Sink {
  /** How many have come, those outside the part too. */
  long matches;

  /** After so many the scan can stop. */
  final long enough;

  Output(long enough) {
    this.enough = enough;
  }

  @Override
  public boolean isFull() {
    return matches >= enough;
  }

  @Override
  public boolean mayFill() {
    return enough < Part.ALL;
  }

  public boolean hasMatch() {
    return matches > 0;
  }
}
