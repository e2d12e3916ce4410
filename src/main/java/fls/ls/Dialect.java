package fls.ls;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The kinds of ls: what each prints for --version, and how each differs. */
public enum Dialect {
  // toybox and uutils come before GNU, because their banners can mention it.
  TOYBOX("toybox", Trait.ALL_STICKS, Trait.SORT_UNDOES_F),
  BUSYBOX(
      "BusyBox",
      Trait.ALL_STICKS,
      Trait.FOLLOWS_OPERANDS,
      Trait.TIME_IMPLIES_SORT,
      Trait.RANKED_SORTS,
      Trait.WHOLE_SECONDS,
      Trait.EXTENSION_FROM_FIRST_DOT,
      Trait.REVERSES_GROUPS),
  EARLY_UUTILS(
      "ls 0.0.",
      Trait.OWN_DOT_ENTRIES,
      Trait.OWN_PATTERNS,
      Trait.TIES_UNSORTED,
      Trait.REVERSES_LIST,
      Trait.TROUBLE_IS_TWO),
  UUTILS(
      "uutils",
      Trait.OWN_DOT_ENTRIES,
      Trait.OWN_COLLATION,
      Trait.TIES_UNSORTED,
      Trait.TIME_IMPLIES_SORT,
      Trait.REVERSES_LIST,
      Trait.TROUBLE_IS_TWO),
  GNU(
      "(GNU coreutils)",
      Trait.COLLATES,
      Trait.TIME_IMPLIES_SORT,
      Trait.LITERAL_NAMES,
      Trait.TROUBLE_IS_TWO),
  MACOS(
      "[-@",
      Trait.ALL_STICKS,
      Trait.ROOT_SEES_ALMOST_ALL,
      Trait.UNSORTED_STICKS,
      Trait.COLLATES,
      Trait.READS_SAMESORT),
  FREEBSD(
      "usage: ls [-",
      Trait.ALL_STICKS,
      Trait.ROOT_SEES_ALMOST_ALL,
      Trait.UNSORTED_STICKS,
      Trait.COLLATES,
      Trait.READS_SAMESORT),
  /** A program that answers --version with a name not listed here. It gets GNU's options. */
  OTHER("", Trait.UNKNOWN_SORT, Trait.TROUBLE_IS_TWO);

  private final String banner;
  private final Trait[] traits;

  /** Built on first use; a command line without options needs none. */
  private @Nullable OptionTable options;

  Dialect(String banner, Trait... traits) {
    this.banner = banner;
    this.traits = traits.clone();
  }

  /** Among the programs that fls does not know, one without --version is taken for a BSD's. */
  static Dialect recognize(String output, boolean hasVersionOption) {
    for (Dialect dialect : values()) {
      if (dialect != OTHER && output.contains(dialect.banner)) {
        return dialect;
      }
    }
    return hasVersionOption ? OTHER : MACOS;
  }

  /** Asked for each name of a list, so it must not make an iterator, as List.contains does. */
  public boolean has(Trait trait) {
    for (Trait own : traits) {
      if (own == trait) {
        return true;
      }
    }
    return false;
  }

  public boolean hasOption(String name) {
    return !options().lookUp(name).isEmpty();
  }

  /** The options that fls passes on to list something; all, or only those that need a value. */
  public List<String> optionNames(boolean onlyWithValue) {
    List<String> names = new ArrayList<>();
    for (OptionTable.Entry entry : options().startingWith("-")) {
      boolean lists = entry.effect() != Effect.RECURSIVE && entry.effect() != Effect.INFORMS;
      if (lists && (entry.needsValue() || !onlyWithValue) && !names.contains(entry.name())) {
        names.add(entry.name());
      }
    }
    return names;
  }

  OptionTable options() {
    if (options == null) {
      options =
          switch (this) {
            case GNU, OTHER -> OptionTables.gnu();
            case UUTILS -> OptionTables.uutils();
            case EARLY_UUTILS -> OptionTables.earlyUutils();
            case BUSYBOX -> OptionTables.busyBox();
            case TOYBOX -> OptionTables.toybox();
            case MACOS -> OptionTables.macOs();
            case FREEBSD -> OptionTables.freeBsd();
          };
    }
    return options;
  }
}
