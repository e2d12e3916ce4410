package fls.jvm;

import fls.Command;
import fls.context.Context;
import fls.system.Posix;

/** The entry point of the JVM edition. The C launcher calls it, and exits with what it returns. */
final class JvmMain {
  private JvmMain() {}

  static int run() {
    Posix posix = new Posix(new JnrCalls());
    return new Command(new Context(posix, true)).run(posix.arguments());
  }
}
