package fls.output;

import fls.context.Context;
import fls.dialect.PlainNames;
import fls.ls.Ls;
import fls.names.Arena;
import fls.names.Records;
import java.util.Arrays;

/** Writes the matches as they come: each name as it is, with a newline or a NUL after it. */
public final class NameWriter extends Output {
  /** What a Linux pipe holds. */
  private static final int BUFFER_BYTES = 64 * 1024;

  private final Ls ls;
  private final boolean endsWithNul;

  private final PlainNames plain;

  /** The names that ls must report, and all from the first that it would not write as it is. */
  private final Arena leftToLs = new Arena(false);

  private boolean leavesRest;

  private byte[] buffer = new byte[0];
  private int used;

  public NameWriter(Context context, Ls ls, Part part, boolean endsWithNul, PlainNames plain) {
    super(context, part);
    this.ls = ls;
    this.endsWithNul = endsWithNul;
    this.plain = plain;
    ls.checkOptions();
  }

  @Override
  public boolean add(byte[] prefix, byte[] bytes, int start, long key, int nanoseconds) {
    boolean isMissing = Records.has(bytes, start, Records.MISSING);
    int length = Records.length(bytes, start);
    if (isMissing || ++matches > part.skip()) {
      leavesRest |= !plain.include(prefix) || !plain.include(bytes, start);
      if (leavesRest || !endsWithNul && (isMissing || isTooLong(prefix.length + length))) {
        leftToLs.add(prefix, bytes, start, 0, 0);
      } else {
        append(prefix, bytes, start, length);
      }
    }
    return matches < enough;
  }

  private void append(byte[] prefix, byte[] bytes, int start, int length) {
    int size = prefix.length + length + 1;
    if (used + size > BUFFER_BYTES) {
      flush();
    }
    if (used + size > buffer.length) {
      buffer = Arrays.copyOf(buffer, 2 * (used + size));
    }
    if (prefix.length > 0) {
      System.arraycopy(prefix, 0, buffer, used, prefix.length);
    }
    System.arraycopy(bytes, start, buffer, used + prefix.length, length);
    used += size;
    buffer[used - 1] = (byte) (endsWithNul ? 0 : '\n');
  }

  @Override
  public boolean waitsForAll() {
    return false;
  }

  @Override
  public void flush() {
    if (used > 0) {
      context.console().print(buffer, used, ls.failedWriteStatus());
      used = 0;
    }
  }

  @Override
  public int finish(Findings findings) {
    flush();
    return leftToLs.size() == 0
        ? 0
        : new LsRuns(context, ls, leftToLs.names(), true, findings).runAll();
  }
}
