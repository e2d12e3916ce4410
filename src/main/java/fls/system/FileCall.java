package fls.system;

/** What can be asked about a name. A call that fails gives the negated errno. */
public enum FileCall {
  STAT(SystemCalls.STAT),
  LSTAT(SystemCalls.STAT | SystemCalls.NO_FOLLOW),
  STAT_WITH_BIRTH(STAT.code | SystemCalls.WITH_BIRTH),
  LSTAT_WITH_BIRTH(LSTAT.code | SystemCalls.WITH_BIRTH),

  /** It asks no server, so its times and sizes may be stale. */
  CACHED_LSTAT(LSTAT.code | SystemCalls.CACHED),

  // For the effective ids; 0 is yes.
  MAY_READ(SystemCalls.ACCESS | 4),
  MAY_WRITE(SystemCalls.ACCESS | 2),
  MAY_EXECUTE(SystemCalls.ACCESS | 1),

  /** 1 for a directory with no entry, and 0 for one with some. */
  IS_EMPTY(SystemCalls.IS_EMPTY),

  /** The length of a link's target. */
  READ_LINK(SystemCalls.READ_LINK),

  /** The size of its POSIX ACL. Only on Linux, and for paths from the current directory. */
  READ_ACL(SystemCalls.READ_ACL),

  // The number of the user or group with this name, or NO_SUCH_FILE if there is none.
  USER_ID(SystemCalls.USER_ID),
  GROUP_ID(SystemCalls.GROUP_ID),

  /** The first eight bytes that strxfrm makes of the name. */
  COLLATION_KEY(SystemCalls.COLLATION_KEY);

  /** The question in the terms of {@link SystemCalls}. */
  public final int code;

  FileCall(int code) {
    this.code = code;
  }

  public boolean givesStatus() {
    return (code & SystemCalls.STAT) != 0;
  }
}
