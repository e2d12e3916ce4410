package fls.cli;

import fls.ls.Dialect;
import fls.ls.Effect;
import fls.ls.LsOptions;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A command line sorted into operands, our options and those of ls, as one dialect has it. */
final class Words {
  private static final int NO_SEPARATOR = -1;

  private final List<String> operands = new ArrayList<>();
  private final List<OwnOption> ownOptions = new ArrayList<>();
  private final LsOptions lsOptions;
  private final boolean startsWithOperand;
  private int operandsBeforeSeparator = NO_SEPARATOR;

  Words(List<String> line, Dialect dialect) {
    lsOptions = new LsOptions(dialect);
    startsWithOperand = !line.isEmpty() && !isOption(line.get(0));
    int next = 0;
    while (next < line.size()) {
      next = read(line, next);
    }
  }

  static boolean isOption(String word) {
    return word.length() > 1 && word.charAt(0) == '-';
  }

  private int read(List<String> line, int index) {
    String word = line.get(index);
    if (operandsBeforeSeparator != NO_SEPARATOR || !isOption(word)) {
      operands.add(word);
    } else if (word.equals("--")) {
      operandsBeforeSeparator = operands.size();
    } else {
      OwnOption own = OwnOption.spelled(word);
      if (own == null || own.isAboutFls()) {
        return lsOptions.read(line, index);
      }
      ownOptions.add(own);
    }
    return index + 1;
  }

  List<String> operands() {
    return operands;
  }

  List<OwnOption> ownOptions() {
    return ownOptions;
  }

  LsOptions lsOptions() {
    return lsOptions;
  }

  /** Whether the first operand stands where a filter can. */
  boolean mayHaveFilter() {
    return !operands.isEmpty() && operandsBeforeSeparator != 0;
  }

  /** Whether the first operand can only have been meant as a filter. */
  boolean filterIsExplicit() {
    boolean hasOption = !ownOptions.isEmpty() || !lsOptions.words().isEmpty();
    return operandsBeforeSeparator == 1
        || startsWithOperand && (hasOption || operandsBeforeSeparator != NO_SEPARATOR);
  }

  /** All that a request depends on, or null if this dialect rejects an option. */
  @Nullable Object gist() {
    if (lsOptions.isRejected()) {
      return null;
    }
    return List.of(
        lsOptions.words(),
        operands,
        lsOptions.isUnfinished(),
        lsOptions.has(Effect.DIRECTORY_ITSELF),
        lsOptions.has(Effect.RECURSIVE),
        lsOptions.has(Effect.INFORMS));
  }
}
