package fls.cli;

import org.jspecify.annotations.Nullable;

/** The options that fls keeps for itself. Help and completions are rendered from this table. */
public enum OwnOption {
  PRINT0("--print0", "End each name with NUL, unquoted."),
  COUNT("--count", "Print the number of matches."),
  QUIET("--quiet", "Print nothing; exit 0 with a match, 1 with none."),
  PATHS("--paths", "Show each match with its path; parents may differ."),
  STDIN("--stdin", "Read the names from standard input, one on each line."),
  STDIN0("--stdin0", "Read NUL-ended names from standard input."),
  EXPLAIN("--explain", "Print the filter in words and as a bash test."),
  MAN("--man", "Show the manual."),
  MAN_SOURCE("--man-source", "Print the source of the manual."),
  HOME("--home", "Open the home page."),
  VERSION("--version", "Print the version."),
  HELP("--help", "Print this help; so does -h.");

  private final String spelling;
  private final String description;

  OwnOption(String spelling, String description) {
    this.spelling = spelling;
    this.description = description;
  }

  static @Nullable OwnOption spelled(String word) {
    for (OwnOption option : values()) {
      if (option.spelling.equals(word)) {
        return option;
      }
    }
    return null;
  }

  public String spelling() {
    return spelling;
  }

  public String description() {
    return description;
  }

  /** Whether it tells about fls itself, and so is ours only as the first word. */
  public boolean isAboutFls() {
    return ordinal() >= MAN.ordinal();
  }
}
