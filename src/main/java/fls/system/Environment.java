package fls.system;

import fls.names.Bytes;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The caller's variables. They stay bytes, since Strings would take several times the memory. */
public final class Environment {
  /** Each entry ends with a NUL. */
  private final byte[] entries;

  /** Where each entry starts, and where the last one ends. */
  private int[] starts = new int[64];

  private int count;

  Environment(SystemCalls calls) {
    byte[] bytes = new byte[calls.environ(Bytes.NONE, 0)];
    calls.environ(bytes, bytes.length);
    for (int at = 0; at < bytes.length; at++) {
      if (bytes[at] == 0) {
        starts = ++count < starts.length ? starts : Arrays.copyOf(starts, 2 * count);
        starts[count] = at + 1;
      }
    }
    entries = bytes;
  }

  public int count() {
    return count;
  }

  /** The lengths of all entries, without their NULs. */
  public int textBytes() {
    return entries.length - count;
  }

  @Nullable String valueOf(String name) {
    String key = name + "=";
    for (int i = 0; i < count; i++) {
      if (Bytes.startsWith(entries, starts[i], key)) {
        int value = starts[i] + key.length();
        return Bytes.string(entries, value, starts[i + 1] - 1 - value);
      }
    }
    return null;
  }
}
