package fls.jvm;

import fls.names.Bytes;
import fls.system.CallBatch;
import fls.system.Errno;
import fls.system.Failure;
import fls.system.Posix;
import jnr.posix.POSIX;
import org.jspecify.annotations.Nullable;

/**
 * The system calls of fls-jvm. jnr-posix answers the file tests and tells the effective ids; JNI
 * does what it lacks, and what it would get wrong.
 */
class JnrCalls extends JniCalls {
  /** On an Intel Mac jnr-posix calls the old stat, whose inode numbers have 32 bits. */
  private static final boolean CUTS_INODES =
      System.getProperty("os.name").startsWith("Mac")
          && !System.getProperty("os.arch").equals("aarch64");

  private final JavaThreads threads = new JavaThreads();
  private @Nullable POSIX loaded;
  private @Nullable Boolean accessIsExact;

  private POSIX jnr() {
    if (loaded == null) {
      try {
        loaded = JnrBinding.load();
      } catch (LinkageError error) {
        throw cannotLoad(error);
      }
    }
    return loaded;
  }

  private Failure cannotLoad(Throwable error) {
    String what = "cannot load jnr-posix";
    // jnr does not say so when it has run out of descriptors.
    int spare = open(Bytes.terminated("/"));
    if (Errno.isShortage(spare)) {
      return new Posix(this).failure(Failure.Kind.CANNOT_RUN, what, spare);
    }
    close(spare);
    Throwable cause = error;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    return new Failure(
        Failure.Kind.CANNOT_RUN, what + ": " + cause.toString().lines().findFirst().orElse(""));
  }

  @Override
  public long geteuid() {
    return Integer.toUnsignedLong(jnr().geteuid());
  }

  @Override
  public long getegid() {
    return Integer.toUnsignedLong(jnr().getegid());
  }

  @Override
  public int testFiles(CallBatch batch) {
    boolean canAnswer =
        batch.call.givesStatus()
            ? batch.isBrief || !CUTS_INODES
            : batch.call.isAccess() && accessIsExact();
    if (!canAnswer) {
      return super.testFiles(batch);
    }
    POSIX jnr = jnr();
    try {
      return threads.answer(batch, () -> new JnrTester(jnr, batch));
    } catch (JnrTester.PathTooLong rare) {
      return super.testFiles(batch);
    }
  }

  @Override
  public void endThreads() {
    threads.end();
    super.endThreads();
  }

  /** Whether access, which is all that jnr-posix has, says what bash's faccessat would. */
  private boolean accessIsExact() {
    if (accessIsExact == null) {
      accessIsExact = realIdsAreEffective() && mayAskForEffectiveIds();
    }
    return accessIsExact;
  }

  /** access answers for the real ids: with root's permitted capabilities, or else with none. */
  private boolean realIdsAreEffective() {
    int[] effectiveAndPermitted = new int[2];
    return getuid() == geteuid()
        && getgid() == getegid()
        && capget(effectiveAndPermitted) == 0
        && effectiveAndPermitted[0] == (getuid() == 0 ? effectiveAndPermitted[1] : 0);
  }

  /** An old seccomp profile refuses faccessat2. Then r, w and x are false in bash. */
  private boolean mayAskForEffectiveIds() {
    return faccessat(AT_FDCWD, Bytes.terminated("/"), F_OK) == 0;
  }
}
