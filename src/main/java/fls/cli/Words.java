package fls.cli;

import fls.names.Quote;
import fls.system.Failure;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A command line sorted into operands, our options and those of ls. */
final class Words {
  /** Tells how many words the option of ls at an index takes up. */
  interface OptionLengths {
    int at(List<String> line, int index);
  }

  /**
   * One of our options, with its value if it takes one.
   *
   * @param isAlone whether no value is attached to it with =
   * @param end where on the line the word after it, and after its value, stands
   */
  record Given(OwnOption option, String value, boolean isAlone, int end) {
    Failure invalid(String reason) {
      return Failure.usage(option.needs() + ", not " + Quote.name(value) + reason);
    }
  }

  private static final int NOWHERE = -1;

  private final List<String> operands = new ArrayList<>();
  private final List<Given> given = new ArrayList<>();
  private final List<OwnOption> ownOptions = new ArrayList<>();
  private final List<String> lsOptions = new ArrayList<>();

  // Places on the line. The first boxed Integer would have TeaVM make 256 of them.
  private final BitSet lsOptionIndexes = new BitSet();
  private final BitSet operandIndexes = new BitSet();

  private int operandsBeforeSeparator = NOWHERE;
  private @Nullable OwnOption about;

  Words(List<String> line, OptionLengths lengths) {
    about = line.size() == 1 && line.get(0).equals("-h") ? OwnOption.HELP : null;
    int next = 0;
    while (next < line.size() && about == null) {
      next = read(line, next, lengths);
    }
  }

  /** The words before any {@code --}, without our own options. Their values stay. */
  static List<String> notOurs(List<String> line) {
    List<String> others = new ArrayList<>();
    for (int i = 0; i < line.size() && !line.get(i).equals("--"); i++) {
      if (!isOption(line.get(i)) || OwnOption.spelled(line.get(i)) == null) {
        others.add(line.get(i));
      }
    }
    return others;
  }

  private static boolean isOption(String word) {
    return word.length() > 1 && word.charAt(0) == '-';
  }

  static String withoutValue(String option) {
    return option.indexOf('=') < 0 ? option : option.substring(0, option.indexOf('='));
  }

  private int read(List<String> line, int index, OptionLengths lengths) {
    String word = line.get(index);
    if (operandsBeforeSeparator != NOWHERE || !isOption(word)) {
      operandIndexes.set(index);
      operands.add(word);
    } else if (word.equals("--")) {
      operandsBeforeSeparator = operands.size();
    } else {
      OwnOption own = OwnOption.spelled(word);
      if (own != null) {
        return readOwn(own, line, index);
      }
      int end = index + lengths.at(line, index);
      lsOptionIndexes.set(index);
      lsOptions.addAll(line.subList(index, end));
      return end;
    }
    return index + 1;
  }

  private int readOwn(OwnOption option, List<String> line, int index) {
    String attached = line.get(index).substring(option.spelling().length());
    boolean takesNext = option.takesNextWord() && attached.isEmpty();
    if (takesNext && index + 1 == line.size()) {
      throw Failure.usage(option.needs());
    }
    String value =
        takesNext ? line.get(index + 1) : attached.isEmpty() ? "" : attached.substring(1);
    // Without a value, --deep has no limit.
    value = option == OwnOption.DEEP && attached.isEmpty() ? "" + Integer.MAX_VALUE : value;
    int end = index + (takesNext ? 2 : 1);
    given.add(new Given(option, value, attached.isEmpty(), end));
    if (!ownOptions.contains(option)) {
      ownOptions.add(option);
    }
    about = option.kind() == OwnOption.Kind.ABOUT ? option : null;
    return end;
  }

  /** The first option that is about fls itself. The words after it are not read. */
  @Nullable OwnOption about() {
    return about;
  }

  List<String> operands() {
    return operands;
  }

  /** Our own options with their values, in their order. */
  List<Given> given() {
    return given;
  }

  /** The value of an option. If it is given more than once, the last one counts. */
  long number(OwnOption option, long otherwise) {
    long number = otherwise;
    for (Given one : given) {
      if (one.option() == option) {
        number = Quantities.count(one.value());
        if (number < (option == OwnOption.DEEP ? 1 : 0)) {
          throw one.invalid("");
        }
      }
    }
    return number;
  }

  List<OwnOption> ownOptions() {
    return ownOptions;
  }

  List<String> lsOptions() {
    return lsOptions;
  }

  /** Where the first option of ls from a place on starts. Negative if there is none. */
  int nextLsOption(int from) {
    return lsOptionIndexes.nextSetBit(from);
  }

  boolean isOperand(int index) {
    return operandIndexes.get(index);
  }

  /** Where on the line an operand stands. */
  int operandIndex(int operand) {
    int index = operandIndexes.nextSetBit(0);
    for (int i = 0; i < operand && index != NOWHERE; i++) {
      index = operandIndexes.nextSetBit(index + 1);
    }
    return index;
  }

  /** Whether the first operand stands where a filter can. */
  boolean mayHaveFilter() {
    return !operands.isEmpty() && operandsBeforeSeparator != 0;
  }

  /** Whether the first operand is set apart as a filter, by its place or by {@code --}. */
  boolean filterIsExplicit() {
    boolean hasOption = !ownOptions.isEmpty() || !lsOptions.isEmpty();
    return filterIsCertain()
        || operandIndex(0) == 0 && (hasOption || operandsBeforeSeparator != NOWHERE);
  }

  /** Whether it is the only operand before {@code --}, and so cannot have been meant as a file. */
  boolean filterIsCertain() {
    return operandsBeforeSeparator == 1;
  }
}
