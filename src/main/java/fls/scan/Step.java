package fls.scan;

import fls.order.Order;
import fls.system.FileCall;
import fls.system.Status;

/** The calls that a name can wait for, in the order in which a batch makes them. */
enum Step {
  LSTAT(FileCall.LSTAT),
  LSTAT_FOR_ORDER(FileCall.LSTAT),
  MAY_EXECUTE(FileCall.MAY_EXECUTE),
  STAT(FileCall.STAT),
  MAY_READ(FileCall.MAY_READ),
  MAY_WRITE(FileCall.MAY_WRITE),
  IS_EMPTY(FileCall.IS_EMPTY),
  /** After a failure through a link: if the link can be read, the fault lies beyond it. */
  READ_LINK(FileCall.READ_LINK),
  STAT_FOR_ORDER(FileCall.STAT);

  private final FileCall call;

  Step(FileCall call) {
    this.call = call;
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
