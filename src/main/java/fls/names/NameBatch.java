package fls.names;

import java.util.Arrays;

/** Some {@link Records} in one buffer, ready for one call to the system. It is meant for reuse. */
public final class NameBatch {
  /** How many names cross to C together. In CallBenchmark a call's cost is flat long before. */
  public static final int USUAL_SIZE = 16384;

  private byte[] bytes = new byte[0];
  private int[] starts = new int[16];
  private int size;
  private int used;

  public byte[] bytes() {
    return bytes;
  }

  public int[] starts() {
    return starts;
  }

  public int size() {
    return size;
  }

  public int start(int index) {
    return starts[index];
  }

  public String name(int index) {
    return Records.name(bytes, starts[index]);
  }

  public int length(int index) {
    return Records.length(bytes, starts[index]);
  }

  public int type(int index) {
    return Records.type(bytes, starts[index]);
  }

  public void clear() {
    size = 0;
    used = 0;
  }

  /** How many bytes of the buffer hold records. */
  public int used() {
    return used;
  }

  /** Makes room for records that the caller writes. Returns where they go. */
  public int extend(int recordBytes) {
    used += recordBytes;
    if (used > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(used, bytes.length * 2));
    }
    return used - recordBytes;
  }

  public void add(String name) {
    int start = reserve(name.length(), FileType.UNKNOWN);
    Bytes.copy(name, bytes, start);
  }

  /** Cuts a name down to its first bytes. */
  public void shorten(int index, int length) {
    Records.writeHeader(bytes, starts[index], Records.tag(bytes, starts[index]), length);
    bytes[starts[index] + length] = 0;
  }

  public void addCopy(byte[] source, int sourceStart) {
    int length = Records.length(source, sourceStart);
    int start = reserve(length, Records.tag(source, sourceStart));
    System.arraycopy(source, sourceStart, bytes, start, length);
  }

  private int reserve(int length, int tag) {
    int start = extend(Records.size(length)) + Records.HEADER;
    Records.writeHeader(bytes, start, tag, length);
    bytes[start + length] = 0;
    if (size == starts.length) {
      starts = Arrays.copyOf(starts, size * 2);
    }
    starts[size++] = start;
    return start;
  }
}
