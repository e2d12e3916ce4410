package fls.ls;

import fls.context.Context;
import fls.dialect.Dialect.Trait;
import fls.dialect.Effect;
import fls.dialect.LsOptions;
import fls.names.Names;
import fls.names.PathText;
import fls.names.Quote;
import fls.process.Arguments;
import fls.process.Program;
import fls.system.Failure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Has the real ls list names without any formatting, to learn which it shows and in what order. */
final class LsQuery {
  /** If ls is a script, the system adds the words of its #! line, which has up to 256 bytes. */
  private static final int INTERPRETER_BYTES = 300;

  private final Context context;
  private final Program program;
  private final LsOptions options;
  private char terminator;

  // The last run.
  private Arguments command = new Arguments(LsProgram.NAME, List.of());
  private int status;
  private boolean isAmbiguous;

  LsQuery(Context context, Program program, LsOptions options) {
    this.context = context;
    this.program = program;
    this.options = options.withoutFormatting();
    // --zero turns quoting off, and so would change the widths.
    terminator =
        options.dialect().hasOption("--zero") && !options.has(Effect.BY_WIDTH) ? '\0' : '\n';
  }

  /** The indexes of the entries that ls shows of a directory. It fails if they are in doubt. */
  int[] shownEntries(String directory, Names entries, Runnable checkOptions) {
    int[] listed = ofEntries(directory, entries);
    // Only a broken link excuses an error; any other could mean that the listing is cut short.
    Names paths = status == 0 ? entries : entries.withPrefix(PathText.asPrefix(directory));
    if (listed == null || failed(paths, options.follow() != Effect.FOLLOW_NONE)) {
      // This run had only some of the options. If ls rejects one of the others, that is reported.
      checkOptions.run();
      throw refusal(paths, Quote.name(directory), Failure.Kind.UNREADABLE_DIRECTORY);
    }
    return listed;
  }

  /** The indexes of those entries that ls lists for a directory, in its order; null if in doubt. */
  int @Nullable [] ofEntries(String directory, Names entries) {
    // Without a slash, some would take a link to a directory for a file under -i. But "." stays as
    // it is, since early uutils sorts whole paths under -v.
    String operand = directory.equals(".") ? directory : PathText.asPrefix(directory);
    return locate(entries, List.of(operand), false);
  }

  /** The same for names that are given to ls, which must fit in {@link #operandBytes}. */
  int @Nullable [] ofOperands(Names names) {
    List<String> operands = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      operands.add(names.name(i));
    }
    // Of a name that is given twice, a reversed sort lists the later copy first.
    boolean isReversed = options.has(Effect.REVERSE) && options.lastSort() != Effect.UNSORTED;
    int last = names.size() - 1;
    int[] indexes = new int[names.size()];
    Arrays.setAll(indexes, i -> isReversed ? last - i : i);
    int[] listed = locate(names.select(indexes), operands, true);
    for (int i = 0; isReversed && listed != null && i < listed.length; i++) {
      listed[i] = last - listed[i];
    }
    return listed;
  }

  /** What the operands of one run may cost. */
  long operandBytes() {
    return Arguments.limit(context.posix(), program.path())
        - command(List.of(), true, true).cost()
        - INTERPRETER_BYTES;
  }

  /** Whether ls lists a name if it is given one, rather than reporting an error. */
  boolean wouldList(String name) {
    boolean listsBroken = options.dialect().has(Trait.LISTS_BROKEN_OPERANDS);
    return (listsBroken ? context.posix().lstat(name) : context.posix().stat(name)).exists();
  }

  /** Whether the last run of ls failed, and a broken link that it was to follow is not why. */
  private boolean failed(Names paths, boolean follows) {
    return status != 0 && !(follows && LinkOperands.anyIsBroken(context, paths));
  }

  /** For a listing that cannot be used. If ls failed, it is run again to say why. */
  Failure refusal(Names paths, String what, Failure.Kind ifFailed) {
    if (failed(paths, isAmbiguous && options.follow() != Effect.FOLLOW_NONE)) {
      program.capture(command, false);
      return new Failure(ifFailed, "ls failed with status " + status + " while it listed " + what)
          .withStatus(status);
    }
    return new Failure(
        Failure.Kind.OTHER,
        "the listing of this ls is ambiguous: it does not show some names exactly, such as those"
            + " with a newline; FLS_LS can name another ls");
  }

  private int @Nullable [] locate(Names names, List<String> operands, boolean asOperands) {
    int mostLines = mostLines(names);
    boolean needsNumbers =
        terminator == '\n' && mostLines > 1
            || asOperands && options.dialect().has(Trait.FOLLOWS_OPERANDS);
    int[] listed = needsNumbers ? null : run(names, operands, asOperands, false).readPlain();
    if (listed == null) {
      Names paths = asOperands ? names : names.withPrefix(PathText.asPrefix(operands.get(0)));
      InodeNumbers inodes = InodeNumbers.of(context, paths, options.follow() != Effect.FOLLOW_NONE);
      listed = run(names, operands, asOperands, true).readNumbered(inodes, mostLines);
    }
    isAmbiguous = listed == null;
    return listed;
  }

  private static int mostLines(Names names) {
    int most = 1;
    for (int i = 0; i < names.size(); i++) {
      byte[] bytes = names.bytes(i);
      int lines = 1;
      for (int at = names.start(i); bytes[at] != 0; at++) {
        lines += bytes[at] == '\n' ? 1 : 0;
      }
      most = Math.max(most, lines);
    }
    return most;
  }

  /**
   * Errors are dropped: they may concern entries that do not match, and the listing repeats them.
   */
  private OutputParser run(
      Names names, List<String> operands, boolean asOperands, boolean numbered) {
    command = command(operands, asOperands, numbered);
    Program.Captured run = program.captureQuietly(command);
    status = run.status();
    if (status != 0 && terminator == '\0' && run.output().isEmpty()) {
      terminator = '\n'; // GNU ls has --zero only from 9.0 on.
      return run(names, operands, asOperands, numbered);
    }
    return new OutputParser(names, run.output(), terminator);
  }

  private Arguments command(List<String> operands, boolean asOperands, boolean numbered) {
    List<String> words = new ArrayList<>(List.of(terminator == '\0' ? "--zero" : "-1"));
    words.addAll(asOperands ? List.of("-d") : List.of());
    words.addAll(numbered ? List.of("-i") : List.of());
    words.addAll(options.words());
    words.add("--");
    words.addAll(operands);
    return new Arguments(LsProgram.NAME, words);
  }
}
