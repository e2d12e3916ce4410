package fls.ls;

import fls.dialect.PlainNames;
import fls.names.NameIndex;
import fls.names.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds known names in what an ls printed, one entry to a line. A line counts for a name if it
 * spells that name, or if it has that name's inode number: an ls may print a name with quotes or
 * question marks, or over several lines.
 */
final class OutputParser {
  private static final int NONE = NameIndex.NONE;

  /** A line that resembles more names is given up, or many hard links would take cubic time. */
  private static final int MOST_RESEMBLED = 16;

  private final Names names;
  private final NameIndex index;
  private final byte[] text;
  private final int length;
  private final char terminator;
  private final boolean[] placed;

  /** For the first copy of each name, the copy that was placed last. */
  private final int[] lastPlaced;

  /** The index of the name on each line, or NONE. */
  private int[] owners = new int[16];

  private int lines;
  private boolean isAmbiguous;

  /** A numbered line that no name has claimed: the name that it spells, and those it resembles. */
  private record UnclaimedLine(
      int line, int start, long inode, int spelled, List<Integer> resembled) {}

  OutputParser(Names names, NameIndex index, byte[] output, char terminator) {
    this.names = names;
    this.terminator = terminator;
    this.index = index;
    length = output.length;
    text = Arrays.copyOf(output, length + 1);
    placed = new boolean[names.size()];
    lastPlaced = new int[names.size()];
  }

  /** The indexes of the listed names in their order, or null if the lines leave a doubt. */
  int @Nullable [] readPlain() {
    if (terminator == '\n' && mostLines() > 1) {
      return null;
    }
    for (int at = 0, end; at < length; at = end + 1) {
      end = endOfLine(at);
      int name = index.find(text, at, end);
      addLine(claim(name == NONE ? linkBeforeArrow(at) : name));
    }
    int[] listed = listed();
    // A name that is missing may be there in another spelling, unless all lines are explained.
    for (int i = 0; i < placed.length && listed.length < lines; i++) {
      isAmbiguous |=
          !placed[i]
              && (terminator == '\n' || !PlainNames.WORDS.include(names.bytes(i), names.start(i)));
    }
    return isAmbiguous ? null : listed;
  }

  private int mostLines() {
    int most = 1;
    for (int i = 0; i < names.size(); i++) {
      byte[] bytes = names.bytes(i);
      int count = 1;
      for (int at = names.start(i); bytes[at] != 0; at++) {
        count += bytes[at] == '\n' ? 1 : 0;
      }
      most = Math.max(most, count);
    }
    return most;
  }

  /** Some programs show where a link leads even in a plain list. */
  private int linkBeforeArrow(int start) {
    int name = NONE;
    for (int at = endOfLine(start) - 4; at > start && name == NONE; at--) {
      if (text[at] == ' ' && text[at + 1] == '-' && text[at + 2] == '>' && text[at + 3] == ' ') {
        name = index.find(text, start, at);
      }
    }
    return name;
  }

  /** The same for the output of {@code ls -i}. */
  int @Nullable [] readNumbered(InodeNumbers inodes) {
    int mostLines = mostLines();
    List<UnclaimedLine> unclaimed = new ArrayList<>();
    isAmbiguous = length > 0 && InodeNumbers.afterNumber(text, 0) < 0;
    for (int at = 0; at < length; at = endOfLine(at) + 1) {
      int start = InodeNumbers.afterNumber(text, at);
      if (start >= 0) {
        long inode = InodeNumbers.numberOf(text, at, start);
        int name = longestName(start, mostLines, inodes, inode);
        if (name == NONE) {
          int spelled = index.find(text, start, endOfLine(start));
          unclaimed.add(new UnclaimedLine(lines, start, inode, spelled, new ArrayList<>()));
        } else {
          at = start + names.length(name);
        }
        addLine(claim(name));
      }
    }
    claimByInode(unclaimed, inodes);
    return isAmbiguous ? null : listed();
  }

  private int longestName(int start, int mostLines, InodeNumbers inodes, long inode) {
    int longest = NONE;
    int end = start - 1;
    for (int line = 0; line < mostLines && end < length; line++) {
      end = endOfLine(end + 1);
      int name = index.find(text, start, end);
      if (name != NONE && (inodes.own(name) == inode || inodes.target(name) == inode)) {
        longest = name;
      }
    }
    return longest;
  }

  private void claimByInode(List<UnclaimedLine> unclaimed, InodeNumbers inodes) {
    Map<Long, List<Integer>> waiting = new HashMap<>();
    for (int i = 0; i < placed.length; i++) {
      if (!placed[i] && index.nextCopy(i) == NONE) {
        int first = index.find(names.bytes(i), names.start(i), names.start(i) + names.length(i));
        waiting.computeIfAbsent(inodes.own(i), inode -> new ArrayList<>()).add(first);
        waiting.computeIfAbsent(inodes.target(i), inode -> new ArrayList<>()).add(first);
      }
    }
    for (UnclaimedLine line : unclaimed) {
      for (int name : waiting.getOrDefault(line.inode(), List.of())) {
        if (!line.resembled().contains(name) && resembles(line.start(), name)) {
          line.resembled().add(name);
        }
        if (line.resembled().size() > MOST_RESEMBLED) {
          isAmbiguous = true;
          return;
        }
      }
    }
    claimByElimination(unclaimed);
    // Some network file systems give a file another number each time.
    for (UnclaimedLine line : unclaimed) {
      if (owners[line.line()] == NONE && line.spelled() != NONE && !placed[line.spelled()]) {
        owners[line.line()] = claim(line.spelled());
      }
    }
  }

  /** A line that resembles several names belongs to the one that no other line has taken. */
  private void claimByElimination(List<UnclaimedLine> unclaimed) {
    unclaimed.sort((one, other) -> one.resembled().size() - other.resembled().size());
    for (UnclaimedLine line : unclaimed) {
      List<Integer> left = line.resembled();
      if (left.size() > 1) {
        left.removeIf(name -> placed[name]);
        isAmbiguous |= left.size() != 1;
      }
      owners[line.line()] = claim(left.isEmpty() ? NONE : left.get(0));
    }
  }

  /** Whether an entry has the letters and digits of a name, which no quoting changes. */
  private boolean resembles(int start, int name) {
    int end = endOfLine(start);
    while (end + 1 < length && InodeNumbers.afterNumber(text, end + 1) < 0) {
      end = endOfLine(end + 1);
    }
    int at = start;
    for (char c : names.name(name).toCharArray()) {
      boolean isKept = c >= '0' && c <= '9' || c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z';
      while (isKept && at < end && text[at] != c) {
        at++;
      }
      at += isKept ? 1 : 0;
    }
    return at <= end;
  }

  /**
   * Takes the first copy of a name that has no line yet. If none is left, the output is ambiguous.
   */
  private int claim(int name) {
    int copy = name == NONE || !placed[name] ? name : index.nextCopy(lastPlaced[name]);
    isAmbiguous |= name != NONE && copy == NONE;
    if (copy != NONE) {
      placed[copy] = true;
      lastPlaced[name] = copy;
    }
    return copy;
  }

  private void addLine(int owner) {
    if (lines == owners.length) {
      owners = Arrays.copyOf(owners, lines * 2);
    }
    owners[lines++] = owner;
  }

  private int endOfLine(int from) {
    int end = from;
    while (end < length && text[end] != terminator) {
      end++;
    }
    return end;
  }

  private int[] listed() {
    int count = 0;
    for (int line = 0; line < lines; line++) {
      if (owners[line] != NONE) {
        owners[count++] = owners[line];
      }
    }
    return Arrays.copyOf(owners, count);
  }
}
