package fls.ls;

import fls.names.EntryChoice;
import fls.names.Records;
import fls.system.Posix;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses entries as ls would: by rule where POSIX or a test vouches for it, or else by asking. */
final class Selection {
  private final Posix posix;
  private final LsProgram program;
  private final Readings readings;
  private final boolean formats;
  private final LsOptions options;
  private final boolean isKnown;
  private @Nullable SimilarNames similar;
  private @Nullable ListedEntries unstudied;

  Selection(Posix posix, LsProgram program, Readings readings, boolean formats) {
    this.posix = posix;
    this.program = program;
    this.readings = readings;
    this.formats = formats;
    LsOptions agreed = readings.agreedOn(Selection::outcome);
    options = ShownEntries.followPosix(agreed) ? agreed : readings.exact();
    isKnown =
        ShownEntries.followPosix(options)
            || !program.isFound()
            || program.isModelled() && !options.has(Effect.UNKNOWN);
  }

  /** It is equal for two dialects only if they are sure to choose alike. */
  private static Object outcome(LsOptions options) {
    return ShownEntries.followPosix(options)
        ? List.of(
            options.has(Effect.ALL),
            options.has(Effect.ALMOST_ALL),
            ShownEntries.putsDotEntriesFirst(options))
        : options.dialect();
  }

  EntryChoice in(String directory, Runnable checkOptions) {
    AskedOfLs asked = new AskedOfLs(directory, checkOptions);
    if (isKnown) {
      return new ShownEntries(posix, program, options, asked);
    }
    if (similar == null) {
      asked.list(); // Now, while the scan holds few descriptors.
    }
    return asked;
  }

  /** Null if the choice of ls may depend on more than a name and the options that fls knows. */
  private @Nullable SimilarNames newSimilarNames() {
    LsOptions exact = readings.exact();
    if (exact.dialect() == Dialect.OTHER
        || exact.has(Effect.UNKNOWN)
        || exact.mayOmitBrokenLinks()
        || program.isScript()) {
      return null;
    }
    return new SimilarNames(posix, exact.patterns(true), program.isModelled());
  }

  /**
   * What ls shows of one directory. It is run there only if a name is like none that it has seen.
   */
  private final class AskedOfLs implements EntryChoice {
    private final String directory;
    private final Runnable checkOptions;
    private @Nullable EntryChoice listed;

    AskedOfLs(String directory, Runnable checkOptions) {
      this.directory = directory;
      this.checkOptions = checkOptions;
    }

    @Override
    public boolean shows(byte[] bytes, int start) {
      if (listed != null) {
        return listed.shows(bytes, start);
      }
      // A listing is studied only now, so that a run on a single directory does not pay for it.
      if (similar != null && unstudied != null) {
        unstudied.teach(similar);
        unstudied = null;
      }
      Boolean isShown = similar == null ? null : similar.isShown(Records.name(bytes, start));
      return isShown != null ? isShown : list().shows(bytes, start);
    }

    EntryChoice list() {
      LsOptions exact = readings.exact().counting(formats);
      unstudied = ListedEntries.of(posix, program.program(), exact, directory, checkOptions);
      similar = similar == null ? newSimilarNames() : similar;
      listed = unstudied != null ? unstudied : (bytes, start) -> false;
      return listed;
    }

    @Override
    public boolean putsDotEntriesFirst() {
      return ShownEntries.putsDotEntriesFirst(readings.exact());
    }
  }
}
