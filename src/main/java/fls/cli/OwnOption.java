package fls.cli;

import org.jspecify.annotations.Nullable;

/** The options that fls keeps for itself. Help and completions are rendered from this table. */
public enum OwnOption {
  NOT("--not", Value.LETTERS, "None of these letters holds; like ^LETTERS."),
  BROKEN("--broken", "A symlink that leads nowhere."),
  NEWER("--newer", Value.FILE, "Modified later than FILE."),
  OLDER("--older", Value.FILE, "Modified earlier than FILE."),
  SAME("--same", Value.FILE, "The same file as FILE, by any link."),
  CHANGED_WITHIN("--changed-within", Value.WHEN, "Modified since WHEN: 30m, 7d, 2026-03-01."),
  CHANGED_BEFORE("--changed-before", Value.WHEN, "Last modified before WHEN."),
  LARGER("--larger", Value.SIZE, "Larger than SIZE: 500, 10K, 1.5G."),
  SMALLER("--smaller", Value.SIZE, "Smaller than SIZE."),
  INSIDE("--inside", "Look inside every directory that is named."),
  DEEP("--deep", Value.LEVELS, "Look into the tree; -A for hidden entries."),
  ONE_FILE_SYSTEM("--one-file-system", "Do not enter what is mounted in the tree."),
  FIRST("--first", Value.N, "Keep only the first N matches."),
  SKIP("--skip", Value.N, "Drop the first N matches."),
  PATHS("--paths", "Show each match with its path."),
  STDIN("--stdin", "Read the names from standard input, by line."),
  STDIN0("--stdin0", "Read NUL-ended names from standard input."),
  PRINT0("--print0", "End each name with NUL, unquoted."),
  COUNT("--count", "Print the number of matches."),
  QUIET("--quiet", "Print nothing; exit 0 with a match, 1 with none."),
  EXPLAIN("--explain", "Print the filter in words and as a bash test."),
  MAN("--man", "Show the manual."),
  MAN_SOURCE("--man-source", "Print the source of the manual."),
  HOME("--home", "Open the home page."),
  VERSION("--version", "Print the version."),
  HELP("--help", "Print this help; so does -h alone.");

  /** What an option takes, after = or in the next word. */
  public enum Value {
    NONE(""),
    /** It may be left out, so it stands only after =. */
    LEVELS("a number of levels from 1 on, as in --deep=2"),
    N("a whole number such as 5"),
    LETTERS("letters such as d or dl"),
    FILE("the name of a file"),
    WHEN("an age such as 90s, 30m, 12h, 7d or 2w, or a time such as '2026-03-01 14:30'"),
    SIZE("a size such as 500, 10K, 100MB or 1.5G");

    private final String description;

    Value(String description) {
      this.description = description;
    }
  }

  private final String spelling;
  private final Value value;
  private final String description;

  OwnOption(String spelling, String description) {
    this(spelling, Value.NONE, description);
  }

  OwnOption(String spelling, Value value, String description) {
    this.spelling = spelling;
    this.value = value;
    this.description = description;
  }

  /** The option that a word spells in full, perhaps with its value after =. */
  static @Nullable OwnOption spelled(String word) {
    for (OwnOption option : values()) {
      if (word.equals(option.spelling)
          || option.value != Value.NONE && word.startsWith(option.spelling + "=")) {
        return option;
      }
    }
    return null;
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

  /** Whether it tells about fls itself, so that nothing is listed. */
  public boolean isAboutFls() {
    return ordinal() >= MAN.ordinal();
  }
}
