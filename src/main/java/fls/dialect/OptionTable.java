package fls.dialect;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The options of one ls, by effect. The tables stay text and are searched as they are, because
 * parsing them would cost more start-up time than the few look-ups of a run.
 *
 * <pre>
 *   -a --all         takes no value
 *   -w= --width=     needs a value, attached or as the next word
 *   --color?         may have a value after =
 *   --sort=size      has this effect with this value; a bare --color? covers the other values
 * </pre>
 */
public final class OptionTable {
  /** One word of a table. {@code value} is the value it asks for, or empty for any. */
  public record Entry(
      Effect effect, String name, boolean needsValue, boolean allowsValue, String value) {}

  private final List<Effect> effects = new ArrayList<>();
  private final List<String> rows = new ArrayList<>();

  public OptionTable row(Effect effect, String spellings) {
    effects.add(effect);
    rows.add(spellings);
    return this;
  }

  /** The entries of the option that has this name, or else of the only one that begins with it. */
  public List<Entry> lookUp(String name) {
    List<Entry> found = startingWith(name);
    List<Entry> exact = new ArrayList<>();
    boolean unique = name.length() > 2;
    for (Entry entry : found) {
      unique &= entry.name().equals(found.get(0).name());
      if (entry.name().equals(name)) {
        exact.add(entry);
      }
    }
    return unique ? found : exact;
  }

  public List<Entry> startingWith(String start) {
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      String row = rows.get(i);
      for (int at = row.indexOf(start); at >= 0; at = row.indexOf(start, at + 1)) {
        Entry entry =
            at == 0 || row.charAt(at - 1) == ' ' ? entryAt(effects.get(i), row, at) : null;
        if (entry != null && entry.name().startsWith(start)) {
          entries.add(entry);
        }
      }
    }
    return entries;
  }

  private static Entry entryAt(Effect effect, String row, int start) {
    int space = row.indexOf(' ', start);
    String word = row.substring(start, space < 0 ? row.length() : space);
    int sign = Math.max(word.indexOf('='), word.indexOf('?'));
    return sign < 0
        ? new Entry(effect, word, false, false, "")
        : new Entry(
            effect,
            word.substring(0, sign),
            word.charAt(sign) == '=',
            true,
            word.substring(sign + 1));
  }

  /** The entry for a value, which may be abbreviated, or null if the option has no such value. */
  static @Nullable Entry entryFor(List<Entry> entries, String value) {
    Entry forAnyValue = null;
    for (Entry entry : entries) {
      if (entry.value().isEmpty()) {
        forAnyValue = entry;
      } else if (!value.isEmpty() && entry.value().startsWith(value)) {
        return entry;
      }
    }
    return forAnyValue;
  }
}
