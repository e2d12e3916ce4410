package fls.context;

import fls.system.Posix;
import org.jspecify.annotations.Nullable;

/** What the parts of one run share. */
public final class Context {
  private final Posix posix;
  private final Console console;
  private @Nullable Tuning tuning;

  /** A library passes false, and then nothing is ever said on standard error. */
  public Context(Posix posix, boolean speaks) {
    this.posix = posix;
    console = new Console(posix, speaks);
  }

  public Posix posix() {
    return posix;
  }

  public Console console() {
    return console;
  }

  public Tuning tuning() {
    if (tuning == null) {
      tuning = Tuning.standard(posix);
    }
    return tuning;
  }

  /** For tests, and for the benchmarks that choose the standard sizes. */
  public void tune(Tuning sizes) {
    tuning = sizes;
  }
}
