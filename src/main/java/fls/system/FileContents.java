package fls.system;

import fls.names.Bytes;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads files to their end, which can take any number of calls. */
public final class FileContents {
  /** Small, since each page of a buffer costs a fault. */
  private static final int SEARCH_BYTES = 32 * 1024;

  private FileContents() {}

  static @Nullable String read(SystemCalls calls, String path, int limit) {
    int fd = calls.open(Bytes.terminated(path));
    if (fd < 0) {
      return null;
    }
    String text = read(calls, fd, limit);
    calls.close(fd);
    return text;
  }

  /** Null if a read fails. */
  public static @Nullable String read(SystemCalls calls, int fd, int limit) {
    byte[] bytes = new byte[Math.min(limit, 4096)];
    int size = fill(calls, fd, bytes, 0);
    while (size == bytes.length && size < limit) {
      bytes = Arrays.copyOf(bytes, (int) Math.min(limit, size * 2L));
      size = fill(calls, fd, bytes, size);
    }
    return size < 0 ? null : Bytes.string(bytes, 0, size);
  }

  static boolean contains(SystemCalls calls, String path, String text) {
    int fd = calls.open(Bytes.terminated(path));
    if (fd < 0) {
      return false;
    }
    byte[] wanted = Bytes.of(text);
    byte[] bytes = new byte[SEARCH_BYTES];
    int size = fill(calls, fd, bytes, 0);
    boolean isFound = size >= 0 && calls.memmem(bytes, size, wanted, wanted.length);
    while (!isFound && size == bytes.length) {
      // The text may have begun at the end of the last piece.
      System.arraycopy(bytes, size - wanted.length, bytes, 0, wanted.length);
      size = fill(calls, fd, bytes, wanted.length);
      isFound = size >= 0 && calls.memmem(bytes, size, wanted, wanted.length);
    }
    calls.close(fd);
    return isFound;
  }

  /** Reads until the array is full or the input ends. Returns where, or the negated errno. */
  private static int fill(SystemCalls calls, int fd, byte[] bytes, int from) {
    int end = from;
    int count = 1;
    while (count > 0 && end < bytes.length) {
      count = calls.read(fd, bytes, end, bytes.length - end);
      end += count;
    }
    return count < 0 ? count : end;
  }
}
