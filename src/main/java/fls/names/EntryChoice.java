package fls.names;

/** Says which entries of a directory are examined at all. */
public interface EntryChoice {
  /** Must see the records between two offsets before it is asked about them. It may run ls. */
  default void study(byte[] bytes, int from, int to) {}

  boolean shows(byte[] bytes, int start);

  /** Whether it would show a hidden name, were it not for the rule about dots. */
  default boolean showsButForDot(byte[] bytes, int start) {
    return true;
  }

  /** Whether . and .. are to come first, wherever the directory has them. */
  default boolean putsDotEntriesFirst() {
    return false;
  }
}
