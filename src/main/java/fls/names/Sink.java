package fls.names;

/** Takes the matches of a scan, one at a time. */
public interface Sink {
  /**
   * Takes the name of a record, which is good only during the call.
   *
   * @param prefix what stands before the name, such as its directory
   * @param key the size, or the seconds of the time, that it is sorted by; else 0
   * @return whether it wants more
   */
  boolean add(byte[] prefix, byte[] bytes, int start, long key, int nanoseconds);

  /** Takes names that have waited for their turn. They have their prefixes. */
  default void addAll(Names names) {
    names.copyTo(this);
  }

  /** Whether it wants no more. */
  default boolean isFull() {
    return false;
  }

  /** Whether it may be full before the scan ends. */
  default boolean mayFill() {
    return false;
  }

  /** Whether the matches must come in the order of the operands and of each directory. */
  default boolean needsOrder() {
    return true;
  }

  /** False if it keeps only a few, so that matches which wait for their turn would add much. */
  default boolean keepsAll() {
    return true;
  }

  /** Whether it reads the names. If not, it may be given any prefix. */
  default boolean needsNames() {
    return true;
  }

  /** Says that the next match may be some time in coming. It must be called after the last. */
  default void flush() {}

  /** Whether it takes every name before it shows any, so that a late one delays nothing. */
  default boolean waitsForAll() {
    return !mayFill();
  }
}
