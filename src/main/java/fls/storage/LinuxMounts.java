package fls.storage;

import fls.names.Digits;
import fls.system.FileCall;
import fls.system.Posix;
import fls.system.Status;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Linux's mounts, each of which has an id and a line in /proc/self/mountinfo. */
final class LinuxMounts implements MountTable {
  // A line is: ID PARENT-ID DEVICE ROOT PATH OPTIONS... - TYPE SOURCE OPTIONS
  private static final int PARENT_FIELD = 1;
  private static final int PATH_FIELD = 4;
  private static final String BEFORE_TYPE = " - ";

  /** What is known of one id. */
  private static final class Entry {
    /** Where its line starts. It has none without /proc, or if it is of another namespace. */
    int line = NO_LINE;

    final List<Entry> children = new ArrayList<>(0);

    /** Null until a directory on it is met. */
    @Nullable Mount mount;
  }

  private static final int NO_LINE = -1;

  private final Posix posix;

  /** By the digits of the id. The first Integer would make 256 more, which slows the start. */
  private final Map<String, Entry> entries = new HashMap<>();

  private String table = "";

  LinuxMounts(Posix posix) {
    this.posix = posix;
  }

  @Override
  public Mount mountOf(DirectoryHandle directory) {
    Entry entry = entryOf(idOf(directory));
    Mount mount = entry.mount;
    if (mount == null) {
      if (entry.line == NO_LINE) {
        readTable();
      }
      mount =
          entry.line == NO_LINE ? Mount.unknown() : new Mount(FileSystem.named(typeIn(entry.line)));
      entry.mount = mount;
      addMountPoints(entry);
    }
    return mount;
  }

  private Entry entryOf(String id) {
    return entries.computeIfAbsent(id, key -> new Entry());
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

  /** Empty if the system does not tell. Before Linux 5.8, only /proc does. */
  private String idOf(DirectoryHandle directory) {
    if (directory.status().mountId() >= 0) {
      return Integer.toString((int) directory.status().mountId());
    }
    String label = "mnt_id:\t";
    String facts = read("/proc/self/fdinfo/" + directory.fd());
    int at = facts.indexOf(label);
    return at < 0 ? "" : digitsAt(facts, at + label.length());
  }

  private void readTable() {
    table = read("/proc/self/mountinfo");
    for (Entry entry : entries.values()) {
      entry.line = NO_LINE;
      entry.children.clear();
    }
    for (int line = 0; line < table.length(); line = table.indexOf('\n', line) + 1) {
      Entry entry = entryOf(digitsAt(table, line));
      entry.line = line;
      entryOf(digitsAt(table, skip(line, PARENT_FIELD))).children.add(entry);
    }
    entries.values().forEach(this::addMountPoints);
  }

  private void addMountPoints(Entry entry) {
    for (int i = 0; entry.mount != null && i < entry.children.size(); i++) {
      entry.mount.addMountPoint(fieldAt(skip(entry.children.get(i).line, PATH_FIELD)));
    }
  }

  private String typeIn(int line) {
    return fieldAt(table.indexOf(BEFORE_TYPE, line) + BEFORE_TYPE.length());
  }

  private static String digitsAt(String text, int start) {
    return text.substring(start, Digits.end(text, start));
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
