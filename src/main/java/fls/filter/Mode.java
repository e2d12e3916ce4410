package fls.filter;

import fls.names.Bytes;
import fls.names.Digits;
import fls.names.FileType;
import fls.system.Status;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The test of --mode: chmod with this mode would change nothing. */
public record Mode(boolean isNegated, List<Change> changes, String text) implements Condition {
  private static final int ALL_BITS = 07777;
  private static final int ANY_EXECUTE = 0111;

  private static final String CLASSES = "ugoa";
  private static final int[] CLASS_BITS = {04700, 02070, 01007, ALL_BITS};
  private static final String PERMISSIONS = "rwxstX";
  private static final int[] PERMISSION_BITS = {0444, 0222, ANY_EXECUTE, 06000, 01000, 0};

  /** A mode that every file has. */
  private static final String ANY = "a+";

  /** For a change that copies no class's permissions. */
  private static final int NO_COPY = -1;

  /**
   * One operator of a mode, such as the +w of go+w.
   *
   * @param affected the bits of the classes that it applies to
   * @param bits the permissions that it names, for all classes
   * @param hasCapitalX whether it names x too, for a directory and for a file that has any x
   * @param copyShift for a copy such as g=u, how far to the left the permissions of u lie
   */
  record Change(char operator, int affected, int bits, boolean hasCapitalX, int copyShift) {
    int apply(int mode, boolean isDirectory) {
      boolean takesCapitalX = isDirectory || (mode & ANY_EXECUTE) != 0;
      int named = bits | (hasCapitalX && takesCapitalX ? ANY_EXECUTE : 0);
      named = (copyShift == NO_COPY ? named : (mode >> copyShift & 7) * ANY_EXECUTE) & affected;
      return operator == '-' ? mode & ~named : (operator == '=' ? mode & ~affected : mode) | named;
    }

    /** The same as an assignment to m in bash's arithmetic, where d is 1 for a directory. */
    String inBash() {
      String named = octal(bits) + (hasCapitalX ? " | (d || m & 0111 ? 0111 : 0)" : "");
      named = copyShift == NO_COPY ? named : "(m >> " + copyShift + " & 7) * 0111";
      String kept = operator == '=' ? "m = m & ~" + octal(affected) + " | " : "m |= ";
      return (operator == '-' ? "m &= ~" : kept) + "((" + named + ") & " + octal(affected) + ")";
    }
  }

  /** Reads an octal or symbolic mode, perhaps after ^ or !, or throws {@link InvalidValue}. */
  public static Mode parse(String text) {
    boolean isNegated = text.startsWith("^") || text.startsWith("!");
    String mode = text.substring(isNegated ? 1 : 0);
    String meant = isFinds(mode) ? fromFind(mode) : fromListing(mode);
    if (meant != null) {
      meant = meant.equals(ANY) && octalValue(mode.substring(1)) < 0 ? mode.substring(1) : meant;
      meant = !isNegated ? meant : meant.startsWith("^") ? meant.substring(1) : "^" + meant;
      String source = isFinds(mode) ? "find's" : "ls -l's";
      throw new InvalidValue("for this form of " + source + ", write '" + meant + "'");
    }
    return new Mode(isNegated, changesOf(mode), mode);
  }

  private static List<Change> changesOf(String mode) {
    List<Change> changes = new ArrayList<>();
    if (octalValue(mode) >= 0) {
      changes.add(new Change('=', ALL_BITS, octalValue(mode), false, NO_COPY));
    } else {
      for (String clause : Bytes.split(mode, ',')) {
        readClause(clause, changes);
      }
    }
    return changes;
  }

  /** Negative if the text is no octal mode. */
  private static int octalValue(String text) {
    long value = Digits.octal(text);
    return value < 0 || value > ALL_BITS ? -1 : (int) value;
  }

  /** Such as -022, /022 or -o+w. For chmod, the last takes away what others may do, and adds w. */
  private static boolean isFinds(String mode) {
    int operator = 1;
    while (operator < mode.length() && CLASSES.indexOf(mode.charAt(operator)) >= 0) {
      operator++;
    }
    boolean hasClasses =
        operator > 1 && operator < mode.length() && "+-=".indexOf(mode.charAt(operator)) >= 0;
    boolean isAll =
        hasClasses || mode.startsWith("-=") || mode.length() > 1 && Digits.isDigit(mode.charAt(1));
    return mode.startsWith("/") || mode.startsWith("-") && isAll;
  }

  /** The octal mode for such as -rw-r--r--, which chmod reads as a row of removals. */
  private static @Nullable String fromListing(String mode) {
    String all = "rwxrwxrwx";
    int start = mode.length() - all.length();
    if (start != 0 && !(start == 1 && "-dlbcps".indexOf(mode.charAt(0)) >= 0)) {
      return null;
    }
    int bits = 0;
    for (int i = 0; i < all.length(); i++) {
      char sign = mode.charAt(start + i);
      int special = i % 3 < 2 ? -1 : (i < 8 ? "sS" : "tT").indexOf(sign);
      if (sign != '-' && sign != all.charAt(i) && special < 0) {
        return null;
      }
      bits |=
          (sign == all.charAt(i) || special == 0 ? 0400 >> i : 0)
              | (special < 0 ? 0 : 04000 >> i / 3);
    }
    return octal(bits).substring(1);
  }

  /**
   * Translates a value of find's -perm, or throws {@link InvalidValue}. It stands for the bits that
   * it would give a file with none: all of them after -, and any after /.
   */
  private static String fromFind(String value) {
    boolean isAll = value.startsWith("-");
    int bits = new Mode(false, changesOf(value.substring(1)), value).apply(0, false);
    if (bits == 0) {
      return ANY;
    }
    List<String> clauses = new ArrayList<>();
    for (int who = 0; who < CLASSES.indexOf('a'); who++) {
      StringBuilder letters = new StringBuilder();
      for (int i = 0; i < PERMISSIONS.length(); i++) {
        letters.append(
            (bits & CLASS_BITS[who] & PERMISSION_BITS[i]) == 0
                ? ""
                : PERMISSIONS.substring(i, i + 1));
      }
      if (letters.length() > 0) {
        clauses.add(CLASSES.charAt(who) + (isAll ? "+" : "-") + letters);
      }
    }
    return (isAll ? "" : "^") + String.join(",", clauses);
  }

  private static void readClause(String text, List<Change> changes) {
    String clause = text + ",";
    int at = 0;
    int affected = 0;
    while (CLASSES.indexOf(clause.charAt(at)) >= 0) {
      affected |= CLASS_BITS[CLASSES.indexOf(clause.charAt(at++))];
    }
    do {
      char operator = clause.charAt(at++);
      if ("+-=".indexOf(operator) < 0) {
        throw new InvalidValue("");
      }
      int copied = "ogu".indexOf(clause.charAt(at));
      int bits = 0;
      boolean hasCapitalX = false;
      for (; copied < 0 && PERMISSIONS.indexOf(clause.charAt(at)) >= 0; at++) {
        bits |= PERMISSION_BITS[PERMISSIONS.indexOf(clause.charAt(at))];
        hasCapitalX |= clause.charAt(at) == 'X';
      }
      at += copied < 0 ? 0 : 1;
      changes.add(
          new Change(
              operator,
              affected == 0 ? ALL_BITS : affected,
              bits,
              hasCapitalX,
              copied < 0 ? NO_COPY : 3 * copied));
    } while (at < text.length());
  }

  /** Whether just one set of bits passes, as for an octal mode. */
  boolean isExact() {
    return !isNegated && octalValue(text) >= 0;
  }

  private int apply(int mode, boolean isDirectory) {
    int changed = mode;
    for (int i = 0; i < changes.size(); i++) {
      changed = changes.get(i).apply(changed, isDirectory);
    }
    return changed;
  }

  @Override
  public boolean holds(Status file, Caller caller) {
    return apply(file.modeBits(), file.type() == FileType.DIRECTORY)
        == file.modeBits()
        != isNegated;
  }

  @Override
  public String inWords() {
    return (isNegated ? "not of mode " : "of mode ") + text;
  }

  /** Most modes fix some bits, whatever the others are. For the rest, bash must act as chmod. */
  @Override
  public String inBash(Explanation.Stat stat) {
    String mode = "0" + stat.field("%a", "%p");
    String comparison = isNegated ? " -ne " : " -eq ";
    StringBuilder steps =
        new StringBuilder(text.contains("X") ? "d = $([[ ! -d $f ]]; echo $?), " : "");
    boolean fixesBits = true;
    for (Change change : changes) {
      steps.append(change.inBash()).append(", ");
      fixesBits &= !change.hasCapitalX && change.copyShift == NO_COPY;
    }
    int set = apply(0, false);
    int fixed = set | ALL_BITS & ~apply(ALL_BITS, false);
    return stat.ifFound(
        fixesBits
            ? "$(( " + mode + " & " + octal(fixed) + " ))" + comparison + octal(set)
            : "$(echo $(( m = old = " + mode + ", " + steps + "m - old )))" + comparison + "0");
  }

  private static String octal(int bits) {
    return "0"
        + (bits >> 9 == 0 ? "" : "" + (bits >> 9))
        + (bits >> 6 & 7)
        + (bits >> 3 & 7)
        + (bits & 7);
  }
}
