package fls.scan;

import fls.context.Context;
import fls.names.Quote;
import fls.storage.Mount;
import fls.system.Failure;
import org.jspecify.annotations.Nullable;

/** Tells the user what a scan could not examine, and keeps what the output must know of it. */
public final class Report {
  /** Storage that fails mostly fails for every entry. */
  private static final int MOST_ENTRIES_NAMED = 10;

  private final Context context;

  /** They are here since a second scan, for the keys of an order, needs those of the first. */
  private final AccessTimes accessTimes = new AccessTimes();

  private @Nullable Failure firstError;
  private long failedEntries;
  private boolean operandFailed;
  private Mount storage = Mount.unknown();
  private boolean metSlowStorage;

  public Report(Context context) {
    this.context = context;
  }

  /** Null if everything could be examined. */
  public @Nullable Failure firstError() {
    return firstError;
  }

  /** Whether an operand itself was at fault, and not just something that a walk found. */
  public boolean operandFailed() {
    return operandFailed;
  }

  /** The slowest mount that matches lie on. */
  public Mount storage() {
    return storage;
  }

  /** Whether many threads may have been started, for matches or not. */
  public boolean metSlowStorage() {
    return metSlowStorage;
  }

  AccessTimes accessTimes() {
    return accessTimes;
  }

  void noteMatchOn(Mount mount) {
    storage = storage.isSlow() ? storage : mount;
  }

  void noteCallsOn(Mount mount) {
    metSlowStorage |= mount.isSlow();
  }

  void error(Failure failure) {
    firstError = firstError == null ? failure : firstError;
    context.console().say(failure.text());
  }

  void operandError(Failure failure) {
    operandFailed = true;
    error(failure);
  }

  void warn(String what, int error) {
    context.console().warn(context.posix().describe(what, error));
  }

  void missing(String path, int error) {
    error(context.posix().failure(Failure.Kind.OTHER, "cannot access " + Quote.name(path), error));
  }

  void storageFailed(String path, int error) {
    if (++failedEntries <= MOST_ENTRIES_NAMED) {
      error(
          context.posix().failure(Failure.Kind.OTHER, "cannot examine " + Quote.name(path), error));
    }
  }

  /** Gives the total, if some entries went unnamed. */
  void finish() {
    if (failedEntries > MOST_ENTRIES_NAMED) {
      context.console().say("in all, " + failedEntries + " entries could not be examined");
    }
    failedEntries = 0;
  }
}
