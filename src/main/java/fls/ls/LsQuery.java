package fls.ls;

import fls.dialect.Dialect.Trait;
import fls.dialect.Effect;
import fls.dialect.LsOptions;
import fls.names.Bytes;
import fls.names.NameIndex;
import fls.names.Names;
import fls.names.PathText;
import fls.names.Records;
import fls.order.Indexes;
import fls.process.Arguments;
import fls.process.Capture;
import fls.process.Program;
import fls.system.Errno;
import fls.system.Failure;
import fls.system.Posix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Has the real ls list names without any formatting, to learn which it shows and in what order. */
final class LsQuery {
  /** {@code listed} has the indexes of the names that ls printed, or is null if in doubt. */
  record Answer(int @Nullable [] listed, int status, String errors) {}

  /** If ls is a script, the system adds the words of its #! line, which has up to 256 bytes. */
  private static final int INTERPRETER_BYTES = 300;

  private final Ls ls;
  private final Posix posix;
  private final LsOptions options;
  private final char terminator;

  LsQuery(Ls ls, LsOptions options) {
    this.ls = ls;
    this.options = options.withoutFormatting();
    posix = ls.context.posix();
    // --zero turns quoting off, and so would change the widths.
    terminator =
        ls.program.identify().endsNamesWithNul() && !options.has(Effect.BY_WIDTH) ? '\0' : '\n';
  }

  Run startOnEntries(String directory) {
    return new Run(directory, null, false);
  }

  /** The names must fit in {@link #operandBytes}. */
  Run startOnOperands(Names names) {
    return new Run("", names, options.dialect().has(Trait.FOLLOWS_OPERANDS));
  }

  /** What the operands of one run may cost. */
  long operandBytes() {
    long limit = Arguments.limit(posix, ls.program.program().path());
    return limit - beforeOperands(true, true).cost() - INTERPRETER_BYTES;
  }

  private Arguments beforeOperands(boolean areNames, boolean isNumbered) {
    List<String> words = new ArrayList<>(List.of(terminator == '\0' ? "--zero" : "-1"));
    words.addAll(areNames ? List.of("-d") : List.of());
    words.addAll(isNumbered ? List.of("-i") : List.of());
    words.addAll(options.words());
    words.add("--");
    return new Arguments(LsProgram.NAME, words);
  }

  /** Whether ls would report a name as an error, for another reason than that it has gone. */
  boolean failsOn(Names names, int index) {
    int result = posix.lstat(names.name(index)).result();
    boolean follows = options.follow() != Effect.FOLLOW_NONE;
    return names.has(index, Records.MISSING)
        || result != Errno.NO_SUCH_FILE
            && result != Errno.NOT_A_DIRECTORY
            && (result != 0 || follows && !posix.stat(names.name(index)).exists());
  }

  boolean mayBeMisordered(Answer answer) {
    return answer.status() != 0 && options.dialect().has(Trait.MISSING_NAMES_UPSET_ORDER);
  }

  /** For an answer that cannot be used. It passes on what ls had to say. */
  Failure refusal(Answer answer, String what, Failure.Kind ifFailed) {
    ls.checkOptions(); // The run had only some of the options, and ls may reject another.
    LsErrors errors = LsErrors.find(ls, answer.errors());
    if (answer.status() == 0 || errors.areAllOfMissingNames()) {
      return new Failure(
          Failure.Kind.OTHER,
          "the listing of this ls is ambiguous: it does not show some names exactly, such as those"
              + " with a newline; FLS_LS can name another ls");
    }
    posix.write(Posix.STDERR, Bytes.terminated(answer.errors()), answer.errors().length());
    String text = "ls failed with status " + answer.status() + " while it listed " + what;
    return new Failure(ifFailed, text).withStatus(answer.status());
  }

  /** An ls that is running, on a directory or on some operands. */
  final class Run {
    private final String directory;
    private final @Nullable Names operands;
    private final boolean isNumbered;
    private final Capture capture;

    private Run(String directory, @Nullable Names operands, boolean isNumbered) {
      this.directory = directory;
      this.operands = operands;
      this.isNumbered = isNumbered;
      Arguments command = beforeOperands(operands != null, isNumbered);
      if (operands == null) {
        // Without a slash, some would take a link to a directory for a file under -i. But "." stays
        // as it is, since early uutils sorts whole paths under -v.
        command.add(directory.equals(".") ? directory : PathText.asPrefix(directory));
      }
      for (int i = 0; operands != null && i < operands.size(); i++) {
        command.addRecord(operands.bytes(i), operands.start(i));
      }
      capture = ls.program.program().startCapture(command);
    }

    void cancel() {
      capture.close();
    }

    /** Looks for some names in the output. If that leaves a doubt, ls runs again with -i. */
    Answer finish(Names names) {
      NameIndex index = new NameIndex(names); // While ls is still at work.
      Program.Captured run = capture.finish();
      OutputParser parser = new OutputParser(names, index, run.bytes(), terminator);
      if (isNumbered) {
        Names paths = operands != null ? names : names.withPrefix(PathText.asPrefix(directory));
        boolean follows = options.follow() != Effect.FOLLOW_NONE;
        int[] listed = parser.readNumbered(InodeNumbers.of(ls.context, paths, follows));
        return new Answer(listed, run.status(), run.errors());
      }
      int[] listed = parser.readPlain();
      return listed == null
          ? new Run(directory, operands, true).finish(names)
          : new Answer(listed, run.status(), run.errors());
    }

    /** An operand that ls left out, and could list now, must have been away when ls complained. */
    int[] finishOperands(Names names) {
      Answer answer = finish(names);
      int[] listed = answer.listed();
      if (listed != null && listed.length < names.size()) {
        BitSet isListed = Indexes.setOf(listed);
        int[] back =
            Indexes.those(
                Indexes.upTo(names.size()),
                i -> !isListed.get(i) && posix.lstat(names.name(i)).exists() && !failsOn(names, i));
        int complaints = Bytes.split(answer.errors(), '\n').size() - 1;
        listed = back.length <= complaints && answer.status() <= Failure.TROUBLE ? listed : null;
      }
      if (listed == null) {
        throw refusal(answer, "the names to be sorted", Failure.Kind.OTHER);
      }
      boolean isShort = listed.length > 1 && listed.length < names.size();
      return isShort && mayBeMisordered(answer) ? askedAgain(names, listed) : listed;
    }

    private int[] askedAgain(Names names, int[] indexes) {
      Arrays.sort(indexes);
      Names rest = names.those(indexes);
      int[] listed = startOnOperands(rest).finishOperands(rest);
      Arrays.setAll(listed, i -> indexes[listed[i]]);
      return listed;
    }
  }
}
