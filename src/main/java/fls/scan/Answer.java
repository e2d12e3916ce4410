package fls.scan;

/** What a call said of a name, cut down to what the filter needs, so that many names share one. */
sealed interface Answer {
  /**
   * A stat has found a file.
   *
   * @param type a {@link fls.names.FileType}
   * @param letters the bits of those among the filter's tests of a status that hold
   */
  record Found(int type, int letters) implements Answer {}

  /** A call has failed with this negated errno. */
  record Failed(int error) implements Answer {}

  /** Any other call has succeeded. */
  enum Reply implements Answer {
    YES,
    NO
  }
}
