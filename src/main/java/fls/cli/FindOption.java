package fls.cli;

import fls.names.Bytes;
import org.jspecify.annotations.Nullable;

/** The options of find and fd that people try on fls, each with the line that its hint has. */
enum FindOption {
  TYPE("-type= --type=", "the type is a filter, and stands first, as in: fls d"),
  EMPTY("-empty --empty", "the filter e finds what is empty, as in: fls e"),
  NAME("-name=", "--name takes a pattern, as in: fls --name '*.log'"),
  INAME("-iname=", "--iname takes a pattern, as in: fls --iname '*.log'"),
  NEWER("-newer=", "--newer takes a file, as in: fls --newer /etc/passwd"),
  MTIME(
      "-mtime= --older-than=",
      "--changed-within and --changed-before take an age, as in: fls --changed-before 7d"),
  ATIME(
      "-atime=",
      "--accessed-within and --accessed-before take an age, as in: fls --accessed-before 7d"),
  SIZE("-size= --size=", "--larger and --smaller take a size, as in: fls --larger 1M"),
  USER("-user= --user=", "--owner takes a user, as in: fls --owner root"),
  PERM("-perm= --perm=", "--mode takes a mode of chmod, as in: fls --mode o+w"),
  DEPTH("-maxdepth= --max-depth= --depth=", "--deep takes the levels, as in: fls --deep=2"),
  HIDDEN("--hidden", "-A shows hidden entries, as in: fls -A"),
  PRINT0("-0 -print0", "--print0 ends each name with a NUL, as in: fls f --print0");

  /** After find's -not or !, the example of an option would do the opposite of what was meant. */
  static final String ADVICE_FOR_NOT =
      "--exclude leaves names out, and --not types, as in: fls --not d --exclude '*.gz'";

  /** Those that take a value end with an equals sign. */
  private final String spellings;

  final String advice;

  FindOption(String spellings, String advice) {
    this.spellings = spellings;
    this.advice = advice;
  }

  static @Nullable FindOption spelled(String name) {
    for (FindOption option : values()) {
      if (Bytes.split(option.spellings, ' ').contains(option.takesValue() ? name + "=" : name)) {
        return option;
      }
    }
    return null;
  }

  boolean takesValue() {
    return spellings.endsWith("=");
  }
}
