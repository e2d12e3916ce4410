package fls.system;

/** What can be asked about a name. A call that fails gives the negated errno. */
public enum FileCall {
  STAT(SystemCalls.FSTATAT),
  LSTAT(SystemCalls.FSTATAT | SystemCalls.NO_FOLLOW),
  STAT_WITH_BIRTH(STAT.code | SystemCalls.WITH_BIRTH),
  LSTAT_WITH_BIRTH(LSTAT.code | SystemCalls.WITH_BIRTH),

  /** With statx it asks no server, and its times and sizes may be stale. Elsewhere it is LSTAT. */
  CACHED_LSTAT(LSTAT.code | SystemCalls.CACHED),

  // For the effective ids; 0 is yes.
  MAY_READ(SystemCalls.FACCESSAT | SystemCalls.R_OK),
  MAY_WRITE(SystemCalls.FACCESSAT | SystemCalls.W_OK),
  MAY_EXECUTE(SystemCalls.FACCESSAT | SystemCalls.X_OK),

  /** 1 for a directory with no entry, and 0 for one with some. */
  IS_EMPTY(SystemCalls.IS_EMPTY),
  IS_EMPTY_KEEPING_ACCESS_TIME(SystemCalls.IS_EMPTY | SystemCalls.KEEP_ACCESS_TIME),

  /** The length of a link's target. */
  READ_LINK(SystemCalls.READLINKAT),

  /** The size of its POSIX ACL. Only on Linux, and for paths from the current directory. */
  READ_ACL(SystemCalls.ACL_SIZE);

  /** The call in the terms of {@link SystemCalls}. */
  final int code;

  FileCall(int code) {
    this.code = code;
  }

  /** The flags of a stat, or the mode of an access. */
  public int flags() {
    return code & ~SystemCalls.CALL_BITS;
  }

  public boolean givesStatus() {
    return (code & SystemCalls.CALL_BITS) == SystemCalls.FSTATAT;
  }

  public boolean isAccess() {
    return (code & SystemCalls.CALL_BITS) == SystemCalls.FACCESSAT;
  }

  /** Whether it may need a descriptor. Before Linux 5.8, musl's access can take a pipe. */
  public boolean mayOpen() {
    return isAccess() || (code & SystemCalls.CALL_BITS) == SystemCalls.IS_EMPTY;
  }
}
