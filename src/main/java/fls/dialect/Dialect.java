package fls.dialect;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The kinds of ls: what each prints for --version, how it behaves, and which options it has. */
public enum Dialect {
  // toybox and uutils come before GNU, because their banners can mention it.
  TOYBOX(List.of("toybox"), Trait.LISTS_BROKEN_OPERANDS, Trait.ALL_STICKS),
  BUSYBOX(
      List.of("BusyBox"),
      Trait.FOLLOWS_OPERANDS,
      Trait.STATS_EVERY_ENTRY,
      Trait.USAGE_FOR_BANNER,
      Trait.ALL_STICKS),
  UUTILS(
      List.of("uutils", "ls 0.0."),
      Trait.OWN_DOT_ENTRIES,
      Trait.MAY_SHOW_INVALID_DOT_FILES,
      Trait.WRITE_ERROR_IS_STATUS_2),
  GNU(List.of("(GNU coreutils)"), Trait.WRITE_ERROR_IS_STATUS_2),
  MACOS(
      List.of("usage: ls [-@"),
      Trait.ROOT_SEES_ALMOST_ALL,
      Trait.ALL_STICKS,
      Trait.TAKES_BSD_VARIABLES,
      Trait.MISSING_NAMES_UPSET_ORDER,
      Trait.LISTS_BROKEN_OPERANDS,
      Trait.USAGE_FOR_BANNER,
      Trait.MAY_OMIT_BROKEN_ENTRIES),
  FREEBSD(
      List.of("usage: ls [-ABCFGH"),
      Trait.ROOT_SEES_ALMOST_ALL,
      Trait.ALL_STICKS,
      Trait.TAKES_BSD_VARIABLES,
      Trait.MISSING_NAMES_UPSET_ORDER,
      Trait.LISTS_BROKEN_OPERANDS,
      Trait.USAGE_FOR_BANNER,
      Trait.FOLLOW_ALL_STICKS),
  /** Any other program. It is asked what each option does. */
  OTHER(
      List.of(),
      Trait.STATS_EVERY_ENTRY,
      Trait.MISSING_NAMES_UPSET_ORDER,
      Trait.WRITE_ERROR_IS_STATUS_2);

  /** The ways in which an ls differs from the others, apart from its options and its order. */
  public enum Trait {
    /** Root sees dot files unless told otherwise. */
    ROOT_SEES_ALMOST_ALL,
    /** A later -A does not undo -a. */
    ALL_STICKS,
    /** It obeys LS_SAMESORT and CLICOLOR_FORCE. */
    TAKES_BSD_VARIABLES,
    /** It compares a name that it cannot stat by name and forwards, and so misorders the rest. */
    MISSING_NAMES_UPSET_ORDER,
    /** It makes up . and .. itself, so that they come first even unsorted. */
    OWN_DOT_ENTRIES,
    /** Some of its releases do not hide a dot file whose name is no valid UTF-8. */
    MAY_SHOW_INVALID_DOT_FILES,
    /** It follows links among its operands, even under -d. */
    FOLLOWS_OPERANDS,
    /** It stats each entry even for a plain list, and reports one that has gone. */
    STATS_EVERY_ENTRY,
    /** A later -H does not undo -L. */
    FOLLOW_ALL_STICKS,
    /** Under -L, a broken link may be missing from a directory's listing. */
    MAY_OMIT_BROKEN_ENTRIES,
    /** Under -L, a broken link is no error as an operand. */
    LISTS_BROKEN_OPERANDS,
    /** It answers --version with its usage, which shows the options that it was built with. */
    USAGE_FOR_BANNER,
    /** Its status after a failed write is 2, not 1. */
    WRITE_ERROR_IS_STATUS_2
  }

  private final List<String> banners;
  private final List<Trait> traits;

  /** Built on first use; a command line without options needs none. */
  private @Nullable OptionTable options;

  Dialect(List<String> banners, Trait... traits) {
    this.banners = banners;
    this.traits = List.of(traits);
  }

  public static Dialect recognize(String output) {
    for (Dialect dialect : values()) {
      for (String banner : dialect.banners) {
        if (output.contains(banner)) {
          return dialect;
        }
      }
    }
    return OTHER;
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /** The option that makes it keep its operands in their order, if it has one. */
  @Nullable String unsortedOption() {
    return switch (this) {
      case GNU, UUTILS -> "-U";
      case MACOS, FREEBSD -> "-f";
      // Under -f, toybox works out no widths for its columns.
      case TOYBOX, BUSYBOX, OTHER -> null;
    };
  }

  /** {@link OptionTable} explains the notation of the tables below. */
  public OptionTable options() {
    if (options == null) {
      options =
          switch (this) {
            case OTHER -> other();
            case GNU -> gnu();
            case UUTILS -> uutils();
            case BUSYBOX -> busyBox();
            case TOYBOX -> toybox();
            case MACOS -> macOs();
            case FREEBSD -> freeBsd();
          };
    }
    return options;
  }

  private static OptionTable common() {
    return new OptionTable()
        .row(Effect.ALL, "-a")
        .row(Effect.ALMOST_ALL, "-A")
        .row(Effect.DIRECTORY_ITSELF, "-d")
        .row(Effect.RECURSIVE, "-R --recursive")
        .row(Effect.FOLLOW_ALL, "-L")
        .row(Effect.FOLLOW_OPERANDS, "-H")
        .row(Effect.BY_TIME, "-t")
        .row(Effect.BY_SIZE, "-S")
        .row(Effect.REVERSE, "-r")
        .row(Effect.LONG, "-l -g -n")
        .row(Effect.LAYOUT, "-C -x")
        .row(Effect.ONE_PER_LINE, "-1")
        .row(Effect.SHOWS_TYPE, "-p --color? --color?always")
        .row(Effect.SHOWS_LINKS, "-F -i -s")
        .row(Effect.HARMLESS, "-h -k --color?never --color?none --color?auto --color?tty");
  }

  private static OptionTable gnu() {
    return common()
        .row(Effect.ALL, "--all")
        .row(Effect.ALMOST_ALL, "--almost-all")
        .row(Effect.UNSORTED_ALL, "-f")
        .row(Effect.IGNORE, "-I= --ignore=")
        .row(Effect.IGNORE_BACKUPS, "-B --ignore-backups")
        .row(Effect.HIDE, "--hide=")
        .row(Effect.DIRECTORY_ITSELF, "--directory")
        .row(Effect.FOLLOW_ALL, "--dereference")
        .row(Effect.FOLLOW_OPERANDS, "--dereference-command-line")
        .row(Effect.FOLLOW_DIRECTORY_OPERANDS, "--dereference-command-line-symlink-to-dir")
        .row(Effect.UNSORTED, "-U --sort=none")
        .row(Effect.BY_NAME, "--sort=name")
        .row(Effect.BY_TIME, "--sort=time")
        .row(Effect.BY_SIZE, "--sort=size")
        .row(Effect.BY_EXTENSION, "-X --sort=extension")
        .row(Effect.BY_VERSION, "-v --sort=version")
        .row(Effect.BY_WIDTH, "--sort=width")
        .row(Effect.ACCESS_TIME, "-u --time=atime --time=access --time=use")
        .row(Effect.CHANGE_TIME, "-c --time=ctime --time=status")
        .row(Effect.BIRTH_TIME, "--time=birth --time=creation")
        .row(Effect.MODIFICATION_TIME, "--time=mtime --time=modification")
        .row(Effect.REVERSE, "--reverse")
        .row(Effect.DIRECTORIES_FIRST, "--group-directories-first")
        .row(Effect.LONG, "-o --format=long --format=verbose --full-time --numeric-uid-gid")
        .row(Effect.LAYOUT, "-m --format=")
        .row(Effect.OFFSETS, "-D --dired")
        .row(Effect.NUL_ENDED, "--zero")
        .row(Effect.QUOTES, "-b -q -Q --escape --hide-control-chars --quote-name --quoting-style=")
        .row(Effect.SHOWS_TYPE, "--classify? --file-type --indicator-style=")
        .row(Effect.DECORATES, "-Z --context --hyperlink? --inode --size")
        .row(Effect.HARMLESS, "-G -N -T= -w= --author --block-size= --human-readable --kibibytes")
        .row(Effect.HARMLESS, "--literal --no-group --show-control-chars --si --tabsize=")
        .row(Effect.HARMLESS, "--time-style= --width=")
        .row(Effect.INFORMS, "--help --version");
  }

  private static OptionTable uutils() {
    return gnu().row(Effect.LONG, "--long").row(Effect.INFORMS, "-V");
  }

  private static OptionTable busyBox() {
    return common()
        .row(Effect.BY_EXTENSION, "-X")
        .row(Effect.ACCESS_TIME, "-u")
        .row(Effect.CHANGE_TIME, "-c")
        .row(Effect.OTHER_ORDER, "-v")
        .row(Effect.DIRECTORIES_FIRST, "--group-directories-first")
        .row(Effect.LONG, "--full-time")
        .row(Effect.QUOTES, "-q -Q")
        .row(Effect.DECORATES, "-Z")
        .row(Effect.HARMLESS, "-T= -w=")
        .row(Effect.INFORMS, "--help");
  }

  private static OptionTable toybox() {
    return common()
        .row(Effect.UNSORTED_ALL, "-f")
        .row(Effect.UNSORTED, "-U")
        .row(Effect.ACCESS_TIME, "-u")
        .row(Effect.CHANGE_TIME, "-c")
        .row(Effect.OTHER_ORDER, "-X --sort= --group-directories-first")
        .row(Effect.LONG, "-o --full-time")
        .row(Effect.LAYOUT, "-m")
        .row(Effect.QUOTES, "-b -q")
        .row(Effect.DECORATES, "-Z")
        .row(Effect.HARMLESS, "-N -w= --block-size= --show-control-chars")
        .row(Effect.INFORMS, "--help --version");
  }

  private static OptionTable bsd() {
    return common()
        .row(Effect.UNSORTED_ALL, "-f")
        .row(Effect.NO_IMPLIED_ALMOST_ALL, "-I")
        .row(Effect.FOLLOW_NONE, "-P")
        .row(Effect.ACCESS_TIME, "-u")
        .row(Effect.CHANGE_TIME, "-c")
        .row(Effect.BIRTH_TIME, "-U")
        .row(Effect.SAME_SORT, "-y")
        .row(Effect.LAYOUT, "-m")
        .row(Effect.QUOTES, "-b -B -q -w")
        .row(Effect.SHOWS_TYPE, "-G")
        .row(Effect.DECORATES, "-o -W -,")
        .row(Effect.HARMLESS, "-D= -T");
  }

  private static OptionTable macOs() {
    return bsd().row(Effect.QUOTES, "-v").row(Effect.DECORATES, "-e -O -X -@ -%");
  }

  private static OptionTable freeBsd() {
    return bsd()
        .row(Effect.OTHER_ORDER, "-v --group-directories? --group-directories-first")
        .row(Effect.DECORATES, "-Z");
  }

  /** All that is assumed of an unknown program. */
  private static OptionTable other() {
    return new OptionTable()
        .row(Effect.DIRECTORY_ITSELF, "-d")
        .row(Effect.RECURSIVE, "-R --recursive --recurse --tree")
        .row(Effect.ONE_PER_LINE, "-1")
        .row(Effect.INFORMS, "--help --version");
  }
}
