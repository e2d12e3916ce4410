package fls.scan;

import org.jspecify.annotations.Nullable;

/**
 * What a call said of a name, cut down to what the filter needs, so that many names share one. The
 * records spell out equals, which a JVM would take 25 ms to generate.
 */
sealed interface Answer {
  /**
   * A stat has found a file.
   *
   * @param type a {@link fls.names.FileType}
   * @param letters the bits of those among the filter's tests of a status that hold
   */
  record Found(int type, int letters) implements Answer {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Found that && type == that.type && letters == that.letters;
    }

    @Override
    public int hashCode() {
      return 31 * letters + type;
    }
  }

  /** A call has failed with this negated errno. */
  record Failed(int error) implements Answer {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Failed that && error == that.error;
    }

    @Override
    public int hashCode() {
      return error;
    }
  }

  /** Any other call has succeeded. */
  enum Reply implements Answer {
    YES,
    NO
  }
}
