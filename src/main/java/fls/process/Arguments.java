package fls.process;

import fls.names.Bytes;
import fls.names.Records;
import fls.system.Environment;
import fls.system.Posix;
import fls.system.SystemCalls;
import java.util.Arrays;
import java.util.List;

/** The words of a command, packed as exec takes them. */
public final class Arguments {
  /** Each word costs its NUL and a pointer on top of its bytes. */
  private static final int WORD_OVERHEAD = 1 + 8;

  /** Linux takes no more in one exec, whatever the limit of the stack. */
  private static final int LINUX_MAXIMUM = 6 << 20;

  private byte[] bytes = new byte[1024];
  private int used;
  private int count;

  public Arguments(String program, List<String> words) {
    add(program);
    for (String word : words) {
      add(word);
    }
  }

  /** How much the words of one exec may cost, given the environment that goes with them. */
  public static long limit(Posix posix, String programPath) {
    SystemCalls calls = posix.calls();
    // The words lie on the new program's stack, which needs room for itself as well.
    long limit =
        Math.min(
            calls.sysconf(SystemCalls.SC_ARG_MAX), calls.getrlimit(SystemCalls.RLIMIT_STACK) / 2);
    limit = Math.min(limit, LINUX_MAXIMUM) - cost(programPath.length());
    Environment variables = posix.environment();
    return limit - variables.textBytes() - (long) WORD_OVERHEAD * variables.count();
  }

  public static int cost(int wordLength) {
    return wordLength + WORD_OVERHEAD;
  }

  public long cost() {
    return used + (long) count * (WORD_OVERHEAD - 1);
  }

  public void add(String word) {
    int start = reserve(word.length());
    Bytes.copy(word, bytes, start);
  }

  public void addRecord(byte[] source, int sourceStart) {
    int length = Records.length(source, sourceStart);
    int start = reserve(length);
    System.arraycopy(source, sourceStart, bytes, start, length);
  }

  /** Starts again with the words of another command. The room that has grown is kept. */
  public void restartAs(Arguments other) {
    if (bytes.length < other.used) {
      bytes = new byte[other.used];
    }
    System.arraycopy(other.bytes, 0, bytes, 0, other.used);
    used = other.used;
    count = other.count;
  }

  private int reserve(int length) {
    int start = used;
    used += length + 1;
    count++;
    if (used > bytes.length) {
      bytes = Arrays.copyOf(bytes, used * 2);
    }
    bytes[used - 1] = 0;
    return start;
  }

  byte[] bytes() {
    return bytes;
  }

  int count() {
    return count;
  }
}
