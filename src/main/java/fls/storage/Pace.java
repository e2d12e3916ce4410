package fls.storage;

/** Whether the calls to a mount compute or wait. {@link FileCalls} finds out by timing a few. */
enum Pace {
  /** They compute, as on a warm disk. */
  QUICK,
  /** The last probe waited. That proves nothing yet: it may have been a page fault. */
  WAITED_ONCE,
  /** They wait, as on a cold disk. */
  WAITING,
  /** They have waited, but the last probe found its answers in a cache. */
  CACHED,
  /** They go to a server, so no probe is needed. */
  REMOTE;

  Pace afterProbe(boolean waited) {
    return switch (this) {
      case QUICK -> waited ? WAITED_ONCE : QUICK;
      case WAITED_ONCE -> waited ? WAITING : QUICK;
      case WAITING, CACHED -> waited ? WAITING : CACHED;
      case REMOTE -> REMOTE;
    };
  }
}
