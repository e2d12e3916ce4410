package fls.storage;

import fls.names.Digits;
import fls.names.PathText;
import fls.system.Posix;
import java.util.ArrayList;
import java.util.List;

/**
 * One line of Linux's table of mounts. A field is read only when it is asked for.
 *
 * <pre>
 *   ID PARENT-ID DEVICE ROOT PATH OPTIONS... - TYPE SOURCE OPTIONS
 * </pre>
 */
record MountLine(String table, int start) {
  private static final int PARENT_FIELD = 1;
  private static final int DEVICE_FIELD = 2;
  private static final int ROOT_FIELD = 3;
  private static final int PATH_FIELD = 4;
  private static final String BEFORE_TYPE = " - ";

  /** There are none without /proc. */
  static List<MountLine> readAll(Posix posix) {
    String table = posix.readFile("/proc/self/mountinfo", Integer.MAX_VALUE);
    List<MountLine> lines = new ArrayList<>();
    for (int at = 0; table != null && at < table.length(); at = table.indexOf('\n', at) + 1) {
      lines.add(new MountLine(table, at));
    }
    return lines;
  }

  String id() {
    return digitsAt(start);
  }

  String parentId() {
    return digitsAt(skip(start, PARENT_FIELD));
  }

  /** Where it is mounted. */
  String path() {
    return fieldAt(skip(start, PATH_FIELD));
  }

  String type() {
    return fieldAt(startOfType());
  }

  /**
   * Which directory of which file system is mounted, as a path that starts with the device. A
   * server's directory is named in the source, whereas a disk may have several names there.
   */
  String location() {
    boolean isRemote = FileSystem.named(type()).isRemote();
    String source = isRemote ? fieldAt(skip(startOfType(), 1)) : "";
    String device = fieldAt(skip(start, DEVICE_FIELD)) + " " + source;
    return PathText.withoutTrailingSlashes(
        PathText.withoutTrailingSlashes(device) + fieldAt(skip(start, ROOT_FIELD)));
  }

  private int startOfType() {
    return table.indexOf(BEFORE_TYPE, start) + BEFORE_TYPE.length();
  }

  private String digitsAt(int from) {
    return table.substring(from, Digits.end(table, from));
  }

  private int skip(int from, int fields) {
    int at = from;
    for (int i = 0; i < fields; i++) {
      at = table.indexOf(' ', at) + 1;
    }
    return at;
  }

  /** The table writes blanks, newlines and backslashes as a backslash and three octal digits. */
  private String fieldAt(int from) {
    StringBuilder field = new StringBuilder();
    int at = from;
    while (table.charAt(at) != ' ') {
      long code = table.charAt(at++);
      if (code == '\\') {
        code = Digits.octal(table.substring(at, at + 3));
        at += 3;
      }
      field.append((char) code);
    }
    return field.toString();
  }
}
