package fls.dialect;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The kinds of ls: how each is recognised, how it behaves, and which options it has. */
public enum Dialect {
  GNU(
      "//DIRED-OPTIONS// --quoting-style=%s",
      List.of("(GNU coreutils)"),
      Trait.TIME_OPTION_SORTS,
      Trait.OBEYS_QUOTING_STYLE,
      Trait.WRITE_ERROR_IS_STATUS_2),
  BUSYBOX(
      "BusyBox v",
      List.of("BusyBox"),
      Trait.TIME_OPTION_SORTS,
      Trait.FOLLOWS_OPERANDS,
      Trait.MAY_LACK_COLOUR,
      Trait.ALL_STICKS),
  UUTILS(
      "uucore",
      List.of("uutils", "ls 0.0."),
      Trait.TIME_OPTION_SORTS,
      Trait.OBEYS_QUOTING_STYLE,
      Trait.WRITE_ERROR_IS_STATUS_2),
  TOYBOX(
      "toybox",
      List.of("toybox"),
      Trait.SORT_KEY_UNDOES_F,
      Trait.LISTS_BROKEN_OPERANDS,
      Trait.ALL_STICKS),
  MACOS(
      "usage: ls [-@",
      List.of("usage: ls [-@"),
      Trait.ROOT_SEES_ALMOST_ALL,
      Trait.ALL_STICKS,
      Trait.UNSORTED_STICKS,
      Trait.OBEYS_CLICOLOR_FORCE,
      Trait.LISTS_BROKEN_OPERANDS,
      Trait.MAY_LACK_COLOUR),
  FREEBSD(
      "usage: ls [-ABCFGH",
      List.of("usage: ls [-ABCFGH"),
      Trait.ROOT_SEES_ALMOST_ALL,
      Trait.ALL_STICKS,
      Trait.UNSORTED_STICKS,
      Trait.OBEYS_CLICOLOR_FORCE,
      Trait.LISTS_BROKEN_OPERANDS,
      Trait.MAY_LACK_COLOUR,
      Trait.FOLLOW_ALL_STICKS),
  /** Any other program. */
  POSIX("", List.of(), Trait.UNSORTED_STICKS, Trait.WRITE_ERROR_IS_STATUS_2);

  /** The ways in which an ls differs from the others, apart from its table of options. */
  public enum Trait {
    /** An option such as -u sorts by its time without -t, unless the listing is long. */
    TIME_OPTION_SORTS,
    /** Root sees dot files unless told otherwise. */
    ROOT_SEES_ALMOST_ALL,
    /** A later -A does not undo -a. */
    ALL_STICKS,
    /** A later -t or -S does not undo -f. */
    UNSORTED_STICKS,
    /** A later -t or -S undoes all of -f, its dot files too. */
    SORT_KEY_UNDOES_F,
    /** A later -H does not undo -L. */
    FOLLOW_ALL_STICKS,
    /** It follows links among its operands, even under -d. */
    FOLLOWS_OPERANDS,
    /** Under -L, a broken link is no error as an operand. */
    LISTS_BROKEN_OPERANDS,
    /** Some of its builds have no --color. */
    MAY_LACK_COLOUR,
    /** With QUOTING_STYLE set, it quotes names in a pipe too. */
    OBEYS_QUOTING_STYLE,
    /** With CLICOLOR_FORCE set, it colours names in a pipe too. */
    OBEYS_CLICOLOR_FORCE,
    /** Its status after a failed write is 2, not 1. */
    WRITE_ERROR_IS_STATUS_2
  }

  private static final String IN_EVERY_BUILD = "1AaCcdFHiLlnprSstux";

  private final String signature;
  private final List<String> banners;
  private final List<Trait> traits;

  Dialect(String signature, List<String> banners, Trait... traits) {
    this.signature = signature;
    this.banners = banners;
    this.traits = List.of(traits);
  }

  /** The dialect of an ls that has printed this for --version. */
  public static Dialect ofBanner(String output) {
    // The last one wins, because the banners of uutils and toybox can mention GNU.
    Dialect found = POSIX;
    for (Dialect dialect : values()) {
      for (String banner : dialect.banners) {
        found = output.contains(banner) ? dialect : found;
      }
    }
    return found;
  }

  /** A text that is in the file of every such ls, and in that of no other. */
  public String signature() {
    return signature;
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
      case TOYBOX, BUSYBOX, POSIX -> null;
    };
  }

  /** Whether some of its releases or builds lack an option that its table has. */
  boolean mayLack(LsOptions.Option option) {
    if (this != GNU && this != UUTILS) {
      return IN_EVERY_BUILD.indexOf(option.words().get(0).charAt(1)) < 0;
    }
    return switch (option.effect()) {
      case BY_NAME, BY_OTHER_KEY, MODIFICATION_TIME, BIRTH_TIME, NUL_ENDED -> true;
      case UNSORTED_ALL, OFFSETS, DECORATES -> this == UUTILS;
      default -> false;
    };
  }

  /** {@link OptionTable} explains the notation of the tables below. */
  public OptionTable options() {
    return switch (this) {
      case GNU -> gnu();
      case UUTILS -> uutils();
      case BUSYBOX -> busyBox();
      case TOYBOX -> toybox();
      case MACOS -> macOs();
      case FREEBSD -> freeBsd();
      case POSIX -> posix();
    };
  }

  private static OptionTable common() {
    return new OptionTable()
        .row(Effect.ALL, "-a")
        .row(Effect.ALMOST_ALL, "-A")
        .row(Effect.DIRECTORY_ITSELF, "-d")
        .row(Effect.RECURSIVE, "-R --recursive")
        .row(Effect.FOLLOW_ALL, "-L")
        .row(Effect.FOLLOW_OPERANDS, "-H")
        .row(Effect.ACCESS_TIME, "-u")
        .row(Effect.CHANGE_TIME, "-c")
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
        .row(Effect.BY_OTHER_KEY, "--sort=width")
        .row(Effect.ACCESS_TIME, "--time=atime --time=access --time=use")
        .row(Effect.CHANGE_TIME, "--time=ctime --time=status")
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
        .row(Effect.HARMLESS, "--time-style= --width= --quoting-style=literal")
        .row(Effect.INFORMS, "--help --version");
  }

  private static OptionTable uutils() {
    return gnu().row(Effect.LONG, "--long").row(Effect.INFORMS, "-V");
  }

  private static OptionTable busyBox() {
    return common()
        .row(Effect.BY_EXTENSION, "-X")
        .row(Effect.BY_VERSION, "-v")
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
        .row(Effect.BY_EXTENSION, "-X")
        .row(Effect.DIRECTORIES_FIRST, "--group-directories-first")
        .row(Effect.OTHER_ORDER, "--sort=")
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
        .row(Effect.BIRTH_TIME, "-U")
        .row(Effect.LAYOUT, "-m")
        .row(Effect.QUOTES, "-b -B -q -w")
        .row(Effect.SHOWS_TYPE, "-G")
        .row(Effect.DECORATES, "-W -,")
        .row(Effect.HARMLESS, "-D= -T -y");
  }

  private static OptionTable macOs() {
    return bsd()
        .row(Effect.LONG, "-o")
        .row(Effect.QUOTES, "-v")
        .row(Effect.DECORATES, "-e -O -X -@ -%");
  }

  private static OptionTable freeBsd() {
    return bsd()
        .row(Effect.BY_VERSION, "-v")
        .row(Effect.DIRECTORIES_FIRST, "--group-directories-first")
        .row(Effect.OTHER_ORDER, "--group-directories?")
        .row(Effect.DECORATES, "-o -Z");
  }

  private static OptionTable posix() {
    return common()
        .row(Effect.UNSORTED_ALL, "-f")
        .row(Effect.LONG, "-o")
        .row(Effect.LAYOUT, "-m")
        .row(Effect.QUOTES, "-q");
  }
}
