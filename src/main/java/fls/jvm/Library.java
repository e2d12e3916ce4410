package fls.jvm;

import fls.system.Posix;
import java.nio.charset.StandardCharsets;

/** The system as a Java program's library may use it: through JNI. */
public final class Library {
  /** The variables of fls. C has the environment only where a launcher has handed it over. */
  private static final byte[] VARIABLES = variables();

  private Library() {}

  public static Posix posix() {
    return new Posix(new Calls());
  }

  private static byte[] variables() {
    StringBuilder all = new StringBuilder();
    for (var variable : System.getenv().entrySet()) {
      if (variable.getKey().startsWith("FLS_")) {
        all.append(variable.getKey()).append('=').append(variable.getValue()).append('\0');
      }
    }
    return all.toString().getBytes(StandardCharsets.UTF_8);
  }

  private static final class Calls extends JniCalls {
    @Override
    public int environ(byte[] variables, int size) {
      System.arraycopy(VARIABLES, 0, variables, 0, Math.min(VARIABLES.length, size));
      return VARIABLES.length;
    }
  }
}
