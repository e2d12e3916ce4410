package fls.ls;

import fls.context.Context;
import fls.dialect.Dialect;
import fls.dialect.Dialect.Trait;
import fls.dialect.Effect;
import fls.dialect.LsOptions;
import fls.names.Bytes;
import fls.names.EntryChoice;
import fls.names.NameIndex;
import fls.names.Names;
import fls.names.PathText;
import fls.names.Records;
import fls.storage.DirectoryReader;
import fls.system.Errno;
import fls.system.Failure;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which entries of a directory ls would show. ls hides no operand, so fls must choose for it: by
 * rule where POSIX or a test vouches for that, and otherwise by having ls list the directory.
 */
final class LsSelection {
  private final Context context;
  private final LsProgram program;
  private final OptionsByDialect byDialect;
  private final boolean printsOutput;
  private final Runnable checkOptions;
  private final LsOptions options;
  private final boolean isByRule;
  private final List<byte[]> patterns = new ArrayList<>();
  private final boolean hasPatterns;
  private final boolean showsDotEntries;
  private boolean showsDotFiles;

  /** Whether a dot file, when one turns up, must be checked against root's implied -A. */
  private boolean mayImplyAlmostAll;

  private @Nullable SimilarNames similar;

  /** The directory that ls listed last, until {@link #similar} has learned from it. */
  private @Nullable Entries unstudied;

  LsSelection(
      Context context,
      LsProgram program,
      OptionsByDialect byDialect,
      boolean printsOutput,
      Runnable checkOptions) {
    this.context = context;
    this.program = program;
    this.byDialect = byDialect;
    this.printsOutput = printsOutput;
    this.checkOptions = checkOptions;
    LsOptions agreed = byDialect.agreedOn(LsSelection::outcome);
    options = isSettledByPosix(agreed) ? agreed : byDialect.exact();
    isByRule =
        isSettledByPosix(options)
            || !program.isFound()
            || program.isModelled() && !options.has(Effect.UNKNOWN);
    Effect last = options.last(Effect.ALL, Effect.ALMOST_ALL, Effect.UNSORTED_ALL);
    showsDotFiles = last != null;
    showsDotEntries = showsDotFiles && last != Effect.ALMOST_ALL;
    mayImplyAlmostAll = !showsDotFiles && !options.has(Effect.NO_IMPLIED_ALMOST_ALL);
    for (String pattern : options.patterns(!showsDotFiles)) {
      patterns.add(Bytes.terminated(pattern));
    }
    hasPatterns = !patterns.isEmpty();
  }

  /** It is equal for two dialects only if they are sure to choose alike. */
  private static Object outcome(LsOptions options) {
    return isSettledByPosix(options)
        ? List.of(
            options.has(Effect.ALL), options.has(Effect.ALMOST_ALL), findsDotEntriesFirst(options))
        : options.dialect();
  }

  /** Whether the entries are chosen by -a or -A, but not both, and by nothing else. */
  private static boolean isSettledByPosix(LsOptions options) {
    Effect dots = options.last(Effect.ALL, Effect.ALMOST_ALL);
    return !options.mayOmitBrokenLinks()
        && !options.hasAny(
            it -> it.choosesEntries() && it != dots && it != Effect.NO_IMPLIED_ALMOST_ALL);
  }

  /** Whether . and .. count as found first. If ls sorts, that shows only where they tie. */
  private static boolean findsDotEntriesFirst(LsOptions options) {
    return options.last(Effect.ALL, Effect.UNSORTED_ALL) != null
        && (options.last(Effect.UNSORTED, Effect.UNSORTED_ALL) == null
            || options.dialect().has(Trait.OWN_DOT_ENTRIES));
  }

  EntryChoice in(String directory) {
    Entries entries = new Entries(directory);
    if (!isByRule && similar == null) {
      entries.runLs(); // Now, while the scan holds few descriptors.
    }
    return entries;
  }

  private boolean showsDotFiles() {
    if (mayImplyAlmostAll) {
      mayImplyAlmostAll = false;
      showsDotFiles =
          context.posix().realUser() == 0
              && !(context.posix().isLinux() && program.isStock() && !program.isIdentified())
              && program.identify().has(Trait.ROOT_SEES_ALMOST_ALL);
    }
    return showsDotFiles;
  }

  private static boolean isAscii(byte[] bytes, int start) {
    int at = start;
    while (bytes[at] > 0) {
      at++;
    }
    return bytes[at] == 0;
  }

  private boolean isIgnored(byte[] bytes, int start) {
    for (int i = 0; i < patterns.size(); i++) {
      if (context.posix().globMatches(patterns.get(i), bytes, start)) {
        return true;
      }
    }
    return false;
  }

  /** A query with only the options that bear on which entries are listed. */
  private LsQuery query(LsOptions all) {
    // With toybox, a later sort undoes all of -f.
    boolean sortsCount = all.has(Effect.UNSORTED_ALL);
    LsOptions choosing = all.keeping(it -> it.choosesEntries() || sortsCount && it.changesOrder());
    if (!sortsCount && all.dialect() == Dialect.GNU) {
      choosing = choosing.withFirst("-U"); // It saves most of the time.
    }
    // -t stands in for whatever else made ls look at the links.
    return new LsQuery(
        context,
        program.program(),
        all.mayOmitBrokenLinks() ? choosing.withFirst("-Lt") : choosing);
  }

  /** Whether what ls shows depends only on the names, and on options that fls knows. */
  private boolean choosesByName(LsOptions exact) {
    return exact.dialect() != Dialect.OTHER
        && !exact.has(Effect.UNKNOWN)
        && !exact.mayOmitBrokenLinks()
        && !program.isScript();
  }

  /** The choice in one directory. */
  private final class Entries implements EntryChoice {
    private final String directory;

    // Once ls has listed the directory: its entries just before, and those that ls showed.
    private @Nullable Names all;
    private @Nullable NameIndex listed;
    private boolean hasGone;

    Entries(String directory) {
      this.directory = directory;
    }

    @Override
    public boolean putsDotEntriesFirst() {
      return findsDotEntriesFirst(options);
    }

    @Override
    public boolean shows(byte[] bytes, int start) {
      if (!isByRule) {
        return isShownByLs(bytes, start);
      }
      if (bytes[start] == '.'
          && !(Records.isDotOrDotDot(bytes, start) ? showsDotEntries : showsDotFiles())) {
        return !isAscii(bytes, start)
            && program.identify().has(Trait.MAY_SHOW_INVALID_DOT_FILES)
            && isShownByLs(bytes, start);
      }
      // Builds of one release differ in how their fnmatch treats bytes beyond ASCII.
      if (hasPatterns && !isAscii(bytes, start) && program.isFound()) {
        return isShownByLs(bytes, start);
      }
      return !hasPatterns || !isIgnored(bytes, start);
    }

    /** ls is run only for a name that is like none in the directories that it has listed. */
    private boolean isShownByLs(byte[] bytes, int start) {
      if (listed == null && !hasGone) {
        // A listing is studied only now, so that a run on a single directory does not pay for it.
        if (similar != null && unstudied != null && unstudied.all != null) {
          similar.learn(unstudied.directory, unstudied.all, unstudied::isShownByLs);
          unstudied = null;
        }
        Boolean isShown = similar == null ? null : similar.isShown(Records.name(bytes, start));
        if (isShown != null) {
          return isShown;
        }
        runLs();
      }
      return listed != null
          && listed.find(bytes, start, start + Records.length(bytes, start)) != NameIndex.NONE;
    }

    private void runLs() {
      LsOptions exact = byDialect.exact().relevant(printsOutput);
      try {
        Names entries = DirectoryReader.readAll(context, directory, (bytes, start) -> true);
        listed =
            new NameIndex(
                entries.select(query(exact).shownEntries(directory, entries, checkOptions)));
        all = entries;
      } catch (Failure failure) {
        int result = context.posix().stat(PathText.asPrefix(directory)).result();
        hasGone = result == Errno.NO_SUCH_FILE || result == Errno.NOT_A_DIRECTORY;
        if (!hasGone) {
          throw failure;
        }
      }
      unstudied = this;
      if (similar == null && choosesByName(exact)) {
        similar = new SimilarNames(context.posix(), exact.patterns(true), program.isModelled());
      }
    }
  }
}
