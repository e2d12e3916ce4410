package fls.ls;

import fls.system.Arguments;
import fls.system.Posix;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The options meant for ls, as one dialect reads them. */
final class LsOptions {
  /** One option. {@code words} would give it alone, even if it was typed in a cluster. */
  record Option(Effect effect, String value, List<String> words) {}

  private final Dialect dialect;
  private final OptionSource source;
  private final List<String> words = new ArrayList<>();
  private final List<Option> options = new ArrayList<>();
  private boolean rejected;
  private boolean unfinished;

  private LsOptions(Dialect dialect, OptionSource source) {
    this.dialect = dialect;
    this.source = source;
  }

  static LsOptions of(Dialect dialect, OptionSource source, List<String> words) {
    LsOptions options = new LsOptions(dialect, source);
    int next = 0;
    while (next < words.size()) {
      next = options.read(words, next);
    }
    return options;
  }

  /** Just the option at an index of a command line. */
  static LsOptions first(Dialect dialect, OptionSource source, List<String> line, int index) {
    LsOptions option = new LsOptions(dialect, source);
    option.read(line, index);
    return option;
  }

  /** Only the options that have a wanted effect. If that is all of them, they stay as typed. */
  LsOptions keeping(Predicate<Effect> wanted) {
    List<String> kept = new ArrayList<>();
    boolean all = true;
    for (Option option : options) {
      if (wanted.test(option.effect())) {
        kept.addAll(option.words());
      } else {
        all = false;
      }
    }
    return all ? this : of(dialect, source, kept);
  }

  /** Options that give the same entries in the same order, but as bare names. */
  LsOptions withoutFormatting() {
    boolean timeOnlyShows = isLong() && !has(Effect.BY_TIME);
    boolean quotesCount = has(Effect.BY_WIDTH);
    boolean linksCount = hasAny(effect -> effect.changesOrder() && !effect.ordersByNameAlone());
    return keeping(
        effect ->
            effect.choosesTime()
                ? !timeOnlyShows
                : effect.choosesEntries()
                    || effect.choosesLinks() && linksCount
                    || effect.changesOrder()
                    || effect == Effect.QUOTES && quotesCount);
  }

  /** The options that count: where ls prints nothing, those for its format are ignored. */
  LsOptions counting(boolean formats) {
    return formats ? this : keeping(effect -> !effect.changesForm());
  }

  LsOptions withFirst(String option) {
    List<String> more = new ArrayList<>(List.of(option));
    more.addAll(words);
    return of(dialect, source, more);
  }

  /** Reads the option word at {@code index}, with its value, and returns the next index. */
  private int read(List<String> line, int index) {
    String word = line.get(index);
    String following = index + 1 < line.size() ? line.get(index + 1) : null;
    boolean tookFollowing =
        word.startsWith("--") ? readLong(word, following) : readCluster(word, following);
    words.add(word);
    if (tookFollowing && following != null) {
      words.add(following);
      return index + 2;
    }
    return index + 1;
  }

  private boolean readLong(String word, @Nullable String following) {
    int equals = word.indexOf('=');
    List<OptionTable.Entry> entries = source.lookUp(equals < 0 ? word : word.substring(0, equals));
    if (equals < 0 && !entries.isEmpty() && entries.get(0).needsValue()) {
      return addWithFollowing(entries, word, following);
    }
    boolean fits = equals < 0 || !entries.isEmpty() && entries.get(0).allowsValue();
    add(fits ? entries : List.of(), equals < 0 ? "" : word.substring(equals + 1), List.of(word));
    return false;
  }

  private boolean readCluster(String word, @Nullable String following) {
    for (int at = 1; at < word.length(); at++) {
      String name = "-" + word.charAt(at);
      List<OptionTable.Entry> entries = source.lookUp(name);
      // uutils reads -F=always as an option and its value. The others reject it whole.
      if (!entries.isEmpty() && (entries.get(0).needsValue() || word.startsWith("=", at + 1))) {
        String value = word.substring(at + 1);
        if (value.isEmpty()) {
          return addWithFollowing(entries, name, following);
        }
        add(entries, value, List.of(name + value));
        return false;
      }
      // Alone, a dash from inside a cluster would read as the end of the options.
      add(entries, "", List.of(name.equals("--") ? word : name));
    }
    return false;
  }

  private boolean addWithFollowing(
      List<OptionTable.Entry> entries, String name, @Nullable String following) {
    if (following == null) {
      unfinished = true;
    } else {
      add(entries, following, List.of(name, following));
    }
    return true;
  }

  /** An option that the table lacks is passed on all the same: ls has the last word. */
  private void add(List<OptionTable.Entry> entries, String value, List<String> spelling) {
    OptionTable.Entry entry = OptionTable.entryFor(entries, value);
    Effect effect = entry == null ? Effect.UNKNOWN : source.effectOf(entry, spelling);
    rejected |= entry == null;
    options.add(new Option(effect, value, spelling));
  }

  Dialect dialect() {
    return dialect;
  }

  List<String> words() {
    return words;
  }

  List<Option> options() {
    return options;
  }

  /** Whether the table has no such option, or no such value for it. */
  boolean isRejected() {
    return rejected;
  }

  /** Whether the last option lacks its value. */
  boolean isUnfinished() {
    return unfinished;
  }

  /** Whether only ls can tell if it takes them: long options and values vary with its release. */
  boolean needChecking() {
    boolean varies = rejected;
    for (Option option : options) {
      varies |= !option.value().isEmpty() || option.words().get(0).startsWith("--");
    }
    return varies;
  }

  boolean has(Effect effect) {
    return last(effect) != null;
  }

  boolean hasAny(Predicate<Effect> kind) {
    for (Option option : options) {
      if (kind.test(option.effect())) {
        return true;
      }
    }
    return false;
  }

  /** Which of some rival effects came last, if any did. */
  @Nullable Effect last(Effect... rivals) {
    for (int i = options.size() - 1; i >= 0; i--) {
      for (Effect rival : rivals) {
        if (options.get(i).effect() == rival) {
          return rival;
        }
      }
    }
    return null;
  }

  /** The patterns of the names that it leaves out, with or without those of --hide. */
  List<String> patterns(boolean withHidden) {
    List<String> patterns = new ArrayList<>();
    for (Option option : options) {
      if (option.effect() == Effect.IGNORE || option.effect() == Effect.HIDE && withHidden) {
        patterns.add(option.value());
      } else if (option.effect() == Effect.IGNORE_BACKUPS) {
        patterns.addAll(List.of("*~", ".*~"));
      }
    }
    return patterns;
  }

  Effect follow() {
    if (dialect.has(Trait.FOLLOW_ALL_STICKS)
        && last(Effect.FOLLOW_ALL, Effect.FOLLOW_NONE) == Effect.FOLLOW_ALL) {
      return Effect.FOLLOW_ALL;
    }
    Effect last =
        last(
            Effect.FOLLOW_ALL,
            Effect.FOLLOW_OPERANDS,
            Effect.FOLLOW_DIRECTORY_OPERANDS,
            Effect.FOLLOW_NONE);
    return last == null ? Effect.FOLLOW_NONE : last;
  }

  /** Whether nothing asks for quotes: no option, no variable and no terminal. */
  boolean leaveNamesUnquoted(Posix posix) {
    return !has(Effect.QUOTES)
        && posix.variable("QUOTING_STYLE") == null
        && !posix.isTerminal(Posix.STDOUT);
  }

  /** {@code ls -d OPTIONS EXTRA --}, which the names are to follow. */
  Arguments beforeNames(List<String> extra) {
    // Early uutils refuses an option that is given twice.
    List<String> all = new ArrayList<>(has(Effect.DIRECTORY_ITSELF) ? List.of() : List.of("-d"));
    all.addAll(words);
    all.addAll(extra);
    all.add("--");
    return new Arguments(LsProgram.NAME, all);
  }

  /** Whether ls needs the status of each entry, which a plain list sorted by name does not. */
  boolean needStatuses() {
    return last(Effect.LONG, Effect.SHOWS_TYPE, Effect.SHOWS_LINKS, Effect.BY_TIME, Effect.BY_SIZE)
        != null;
  }

  boolean mayOmitBrokenLinks() {
    return dialect.has(Trait.MAY_OMIT_BROKEN_ENTRIES)
        && follow() == Effect.FOLLOW_ALL
        && needStatuses();
  }

  /** Such an option would overrule one that fls adds, and early uutils refuses to have both. */
  boolean choosesColour() {
    boolean chooses = false;
    for (Option option : options) {
      chooses |= option.words().get(0).startsWith("--col");
    }
    return chooses;
  }

  @Nullable Effect lastSort() {
    return last(
        Effect.UNSORTED,
        Effect.UNSORTED_ALL,
        Effect.BY_NAME,
        Effect.BY_TIME,
        Effect.BY_SIZE,
        Effect.BY_EXTENSION,
        Effect.BY_VERSION,
        Effect.BY_WIDTH);
  }

  boolean isLong() {
    return last(Effect.LONG, Effect.LAYOUT) == Effect.LONG;
  }
}
