package fls.dialect;

/** The number of a release of ls, such as 9.1 or 0.0.30. */
public record Release(long major, long minor, long patch) {
  /** Stands in where the number is not known. */
  public static final Release NEWEST = new Release(Long.MAX_VALUE, 0, 0);

  public boolean isBefore(int otherMajor, int otherMinor, int otherPatch) {
    if (major != otherMajor) {
      return major < otherMajor;
    }
    return minor != otherMinor ? minor < otherMinor : patch < otherPatch;
  }
}
