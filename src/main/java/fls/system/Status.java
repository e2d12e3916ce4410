package fls.system;

import fls.names.FileType;

/** The answers of stat for a batch of names, seen one name at a time. */
public final class Status {
  /** The times of a file, in the order of their fields. */
  public enum Time {
    ACCESSED,
    MODIFIED,
    CHANGED,
    BORN
  }

  private long[] fields = new long[0];
  private int base;

  /** Returns the array that the system is to fill, with room for so many answers. */
  public long[] reserve(int count) {
    if (fields.length < count * SystemCalls.STATUS_FIELDS) {
      fields = new long[Math.max(count * SystemCalls.STATUS_FIELDS, fields.length * 2)];
    }
    return fields;
  }

  /** Turns to the answer for one name. */
  public Status at(int index) {
    base = index * SystemCalls.STATUS_FIELDS;
    return this;
  }

  /** Every field but the result is 0 if the call failed. */
  private long field(int which) {
    return fields[base + which];
  }

  /** 0, or the negated errno. */
  public int result() {
    return (int) field(SystemCalls.STATUS_RESULT);
  }

  public boolean exists() {
    return result() == 0;
  }

  /** As in bash, a mode with no type bits, such as an eventfd's, is a regular file's. */
  public int type() {
    int type = (int) field(SystemCalls.STATUS_MODE) >> 12 & 0x0F;
    return type == FileType.UNKNOWN && exists() ? FileType.REGULAR : type;
  }

  public boolean hasModeBit(int bit) {
    return (field(SystemCalls.STATUS_MODE) & bit) != 0;
  }

  /** The twelve bits that chmod sets. */
  public int modeBits() {
    return (int) field(SystemCalls.STATUS_MODE) & 07777;
  }

  public long owner() {
    return field(SystemCalls.STATUS_OWNER);
  }

  public long group() {
    return field(SystemCalls.STATUS_GROUP);
  }

  public long size() {
    return field(SystemCalls.STATUS_SIZE);
  }

  public long device() {
    return field(SystemCalls.STATUS_DEVICE);
  }

  public long inode() {
    return field(SystemCalls.STATUS_INODE);
  }

  /** The id that Linux's mount table gives its mount. Negative unless a cached status has told. */
  public long mountId() {
    return field(SystemCalls.STATUS_MOUNT);
  }

  public long seconds(Time time) {
    return field(SystemCalls.STATUS_ACCESSED + 2 * time.ordinal());
  }

  public int nanoseconds(Time time) {
    return (int) field(SystemCalls.STATUS_ACCESSED + 2 * time.ordinal() + 1);
  }

  public void setAccessTime(long seconds, int nanoseconds) {
    fields[base + SystemCalls.STATUS_ACCESSED] = seconds;
    fields[base + SystemCalls.STATUS_ACCESSED + 1] = nanoseconds;
  }

  public boolean isSameFile(Status other) {
    return exists() && other.exists() && device() == other.device() && inode() == other.inode();
  }
}
