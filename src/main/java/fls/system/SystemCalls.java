package fls.system;

import fls.names.Records;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/**
 * The raw binding to the operating system. The rest of fls uses {@link Posix}, fls.storage and
 * fls.process.
 *
 * <p>A method with the name of a function of libc does what that does, but returns {@code -errno}
 * if it fails. Paths and names are NUL-terminated bytes, and descriptors close on exec.
 *
 * <p>Each abstract method is the C function of the same name: clockGettime is fls_clock_gettime.
 * fls.tools.Glue writes the C header, and the code of both editions that calls C, from this file.
 */
public interface SystemCalls {
  /** An array that C fills. If only a part is passed, C returns how many items it has filled. */
  @Retention(RetentionPolicy.RUNTIME)
  @interface Out {}

  /**
   * An index into the array before it, from which C sees the array. In a call that may block, the
   * length of that part must follow.
   */
  @Retention(RetentionPolicy.RUNTIME)
  @interface Offset {}

  /** A call for which JNI may pin the arrays. For any other it copies them. */
  @Retention(RetentionPolicy.RUNTIME)
  @interface NeverBlocks {}

  // This process: native/self.c

  int SC_ARG_MAX = 0;
  int SC_NPROCESSORS_ONLN = 1;

  int RLIMIT_STACK = 0;
  int RLIMIT_NOFILE = 1;

  boolean isLinux();

  long getuid();

  long getgid();

  long geteuid();

  long getegid();

  /** Gives the first 32 effective capabilities, and then the permitted ones. None on macOS. */
  int capget(@Out int[] sets);

  long sysconf(int name);

  /** Returns the soft limit, which is Long.MAX_VALUE if there is none. */
  long getrlimit(int resource);

  /** Returns ru_nvcsw, the number of sleeps: of this thread on Linux, and of all on macOS. */
  long getrusage();

  /** Returns the number of processors that this process may use. Only on Linux. */
  int schedGetaffinity();

  // What the caller has handed over: native/caller.c

  /** Returns the size of the words, each with its NUL, and copies them if they fit. */
  int argv(@Out byte[] words, int size);

  /** The same for the variables. */
  int environ(@Out byte[] variables, int size);

  /** Whether the command has opened it, and not been handed it. A library never knows. */
  boolean isOwnDescriptor(int fd);

  // Time: native/time.c

  int CLOCK_REALTIME = 0;
  int CLOCK_MONOTONIC = 1;
  int CLOCK_THREAD_CPUTIME_ID = 2;

  /** Returns nanoseconds. */
  long clockGettime(int clock);

  /** The year is the whole number, and January is 1. The zone decides about summer time. */
  long mktime(int year, int month, int day, int hour, int minute, int second);

  /** Gives the six numbers that {@link #mktime} takes. */
  int localtime(long seconds, @Out int[] fields);

  // Users and groups: native/users.c

  /** Returns the user's id, or -ENOENT if nobody has the name. */
  long getpwnam(byte[] name);

  long getgrnam(byte[] name);

  // Text, in the caller's locale: native/locale.c

  @NeverBlocks
  int mbrlen(byte[] text, @Offset int start);

  /** Returns the wide character. */
  @NeverBlocks
  int mbrtowc(byte[] text, @Offset int start);

  /** Takes the name of the class, such as "alpha". */
  boolean iswctype(int character, byte[] className);

  int towlower(int character);

  /** With FNM_PERIOD. Returns whether it matches. */
  @NeverBlocks
  boolean fnmatch(byte[] pattern, byte[] names, @Offset int start);

  @NeverBlocks
  int strcoll(byte[] left, @Offset int leftStart, byte[] right, @Offset int rightStart);

  int strxfrm(@Out byte[] key, byte[] text, int size);

  /** Returns whether the text is found. */
  @NeverBlocks
  boolean memmem(byte[] bytes, int length, byte[] text, int textLength);

  // Descriptors and paths: native/files.c

  int AT_FDCWD = -1;

  int SEEK_END = 2;

  int POLLIN = 1;
  int POLLOUT = 4;
  int POLLERR = 8;
  int POLLHUP = 16;

  /** Opens for reading, and never waits for a FIFO's writer. */
  int open(byte[] path);

  /** Opens a directory that is no link, only to look up names in it: with O_PATH on Linux. */
  int openat(int parent, byte[] name);

  int pipe(@Out int[] ends);

  /** fcntl with F_DUPFD_CLOEXEC. */
  int dupfd(int fd, int least);

  void close(int fd);

  int read(int fd, @Out byte[] buffer, @Offset int offset, int length);

  int write(int fd, byte[] buffer, @Offset int offset, int length);

  long lseek(int fd, long offset, int whence);

  /** Replaces the events that are awaited by those that have happened. */
  int poll(int[] descriptors, @Out int[] events, int count, int milliseconds);

  boolean isatty(int fd);

  int chdir(byte[] path);

  /** Returns the length of the path. */
  int getcwd(@Out byte[] path, int size);

  /** Returns the length of the resolved path, and gives it whole only if it fits. */
  int realpath(byte[] path, @Out byte[] resolved, int size);

  /** Returns the length of the text. */
  int strerror(int number, @Out byte[] text, int size);

  /** Like {@link #argv}, for the type and the place of a descriptor's mount. Only on macOS. */
  int fstatfs(int fd, @Out byte[] typeAndPath, int size);

  /** The same for every mount, with MNT_NOWAIT, so that no server is asked. */
  int getfsstat(@Out byte[] typesAndPaths, int size);

  // Questions about a name: native/status.c

  /** How often a call to storage is made while it answers EINTR. No signal comes that often. */
  int MOST_TRIES = 8;

  int F_OK = 0;
  int X_OK = 1;
  int W_OK = 2;
  int R_OK = 4;

  // The flags of fstatat.
  int NO_FOLLOW = 1;
  int WITH_BIRTH = 2;

  /**
   * Whatever the kernel remembers will do, and the id of the mount is wanted. Only statx can do
   * that: without it, as on macOS, the call is a plain one and may wait for a server.
   */
  int CACHED = 8;

  // The fields of a status. A time takes two: seconds, then nanoseconds.
  int STATUS_RESULT = 0;
  int STATUS_MODE = 1;
  int STATUS_OWNER = 2;
  int STATUS_GROUP = 3;
  int STATUS_SIZE = 4;
  int STATUS_DEVICE = 5;
  int STATUS_INODE = 6;
  int STATUS_ACCESSED = 7;
  int STATUS_MODIFIED = 9;
  int STATUS_CHANGED = 11;
  int STATUS_BORN = 13;
  int STATUS_MOUNT = 15;
  int STATUS_FIELDS = 16;

  void fstatat(int directory, byte[] name, @Out long[] status, int flags);

  /** With AT_EACCESS. */
  int faccessat(int directory, byte[] name, int mode);

  int access(byte[] path, int mode);

  int readlinkat(int directory, byte[] name, @Out byte[] target, int size);

  // Directories: native/entries.c. A call whose name begins with "start" leaves its work to other
  // threads if it may use more than one. The next call on that directory completes the work.

  int RECORD_HEADER = Records.HEADER;

  /** Reads what one system call gives. */
  int READ_ONCE = 16;

  /** Reads until the capacity is used, or the directory ends. */
  int READ_FULL = 32;

  /** Sets O_NOATIME where that is allowed. */
  int KEEP_ACCESS_TIME = 64;

  /** The position of a directory whose entries have all been read. */
  int AT_END = -1;

  /**
   * Returns a handle. The flags are {@link #NO_FOLLOW}, {@link #KEEP_ACCESS_TIME}, and one of those
   * for reading if {@link #startReaddir} is to follow at once.
   */
  long startOpendir(int parent, byte[] name, int flags, int capacity, long end, int threads);

  /** Reads {@link Records} from position {@code from}, and stops before {@code end}, unless 0. */
  void startReaddir(long directory, int flags, int capacity, long from, long end, int threads);

  void startClosedir(long directory, int threads);

  /** Returns the error if the directory could not be opened. */
  int dirfd(long directory);

  /** Gives the {@link #CACHED} status of its ".", as it was just after the opening. */
  void dirstat(long directory, @Out long[] status);

  /** The size of the records that were read last. */
  int bytesRead(long directory);

  /** Copies those records. It must follow {@link #bytesRead}. */
  @NeverBlocks
  void copyEntries(long directory, @Out byte[] buffer, @Offset int offset, int length);

  long telldir(long directory);

  /** Also frees the handle, so it is needed after a failure and after startClosedir too. */
  void closedir(long directory);

  // Calls for many names, side by side: native/batch.c and native/pool.c

  // The calls of callEach; see FileCall. The low bits hold the flags or the mode.
  int FSTATAT = 0x100;
  int FACCESSAT = 0x200;
  int IS_EMPTY = 0x400;
  int READLINKAT = 0x1000;
  int ACL_SIZE = 0x2000;
  int CALL_BITS = 0xFF00;

  /** Answers from the name at {@code first} on, as a {@link CallBatch} describes it. */
  int callEach(
      int call,
      int[] directories,
      byte[] names,
      int[] starts,
      int first,
      @Out long[] answers,
      @Offset int offset,
      int length,
      int threads,
      int namesPerTurn,
      int microseconds);

  /** Returns the index of the first name that has no answer yet. */
  default int inspect(CallBatch batch) {
    return batch.send(this);
  }

  /** Inspects for a filter's file tests, which an edition may answer by other means. */
  default int testFiles(CallBatch batch) {
    return inspect(batch);
  }

  /** Ends the threads that help with calls. They start again when they are needed. */
  void endThreads();

  // Other programs: native/process.c and native/children.c

  /** Hands over the caller's signals, descriptors and environment. */
  int execve(byte[] path, byte[] words, int count);

  /**
   * Like execve in a child, with three descriptors as its standard streams. Returns its id.
   *
   * @param takesKeyboard whether Ctrl-C and Ctrl-\ are left to the child while it runs
   */
  int spawn(byte[] path, byte[] words, int count, int[] streams, boolean takesKeyboard);

  /** The last signal that was left to a child, or 0. */
  int keyboardSignal();

  /** Returns a child's exit status, or the negated signal that ended it or is ending us. */
  int waitpid(int pid);

  /** Whether {@link #waitpid} would return at once. */
  boolean hasEnded(int pid);

  /** Until the last child has ended, leaves the signals to a thread that does nothing else. */
  void startSignalThread();

  /** With SIGKILL. */
  void kill(int pid);

  /** Kills the children, and lets the signal take its default action on this process. */
  void raise(int signal);
}
