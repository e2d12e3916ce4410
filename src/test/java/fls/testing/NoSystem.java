package fls.testing;

import fls.context.Context;
import fls.system.Posix;
import fls.system.SystemCalls;
import java.lang.reflect.Proxy;

/** For unit tests of code that should make no call: it says only that this is Linux. */
public final class NoSystem {
  private NoSystem() {}

  public static Context context() {
    Object calls =
        Proxy.newProxyInstance(
            SystemCalls.class.getClassLoader(),
            new Class<?>[] {SystemCalls.class},
            (self, method, arguments) -> {
              if (!method.getName().equals("isLinux")) {
                throw new AssertionError("a call of " + method.getName());
              }
              return true;
            });
    return new Context(new Posix((SystemCalls) calls), false);
  }
}
