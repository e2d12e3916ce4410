package fls.order;

import fls.names.Bytes;
import fls.names.Names;
import fls.names.Utf8;
import fls.system.Posix;
import java.util.BitSet;

/**
 * Keys that put names nearly in the locale's order. A locale first compares names by the primary
 * weights of their characters, which leave out case, accents and perhaps punctuation. Here strcoll
 * tells those weights once for each character, which costs far less than strxfrm for each name.
 */
final class PrimaryKeys implements RadixSort.Keys {
  private final Posix posix;
  private final Names names;

  /** By code point. A character that the locale passes over has 0. */
  private final char[] weights;

  private final int bitsPerWeight;

  /** For each name, where its next chunk begins. */
  private final int[] positions;

  PrimaryKeys(Posix posix, Names names) {
    this.posix = posix;
    this.names = names;
    positions = new int[names.size()];
    BitSet used = usedCharacters();
    weights = new char[used.length()];
    bitsPerWeight = weigh(used) > 0xFF ? Character.SIZE : Byte.SIZE;
  }

  private BitSet usedCharacters() {
    BitSet used = new BitSet();
    used.set(1, 0x80);
    for (int i = 0; i < names.size(); i++) {
      byte[] bytes = names.bytes(i);
      for (int at = names.start(i); bytes[at] != 0; at++) {
        if (bytes[at] < 0) {
          used.set(characterAt(bytes, at));
        }
      }
    }
    return used;
  }

  /** 0 for a byte that begins no character of UTF-8. */
  private static int characterAt(byte[] bytes, int at) {
    return Math.max(0, Utf8.codePointAt(bytes, at));
  }

  /** Returns the highest weight. */
  private int weigh(BitSet used) {
    int[] characters = new int[used.cardinality()];
    byte[][] beforeB = new byte[characters.length][];
    int count = 0;
    for (int c = used.nextSetBit(1); c >= 0; c = used.nextSetBit(c + 1)) {
      if (!isPassedOver(c)) {
        beforeB[count] = pair(c, 'b');
        characters[count++] = c;
      }
    }
    int[] order = Indexes.upTo(count);
    MergeSort.sort(order, 0, count, (left, right) -> compare(beforeB[left], beforeB[right]));
    int weight = 0;
    for (int i = 0; i < count; i++) {
      // If the second letter decides between two characters, they weigh the same.
      int c = characters[order[i]];
      weight += i > 0 && compare(pair(c, 'a'), beforeB[order[i - 1]]) < 0 ? 0 : 1;
      weights[c] = (char) weight;
    }
    return weight;
  }

  /** It is if what follows it can put a name both before and after the middle of the alphabet. */
  private boolean isPassedOver(int character) {
    byte[] middle = pair('m', 'm');
    return compare(pair(character, 'a'), middle) < 0
        && compare(pair(character, 'z'), pair('n', 'n')) > 0;
  }

  private static byte[] pair(int character, char letter) {
    StringBuilder text = new StringBuilder();
    Utf8.append(text, character);
    return Bytes.terminated(text.append(letter).toString());
  }

  private int compare(byte[] left, byte[] right) {
    return posix.collate(left, 0, right, 0);
  }

  @Override
  public int chunk(int index, int depth) {
    byte[] bytes = names.bytes(index);
    int at = depth == 0 ? names.start(index) : positions[index];
    int chunk = 0;
    for (int shift = Integer.SIZE; shift > 0 && bytes[at] != 0; at++) {
      int weight = weights[bytes[at] > 0 ? bytes[at] : characterAt(bytes, at)];
      if (weight != 0) {
        shift -= bitsPerWeight;
        chunk |= weight << shift;
      }
    }
    positions[index] = at;
    return chunk;
  }

  @Override
  public void expect(int[] indexes, int from, int to) {
    names.readAhead(indexes, from, to);
  }

  @Override
  public boolean isLast(int chunk, int depth) {
    return chunk << Integer.SIZE - bitsPerWeight == 0 || depth == NameOrder.LAST_DEPTH;
  }
}
