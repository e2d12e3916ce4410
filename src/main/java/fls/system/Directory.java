package fls.system;

import java.util.function.Supplier;

/**
 * An open directory, in which names are looked up.
 *
 * @param prefix what makes a path of a name in it, for a call that takes no descriptor
 * @param isInTree whether a walk has found it, so that no link may be followed on the way to it
 */
public record Directory(int fd, Supplier<String> prefix, boolean isInTree) {
  public static final Directory CURRENT = new Directory(SystemCalls.AT_FDCWD, () -> "", false);
}
