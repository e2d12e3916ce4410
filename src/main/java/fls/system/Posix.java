package fls.system;

import fls.names.Bytes;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The system calls that concern one thing at a time, on byte strings. */
public final class Posix {
  public static final int STDIN = 0;
  public static final int STDOUT = 1;
  public static final int STDERR = 2;

  /** Every system takes a path this long. */
  public static final int SHORTEST_PATH_LIMIT = 1023;

  private final SystemCalls calls;
  private byte @Nullable [] environment;

  public Posix(SystemCalls calls) {
    this.calls = calls;
  }

  /** For the packages that run programs and make calls in batches. */
  public SystemCalls calls() {
    return calls;
  }

  private long fact(int which) {
    return calls.fact(which, 0);
  }

  public long realUser() {
    return fact(SystemCalls.REAL_USER);
  }

  public long effectiveUser() {
    return fact(SystemCalls.EFFECTIVE_USER);
  }

  public long effectiveGroup() {
    return fact(SystemCalls.EFFECTIVE_GROUP);
  }

  public boolean isBrokenPipe(int fd) {
    return calls.fact(SystemCalls.IS_BROKEN_PIPE, fd) == 1;
  }

  /** Whether the command has opened it, and not been handed it. A library never knows. */
  public boolean isOwnDescriptor(int fd) {
    return calls.fact(SystemCalls.IS_OWN_DESCRIPTOR, fd) == 1;
  }

  public long descriptorLimit() {
    return fact(SystemCalls.DESCRIPTOR_LIMIT);
  }

  /** The length of the longest path that the system takes. */
  public int longestPath() {
    return isLinux() ? 4095 : SHORTEST_PATH_LIMIT;
  }

  public boolean isLinux() {
    return fact(SystemCalls.IS_LINUX) == 1;
  }

  public boolean isTerminal(int fd) {
    return calls.fact(SystemCalls.IS_TERMINAL, fd) == 1;
  }

  /** False for a stream that is closed or full. */
  public boolean takesWrites(int fd) {
    return isTerminal(fd) || calls.write(fd, Bytes.NONE, 0, 0) == 0;
  }

  /** A clock that never jumps. */
  public long milliseconds() {
    return fact(SystemCalls.MILLISECONDS);
  }

  public int processors() {
    return (int) Math.max(1, fact(SystemCalls.PROCESSORS));
  }

  /** Nanoseconds since the epoch. */
  public long now() {
    return fact(SystemCalls.EPOCH_NANOSECONDS);
  }

  /** The epoch seconds of a time in the caller's zone, given as the number YYYYMMDDhhmmss. */
  public long localTime(long digits) {
    return calls.fact(SystemCalls.LOCAL_TIME, digits);
  }

  /** The reverse of {@link #localTime}. Negative if the time is out of range. */
  public long localDigits(long seconds) {
    return calls.fact(SystemCalls.LOCAL_DIGITS, seconds);
  }

  /**
   * Decodes one character of NUL-ended text in the caller's locale. Returns its length in bytes in
   * the high half and its wide character in the low half, or a negative number if it is invalid.
   */
  public long characterAt(byte[] text, int start) {
    long bytes = 0;
    for (int i = 0; i < Long.BYTES && text[start + i] != 0; i++) {
      bytes |= (text[start + i] & 0xFFL) << 8 * i;
    }
    return calls.fact(SystemCalls.FIRST_CHARACTER, bytes);
  }

  /**
   * The classes of a wide character in the caller's locale. From the lowest bit on: alnum, alpha,
   * blank, cntrl, digit, graph, lower, print, punct, space, upper, xdigit.
   */
  public int classesOf(int character) {
    return (int) calls.fact(SystemCalls.CHARACTER_CLASSES, character);
  }

  /** towlower in the caller's locale. */
  public int lowerCase(int character) {
    return (int) calls.fact(SystemCalls.LOWER_CASE, character);
  }

  /** Ends the threads that help with calls. They start again when they are needed. */
  public void endThreads() {
    calls.endThreads();
  }

  /** Every mount point on macOS; none on Linux, which lists them in /proc. */
  public List<String> mountPoints() {
    return strings(SystemCalls.MOUNT_POINTS);
  }

  /** Such as "apfs" on macOS; empty on Linux. */
  public String fileSystemType(int fd) {
    return text(SystemCalls.FILE_SYSTEM_TYPE, fd).replace("\0", "");
  }

  public List<String> arguments() {
    return strings(SystemCalls.ARGUMENTS);
  }

  private List<String> strings(int which) {
    List<String> words = Bytes.split(text(which, 0), '\0');
    words.remove(words.size() - 1);
    return words;
  }

  /**
   * Its entries, each with its NUL. Strings would take several times the memory, on every start.
   */
  public byte[] environment() {
    if (environment == null) {
      environment = bytes(SystemCalls.ENVIRONMENT, 0);
    }
    return environment;
  }

  public @Nullable String variable(String name) {
    byte[] entries = environment();
    String key = name + "=";
    for (int start = 0, end = 0; start < entries.length; start = ++end) {
      while (entries[end] != 0) {
        end++;
      }
      if (Bytes.startsWith(entries, start, key)) {
        return Bytes.string(entries, start + key.length(), end - start - key.length());
      }
    }
    return null;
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

  public Failure failure(Failure.Kind kind, String what, long error) {
    return new Failure(kind, describe(what, error), (int) error);
  }

  private String text(int which, int number) {
    byte[] bytes = bytes(which, number);
    return Bytes.string(bytes, 0, bytes.length);
  }

  private byte[] bytes(int which, int number) {
    byte[] bytes = new byte[calls.text(which, number, new byte[0])];
    calls.text(which, number, bytes);
    return bytes;
  }

  /** Returns 0 or the negated errno. */
  public int changeDirectory(String path) {
    return calls.changeDirectory(Bytes.terminated(path));
  }

  /** The target of a link, or null if the path is no link or cannot be read. */
  public @Nullable String readLink(String path) {
    // Most targets are short, and a page that is written to slows the start.
    for (int room = 128; ; room *= 8) {
      byte[] target = new byte[room];
      int length = calls.readlink(Bytes.terminated(path), target, room);
      if (length < room) {
        return length < 0 ? null : Bytes.string(target, 0, length);
      }
    }
  }

  public Status stat(String path) {
    return status(FileCall.STAT, path);
  }

  public Status lstat(String path) {
    return status(FileCall.LSTAT, path);
  }

  public Status status(FileCall call, String path) {
    Status status = new Status();
    askOne(call, path, status.reserve(1));
    return status;
  }

  /** Makes a call that has one number for an answer. */
  public long ask(FileCall call, String path) {
    return askOne(call, path, new long[1])[0];
  }

  private long[] askOne(FileCall call, String path, long[] answer) {
    calls.inspectOne(call.code, Bytes.terminated(path), answer);
    return answer;
  }

  /** fnmatch with FNM_PERIOD, in the caller's locale. */
  public boolean globMatches(byte[] pattern, byte[] names, int start) {
    return calls.globMatches(pattern, names, start);
  }

  /** strcoll in the caller's locale. */
  public int collate(byte[] left, int leftStart, byte[] right, int rightStart) {
    return calls.collate(left, leftStart, right, rightStart);
  }

  /** Fills some of the buffer from an offset on. Returns how much, which is 0 at the end. */
  public int readInput(byte[] buffer, int offset) {
    int count = calls.read(STDIN, buffer, offset, buffer.length - offset);
    if (count < 0) {
      throw failure(Failure.Kind.OTHER, "cannot read standard input", count);
    }
    return count;
  }

  /** Up to {@code limit} bytes of a file, or null if it cannot be read. */
  public @Nullable String readFile(String path, int limit) {
    int fd = calls.open(Bytes.terminated(path));
    if (fd < 0) {
      return null;
    }
    byte[] bytes = read(fd, 0, limit);
    calls.close(fd);
    return bytes == null ? null : Bytes.string(bytes, 0, bytes.length);
  }

  /** Reads to the end or up to a limit. Null if that fails. */
  public byte @Nullable [] read(int fd, int expected, int limit) {
    byte[] bytes = new byte[Math.min(limit, Math.max(expected, 4096))];
    int size = 0;
    int count = 1;
    while (count > 0 && size < limit) {
      if (size == bytes.length) {
        bytes = Arrays.copyOf(bytes, (int) Math.min(limit, size * 2L));
      }
      count = calls.read(fd, bytes, size, bytes.length - size);
      size += count;
    }
    return count < 0 ? null : size == bytes.length ? bytes : Arrays.copyOf(bytes, size);
  }

  /** Returns 0 or the negated errno. */
  public int write(int fd, byte[] bytes, int length) {
    int count = 0;
    for (int done = 0; done < length && count >= 0; done += count) {
      count = calls.write(fd, bytes, done, length - done);
    }
    return Math.min(count, 0);
  }
}
