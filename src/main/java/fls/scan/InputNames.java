package fls.scan;

import fls.context.Context;
import fls.names.Bytes;
import fls.names.NameBatch;
import fls.names.Quote;
import fls.names.Utf8;
import fls.storage.FileCalls;
import fls.system.Errno;
import fls.system.Failure;
import fls.system.FileCall;
import fls.system.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads a list of names from standard input, by line or NUL-ended. */
public final class InputNames implements Operands {
  /** Far beyond any path that a system takes, yet small enough to hand to ls. */
  private static final int LONGEST_NAME = 32 * 1024;

  private static final String LONE_RETURNS =
      "lines seem to end in CR alone; convert with tr '\\r' '\\n'";
  private static final String LINES = "it seems to be lines; for those use --stdin";
  private static final String UTF8_MARK = "\357\273\277";

  private final Context context;
  private final boolean byLine;
  private final byte[] buffer = new byte[4 * LONGEST_NAME];
  private final List<String> pending = new ArrayList<>();
  private long line = 1;

  /** The bytes of an unfinished name, at the start of the buffer. */
  private int held;

  private boolean hasEnded;

  public InputNames(Context context, boolean byLine) {
    this.context = context;
    this.byLine = byLine;
  }

  /** The names that one read completes, so that none waits for a slow writer's next. */
  @Override
  public List<String> next() {
    List<String> names = new ArrayList<>();
    while (names.isEmpty() && !hasEnded) {
      read();
      if (byLine) {
        clean(pending, line - pending.size(), names::add);
      } else {
        names.addAll(pending);
      }
      pending.clear();
    }
    return names;
  }

  private void read() {
    byte separator = (byte) (byLine ? '\n' : 0);
    int start = 0;
    int end = held + context.posix().readInput(buffer, held);
    hasEnded = end == held;
    for (int at = held; at < end; at++) {
      if (buffer[at] == separator) {
        accept(start, at);
        start = at + 1;
      } else if (buffer[at] == 0) {
        throw nulInLine(start, end);
      } else if (at - start >= LONGEST_NAME) {
        throw tooLong(start, at);
      }
    }
    held = end - start;
    System.arraycopy(buffer, start, buffer, 0, held);
    if (hasEnded && held > 0) {
      String last = Bytes.string(buffer, 0, held);
      if (!byLine && last.endsWith("\n") && !context.posix().lstat(last).exists()) {
        context.console().say("the last name on standard input names no file: " + LINES);
      }
      accept(0, held);
    }
  }

  private void accept(int start, int end) {
    String name = Bytes.string(buffer, start, end - start);
    if (byLine && line == 1) {
      refuseWideMark(name);
      name = name.startsWith(UTF8_MARK) ? name.substring(UTF8_MARK.length()) : name;
    }
    pending.add(name);
    line++;
  }

  private Failure tooLong(int start, int end) {
    String text = Bytes.string(buffer, start, end - start);
    String what =
        (byLine ? "line " : "name ") + line + " is longer than " + LONGEST_NAME + " bytes";
    boolean hasCause = text.indexOf(byLine ? '\r' : '\n') >= 0;
    return invalid(what + (hasCause ? ": " + (byLine ? LONE_RETURNS : LINES) : ""));
  }

  private static void refuseWideMark(String start) {
    if (start.startsWith("\377\376\0\0") || start.startsWith("\0\0\376\377")) {
      throw wide("UTF-32");
    }
    if (start.startsWith("\377\376") || start.startsWith("\376\377")) {
      throw wide("UTF-16");
    }
  }

  private Failure nulInLine(int start, int end) {
    String text = Bytes.string(buffer, start, Math.min(end - start, 256));
    if (line == 1) {
      refuseWideMark(text);
    }
    if (line == 1 && alternates(text)) {
      return wide("UTF-16");
    }
    return invalid("line " + line + " holds a NUL byte; for NUL-ended names use --stdin0");
  }

  /**
   * UTF-16 without a mark has its NULs all at even or all at odd places, and many of them. So has a
   * NUL-ended list of one-letter names, but it has no line end and is short.
   */
  private static boolean alternates(String text) {
    int first = text.indexOf('\0');
    int nuls = 0;
    for (int at = first; at >= 0; at = text.indexOf('\0', at + 1)) {
      if ((at - first) % 2 != 0) {
        return false;
      }
      nuls++;
    }
    return text.contains("\0\n") || text.contains("\n\0") || nuls >= 8 && nuls * 3 > text.length();
  }

  private static Failure wide(String encoding) {
    return invalid(
        "it is " + encoding + " text; convert it with iconv -f " + encoding + " -t UTF-8");
  }

  private static Failure invalid(String reason) {
    return new Failure(Failure.Kind.OTHER, "cannot use standard input: " + reason);
  }

  /**
   * Makes names of lines that may come from an editor, from Windows or from git. A line that names
   * a file stands as it is. For one that does not, the likely cause is told; none is guessed.
   */
  private void clean(List<String> lines, long firstNumber, Consumer<String> action) {
    for (int index : missing(lines, line -> line.endsWith("\r"))) {
      String line = lines.get(index);
      lines.set(index, line.substring(0, line.length() - 1));
    }
    for (int index : missing(lines, line -> likelyCause(line) != null)) {
      String line = lines.get(index);
      if (line.replace('\t', ' ').replace(" ", "").isEmpty()) {
        lines.set(index, "");
      } else {
        String where = "line " + (firstNumber + index) + " of standard input, " + Quote.name(line);
        context.console().say(where + ", names no file: " + likelyCause(line));
      }
    }
    for (String line : lines) {
      if (!line.isEmpty()) {
        action.accept(line);
      }
    }
  }

  /** The indexes of the suspect lines that name nothing. */
  private List<Integer> missing(List<String> lines, Predicate<String> isSuspect) {
    List<Integer> suspects = new ArrayList<>();
    NameBatch batch = new NameBatch();
    for (int i = 0; i < lines.size(); i++) {
      if (isSuspect.test(lines.get(i))) {
        suspects.add(i);
        batch.add(lines.get(i));
      }
    }
    Status status = new FileCalls(context).statuses(FileCall.LSTAT, batch);
    List<Integer> missing = new ArrayList<>();
    for (int i = 0; i < suspects.size(); i++) {
      // In a directory that may not be searched, a name is not missing for a fault of its own.
      if (Errno.isAnswer(status.at(i).result(), context.posix())
          && (status.result() != Errno.PERMISSION_DENIED || batch.name(i).endsWith("\r"))) {
        missing.add(suspects.get(i));
      }
    }
    return missing;
  }

  private static @Nullable String likelyCause(String line) {
    if (line.indexOf('\r') >= 0) {
      return LONE_RETURNS;
    }
    if (line.endsWith(" ") || line.endsWith("\t")) {
      return "it has trailing spaces or tabs, which count as part of a name";
    }
    if (line.length() > 2 && line.startsWith("\"") && line.endsWith("\"")) {
      return "it is in quotes, as git writes unusual names; use git's -z and --stdin0";
    }
    return Utf8.isValid(line) ? null : "it is not UTF-8; convert another encoding with iconv";
  }
}
