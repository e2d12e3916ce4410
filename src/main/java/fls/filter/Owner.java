package fls.filter;

import fls.names.Digits;
import fls.names.Quote;
import fls.system.Errno;
import fls.system.Failure;
import fls.system.Posix;
import fls.system.Status;

/** The test of --owner: a file has a user, a group or both. */
public record Owner(boolean isNegated, long user, long group) implements Condition {
  private static final long ANY = -1;
  private static final long LARGEST_ID = 0xFFFF_FFFFL;

  /** Reads USER, USER:GROUP or :GROUP, perhaps after ^ or !, or throws {@link InvalidValue}. */
  public static Owner parse(Posix posix, String text) {
    boolean isNegated = text.startsWith("^") || text.startsWith("!");
    String names = text.substring(isNegated ? 1 : 0);
    int colon = names.indexOf(':');
    String user = colon < 0 ? names : names.substring(0, colon);
    String group = colon < 0 ? "" : names.substring(colon + 1);
    if (user.isEmpty() && group.isEmpty() || text.indexOf('\0') >= 0) {
      throw new InvalidValue("");
    }
    return new Owner(
        isNegated,
        user.isEmpty() ? ANY : id(posix, posix.userId(user), "user", user),
        group.isEmpty() ? ANY : id(posix, posix.groupId(group), "group", group));
  }

  /** As for chown, digits are a number only if nobody has them for a name. */
  private static long id(Posix posix, long found, String kind, String name) {
    long number = Digits.decimal(name);
    if (found >= 0 || number >= 0 && number <= LARGEST_ID) {
      return found >= 0 ? found : number;
    }
    if (found == Errno.NO_SUCH_FILE) {
      throw new InvalidValue("there is no " + kind + " " + Quote.name(name));
    }
    throw posix.failure(
        Failure.Kind.OTHER, "cannot look up the " + kind + " " + Quote.name(name), found);
  }

  @Override
  public boolean holds(Status file, Caller caller) {
    boolean isTheirs =
        (user == ANY || file.owner() == user) && (group == ANY || file.group() == group);
    return isTheirs != isNegated;
  }

  @Override
  public boolean appliesToBrokenLink() {
    return true;
  }

  @Override
  public String inWords() {
    String owner =
        join(user == ANY ? "" : "user " + user, " with ", group == ANY ? "" : "group " + group);
    return (isNegated ? "not owned by " : "owned by ") + owner;
  }

  @Override
  public String inBash(Explanation.Stat stat) {
    String format = join(user == ANY ? "" : "%u", ":", group == ANY ? "" : "%g");
    String ids = join(user == ANY ? "" : "" + user, ":", group == ANY ? "" : "" + group);
    return stat.ifFound(stat.field(format, format) + (isNegated ? " != " : " == ") + ids);
  }

  private static String join(String left, String between, String right) {
    return left + (left.isEmpty() || right.isEmpty() ? "" : between) + right;
  }
}
