package fls.system;

import fls.names.Bytes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A mounted file system, as macOS describes it.
 *
 * @param type such as "apfs"
 * @param path where it is mounted
 */
public record Mounted(String type, String path) {
  /** Room for the longest type and path. */
  private static final int ROW_BYTES = 16 + 1024;

  static List<Mounted> all(SystemCalls calls) {
    byte[] rows = Bytes.NONE;
    int size = calls.getfsstat(rows, 0);
    while (size > rows.length) {
      rows = new byte[size];
      size = calls.getfsstat(rows, size);
    }
    return parse(rows, Math.max(size, 0));
  }

  static @Nullable Mounted of(SystemCalls calls, int fd) {
    byte[] row = new byte[ROW_BYTES];
    int size = calls.fstatfs(fd, row, row.length);
    return size < 0 || size > row.length ? null : parse(row, size).get(0);
  }

  private static List<Mounted> parse(byte[] rows, int size) {
    List<String> fields = Bytes.split(Bytes.string(rows, 0, size), '\0');
    List<Mounted> mounts = new ArrayList<>();
    for (int i = 0; i + 1 < fields.size(); i += 2) {
      mounts.add(new Mounted(fields.get(i), fields.get(i + 1)));
    }
    return mounts;
  }
}
