package fls.cli;

import fls.filter.InvalidValue;
import fls.filter.Mode;
import fls.names.Bytes;
import fls.names.Digits;
import java.util.ArrayList;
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

  /** What it adds to the filter, or throws {@link InvalidValue}. fd has words for the types too. */
  String letters(String value) {
    if (this != TYPE) {
      return this == EMPTY ? "e" : "";
    }
    List<String> sides = new ArrayList<>();
    for (String type : Bytes.split(value, ',')) {
      sides.add(
          switch (type) {
            case "f", "d", "l", "b", "c", "p", "s" -> type;
            case "file" -> "f";
            case "dir", "directory" -> "d";
            case "symlink" -> "l";
            case "x", "executable" -> "fx";
            case "e", "empty" -> "e";
            default -> throw new InvalidValue("");
          });
    }
    return String.join(",", sides);
  }

  /** The options of fls that it becomes, or throws {@link InvalidValue}. */
  List<String> options(String spelling, String value) {
    return switch (this) {
      case TYPE, EMPTY -> List.of();
      case NAME, INAME, NEWER -> List.of("-" + spelling, value);
      case MTIME -> days("--changed", value);
      case ATIME -> days("--accessed", value);
      case SIZE -> spelling.equals("-size") ? findsSize(value) : fdsSize(value);
      case USER -> List.of("--owner", value);
      case PERM -> List.of("--mode", Mode.fromFind(value));
      case MAXDEPTH -> List.of(value.equals("0") ? "-d" : "--deep=" + value);
      case HIDDEN -> List.of("-A");
    };
  }

  /** find drops the fraction of a day, so its +7 means at least eight days. */
  private static List<String> days(String option, String value) {
    boolean hasSign = value.startsWith("+") || value.startsWith("-");
    long days = valid(Quantities.count(value.substring(hasSign ? 1 : 0)));
    if (value.startsWith("-")) {
      return List.of(option + "-within", days + "d");
    }
    return hasSign
        ? List.of(option + "-before", days + 1 + "d")
        : List.of(option + "-within", days + 1 + "d", option + "-before", days + "d");
  }

  /** find rounds a size up to its unit, so its -2M is at most 1M. A bare number counts blocks. */
  private static List<String> findsSize(String value) {
    String size = withoutSign(value);
    int end = Digits.end(size, 0);
    long count = valid(Quantities.count(size.substring(0, end)));
    String unit = size.substring(end);
    int small = List.of("", "b", "c", "w").indexOf(unit);
    long bytes = small < 0 ? Quantities.bytes("1" + unit, false) : small < 2 ? 512 : small - 1;
    return value.startsWith("+")
        ? List.of("--larger", small < 0 ? size : "" + times(count, bytes))
        : List.of("--smaller", "" + (times(count - 1, bytes) + 1));
  }

  /** For fd a size passes its own limit, k is 1000, and ki is 1024. */
  private static List<String> fdsSize(String value) {
    String size = Quantities.inSmallLetters(withoutSign(value));
    boolean isShort = !size.isEmpty() && "kmgt".indexOf(size.charAt(size.length() - 1)) >= 0;
    long bytes = valid(Quantities.bytes(isShort ? size + "b" : size, false));
    return value.startsWith("+")
        ? List.of("--larger", "" + (bytes - 1))
        : List.of("--smaller", "" + (bytes + 1));
  }

  private static String withoutSign(String size) {
    if (!size.startsWith("+") && !size.startsWith("-")) {
      throw new InvalidValue("");
    }
    return size.substring(1);
  }

  private static long times(long count, long bytes) {
    return valid(Quantities.times("" + count, valid(bytes), false));
  }

  private static long valid(long quantity) {
    if (quantity == Quantities.INVALID) {
      throw new InvalidValue("");
    }
    return quantity;
  }
}
