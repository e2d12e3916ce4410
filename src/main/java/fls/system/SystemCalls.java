package fls.system;

import fls.names.Records;
import java.lang.annotation.Native;

/**
 * The raw binding to the operating system, which each edition implements once. It is narrow, and so
 * speaks in numbers; the rest of fls uses {@link Posix} and fls.storage.
 *
 * <p>Paths and names are NUL-terminated bytes. A call that fails returns {@code -errno}. The build
 * copies the constants into a C header.
 */
public interface SystemCalls {
  /** Stands for the current directory where a descriptor is expected. */
  @Native int CURRENT_DIRECTORY = -1;

  @Native int RECORD_HEADER = Records.HEADER;

  // What fact() can tell.
  @Native int REAL_USER = 0;
  @Native int REAL_GROUP = 1;
  @Native int EFFECTIVE_USER = 2;
  @Native int EFFECTIVE_GROUP = 3;
  @Native int EFFECTIVE_CAPABILITIES = 4;
  @Native int PERMITTED_CAPABILITIES = 5;
  @Native int ARGUMENT_LIMIT = 6;
  @Native int STACK_LIMIT = 7;
  @Native int PROCESSORS = 8;
  @Native int MILLISECONDS = 9;
  @Native int IS_LINUX = 10;
  @Native int EPOCH_NANOSECONDS = 11;
  @Native int DESCRIPTOR_LIMIT = 12;

  // Running totals of the calling thread: its time off the processor, and how often it has left
  // the processor of its own accord. Only Linux tells the second.
  @Native int IDLE_MICROSECONDS = 13;
  @Native int SLEEPS = 14;

  // Facts about a descriptor.
  @Native int IS_TERMINAL = 20;
  @Native int IS_BROKEN_PIPE = 21;
  @Native int IS_OWN_DESCRIPTOR = 28;

  /** The epoch seconds of a local time, given as the decimal number YYYYMMDDhhmmss. */
  @Native int LOCAL_TIME = 30;

  /** The reverse of {@link #LOCAL_TIME}. */
  @Native int LOCAL_DIGITS = 31;

  // Characters in the caller's locale; see the methods of Posix that ask for them.
  @Native int FIRST_CHARACTER = 40;
  @Native int CHARACTER_CLASSES = 41;
  @Native int LOWER_CASE = 42;

  // What text() can tell.
  @Native int ARGUMENTS = 0;
  @Native int ENVIRONMENT = 1;
  @Native int ERROR_TEXT = 2;
  @Native int WORKING_DIRECTORY = 3;

  // Only on macOS: all mount points, and the name of a descriptor's file system.
  @Native int MOUNT_POINTS = 4;
  @Native int FILE_SYSTEM_TYPE = 5;

  // What directoryFact() can tell, besides the fields of the directory's status.
  @Native int DESCRIPTOR = 100;
  @Native int BYTES_READ = 101;
  @Native int POSITION = 102;

  /** Where lseek puts the end. Asking moves the position there. */
  @Native int END_POSITION = 103;

  /** A flag for reading a directory: ask the system for entries only once. */
  @Native int READ_ONCE = 16;

  /** How often a call to storage is made while it answers EINTR. No signal comes that often. */
  @Native int MOST_TRIES = 8;

  /** The position of a handle that has read all its entries. */
  @Native int AT_END = -1;

  // The questions of inspect(). STAT takes the four flags after it, and answers with a status.
  @Native int STAT = 0x100;
  @Native int NO_FOLLOW = 1;
  @Native int WITH_BIRTH = 2;

  /** Only the mode and the size will be read, so the other fields need not be filled. */
  @Native int BRIEF = 4;

  /** Whatever the kernel remembers will do. This also tells the mount. */
  @Native int CACHED = 8;

  // The other questions answer with one number; see FileCall. The low bits of ACCESS are its mode.
  @Native int ACCESS = 0x200;
  @Native int IS_EMPTY = 0x400;
  @Native int COLLATION_KEY = 0x800;
  @Native int READ_LINK = 0x1000;
  @Native int READ_ACL = 0x8000;
  @Native int USER_ID = 0x2000;
  @Native int GROUP_ID = 0x4000;

  // The fields of a status. A time takes two: seconds, then nanoseconds.
  @Native int STATUS_RESULT = 0;
  @Native int STATUS_MODE = 1;
  @Native int STATUS_OWNER = 2;
  @Native int STATUS_GROUP = 3;
  @Native int STATUS_SIZE = 4;
  @Native int STATUS_DEVICE = 5;
  @Native int STATUS_INODE = 6;
  @Native int STATUS_ACCESSED = 7;
  @Native int STATUS_MODIFIED = 9;
  @Native int STATUS_CHANGED = 11;
  @Native int STATUS_BORN = 13;
  @Native int STATUS_MOUNT = 15;
  @Native int STATUS_FIELDS = 16;

  long fact(int which, long about);

  /**
   * Returns the size of some NUL-terminated strings, and copies them to {@code out} if they fit.
   */
  int text(int which, int number, byte[] out);

  /** Opens for reading, and never waits for a FIFO's writer. */
  int open(byte[] path);

  void close(int fd);

  int changeDirectory(byte[] path);

  int read(int fd, byte[] buffer, int offset, int length);

  int write(int fd, byte[] buffer, int offset, int length);

  int pipe(int[] ends);

  int readlink(byte[] path, byte[] target, int capacity);

  /**
   * Returns a handle on a directory, or the negated errno. Like the next two methods, it leaves the
   * work to idle threads if more than one is allowed; the next use of the handle completes it.
   *
   * @param flags {@link #NO_FOLLOW} refuses a link anywhere in the path, which may then have any
   *     length. {@link #READ_ONCE} goes on to read, up to {@code capacity} bytes of records
   * @param localDevice where the directory lies on this device, it is read until those are full
   */
  long startOpening(
      int parent, byte[] path, int flags, int capacity, long localDevice, int threads);

  /** Reads records from position {@code from}, and stops before {@code end}. Each may be 0. */
  void startReading(long handle, int flags, int capacity, long from, long end, int threads);

  void startClosing(long handle, int threads);

  long directoryFact(long handle, int which);

  /** Copies the records that were read last. */
  void copyEntries(long handle, byte[] buffer, int offset, int length);

  /** Closes the directory if it is still open, and frees the handle. */
  void releaseDirectory(long handle);

  /**
   * Asks one question about the names that begin at {@code starts}, each in its directory, as a
   * {@link CallBatch} describes it. Returns the index of the first name that has no answer yet.
   */
  int inspect(
      int question,
      int[] directories,
      byte[] names,
      int[] starts,
      long[] answers,
      int from,
      int to,
      int threads,
      int namesPerTurn,
      int microseconds);

  default int inspect(CallBatch batch) {
    return inspect(
        batch.question,
        batch.descriptors,
        batch.names,
        batch.starts,
        batch.answers,
        batch.from,
        batch.to,
        batch.threads,
        batch.namesPerTurn,
        batch.microseconds);
  }

  default void inspectOne(int question, byte[] path, long[] answer) {
    inspect(question, new int[] {CURRENT_DIRECTORY}, path, new int[1], answer, 0, 1, 1, 1, 0);
  }

  /** Inspects for a filter's file tests, which an edition may answer by other means. */
  default int testFiles(CallBatch batch) {
    return inspect(batch);
  }

  /** fnmatch with FNM_PERIOD, in the caller's locale. */
  boolean globMatches(byte[] pattern, byte[] names, int start);

  /** strcoll in the caller's locale. */
  int collate(byte[] left, int leftStart, byte[] right, int rightStart);

  /** Replaces this process, handing over the caller's signals, descriptors and environment. */
  int exec(byte[] path, byte[] words, int count);

  /**
   * Like exec in a child, with three descriptors as its standard streams. A negative one stands for
   * /dev/null. Returns its id.
   */
  int spawn(byte[] path, byte[] words, int count, int[] streams);

  /** Returns a child's exit status, or the negated signal that ended it. */
  int await(int pid);

  /** Whether {@link #await} would return at once. */
  boolean hasEnded(int pid);

  /** Kills a child, which is still to be awaited. */
  void kill(int pid);

  /** Kills the children, and lets a signal take its default action on this process. */
  void raise(int signal);

  /**
   * Waits until some of up to 31 descriptors can be read, and returns a bit for each that is.
   * Negative descriptors are passed over, and a negative time has no end.
   */
  int poll(int[] descriptors, int count, int milliseconds);

  /** Ends the threads that help with calls. They start again when they are needed. */
  void endThreads();

  /** Returns 0 if exec would be allowed, even where a sandbox forbids the usual way to ask. */
  int mayRun(byte[] path);
}
