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
final class JnrCalls extends JniCalls {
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
  public long fact(int which, long about) {
    return switch (which) {
      case EFFECTIVE_USER -> Integer.toUnsignedLong(jnr().geteuid());
      case EFFECTIVE_GROUP -> Integer.toUnsignedLong(jnr().getegid());
      default -> super.fact(which, about);
    };
  }

  @Override
  public int testFiles(CallBatch batch) {
    boolean canAnswer =
        (batch.question & STAT) != 0
            ? (batch.question & BRIEF) != 0 || !CUTS_INODES
            : (batch.question & ACCESS) != 0 && accessIsExact();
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
    long user = fact(REAL_USER, 0);
    return user == fact(EFFECTIVE_USER, 0)
        && fact(REAL_GROUP, 0) == fact(EFFECTIVE_GROUP, 0)
        && fact(EFFECTIVE_CAPABILITIES, 0) == (user == 0 ? fact(PERMITTED_CAPABILITIES, 0) : 0);
  }

  /** An old seccomp profile refuses faccessat2. Then r, w and x are false in bash. */
  private boolean mayAskForEffectiveIds() {
    long[] exists = new long[1];
    inspectOne(ACCESS, Bytes.terminated("/"), exists);
    return exists[0] == 0;
  }
}
