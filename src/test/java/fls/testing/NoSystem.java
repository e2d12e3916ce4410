package fls.testing;

import fls.context.Context;
import fls.system.Posix;
import fls.system.SystemCalls;
import java.lang.reflect.Proxy;

/** For unit tests of code that should make no call: a Linux where time stands still. */
public final class NoSystem {
  private NoSystem() {}

  public static Context context() {
    Object calls =
        Proxy.newProxyInstance(
            SystemCalls.class.getClassLoader(),
            new Class<?>[] {SystemCalls.class},
            (self, method, arguments) ->
                switch (method.getName()) {
                  case "isLinux" -> true;
                  case "isatty" -> false;
                  case "clockGettime", "getuid", "geteuid", "getegid" -> 0L;
                  default -> throw new AssertionError("a call of " + method.getName());
                });
    return new Context(new Posix((SystemCalls) calls), false);
  }
}
