package fls.names;

/**
 * The layout of a name in a buffer: a tag byte, three bytes of length, the name and a NUL. A record
 * is known by where its name starts, so C can use it as it is. The low half of the tag is a {@link
 * FileType}; the high half has flags that the scan sets on a match.
 */
public final class Records {
  public static final int HEADER = 4;

  /** A name that ls would fail on, such as an operand that does not exist. It is no match. */
  public static final int MISSING = 0x10;

  /** Set only where the order needs it. */
  public static final int LEADS_TO_DIRECTORY = 0x20;

  /** Something may be mounted on it, so that a stat could fail or hang. */
  public static final int MOUNT_POINT = 0x40;

  /** The order needs its time or size, which could not be had. */
  public static final int LACKS_KEY = 0x80;

  private Records() {}

  /** The size of a whole record. */
  public static int size(int nameLength) {
    return HEADER + nameLength + 1;
  }

  public static void writeHeader(byte[] bytes, int start, int tag, int length) {
    bytes[start - 4] = (byte) tag;
    bytes[start - 3] = (byte) (length >> 16);
    bytes[start - 2] = (byte) (length >> 8);
    bytes[start - 1] = (byte) length;
  }

  public static int length(byte[] bytes, int start) {
    return (bytes[start - 3] & 0xFF) << 16
        | (bytes[start - 2] & 0xFF) << 8
        | bytes[start - 1] & 0xFF;
  }

  /** The start of the record that follows one in its buffer. */
  public static int next(byte[] bytes, int start) {
    return start + size(length(bytes, start));
  }

  public static String name(byte[] bytes, int start) {
    return Bytes.string(bytes, start, length(bytes, start));
  }

  public static boolean isDotOrDotDot(byte[] bytes, int start) {
    return bytes[start] == '.'
        && (bytes[start + 1] == 0 || bytes[start + 1] == '.' && bytes[start + 2] == 0);
  }

  public static int tag(byte[] bytes, int start) {
    return bytes[start - HEADER] & 0xFF;
  }

  public static int type(byte[] bytes, int start) {
    return tag(bytes, start) & 0x0F;
  }

  public static boolean has(byte[] bytes, int start, int flag) {
    return (tag(bytes, start) & flag) != 0;
  }

  public static void setTag(byte[] bytes, int start, int tag) {
    bytes[start - HEADER] = (byte) tag;
  }
}
