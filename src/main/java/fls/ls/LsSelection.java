package fls.ls;

import fls.dialect.Dialect;
import fls.dialect.Dialect.Trait;
import fls.dialect.Effect;
import fls.dialect.Effect.Kind;
import fls.dialect.LsOptions;
import fls.names.Bytes;
import fls.names.EntryChoice;
import fls.names.NameIndex;
import fls.names.Names;
import fls.names.PathText;
import fls.names.Quote;
import fls.names.Records;
import fls.names.Utf8;
import fls.order.Indexes;
import fls.storage.DirectoryReader;
import fls.system.Errno;
import fls.system.Failure;
import fls.system.Posix;
import fls.system.Status;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which entries of a directory ls would show. ls hides no operand, so fls must choose for it: by
 * rule, and where that is in doubt by having ls list the directory.
 */
public final class LsSelection {
  private final Ls ls;
  private final Posix posix;
  private final LsOptions options;
  private final boolean isOfTree;
  private final boolean doubtsAll;

  /** Whether it surely shows every name that does not begin with a dot. */
  private final boolean showsAllOthers;

  /** Whether any name could be in doubt. */
  private final boolean studies;

  private final boolean showsDotEntries;
  private final boolean showsDotFiles;
  private final List<byte[]> patterns = new ArrayList<>();

  /** Whether a pattern has a wildcard for one character, which builds of ls count differently. */
  private final boolean countsCharacters;

  // How ls treats hidden names. Each is found out when the first name turns up that needs it.
  private @Nullable Boolean impliesAlmostAll;
  private boolean mayShowInvalid;

  private @Nullable SimilarNames similar;

  /** The directory that ls listed last, until {@link #similar} has learned from it. */
  private @Nullable Listing unstudied;

  /**
   * A directory's entries, and which of them ls showed.
   *
   * @param wasSteady whether no entry came or went meanwhile, as far as its time tells
   */
  private record Listing(Names entries, NameIndex index, BitSet shown, boolean wasSteady) {}

  LsSelection(Ls ls, boolean isOfTree) {
    this.isOfTree = isOfTree;
    this.ls = ls;
    posix = ls.context.posix();
    options = ls.options;
    Effect dots = options.last(Effect.ALL, Effect.ALMOST_ALL, Effect.UNSORTED_ALL);
    showsDotFiles = dots != null;
    showsDotEntries =
        options.last(Effect.ALL, Effect.UNSORTED_ALL) != null
            && (dots != Effect.ALMOST_ALL || options.dialect().has(Trait.ALL_STICKS));
    boolean counts = false;
    for (String pattern : options.patterns(!showsDotFiles)) {
      patterns.add(Bytes.terminated(pattern));
      counts |= pattern.contains("?") || pattern.contains("[") || !Utf8.isValid(pattern);
    }
    countsCharacters = counts;
    doubtsAll = !options.chooseAsPosix() && !(ls.program.identify().keepsHabits() && hasRule());
    showsAllOthers = !doubtsAll && patterns.isEmpty();
    studies =
        !showsAllOthers
            || !showsDotFiles
                && (ls.program.mayBe(Dialect.UUTILS) || ls.program.mayBe(Dialect.MACOS));
  }

  /** Only GNU's patterns are those of fnmatch. With toybox, a later sort undoes all of -f. */
  private boolean hasRule() {
    return !options.has(Effect.UNKNOWN)
        && !options.mayOmitBrokenLinks()
        && (options.dialect() == Dialect.GNU
            || options.patterns(true).isEmpty()
                && !(options.has(Effect.UNSORTED_ALL) && options.last(Kind.SORT_KEY) != null));
  }

  public EntryChoice in(String directory) {
    return new Entries(directory);
  }

  private boolean isShownByRule(byte[] bytes, int start) {
    if (bytes[start] == '.') {
      boolean showsSuch =
          Records.isDotOrDotDot(bytes, start)
              ? showsDotEntries
              : showsDotFiles || impliesAlmostAll != null && impliesAlmostAll;
      return showsSuch && !isIgnored(bytes, start);
    }
    return !isIgnored(bytes, start);
  }

  private boolean isIgnored(byte[] bytes, int start) {
    for (int i = 0; i < patterns.size(); i++) {
      if (posix.globMatches(patterns.get(i), bytes, start)) {
        return true;
      }
    }
    return false;
  }

  private void findOutAboutHidden(byte[] bytes, int start) {
    if (impliesAlmostAll == null) {
      boolean may = posix.realUser() == 0 && !options.has(Effect.NO_IMPLIED_ALMOST_ALL);
      Dialect dialect = may ? ls.program.findDialectFor(Trait.ROOT_SEES_ALMOST_ALL) : Dialect.GNU;
      impliesAlmostAll = dialect.has(Trait.ROOT_SEES_ALMOST_ALL);
    }
    if (!isValid(bytes, start)) {
      Dialect dialect = ls.program.findDialectFor(Trait.MAY_SHOW_INVALID_DOT_FILES);
      mayShowInvalid = dialect.has(Trait.MAY_SHOW_INVALID_DOT_FILES);
    }
  }

  private static boolean isValid(byte[] bytes, int start) {
    return SimilarNames.isAscii(bytes, start) || Utf8.isValid(Records.name(bytes, start));
  }

  /** Builds of one release differ in how their fnmatch treats bytes beyond ASCII. */
  private boolean isInDoubt(byte[] bytes, int start) {
    if (bytes[start] == '.' && !showsDotFiles) {
      return doubtsAll || mayShowInvalid && !isValid(bytes, start);
    }
    return doubtsAll
        || !patterns.isEmpty()
            && ls.program.isFound()
            && !(countsCharacters ? SimilarNames.isAscii(bytes, start) : isValid(bytes, start));
  }

  /** Null if the directory has gone, or lies too deep for ls. Then the rule is all there is. */
  private @Nullable Listing findListing(String directory) {
    Ls exact = ls.findExact();
    LsQuery query = new LsQuery(exact, exact.options.relevant(ls.printsOutput).choosingEntries());
    String path = PathText.asPrefix(directory);
    Status before = posix.stat(path);
    try {
      Names entries = DirectoryReader.readAll(ls.context, directory, (bytes, start) -> true);
      LsQuery.Answer answer = query.startOnEntries(directory).finish(entries);
      int[] listed = answer.listed();
      LsErrors errors = LsErrors.find(ls, answer.status() == 0 ? "" : answer.errors());
      // Any other error could mean that the listing is cut short.
      if (listed == null
          || answer.status() != 0
              && !errors.areAllOfMissingNames()
              && !LinkOperands.failsOnAny(ls, entries.withPrefix(path))) {
        throw query.refusal(answer, Quote.name(directory), Failure.Kind.UNREADABLE_DIRECTORY);
      }
      Status after = posix.stat(path);
      boolean wasSteady =
          after.seconds(Status.Time.CHANGED) == before.seconds(Status.Time.CHANGED)
              && after.nanoseconds(Status.Time.CHANGED) == before.nanoseconds(Status.Time.CHANGED);
      if (similar == null
          && ls.program.identify().keepsHabits()
          && !options.has(Effect.UNKNOWN)
          && !options.mayOmitBrokenLinks()) {
        boolean isGnu = exact.options.dialect() == Dialect.GNU;
        similar = new SimilarNames(posix, options.patterns(true), isGnu);
      }
      unstudied = new Listing(entries, new NameIndex(entries), Indexes.setOf(listed), wasSteady);
      return unstudied;
    } catch (Failure failure) {
      if (Errno.leadsNowhere(posix.stat(path).result(), posix)) {
        return null;
      }
      throw failure;
    }
  }

  /**
   * A name may also be missing from a listing because it was away. So that teaches something only
   * if the directory was steady, and the rule agrees.
   */
  private void learn(SimilarNames into, Listing listing) {
    Names entries = listing.entries();
    for (int i = 0; i < entries.size(); i++) {
      boolean isShown = listing.shown().get(i);
      boolean isSure =
          isShown || listing.wasSteady() && !isShownByRule(entries.bytes(i), entries.start(i));
      if (isSure || listing.wasSteady()) {
        into.learn(entries.name(i), isSure ? isShown : null);
      }
    }
  }

  /** The choice in one directory. */
  private final class Entries implements EntryChoice {
    private final String directory;
    private boolean wasListed;
    private @Nullable Listing listing;

    /** What the directories before this one have taught, if its doubts need no listing. */
    private @Nullable SimilarNames taught;

    Entries(String directory) {
      this.directory = directory;
    }

    /** ls is run only for a name that is like none in the directories that it has listed. */
    @Override
    public void study(byte[] bytes, int from, int to) {
      for (int at = from + Records.HEADER; studies && at < to; at = Records.next(bytes, at)) {
        if (bytes[at] == '.' && !showsDotFiles && !Records.isDotOrDotDot(bytes, at)) {
          findOutAboutHidden(bytes, at);
        }
        if (!wasListed && isInDoubt(bytes, at)) {
          if (similar != null && unstudied != null) {
            learn(similar, unstudied);
            unstudied = null;
          }
          taught = similar;
          if (taught == null || taught.isShown(Records.name(bytes, at)) == null) {
            listing = findListing(directory);
            wasListed = true;
          }
        }
      }
    }

    @Override
    public boolean shows(byte[] bytes, int start) {
      if (bytes[start] != '.' && showsAllOthers) {
        return true;
      } else if (isOfTree && Records.isDotOrDotDot(bytes, start)) {
        return false;
      }
      Boolean isShown = isInDoubt(bytes, start) ? answerOfLs(bytes, start) : null;
      return isShown == null ? isShownByRule(bytes, start) : isShown;
    }

    private @Nullable Boolean answerOfLs(byte[] bytes, int start) {
      if (listing == null) {
        return taught == null ? null : taught.isShown(Records.name(bytes, start));
      }
      int index = listing.index().find(bytes, start, start + Records.length(bytes, start));
      return index == NameIndex.NONE ? null : listing.shown().get(index);
    }

    @Override
    public boolean showsButForDot(byte[] bytes, int start) {
      return !showsDotFiles && !isIgnored(bytes, start);
    }

    /** If ls sorts, that shows only where they tie. */
    @Override
    public boolean putsDotEntriesFirst() {
      return showsDotEntries
          && !isOfTree
          && (options.last(Effect.UNSORTED, Effect.UNSORTED_ALL) == null
              || options.dialect().has(Trait.OWN_DOT_ENTRIES));
    }
  }
}
