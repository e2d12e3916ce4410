package fls.names;

/** Says which entries of a directory are examined at all. */
public interface EntryChoice {
  boolean shows(byte[] bytes, int start);

  /** Whether it would show a hidden name, were it not for the rule about dots. */
  default boolean showsButForDot(byte[] bytes, int start) {
    return true;
  }
}
