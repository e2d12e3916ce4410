package fls.storage;

import fls.context.Context;
import fls.names.Bytes;
import java.util.HashMap;
import java.util.Map;

/** Tells which {@link Mount} a directory lies on. The system's table is read once. */
public final class MountTable {
  // A line of mountinfo is: ID PARENT-ID DEVICE ROOT PATH OPTIONS... - TYPE SOURCE OPTIONS
  private static final int PARENT_FIELD = 1;
  private static final int PATH_FIELD = 4;
  private static final String BEFORE_TYPE = " - ";

  private final Context context;
  private final boolean isLinux;

  /** Linux's table. */
  private final String lines;

  /** By id on Linux. macOS has no ids, so there all of one type count as one. */
  private final Map<String, Mount> mounts = new HashMap<>();

  public MountTable(Context context) {
    this.context = context;
    isLinux = context.posix().isLinux();
    lines = isLinux ? read("/proc/self/mountinfo") : "";
  }

  public Mount mountOf(DirectoryReader directory) {
    String key = isLinux ? idOf(directory) : context.posix().fileSystemType(directory.fd());
    Mount mount = mounts.get(key);
    if (mount == null) {
      mount = isLinux ? withId(key) : ofType(key);
      mounts.put(key, mount);
      context.tuning().noteFileSystem(mount.fileSystem());
    }
    return mount;
  }

  private Mount ofType(String fileSystem) {
    Mount mount = new Mount(context, fileSystem);
    for (String path : context.posix().mountPoints()) {
      mount.addMountPoint(path);
    }
    return mount;
  }

  /** Empty if the system does not tell. Before Linux 5.8, only /proc does. */
  private String idOf(DirectoryReader directory) {
    long id = directory.mountId();
    if (id >= 0) {
      return Integer.toString((int) id);
    }
    String label = "mnt_id:\t";
    String facts = read("/proc/self/fdinfo/" + directory.fd());
    int at = facts.indexOf(label);
    return at < 0 ? "" : facts.substring(at + label.length(), facts.indexOf('\n', at));
  }

  private Mount withId(String id) {
    String field = id + " ";
    int own = 0;
    while (own < lines.length() && !lines.startsWith(field, own)) {
      own = lineAfter(own);
    }
    if (own == lines.length()) {
      return new Mount(context, "unknown"); // Without /proc, or in another namespace.
    }
    Mount mount = new Mount(context, fieldAt(lines.indexOf(BEFORE_TYPE, own) + BEFORE_TYPE.length()));
    for (int line = 0; line < lines.length(); line = lineAfter(line)) {
      if (lines.startsWith(field, skip(line, PARENT_FIELD))) {
        mount.addMountPoint(fieldAt(skip(line, PATH_FIELD)));
      }
    }
    return mount;
  }

  private int lineAfter(int line) {
    return lines.indexOf('\n', line) + 1;
  }

  private int skip(int from, int fields) {
    int at = from;
    for (int i = 0; i < fields; i++) {
      at = lines.indexOf(' ', at) + 1;
    }
    return at;
  }

  /** The table writes blanks, newlines and backslashes as a backslash and three octal digits. */
  private String fieldAt(int from) {
    StringBuilder field = new StringBuilder();
    int at = from;
    while (lines.charAt(at) != ' ') {
      int code = lines.charAt(at++);
      if (code == '\\') {
        code = Bytes.number(lines.substring(at, at + 3), 8);
        at += 3;
      }
      field.append((char) code);
    }
    return field.toString();
  }

  private String read(String path) {
    String text = context.posix().readFile(path, Integer.MAX_VALUE);
    return text == null ? "" : text;
  }
}
