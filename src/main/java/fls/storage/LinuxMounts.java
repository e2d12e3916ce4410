package fls.storage;

import fls.names.Digits;
import fls.system.FileCall;
import fls.system.Posix;
import fls.system.Status;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Linux's mounts, each of which has an id and a line in /proc/self/mountinfo. */
final class LinuxMounts implements MountTable {
  // A line is: ID PARENT-ID DEVICE ROOT PATH OPTIONS... - TYPE SOURCE OPTIONS
  private static final int PARENT_FIELD = 1;
  private static final int PATH_FIELD = 4;
  private static final String BEFORE_TYPE = " - ";

  private final Posix posix;
  private final Map<Integer, Mount> met = new HashMap<>();
  private String table = "";

  // By id, where the mount's line starts, and where those of the mounts on it do.
  private final Map<Integer, Integer> lines = new HashMap<>();
  private final Map<Integer, List<Integer>> linesOfChildren = new HashMap<>();

  LinuxMounts(Posix posix) {
    this.posix = posix;
  }

  @Override
  public Mount mountOf(DirectoryHandle directory) {
    int id = idOf(directory);
    Mount mount = met.get(id);
    if (mount == null) {
      if (!lines.containsKey(id)) {
        readTable();
      }
      Integer line = lines.get(id);
      // It has no line without /proc, or if it belongs to another namespace.
      mount = line == null ? Mount.unknown() : new Mount(FileSystem.named(typeIn(line)));
      addMountPoints(id, mount);
      met.put(id, mount);
    }
    return mount;
  }

  /** A cached status gives the device of whatever is mounted, and troubles no server. */
  @Override
  public boolean[] leadElsewhere(FileCalls entries, Identity directory) {
    boolean[] elsewhere = new boolean[entries.size()];
    Status status = entries.statuses(FileCall.CACHED_LSTAT);
    for (int i = 0; i < elsewhere.length; i++) {
      elsewhere[i] = status.at(i).exists() && status.device() != directory.device();
    }
    return elsewhere;
  }

  /** Negative if the system does not tell. Before Linux 5.8, only /proc does. */
  private int idOf(DirectoryHandle directory) {
    if (directory.status().mountId() >= 0) {
      return (int) directory.status().mountId();
    }
    String label = "mnt_id:\t";
    String facts = read("/proc/self/fdinfo/" + directory.fd());
    int at = facts.indexOf(label);
    return at < 0 ? -1 : numberAt(facts, at + label.length());
  }

  private void readTable() {
    table = read("/proc/self/mountinfo");
    lines.clear();
    linesOfChildren.clear();
    for (int line = 0; line < table.length(); line = table.indexOf('\n', line) + 1) {
      lines.put(numberAt(table, line), line);
      int parent = numberAt(table, skip(line, PARENT_FIELD));
      linesOfChildren.computeIfAbsent(parent, id -> new ArrayList<>()).add(line);
    }
    met.forEach(this::addMountPoints);
  }

  private void addMountPoints(int id, Mount mount) {
    for (int line : linesOfChildren.getOrDefault(id, List.of())) {
      mount.addMountPoint(fieldAt(skip(line, PATH_FIELD)));
    }
  }

  private String typeIn(int line) {
    return fieldAt(table.indexOf(BEFORE_TYPE, line) + BEFORE_TYPE.length());
  }

  private static int numberAt(String text, int start) {
    return (int) Digits.decimal(text.substring(start, Digits.end(text, start)));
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

  private String read(String path) {
    String text = posix.readFile(path, Integer.MAX_VALUE);
    return text == null ? "" : text;
  }
}
