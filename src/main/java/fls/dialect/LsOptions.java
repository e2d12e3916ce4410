package fls.dialect;

import fls.dialect.Dialect.Trait;
import fls.dialect.Effect.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The options meant for ls, as one dialect reads them. */
public final class LsOptions {
  /**
   * One option.
   *
   * @param words what would give it alone, even if it was typed in a cluster
   * @param hasFreeValue whether its value is none that the table spells out
   */
  public record Option(Effect effect, String value, List<String> words, boolean hasFreeValue) {}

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

  /** Options that print the same, but keep the operands in their order, if this ls can. */
  public LsOptions unsorted() {
    String option = dialect.unsortedOption();
    if (option == null || has(Effect.UNKNOWN)) {
      return this;
    }
    List<String> kept =
        new ArrayList<>(keeping(it -> !it.is(Kind.SORT_KEY) && it != Effect.REVERSE).words);
    kept.add(option);
    return of(dialect, table, kept);
  }

  /** With --color=auto first, unless there is a --color, since early uutils refuses to have two. */
  public LsOptions coloured() {
    for (Option option : options) {
      if (option.words().get(0).startsWith("--col")) {
        return this;
      }
    }
    List<String> more = new ArrayList<>(List.of("--color=auto"));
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
    if (entry == null) {
      rejected = true;
      options.add(new Option(Effect.UNKNOWN, value, spelling, true));
    } else {
      options.add(new Option(entry.effect(), value, spelling, !value.equals(entry.value())));
    }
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

  /** Whether only ls can tell that it takes them. Any pattern is valid. */
  public boolean mayBeRefused() {
    for (Option option : options) {
      boolean isPattern = option.effect() == Effect.IGNORE || option.effect() == Effect.HIDE;
      if (option.hasFreeValue() && !isPattern || dialect.mayLack(option)) {
        return true;
      }
    }
    return false;
  }

  /** Whether ls would only print help, or say that a value is missing. */
  public boolean listNothing() {
    return unfinished || has(Effect.INFORMS);
  }

  /** Whether they leave each name as it is, on a line of its own. */
  public boolean arePlain() {
    return last(Kind.FORM) == null;
  }

  /** Whether ls sorts by access times, or shows them. */
  public boolean useAccessTimes() {
    return last(Kind.TIME) == Effect.ACCESS_TIME;
  }

  /** Whether ls would report a broken link among its operands as an error. */
  public boolean failOnBrokenLinks() {
    return (follow() == Effect.FOLLOW_ALL || follow() == Effect.FOLLOW_OPERANDS)
        && !dialect.has(Trait.LISTS_BROKEN_OPERANDS);
  }

  public boolean has(Effect effect) {
    return last(effect) != null;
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

  /** The option that says what to sort by, if there is one. */
  public @Nullable Effect sortKey() {
    return dialect.has(Trait.UNSORTED_STICKS) && has(Effect.UNSORTED_ALL)
        ? Effect.UNSORTED_ALL
        : last(effect -> effect.is(Kind.SORT_KEY) || effect == Effect.UNSORTED_ALL);
  }

  public boolean isLong() {
    return last(Effect.LONG, Effect.LAYOUT) == Effect.LONG;
  }
}
