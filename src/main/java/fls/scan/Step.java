package fls.scan;

import fls.filter.Letter;
import fls.order.Order;
import fls.system.FileCall;
import fls.system.Status;
import org.jspecify.annotations.Nullable;

/**
 * The calls that a name can wait for, the most urgent first. An answer can lead back to an earlier
 * one.
 */
enum Step {
  LSTAT(FileCall.LSTAT),
  LSTAT_FOR_ORDER(FileCall.LSTAT),
  MAY_EXECUTE(FileCall.MAY_EXECUTE, Letter.EXECUTABLE),
  STAT(FileCall.STAT),
  MAY_READ(FileCall.MAY_READ, Letter.READABLE),
  MAY_WRITE(FileCall.MAY_WRITE, Letter.WRITABLE),
  IS_EMPTY(FileCall.IS_EMPTY, Letter.EMPTY),
  /** After a failure through a link: if the link can be read, the fault lies beyond it. */
  READ_LINK(FileCall.READ_LINK),
  STAT_FOR_ORDER(FileCall.STAT);

  private final FileCall call;

  /** The letter that this call alone decides, if there is one. */
  final @Nullable Letter letter;

  Step(FileCall call) {
    this(call, null);
  }

  Step(FileCall call, @Nullable Letter letter) {
    this.call = call;
    this.letter = letter;
  }

  /** Only a call for the order asks for the time of birth. */
  FileCall call(Order order) {
    if (isForOrder() && order.time() == Status.Time.BORN) {
      return isLstat() ? FileCall.LSTAT_WITH_BIRTH : FileCall.STAT_WITH_BIRTH;
    }
    return call;
  }

  boolean givesKey(Order order) {
    return isForOrder() || order.needsStatus() && order.time() != Status.Time.BORN;
  }

  boolean isLstat() {
    return call == FileCall.LSTAT;
  }

  boolean isForOrder() {
    return this == LSTAT_FOR_ORDER || this == STAT_FOR_ORDER;
  }
}
