package fls.ls;

import fls.dialect.Dialect;
import fls.dialect.Effect;
import fls.dialect.OptionTable;
import fls.names.Bytes;
import fls.process.Arguments;
import fls.process.Program;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The options of an unknown program, found out by trying each on a directory that every system has.
 * Even a letter that POSIX defines may mean something else: exa's -t takes a value.
 */
final class ProbedOptions extends OptionTable {
  private static final String SAMPLE = "/dev";

  /**
   * An entry and a heading, perhaps underlined. More lines than that are the directory's contents.
   */
  private static final int MOST_LINES_FOR_ONE_ENTRY = 3;

  private final Program program;
  private final Map<List<String>, Program.Captured> answers = new HashMap<>();

  ProbedOptions(Program program) {
    this.program = program;
  }

  @Override
  public List<OptionTable.Entry> lookUp(String name) {
    for (OptionTable.Entry entry : Dialect.OTHER.options().lookUp(name)) {
      if (entry.name().equals(name)) {
        return List.of(entry);
      }
    }
    // If it fails for another reason, it also will with a value, and ls then says why.
    boolean needsValue = run(List.of("-d", name)).status() != 0;
    return List.of(new OptionTable.Entry(Effect.UNKNOWN, name, needsValue, true, ""));
  }

  @Override
  public Effect effectOf(OptionTable.Entry entry, List<String> spelling) {
    if (entry.effect() != Effect.UNKNOWN) {
      return entry.effect();
    }
    String itself = onSample(List.of("-d"), spelling);
    if (Bytes.split(itself, '\n').size() - 1 > MOST_LINES_FOR_ONE_ENTRY) {
      return Effect.RECURSIVE;
    }
    if (!itself.isEmpty() && !itself.equals(SAMPLE + "\n")) {
      return Effect.DECORATES;
    }
    return onSample(List.of(), spelling).equals(SAMPLE + "\n")
        ? Effect.DIRECTORY_ITSELF
        : Effect.UNKNOWN;
  }

  private String onSample(List<String> before, List<String> spelling) {
    List<String> words = new ArrayList<>(before);
    words.addAll(spelling);
    words.addAll(List.of("--", SAMPLE));
    return run(words).output();
  }

  private Program.Captured run(List<String> words) {
    return answers.computeIfAbsent(
        words, all -> program.captureQuietly(new Arguments(LsProgram.NAME, all)));
  }
}
