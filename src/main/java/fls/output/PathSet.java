package fls.output;

import fls.names.Bytes;
import fls.names.Names;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;

/**
 * Some paths, with the directories above them. It rules most names out by their last components,
 * since making a path of each name would double the time of --skip.
 */
final class PathSet {
  private static final int HASH_MASK = (1 << 18) - 1;

  private final Set<String> paths = new HashSet<>();
  private final BitSet lastComponents = new BitSet();

  void add(String path) {
    int end = path.length();
    while (end > 0 && paths.add(path.substring(0, end))) {
      int slash = path.lastIndexOf('/', end - 1);
      lastComponents.set(hash(Bytes.of(path.substring(slash + 1, end)), 0, end - slash - 1));
      end = slash;
    }
  }

  boolean contains(String path) {
    return paths.contains(path);
  }

  /**
   * False only if no path here ends as a name does. One that ends in a slash or a dot may be any.
   */
  boolean mayContain(Names names, int index) {
    byte[] bytes = names.bytes(index);
    int end = names.start(index) + names.length(index);
    return bytes[end - 1] == '/'
        || bytes[end - 1] == '.'
        || lastComponents.get(hash(bytes, names.start(index), end));
  }

  /** Of the last component. */
  private static int hash(byte[] bytes, int start, int end) {
    int hash = 0;
    for (int at = end - 1; at >= start && bytes[at] != '/'; at--) {
      hash = 31 * hash + bytes[at];
    }
    return hash & HASH_MASK;
  }
}
