package fls.dialect;

import fls.dialect.Dialect.Trait;
import fls.dialect.Effect.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The options meant for ls, as one dialect reads them. */
public final class LsOptions {
  /** One option. {@code words} would give it alone, even if it was typed in a cluster. */
  public record Option(Effect effect, String value, List<String> words) {}

  /** The letters that take a value with one ls and none with another, or hide entries. */
  private static final String CONTESTED = "BDITw";

  /** The letters that every release of every known ls has. */
  private static final String UNIVERSAL = "1AaSdlrt";

  private final Dialect dialect;
  private final OptionTable table;
  private final List<String> words = new ArrayList<>();
  private final List<Option> options = new ArrayList<>();
  private boolean rejected;
  private boolean unfinished;

  private LsOptions(Dialect dialect, OptionTable table) {
    this.dialect = dialect;
    this.table = table;
  }

  public static LsOptions of(Dialect dialect, List<String> words) {
    return of(dialect, dialect.options(), words);
  }

  public static LsOptions of(Dialect dialect, OptionTable table, List<String> words) {
    LsOptions options = new LsOptions(dialect, table);
    int next = 0;
    while (next < words.size()) {
      next = options.read(words, next);
    }
    return options;
  }

  /** Just the option at an index of a command line. */
  public static LsOptions first(Dialect dialect, OptionTable table, List<String> line, int index) {
    LsOptions option = new LsOptions(dialect, table);
    option.read(line, index);
    return option;
  }

  /** Only the options that have a wanted effect. If that is all of them, they stay as typed. */
  public LsOptions keeping(Predicate<Effect> wanted) {
    List<String> kept = new ArrayList<>();
    boolean all = true;
    for (Option option : options) {
      if (wanted.test(option.effect())) {
        kept.addAll(option.words());
      } else {
        all = false;
      }
    }
    return all ? this : of(dialect, table, kept);
  }

  /** Options that give the same entries in the same order, but as bare names. */
  public LsOptions withoutFormatting() {
    boolean timeOnlyShows = isLong() && !has(Effect.BY_TIME);
    boolean quotesCount = has(Effect.BY_WIDTH);
    boolean linksCount = hasAny(effect -> effect.changesOrder() && !effect.ordersByNameAlone());
    return keeping(
        effect ->
            effect.is(Kind.TIME)
                ? !timeOnlyShows
                : effect.choosesEntries()
                    || effect.is(Kind.LINKS) && linksCount
                    || effect.changesOrder()
                    || effect == Effect.QUOTES && quotesCount);
  }

  /** The options that count: where ls prints nothing, those for its format are ignored. */
  public LsOptions relevant(boolean printsOutput) {
    return printsOutput ? this : keeping(effect -> !effect.is(Kind.FORM));
  }

  /** Only the options that bear on which entries are listed. */
  public LsOptions choosingEntries() {
    // With toybox, a later sort undoes all of -f.
    boolean sortsCount = has(Effect.UNSORTED_ALL);
    LsOptions choosing = keeping(it -> it.choosesEntries() || sortsCount && it.changesOrder());
    if (!sortsCount && dialect == Dialect.GNU) {
      choosing = choosing.withFirst("-U"); // It saves most of the time.
    }
    // -t stands in for whatever else made ls look at the links.
    return mayOmitBrokenLinks() ? choosing.withFirst("-Lt") : choosing;
  }

  /** Options that print the same, but keep the operands in their order. Null if there are none. */
  public @Nullable LsOptions unsorted() {
    String option = dialect.unsortedOption();
    if (option == null || has(Effect.UNKNOWN)) {
      return null;
    }
    List<String> kept =
        new ArrayList<>(keeping(it -> !it.is(Kind.SORT_KEY) && it != Effect.REVERSE).words);
    kept.add(option);
    return of(dialect, table, kept);
  }

  public LsOptions withFirst(String option) {
    List<String> more = new ArrayList<>(List.of(option));
    more.addAll(words);
    return of(dialect, table, more);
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
    List<OptionTable.Entry> entries = table.lookUp(equals < 0 ? word : word.substring(0, equals));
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
      List<OptionTable.Entry> entries = table.lookUp(name);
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
    Effect effect = entry == null ? Effect.UNKNOWN : table.effectOf(entry, spelling);
    rejected |= entry == null;
    options.add(new Option(effect, value, spelling));
  }

  public Dialect dialect() {
    return dialect;
  }

  public List<String> words() {
    return words;
  }

  public List<Option> options() {
    return options;
  }

  /** Whether the table has no such option, or no such value for it. */
  public boolean isRejected() {
    return rejected;
  }

  /** Whether the last option lacks its value. */
  public boolean isUnfinished() {
    return unfinished;
  }

  /**
   * Whether only ls can tell if it takes them. Long options and values vary with its release.
   * Beyond GNU's so do most letters, and early uutils refuses one that is given twice.
   */
  public boolean needChecking() {
    boolean varies = rejected;
    StringBuilder seen = new StringBuilder();
    for (Option option : options) {
      String letter = option.words().get(0).substring(1, 2);
      varies |= !option.value().isEmpty() || letter.equals("-");
      varies |=
          dialect != Dialect.GNU && (!UNIVERSAL.contains(letter) || seen.indexOf(letter) >= 0);
      seen.append(letter);
    }
    return varies;
  }

  /** Whether each known ls that takes them would be handed the same names for them. */
  public boolean arePortable() {
    boolean portable = !rejected && !unfinished && chooseAsPosix() && last(Kind.LINKS) == null;
    for (Option option : options) {
      portable &= CONTESTED.indexOf(option.words().get(0).charAt(1)) < 0;
    }
    // Unsorted, some put . and .. first.
    return portable && !(has(Effect.ALL) && last(Effect.UNSORTED, Effect.BIRTH_TIME) != null);
  }

  /** Whether the entries are chosen by -a or -A, but not both, and by nothing else. */
  public boolean chooseAsPosix() {
    Effect dots = last(Effect.ALL, Effect.ALMOST_ALL);
    return !mayOmitBrokenLinks()
        && !hasAny(it -> it.choosesEntries() && it != dots && it != Effect.NO_IMPLIED_ALMOST_ALL);
  }

  public boolean has(Effect effect) {
    return last(effect) != null;
  }

  public boolean hasAny(Predicate<Effect> wanted) {
    return last(wanted) != null;
  }

  public @Nullable Effect last(Kind kind) {
    return last(effect -> effect.is(kind));
  }

  private @Nullable Effect last(Predicate<Effect> wanted) {
    for (int i = options.size() - 1; i >= 0; i--) {
      if (wanted.test(options.get(i).effect())) {
        return options.get(i).effect();
      }
    }
    return null;
  }

  /** Which of some rival effects came last, if any did. */
  public @Nullable Effect last(Effect... rivals) {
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
  public List<String> patterns(boolean withHidden) {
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

  /** Which links it follows. */
  public Effect follow() {
    if (dialect.has(Trait.FOLLOW_ALL_STICKS)
        && last(Effect.FOLLOW_ALL, Effect.FOLLOW_NONE) == Effect.FOLLOW_ALL) {
      return Effect.FOLLOW_ALL;
    }
    Effect last = last(Kind.LINKS);
    return last == null ? Effect.FOLLOW_NONE : last;
  }

  /** {@code -d OPTIONS EXTRA --}, which the names are to follow. */
  public List<String> beforeNames(List<String> extra) {
    // Early uutils refuses an option that is given twice.
    List<String> all = new ArrayList<>(has(Effect.DIRECTORY_ITSELF) ? List.of() : List.of("-d"));
    all.addAll(words);
    all.addAll(extra);
    all.add("--");
    return all;
  }

  /**
   * Whether a directory's listing may lack its broken links: it follows them, and needs a status.
   */
  public boolean mayOmitBrokenLinks() {
    return dialect.has(Trait.MAY_OMIT_BROKEN_ENTRIES)
        && follow() == Effect.FOLLOW_ALL
        && last(Effect.LONG, Effect.SHOWS_TYPE, Effect.SHOWS_LINKS, Effect.BY_TIME, Effect.BY_SIZE)
            != null;
  }

  /** Whether there is a --color. Then fls adds none, since early uutils refuses to have two. */
  public boolean choosesColour() {
    boolean chooses = false;
    for (Option option : options) {
      chooses |= option.words().get(0).startsWith("--col");
    }
    return chooses;
  }

  public @Nullable Effect lastSort() {
    return last(effect -> effect.is(Kind.SORT_KEY) || effect == Effect.UNSORTED_ALL);
  }

  public boolean isLong() {
    return last(Effect.LONG, Effect.LAYOUT) == Effect.LONG;
  }
}
