package fls.aot;

import fls.Command;
import fls.context.Context;
import fls.system.Posix;
import org.teavm.interop.Import;

/** The entry point of the compiled edition. */
public final class AotMain {
  private AotMain() {}

  /** The arguments come from C as bytes, not through the parameter. */
  public static void main(String[] unused) {
    Posix posix = new Posix(new ImportedCalls());
    exit(new Command(new Context(posix, true)).run(posix.arguments()));
  }

  @Import(name = "exit")
  private static native void exit(int status);
}
