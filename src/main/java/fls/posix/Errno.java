package fls.posix;

/** The errors that fls tells apart, negated as calls return them. Linux and macOS agree on them. */
public final class Errno {
  public static final int NO_SUCH_FILE = -2;
  public static final int TOO_MANY_ARGUMENTS = -7;
  public static final int PERMISSION_DENIED = -13;
  public static final int NOT_A_DIRECTORY = -20;

  private Errno() {}
}
