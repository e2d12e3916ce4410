package fls.output;

import fls.context.Console;
import fls.context.Context;
import fls.names.Arena;
import fls.names.Bytes;
import fls.names.Names;
import fls.names.Records;
import fls.order.Part;
import java.util.Arrays;

/** Prints without ls: it writes the names as they come. */
public final class NameWriter extends Output {
  /** What follows each name. */
  public enum Ending {
    /** A newline within a name is written as a question mark, so that each line is one name. */
    NEWLINE,
    /** The names are for another program, so one that starts with a dash gets ./ before it. */
    NUL
  }

  /** What a Linux pipe holds. */
  private static final int BUFFER_BYTES = 64 * 1024;

  private static final byte[] HERE = {'.', '/'};

  private final Console console;
  private final Ending ending;
  private final byte[] directory;
  private final long skip;
  private final int failedWriteStatus;
  private final int longestPath;
  private final Arena leftToLs = new Arena(false);
  private byte[] buffer = Bytes.NONE;
  private int used;

  /** {@code directory} stands before each name. It is empty, or ends with a slash. */
  public NameWriter(
      Context context, Ending ending, String directory, Part part, int failedWriteStatus) {
    super(part.end());
    this.ending = ending;
    this.directory = Bytes.of(directory);
    this.failedWriteStatus = failedWriteStatus;
    console = context.console();
    skip = part.skip();
    longestPath = ending == Ending.NUL ? Integer.MAX_VALUE : context.posix().longestPath();
  }

  @Override
  public boolean add(byte[] prefix, byte[] bytes, int start, long key, int nanoseconds) {
    boolean isMissing = Records.has(bytes, start, Records.MISSING);
    if (isMissing || ++matches > skip) {
      int length = Records.length(bytes, start);
      if (isMissing || prefix.length + length > longestPath) {
        leftToLs.add(prefix, bytes, start, 0, 0);
      } else {
        write(prefix, bytes, start, length);
      }
    }
    return matches < enough;
  }

  private void write(byte[] prefix, byte[] bytes, int start, int length) {
    makeRoom(HERE.length + directory.length + prefix.length + length + 1);
    byte first = directory.length > 0 ? directory[0] : prefix.length > 0 ? prefix[0] : bytes[start];
    if (ending == Ending.NUL && first == '-') {
      append(HERE, 0, HERE.length);
    }
    append(directory, 0, directory.length);
    append(prefix, 0, prefix.length);
    append(bytes, start, length);
    buffer[used++] = (byte) (ending == Ending.NUL ? 0 : '\n');
  }

  private void makeRoom(int size) {
    if (used + size > BUFFER_BYTES) {
      flush();
    }
    if (used + size > buffer.length) {
      buffer = Arrays.copyOf(buffer, 2 * (used + size));
    }
  }

  private void append(byte[] bytes, int start, int length) {
    byte[] target = buffer;
    byte forNewline = (byte) (ending == Ending.NUL ? '\n' : '?');
    int at = used;
    for (int i = start; i < start + length; i++) {
      target[at++] = bytes[i] == '\n' ? forNewline : bytes[i];
    }
    used = at;
  }

  @Override
  public boolean waitsForAll() {
    return false;
  }

  @Override
  public void flush() {
    if (used > 0) {
      console.print(buffer, used, failedWriteStatus);
      used = 0;
    }
  }

  /** The names that are for ls to report: those that are missing, or too long for the system. */
  public Names leftToLs() {
    return leftToLs.names();
  }
}
