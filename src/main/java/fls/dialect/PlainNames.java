package fls.dialect;

/** The names that an ls writes as they are, in a list with one name on each line. */
public enum PlainNames {
  NONE,
  /** Those that a shell would take without quotes. */
  WORDS,
  PRINTABLE_ASCII,
  ALL;

  /** For a name that ends with a NUL. */
  public boolean include(byte[] bytes, int start) {
    int at = start;
    while (this != ALL && allow(bytes[at])) {
      at++;
    }
    return this == ALL || bytes[at] == 0;
  }

  /** For all the bytes of an array. */
  public boolean include(byte[] bytes) {
    boolean includes = true;
    for (int at = 0; at < bytes.length && this != ALL; at++) {
      includes &= allow(bytes[at]);
    }
    return includes;
  }

  private boolean allow(byte c) {
    if (this == WORDS) {
      // The dash, the dot and the slash stand just before the digits.
      return c >= '-' && c <= '9' || c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z' || c == '_';
    }
    return this == PRINTABLE_ASCII && c >= ' ' && c <= '~';
  }
}
