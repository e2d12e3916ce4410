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
  private @Nullable Environment environment;

  public Posix(SystemCalls calls) {
    this.calls = calls;
  }

  /** For the packages that run programs and make calls in batches. */
  public SystemCalls calls() {
    return calls;
  }

  public long realUser() {
    return calls.getuid();
  }

  public long effectiveUser() {
    return calls.geteuid();
  }

  public long effectiveGroup() {
    return calls.getegid();
  }

  /** The id of the user with this name, or {@link Errno#NO_SUCH_FILE} if there is none. */
  public long userId(String name) {
    return calls.getpwnam(Bytes.terminated(name));
  }

  public long groupId(String name) {
    return calls.getgrnam(Bytes.terminated(name));
  }

  public boolean isBrokenPipe(int fd) {
    int[] events = {SystemCalls.POLLOUT};
    return calls.poll(new int[] {fd}, events, 1, 0) > 0
        && (events[0] & (SystemCalls.POLLERR | SystemCalls.POLLHUP)) != 0;
  }

  /** Whether the command has opened it, and not been handed it. A library never knows. */
  public boolean isOwnDescriptor(int fd) {
    return calls.isOwnDescriptor(fd);
  }

  public long descriptorLimit() {
    return Math.min(calls.getrlimit(SystemCalls.RLIMIT_NOFILE), Integer.MAX_VALUE);
  }

  /** The length of the longest path that the system takes. */
  public int longestPath() {
    return isLinux() ? 4095 : SHORTEST_PATH_LIMIT;
  }

  public boolean isLinux() {
    return calls.isLinux();
  }

  public boolean isTerminal(int fd) {
    return calls.isatty(fd);
  }

  /** False for a stream that is closed or full. */
  public boolean takesWrites(int fd) {
    return isTerminal(fd) || calls.write(fd, Bytes.NONE, 0, 0) == 0;
  }

  /** A clock that never jumps. */
  public long milliseconds() {
    return calls.clockGettime(SystemCalls.CLOCK_MONOTONIC) / 1_000_000;
  }

  /** A running total of this thread's time off the processor. */
  public long idleMicroseconds() {
    long busy = calls.clockGettime(SystemCalls.CLOCK_THREAD_CPUTIME_ID);
    return (calls.clockGettime(SystemCalls.CLOCK_MONOTONIC) - busy) / 1000;
  }

  /** How often this thread has left the processor of its own accord. Negative if unknown. */
  public long sleeps() {
    return calls.getrusage();
  }

  public void sleep(int milliseconds) {
    calls.poll(new int[0], new int[0], 0, milliseconds);
  }

  public int processors() {
    int allowed = calls.schedGetaffinity();
    return allowed > 0
        ? allowed
        : (int) Math.max(1, calls.sysconf(SystemCalls.SC_NPROCESSORS_ONLN));
  }

  /** Nanoseconds since the epoch. */
  public long now() {
    return calls.clockGettime(SystemCalls.CLOCK_REALTIME);
  }

  /** Epoch seconds. Day 0 is the last day of the month before. */
  public long mktime(LocalTime time) {
    return calls.mktime(
        time.year(), time.month(), time.day(), time.hour(), time.minute(), time.second());
  }

  public LocalTime localtime(long seconds) {
    int[] fields = new int[6];
    int result = calls.localtime(seconds, fields);
    if (result < 0) {
      throw failure(Failure.Kind.OTHER, "cannot tell the local time", result);
    }
    return new LocalTime(fields[0], fields[1], fields[2], fields[3], fields[4], fields[5]);
  }

  /** The number of bytes in a character of NUL-ended text. Negative if none starts there. */
  public int characterLength(byte[] text, int start) {
    return calls.mbrlen(text, start);
  }

  /** The same for the wide character. */
  public int wideCharacter(byte[] text, int start) {
    return calls.mbrtowc(text, start);
  }

  /** Whether a wide character is in a class such as "alpha". An unknown class has no members. */
  public boolean isInClass(int character, String className) {
    return calls.iswctype(character, Bytes.terminated(className));
  }

  public int lowerCase(int character) {
    return calls.towlower(character);
  }

  /** Ends the threads that help with calls. They start again when they are needed. */
  public void endThreads() {
    calls.endThreads();
  }

  /** Every mount on macOS, without a request to any server. None on Linux, which has /proc. */
  public List<Mounted> mounts() {
    return Mounted.all(calls);
  }

  /** The mount of an open file on macOS, which may ask its server. Null if that fails. */
  public @Nullable Mounted fstatfs(int fd) {
    return Mounted.of(calls, fd);
  }

  public List<String> arguments() {
    byte[] words = new byte[calls.argv(Bytes.NONE, 0)];
    int size = calls.argv(words, words.length);
    List<String> arguments = Bytes.split(Bytes.string(words, 0, size), '\0');
    arguments.remove(arguments.size() - 1);
    return arguments;
  }

  public Environment environment() {
    if (environment == null) {
      environment = new Environment(calls);
    }
    return environment;
  }

  public @Nullable String variable(String name) {
    return environment().valueOf(name);
  }

  /** The value of a variable, where empty counts as unset. */
  public String variableOr(String name, String fallback) {
    String value = variable(name);
    return value == null || value.isEmpty() ? fallback : value;
  }

  /** Empty if the directory has no path. */
  public String workingDirectory() {
    byte[] path = new byte[longestPath() + 1];
    return Bytes.string(path, 0, Math.max(0, calls.getcwd(path, path.length)));
  }

  /** The path from the root, without links, . and .. */
  public RealPath realPath(String path) {
    // Most paths are short, and --skip resolves each link.
    byte[] resolved = new byte[256];
    int length = calls.realpath(Bytes.terminated(path), resolved, resolved.length);
    while (length >= resolved.length) {
      resolved = new byte[length + 1];
      length = calls.realpath(Bytes.terminated(path), resolved, resolved.length);
    }
    return new RealPath(Bytes.string(resolved, 0, Math.max(0, length)), Math.min(0, length));
  }

  /** A message of the form "what: cause". */
  public String describe(String what, long error) {
    byte[] cause = new byte[256];
    return what + ": " + Bytes.string(cause, 0, calls.strerror((int) -error, cause, cause.length));
  }

  public Failure failure(Failure.Kind kind, String what, long error) {
    return new Failure(kind, describe(what, error), (int) error);
  }

  /** Returns 0 or the negated errno. */
  public int changeDirectory(String path) {
    return calls.chdir(Bytes.terminated(path));
  }

  /** The target of a link, or null if the path is no link or cannot be read. */
  public @Nullable String readLink(String path) {
    // Most targets are short, and a page that is written to slows the start.
    for (int room = 128; ; room *= 8) {
      byte[] target = new byte[room];
      int length = calls.readlinkat(SystemCalls.AT_FDCWD, Bytes.terminated(path), target, room);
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
    return stat(SystemCalls.AT_FDCWD, call, path);
  }

  /** The call must be one that {@link FileCall#givesStatus gives a status}. */
  public Status stat(int directory, FileCall call, String name) {
    Status status = new Status();
    calls.fstatat(directory, Bytes.terminated(name), status.reserve(1), call.flags());
    return status;
  }

  /** Returns 0 if exec would be allowed, or else the negated errno. */
  public int mayRun(String path) {
    byte[] name = Bytes.terminated(path);
    int result = calls.faccessat(SystemCalls.AT_FDCWD, name, SystemCalls.X_OK);
    // Old seccomp profiles refuse faccessat2, which libc tries for any faccessat.
    return result == Errno.NOT_PERMITTED ? calls.access(name, SystemCalls.X_OK) : result;
  }

  /** Opens a directory that is no link, only to look up names in it. Or the negated errno. */
  public int openPath(int parent, String name) {
    return calls.openat(parent, Bytes.terminated(name));
  }

  /** A copy of a descriptor with at least this number, or the negated errno. */
  public int dup(int fd, int least) {
    return calls.dupfd(fd, least);
  }

  /** Moves to the end, and returns that position or the negated errno. */
  public long seekEnd(int fd) {
    return calls.lseek(fd, 0, SystemCalls.SEEK_END);
  }

  public void close(int fd) {
    calls.close(fd);
  }

  /** fnmatch with FNM_PERIOD, in the caller's locale. */
  public boolean globMatches(byte[] pattern, byte[] names, int start) {
    return calls.fnmatch(pattern, names, start);
  }

  /** strcoll in the caller's locale. */
  public int collate(byte[] left, int leftStart, byte[] right, int rightStart) {
    return calls.strcoll(left, leftStart, right, rightStart);
  }

  /** False for C, for most C.UTF-8 and for a locale that is not installed: bytes give the order. */
  public boolean localeHasRules() {
    // ASCII, because macOS makes text that is invalid in the locale its own key.
    byte[] sample = Bytes.terminated("a.B_z-1A");
    byte[] key = new byte[sample.length];
    return calls.strxfrm(key, sample, key.length) >= key.length || !Arrays.equals(key, sample);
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
    return FileContents.read(calls, path, limit);
  }

  /** Whether a file holds a short text. False if it cannot be read. */
  public boolean fileContains(String path, String text) {
    return FileContents.contains(calls, path, text);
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
