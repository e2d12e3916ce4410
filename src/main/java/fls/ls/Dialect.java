package fls.ls;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The kinds of ls: what each prints for --version, and how each differs. */
enum Dialect {
  // toybox and uutils come before GNU, because their banners can mention it.
  TOYBOX(List.of("toybox"), Trait.LISTS_BROKEN_OPERANDS),
  BUSYBOX(
      List.of("BusyBox"), Trait.FOLLOWS_OPERANDS, Trait.STATS_EVERY_ENTRY, Trait.USAGE_FOR_BANNER),
  UUTILS(
      List.of("uutils", "ls 0.0."),
      Trait.OWN_DOT_ENTRIES,
      Trait.MAY_SHOW_INVALID_DOT_FILES,
      Trait.TROUBLE_IS_TWO),
  GNU(List.of("(GNU coreutils)"), Trait.TROUBLE_IS_TWO),
  MACOS(
      List.of("usage: ls [-@"),
      Trait.ROOT_SEES_ALMOST_ALL,
      Trait.LISTS_BROKEN_OPERANDS,
      Trait.USAGE_FOR_BANNER,
      Trait.MAY_OMIT_BROKEN_ENTRIES),
  FREEBSD(
      List.of("usage: ls [-ABCFGH"),
      Trait.ROOT_SEES_ALMOST_ALL,
      Trait.LISTS_BROKEN_OPERANDS,
      Trait.USAGE_FOR_BANNER,
      Trait.FOLLOW_ALL_STICKS),
  /** Any other program. It is asked what each option does. */
  OTHER(List.of(), Trait.STATS_EVERY_ENTRY, Trait.TROUBLE_IS_TWO);

  private final List<String> banners;
  private final List<Trait> traits;

  /** Built on first use; a command line without options needs none. */
  private @Nullable OptionTable options;

  Dialect(List<String> banners, Trait... traits) {
    this.banners = banners;
    this.traits = List.of(traits);
  }

  static Dialect recognize(String output) {
    for (Dialect dialect : values()) {
      for (String banner : dialect.banners) {
        if (output.contains(banner)) {
          return dialect;
        }
      }
    }
    return OTHER;
  }

  boolean has(Trait trait) {
    return traits.contains(trait);
  }

  boolean hasOption(String name) {
    return !options().lookUp(name).isEmpty();
  }

  OptionTable options() {
    if (options == null) {
      options =
          switch (this) {
            case OTHER -> OptionTables.other();
            case GNU -> OptionTables.gnu();
            case UUTILS -> OptionTables.uutils();
            case BUSYBOX -> OptionTables.busyBox();
            case TOYBOX -> OptionTables.toybox();
            case MACOS -> OptionTables.macOs();
            case FREEBSD -> OptionTables.freeBsd();
          };
    }
    return options;
  }
}
