package fls.ls;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The options meant for ls, as one dialect reads them. */
public final class LsOptions {
  /** One option. {@code words} would give it alone, even if it was typed in a cluster. */
  record Option(Effect effect, String value, List<String> words) {}

  private final Dialect dialect;
  private final List<String> words = new ArrayList<>();
  private final List<Option> options = new ArrayList<>();
  private boolean rejected;
  private boolean unfinished;
  private boolean hasUnknownValue;

  public LsOptions(Dialect dialect) {
    this.dialect = dialect;
  }

  private static LsOptions of(Dialect dialect, List<String> words) {
    LsOptions options = new LsOptions(dialect);
    int next = 0;
    while (next < words.size()) {
      next = options.read(words, next);
    }
    return options;
  }

  /** The same words as another ls reads them. */
  public LsOptions in(Dialect other) {
    return other == dialect ? this : of(other, words);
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
    return all ? this : of(dialect, kept);
  }

  /**
   * For a directory's entries. -H does nothing to them but undo -L, yet it would follow operands.
   */
  public LsOptions forEntries() {
    Effect follow = follow();
    if (follow != Effect.FOLLOW_OPERANDS && follow != Effect.FOLLOW_DIRECTORY_OPERANDS) {
      return this;
    }
    return keeping(effect -> !effect.choosesLinks());
  }

  /** Reads the option word at {@code index}, with its value, and returns the next index. */
  public int read(List<String> line, int index) {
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
    List<OptionTable.Entry> entries =
        dialect.options().lookUp(equals < 0 ? word : word.substring(0, equals));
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
      List<OptionTable.Entry> entries = dialect.options().lookUp(name);
      if (!entries.isEmpty() && entries.get(0).needsValue()) {
        String value = word.substring(at + 1);
        if (value.isEmpty()) {
          return addWithFollowing(entries, name, following);
        }
        boolean dropsEquals = dialect.has(Trait.OWN_PATTERNS) && value.startsWith("=");
        add(entries, dropsEquals ? value.substring(1) : value, List.of(name + value));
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
    Effect effect = entry == null ? Effect.UNKNOWN_ORDER : entry.effect();
    boolean isPattern = effect == Effect.IGNORE || effect == Effect.HIDE;
    rejected |= entry == null;
    hasUnknownValue |= entry != null && !isPattern && !entry.value().equals(value);
    options.add(new Option(effect, value, spelling));
  }

  public Dialect dialect() {
    return dialect;
  }

  public List<String> words() {
    return words;
  }

  List<Option> options() {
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

  /** Whether the table cannot vouch for an option or its value. */
  public boolean areDoubtful() {
    return rejected || hasUnknownValue;
  }

  /** Whether only ls can tell if it takes them: long options and values vary with its release. */
  public boolean needChecking() {
    boolean varies = rejected;
    for (Option option : options) {
      varies |= !option.value().isEmpty() || option.words().get(0).startsWith("--");
    }
    return varies;
  }

  public boolean has(Effect effect) {
    return last(effect) != null;
  }

  public boolean hasAny(Predicate<Effect> kind) {
    for (Option option : options) {
      if (kind.test(option.effect())) {
        return true;
      }
    }
    return false;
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

  public Effect follow() {
    Effect last =
        last(
            Effect.FOLLOW_ALL,
            Effect.FOLLOW_OPERANDS,
            Effect.FOLLOW_DIRECTORY_OPERANDS,
            Effect.FOLLOW_NONE);
    return last == null ? Effect.FOLLOW_NONE : last;
  }

  public boolean isLong() {
    return last(Effect.LONG, Effect.LAYOUT) == Effect.LONG;
  }
}
