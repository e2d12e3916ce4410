package fls.ls;

import fls.dialect.Dialect;
import fls.dialect.Effect;
import fls.dialect.OptionTable;
import fls.names.Bytes;
import fls.process.Program;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes the table of an unknown program, by trying each option of a command line on a directory
 * that every system has. An option of POSIX means what POSIX says, unless it takes a value.
 */
final class ProbedOptions {
  private static final String SAMPLE = "/dev";

  /** An entry and a heading, perhaps underlined. More lines are the directory's contents. */
  private static final int MOST_LINES_FOR_ONE_ENTRY = 3;

  private final Program program;
  private final OptionTable table = new OptionTable();

  /** Options that mean the same wherever they take no value, or wherever they take one. */
  private final OptionTable usual =
      Dialect.POSIX
          .options()
          .row(Effect.IGNORE, "-I= --ignore=")
          .row(Effect.HIDE, "--hide=")
          .row(Effect.ALL, "--all")
          .row(Effect.ALMOST_ALL, "--almost-all");

  private ProbedOptions(Program program) {
    this.program = program;
    table.row(Effect.DIRECTORY_ITSELF, "-d");
    table.row(Effect.RECURSIVE, "-R --recursive --recurse --tree");
    table.row(Effect.INFORMS, "--help --version");
  }

  static OptionTable probe(Program program, List<String> line) {
    ProbedOptions probed = new ProbedOptions(program);
    for (int i = 0; i < line.size(); i++) {
      if (line.get(i).startsWith("-")) {
        probed.learnWord(line.get(i), line.subList(i + 1, Math.min(i + 2, line.size())));
      }
    }
    return probed.table;
  }

  private void learnWord(String word, List<String> following) {
    if (word.startsWith("--")) {
      int equals = word.indexOf('=');
      learn(equals < 0 ? word : word.substring(0, equals), word, following);
      return;
    }
    boolean restIsValue = false;
    for (int at = 1; at < word.length() && !restIsValue; at++) {
      restIsValue = learn("-" + word.charAt(at), "-" + word.substring(at), following);
    }
  }

  /**
   * Adds an option to the table, and returns whether it needs a value.
   *
   * @param typed the option with the rest of its word
   */
  private boolean learn(String name, String typed, List<String> following) {
    OptionTable.Entry known = entry(table, name);
    if (known != null) {
      return known.needsValue();
    }
    // If it fails for another reason, it also will with a value, and ls then says why.
    boolean needsValue = program.capture(Ls.command(List.of("-d", name)), true).status() != 0;
    List<String> spelling =
        new ArrayList<>(List.of(needsValue || name.startsWith("--") ? typed : name));
    spelling.addAll(needsValue && typed.equals(name) ? following : List.of());
    OptionTable.Entry same = entry(usual, name);
    Effect effect =
        same != null && same.needsValue() == needsValue ? same.effect() : effectOf(spelling);
    if (effect == Effect.UNKNOWN && hidesEntries(needsValue ? List.of(name, "*") : spelling)) {
      effect = Effect.OTHER_CHOICE;
    }
    table.row(effect, name + (needsValue ? "=" : "?"));
    return needsValue;
  }

  private static OptionTable.@Nullable Entry entry(OptionTable table, String name) {
    List<OptionTable.Entry> entries = table.lookUp(name);
    return entries.isEmpty() || !entries.get(0).name().equals(name) ? null : entries.get(0);
  }

  private Effect effectOf(List<String> spelling) {
    String bare = onSample(List.of("-d"), List.of());
    String itself = onSample(List.of("-d"), spelling);
    if (Bytes.split(itself, '\n').size() - 1 > MOST_LINES_FOR_ONE_ENTRY) {
      return Effect.RECURSIVE;
    }
    if (!itself.isEmpty() && !itself.equals(bare)) {
      return Effect.DECORATES;
    }
    boolean standsForD = !bare.isEmpty() && onSample(List.of(), spelling).equals(bare);
    return standsForD ? Effect.DIRECTORY_ITSELF : Effect.UNKNOWN;
  }

  /** It goes by the words of the listing, since a grid has fewer lines for the same entries. */
  private boolean hidesEntries(List<String> spelling) {
    Program.Captured with = run(List.of(), spelling);
    return with.status() == 0
        && countWords(with.output()) < countWords(onSample(List.of(), List.of()));
  }

  private static int countWords(String text) {
    List<String> words = Bytes.split(text.replace('\n', ' ').replace('\t', ' '), ' ');
    words.removeIf(String::isEmpty);
    return words.size();
  }

  /** Empty if it fails. */
  private String onSample(List<String> before, List<String> spelling) {
    Program.Captured run = run(before, spelling);
    return run.status() == 0 ? run.output() : "";
  }

  private Program.Captured run(List<String> before, List<String> spelling) {
    List<String> words = new ArrayList<>(before);
    words.addAll(spelling);
    words.addAll(List.of("--", SAMPLE));
    return program.capture(Ls.command(words), true);
  }
}
