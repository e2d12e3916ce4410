package fls.posix;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The system calls that concern one thing at a time, on byte strings. */
public final class Posix {
  public static final int STDIN = 0;
  public static final int STDOUT = 1;
  public static final int STDERR = 2;

  private final SystemCalls calls;
  private @Nullable String environment;

  public Posix(SystemCalls calls) {
    this.calls = calls;
  }

  public SystemCalls calls() {
    return calls;
  }

  public long fact(int which) {
    return calls.fact(which, 0);
  }

  public boolean isLinux() {
    return fact(SystemCalls.IS_LINUX) == 1;
  }

  public boolean isTerminal(int fd) {
    return calls.fact(SystemCalls.IS_TERMINAL, fd) == 1;
  }

  public List<String> arguments() {
    List<String> words = Bytes.split(text(SystemCalls.ARGUMENTS, 0), '\0');
    words.remove(words.size() - 1);
    return words;
  }

  public @Nullable String variable(String name) {
    if (environment == null) {
      environment = "\0" + text(SystemCalls.ENVIRONMENT, 0);
    }
    int at = environment.indexOf("\0" + name + "=");
    int start = at + name.length() + 2;
    return at < 0 ? null : environment.substring(start, environment.indexOf('\0', start));
  }

  /** The value of a variable, where empty counts as unset. */
  public String variableOr(String name, String fallback) {
    String value = variable(name);
    return value == null || value.isEmpty() ? fallback : value;
  }

  /** Empty if the directory has no path. */
  public String workingDirectory() {
    return text(SystemCalls.WORKING_DIRECTORY, 0).replace("\0", "");
  }

  /** A message of the form "what: cause". */
  public String describe(String what, long error) {
    return what + ": " + text(SystemCalls.ERROR_TEXT, (int) -error).replace("\0", "");
  }

  public Failure failure(int status, String what, long error) {
    return new Failure(status, describe(what, error), (int) error);
  }

  String text(int which, int number) {
    byte[] bytes = new byte[calls.text(which, number, new byte[0])];
    calls.text(which, number, bytes);
    return Bytes.string(bytes, 0, bytes.length);
  }

  public Status stat(String path) {
    return status(SystemCalls.STAT, path);
  }

  public Status lstat(String path) {
    return status(SystemCalls.LSTAT, path);
  }

  private Status status(int question, String path) {
    Status status = new Status();
    inspectOne(question, path, status.reserve(1));
    return status;
  }

  /** Asks a question that has one number for an answer. */
  public long ask(int question, String path) {
    long[] answer = new long[1];
    inspectOne(question, path, answer);
    return answer[0];
  }

  private void inspectOne(int question, String path, long[] answer) {
    byte[] name = Bytes.terminated(path);
    calls.inspect(question, SystemCalls.CURRENT_DIRECTORY, name, new int[1], 1, answer, 1);
  }

  /** Asks a question about each of some paths. */
  public void inspect(int question, Batch paths, long[] answers, int threads) {
    calls.inspect(
        question,
        SystemCalls.CURRENT_DIRECTORY,
        paths.bytes(),
        paths.starts(),
        paths.size(),
        answers,
        threads);
  }

  /** Up to {@code limit} bytes of a file, or null if it cannot be read. */
  public @Nullable String readFile(String path, int limit) {
    int fd = calls.open(Bytes.terminated(path), false);
    return fd < 0 ? null : readAndClose(fd, limit);
  }

  @Nullable String readAndClose(int fd, int limit) {
    byte[] bytes = new byte[Math.min(limit, 4096)];
    int size = 0;
    int count = 1;
    while (count > 0 && size < limit) {
      if (size == bytes.length) {
        bytes = Arrays.copyOf(bytes, Math.min(limit, size * 2));
      }
      count = calls.read(fd, bytes, size, bytes.length - size);
      size += count;
    }
    calls.close(fd);
    return count < 0 ? null : Bytes.string(bytes, 0, size);
  }

  /** Writes everything. Returns 0 or the negated errno. */
  public int write(int fd, byte[] bytes, int length) {
    int done = 0;
    while (done < length) {
      int count = calls.write(fd, bytes, done, length - done);
      if (count < 0) {
        return count;
      }
      done += count;
    }
    return 0;
  }

  public int write(int fd, String text) {
    return write(fd, Bytes.terminated(text), text.length());
  }

  /** Writes to standard output, and fails if that does. */
  public void print(String text) {
    checkWritten(write(STDOUT, text), Failure.TROUBLE);
  }

  public void checkWritten(int result, int failureStatus) {
    if (result < 0) {
      throw failure(failureStatus, "write error", result);
    }
  }
}
