package fls.ls;

import fls.names.Names;
import fls.order.NameOrder;
import fls.order.Order;
import fls.order.Sorter;
import fls.system.Posix;
import fls.system.Status;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Orders names as ls would: by rule where POSIX or a test vouches for it, or else by asking.
 *
 * @param ofBareEntries whether the names are entries of the current directory, without a path
 */
record Sorting(
    Posix posix, LsProgram program, Readings readings, boolean formats, boolean ofBareEntries) {

  @Nullable Order expectedOrder() {
    return sortsByBytes()
        ? Order.BY_BYTES
        : Orders.of(readings.exact().counting(formats), program.release());
  }

  boolean isByRule() {
    Order order = expectedOrder();
    // Whether an ls knows birth times depends on how it was built.
    return order == Order.BY_BYTES
        || order != null
            && !(order.time() == Status.Time.BORN && program.isFound())
            && program.isModelled();
  }

  Names ordered(Names names) {
    if (names.size() < 2) {
      return names;
    }
    Order order = expectedOrder();
    if (order != null && isByRule()) {
      return new Sorter(posix, order, names).sorted();
    }
    return ofBareEntries
        ? listedOrder(names).asEntries(order)
        : listedOrder(names).asOperands(order);
  }

  /** Beyond POSIX's orders, some sort dot files as operands otherwise than as entries. */
  BitSet breaksIn(Names names) {
    LsOptions options = readings.likeliest();
    boolean mayDiffer =
        options.last(Effect.BY_VERSION, Effect.OTHER_ORDER) != null
            || options.has(Effect.DIRECTORIES_FIRST) && options.has(Effect.ALL);
    return mayDiffer && ofBareEntries && program.identify() != Dialect.GNU
        ? listedOrder(names).breaks()
        : new BitSet();
  }

  /** POSIX says so of the C locale, so the system's own ls need not be asked. */
  private boolean sortsByBytes() {
    String locale = posix.variableOr("LANG", "C");
    locale = posix.variableOr("LC_ALL", posix.variableOr("LC_COLLATE", locale));
    return program.isStock()
        && List.of("C", "POSIX", "C.UTF-8", "C.utf8").contains(locale)
        && !NameOrder.localeHasRules(posix)
        && !readings.agreedOn(it -> it.hasAny(Effect::changesOrder)).hasAny(Effect::changesOrder);
  }

  private ListedOrder listedOrder(Names names) {
    Listing listing = new Listing(posix, program.program(), readings.exact().counting(formats));
    return new ListedOrder(posix, listing, names);
  }
}
