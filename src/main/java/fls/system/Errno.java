package fls.system;

/**
 * The errors that fls tells apart, negated as calls return them. An error is an answer about a
 * name, or a shortage in this process, or else a failure of the storage.
 */
public final class Errno {
  public static final int NO_SUCH_FILE = -2;
  public static final int INTERRUPTED = -4;
  public static final int TOO_MANY_ARGUMENTS = -7;
  public static final int PERMISSION_DENIED = -13;
  public static final int NOT_A_DIRECTORY = -20;

  static final int NOT_PERMITTED = -1;

  private static final int NO_SUCH_PROCESS = -3;
  private static final int BAD_DESCRIPTOR = -9;
  private static final int INVALID = -22;
  private static final int TEXT_BUSY = -26;
  private static final int READ_ONLY = -30;

  // Linux and macOS differ on these.
  private static final int[] TRY_AGAIN = {-11, -35};
  private static final int[] LOOP = {-40, -62};
  private static final int[] NAME_TOO_LONG = {-36, -63};
  private static final int[] INVALID_BYTES = {-84, -92};
  private static final int[] NO_KEY = {-126, -80};

  private static final int NO_MEMORY = -12;
  private static final int TOO_MANY_FILES_IN_SYSTEM = -23;
  private static final int TOO_MANY_FILES = -24;

  private Errno() {}

  /** Whether no file is at the end of the path. */
  public static boolean leadsNowhere(long error, Posix posix) {
    return error == NO_SUCH_FILE
        || error == NOT_A_DIRECTORY
        || error == NO_SUCH_PROCESS
        || is(error, LOOP, posix)
        || is(error, NAME_TOO_LONG, posix);
  }

  /** Whether it says something about the name, and so makes a test false as it does in bash. */
  public static boolean isAnswer(long error, Posix posix) {
    return error == PERMISSION_DENIED
        || leadsNowhere(error, posix)
        || error == NOT_PERMITTED
        || error == READ_ONLY
        || error == TEXT_BUSY
        || error == INVALID
        || error == BAD_DESCRIPTOR
        || is(error, INVALID_BYTES, posix)
        || is(error, NO_KEY, posix);
  }

  /** EAGAIN, which fork answers at a limit on processes. */
  public static boolean isTryAgain(long error, Posix posix) {
    return is(error, TRY_AGAIN, posix);
  }

  private static boolean is(long error, int[] onLinuxAndMacOs, Posix posix) {
    return error == onLinuxAndMacOs[posix.isLinux() ? 0 : 1];
  }

  /** Whether a call failed for want of resources, and so says nothing about the file. */
  public static boolean isShortage(long error) {
    return error == NO_MEMORY || error == TOO_MANY_FILES_IN_SYSTEM || error == TOO_MANY_FILES;
  }
}
