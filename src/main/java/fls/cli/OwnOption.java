package fls.cli;

import org.jspecify.annotations.Nullable;

/** The options that fls keeps for itself. Help and completions are rendered from this table. */
public enum OwnOption {
  NAME(Kind.TEST, "--name", Value.PATTERN, "The name matches PATTERN, such as '*.{c,h}'."),
  INAME(Kind.TEST, "--iname", Value.PATTERN, "The name matches PATTERN, in either case."),
  EXCLUDE(
      Kind.TEST, "--exclude", Value.PATTERN, "Leave out '*.{o,a}', or a place such as src/gen."),
  CHANGED_WITHIN(
      Kind.TEST,
      "--changed-within",
      Value.WHEN,
      "Modified since WHEN: 30min, 7d, 6mo, 2026-03-01."),
  CHANGED_BEFORE(
      Kind.TEST,
      "--changed-before",
      Value.WHEN,
      "Modified before WHEN. Write 6min or 6mo, not 6m."),
  ACCESSED_WITHIN(Kind.TEST, "--accessed-within", Value.WHEN, "Read since WHEN."),
  ACCESSED_BEFORE(Kind.TEST, "--accessed-before", Value.WHEN, "Last read before WHEN."),
  NEWER(Kind.TEST, "--newer", Value.FILE, "Modified later than FILE."),
  OLDER(Kind.TEST, "--older", Value.FILE, "Modified earlier than FILE."),
  SAME(Kind.TEST, "--same", Value.FILE, "The same file as FILE, by any link."),
  LARGER(Kind.TEST, "--larger", Value.SIZE, "Larger than SIZE: 500, 10K, 1.5G."),
  SMALLER(Kind.TEST, "--smaller", Value.SIZE, "Smaller than SIZE."),
  OWNER(Kind.TEST, "--owner", Value.OWNER, "Owned by USER, USER:GROUP or :GROUP; ^ negates."),
  MODE(Kind.TEST, "--mode", Value.MODE, "Has the mode bits of 644, o+w, go-rwx; ^ negates."),
  BROKEN(Kind.TEST, "--broken", "A symlink that leads nowhere."),
  NOT(Kind.TEST, "--not", Value.LETTERS, "None of these letters holds; like ^LETTERS."),
  INSIDE(Kind.SOURCE, "--inside", "Look inside every directory that is named."),
  DEEP(Kind.SOURCE, "--deep", Value.LEVELS, "Look into the whole tree; hidden entries need -A."),
  ONE_FILE_SYSTEM(Kind.SOURCE, "--one-file-system", "Do not enter what is mounted in the tree."),
  STDIN(Kind.SOURCE, "--stdin", "Read the names from standard input, by line."),
  STDIN0(Kind.SOURCE, "--stdin0", "Read NUL-ended names from standard input."),
  FIRST(Kind.OUTPUT, "--first", Value.N, "Keep only the first N matches."),
  SKIP(Kind.OUTPUT, "--skip", Value.N, "Drop the first N files, their links, ties in time."),
  PATHS(Kind.OUTPUT, "--paths", "Show each match with its path."),
  PRINT0(Kind.OUTPUT, "--print0", "Print paths, unquoted, and end each with NUL."),
  COUNT(Kind.OUTPUT, "--count", "Print the number of matches."),
  QUIET(Kind.OUTPUT, "--quiet", "Print nothing; exit 0 with a match, 1 with none."),
  EXPLAIN(Kind.OUTPUT, "--explain", "Print the filter in words and as a bash test."),
  MAN(Kind.ABOUT, "--man", "Show the manual."),
  MAN_SOURCE(Kind.ABOUT, "--man-source", "Print the source of the manual."),
  HOME(Kind.ABOUT, "--home", "Open the home page."),
  VERSION(Kind.ABOUT, "--version", "Print the version."),
  HELP(Kind.ABOUT, "--help", "Print this help; so does -h alone.");

  /** What an option is for. */
  public enum Kind {
    /** Narrows the filter. */
    TEST,
    /** Says where the names come from. */
    SOURCE,
    /** Says what is printed. */
    OUTPUT,
    /** Tells about fls itself, so that nothing is listed. */
    ABOUT
  }

  /** What an option takes, after = or in the next word. */
  public enum Value {
    NONE(""),
    /** It may be left out, so it stands only after =. */
    LEVELS("a number of levels from 1 on, as in --deep=2"),
    N("a whole number such as 5"),
    LETTERS("letters such as d or dl"),
    FILE("the name of a file"),
    PATTERN("a pattern such as '*.log'"),
    OWNER("a user or group, such as root, root:staff or :staff"),
    MODE("a mode such as 644, o+w or go-rwx"),
    WHEN("an age such as 30min, 7d or 1y, or a time such as today or '2026-03-01 14:30'"),
    SIZE("a size such as 500, 10K, 100MB or 1.5G");

    private final String description;

    Value(String description) {
      this.description = description;
    }
  }

  private final Kind kind;
  private final String spelling;
  private final Value value;
  private final String description;

  OwnOption(Kind kind, String spelling, String description) {
    this(kind, spelling, Value.NONE, description);
  }

  OwnOption(Kind kind, String spelling, Value value, String description) {
    this.kind = kind;
    this.spelling = spelling;
    this.value = value;
    this.description = description;
  }

  /** The option that a word spells in full, perhaps with its value after =. */
  static @Nullable OwnOption spelled(String word) {
    int equals = word.indexOf('=');
    String name = equals < 0 ? word : word.substring(0, equals);
    for (OwnOption option : values()) {
      if (name.equals(option.spelling) && (equals < 0 || option.value != Value.NONE)) {
        return option;
      }
    }
    return null;
  }

  public Kind kind() {
    return kind;
  }

  public String spelling() {
    return spelling;
  }

  public Value value() {
    return value;
  }

  public String description() {
    return description;
  }

  /** The start of a message about a bad or missing value. */
  String needs() {
    return spelling + " needs " + value.description;
  }

  /** Whether its value may stand in the next word. */
  public boolean takesNextWord() {
    return value != Value.NONE && value != Value.LEVELS;
  }
}
