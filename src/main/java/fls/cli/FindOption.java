package fls.cli;

import fls.filter.Mode;
import fls.names.Bytes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The options of find and fd that people try on fls, and how to say the same to fls. */
enum FindOption {
  TYPE("-type --type", "fls d"),
  EMPTY("-empty --empty", "fls e"),
  NAME("-name", "fls --name '*.log'"),
  INAME("-iname", "fls --iname '*.log'"),
  NEWER("-newer", "fls --newer FILE"),
  MTIME("-mtime", "fls --changed-within 7d"),
  ATIME("-atime", "fls --accessed-before 7d"),
  SIZE("-size --size", "fls --larger 1M"),
  USER("-user", "fls --owner root"),
  PERM("-perm", "fls --mode o+w"),
  MAXDEPTH("-maxdepth --max-depth", "fls --deep=2"),
  HIDDEN("--hidden", "fls -A");

  private final String spellings;
  final String example;

  FindOption(String spellings, String example) {
    this.spellings = spellings;
    this.example = example;
  }

  static @Nullable FindOption spelled(String name) {
    for (FindOption option : values()) {
      if (Bytes.split(option.spellings, ' ').contains(name)) {
        return option;
      }
    }
    return null;
  }

  boolean takesValue() {
    return this != EMPTY && this != HIDDEN;
  }

  /** What it adds to the filter. fd has words for the types too. */
  String letters(String value) {
    return switch (this == TYPE ? value : this == EMPTY ? "empty" : "") {
      case "file" -> "f";
      case "dir", "directory" -> "d";
      case "symlink" -> "l";
      case "executable" -> "fx";
      case "empty" -> "e";
      default -> this == TYPE ? value : "";
    };
  }

  /** The options of fls that it becomes. Null if there are none for this value. */
  @Nullable List<String> options(String spelling, String value) {
    return switch (this) {
      case TYPE, EMPTY -> List.of();
      case NAME, INAME, NEWER -> List.of("-" + spelling, value);
      case MTIME -> days("--changed", value);
      case ATIME -> days("--accessed", value);
      case SIZE -> size(value, spelling.equals("-size"));
      case USER -> List.of("--owner", value);
      case PERM -> List.of("--mode", Mode.fromFind(value));
      case MAXDEPTH -> List.of(value.equals("0") ? "-d" : "--deep=" + value);
      case HIDDEN -> List.of("-A");
    };
  }

  /** find drops the fraction of a day, so its +7 means at least eight days. */
  private static @Nullable List<String> days(String option, String value) {
    boolean hasSign = value.startsWith("+") || value.startsWith("-");
    long days = Quantities.count(value.substring(hasSign ? 1 : 0));
    if (days == Quantities.INVALID) {
      return null;
    }
    if (value.startsWith("-")) {
      return List.of(option + "-within", days + "d");
    }
    return hasSign
        ? List.of(option + "-before", days + 1 + "d")
        : List.of(option + "-within", days + 1 + "d", option + "-before", days + "d");
  }

  /** For find, c stands for bytes, and a bare number for blocks of 512. */
  private static @Nullable List<String> size(String value, boolean isFinds) {
    if (!value.startsWith("+") && !value.startsWith("-")) {
      return null;
    }
    String size = value.substring(1, value.length() - (value.endsWith("c") ? 1 : 0));
    if (isFinds && Quantities.count(value.substring(1)) != Quantities.INVALID) {
      size = "" + Quantities.times(size, 512, false);
    }
    return List.of(value.startsWith("+") ? "--larger" : "--smaller", size);
  }
}
