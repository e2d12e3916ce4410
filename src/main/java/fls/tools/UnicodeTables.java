package fls.tools;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Learns from the JDK's normalizer the tables that {@code fls.names.Composition} reads. */
final class UnicodeTables {
  /** No later character has parts or is a mark that sorts, and three digits hold no more. */
  private static final int LIMIT = 1 << 18;

  // The marks that sort first and last.
  private static final int OVERLAY = 0x334;
  private static final int IOTA_BELOW = 0x345;

  private final List<String> parts = new ArrayList<>();
  private final List<String> pairs = new ArrayList<>();
  private final List<String> ranks = new ArrayList<>();

  /** The characters without which a text is composed already. */
  private final BitSet unsettled = new BitSet();

  UnicodeTables() {
    unsettled.set(0x1160, 0x1200); // The vowels and tails of Hangul.
    Map<String, Integer> wholes = new HashMap<>();
    List<Integer> split = new ArrayList<>();
    List<Integer> marks = new ArrayList<>();
    for (int point : IntStream.range(0, LIMIT).filter(UnicodeTables::needsTable).toArray()) {
      String decomposed = decomposed(Character.toString(point));
      if (!decomposed.equals(Character.toString(point))) {
        split.add(point);
        wholes.merge(decomposed, point, (earlier, later) -> isComposed(later) ? later : earlier);
      } else if (swaps(point, OVERLAY) || swaps(IOTA_BELOW, point)) {
        marks.add(point);
      }
    }
    split.forEach(point -> addParts(point, wholes));
    addRanks(marks);
  }

  private static boolean needsTable(int point) {
    return Character.isDefined(point)
        && Character.UnicodeBlock.of(point) != Character.UnicodeBlock.HANGUL_SYLLABLES;
  }

  /** The two parts of a character are the last of all its parts, and the others as one. */
  private void addParts(int point, Map<String, Integer> wholes) {
    int[] all = decomposed(Character.toString(point)).codePoints().toArray();
    int first =
        all.length <= 2
            ? all[0]
            : Objects.requireNonNull(wholes.get(new String(all, 0, all.length - 1)));
    int second = all.length == 1 ? 0 : all[all.length - 1];
    parts.add(row(point, first, second));
    if (isComposed(point)) {
      pairs.add(row(first, second, point));
    }
    unsettled.set(isComposed(point) ? second : point);
  }

  /** The JDK does not tell a mark's class, but it shows their order. */
  private void addRanks(List<Integer> marks) {
    Comparator<Integer> order = (one, other) -> swaps(one, other) ? 1 : swaps(other, one) ? -1 : 0;
    marks.sort(order);
    int rank = 1;
    for (int i = 0; i < marks.size(); i++) {
      rank += i > 0 && swaps(marks.get(i), marks.get(i - 1)) ? 1 : 0;
      ranks.add(row(marks.get(i), rank, 0));
      unsettled.set(marks.get(i));
    }
  }

  private static boolean swaps(int first, int second) {
    String text = Character.toString(first) + Character.toString(second);
    return !decomposed(text).equals(text);
  }

  private static String decomposed(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFD);
  }

  private static boolean isComposed(int point) {
    return Normalizer.isNormalized(Character.toString(point), Normalizer.Form.NFC);
  }

  private static String row(int... numbers) {
    StringBuilder row = new StringBuilder();
    for (int number : numbers) {
      for (int shift = 12; shift >= 0; shift -= 6) {
        row.append((char) ('0' + (number >> shift & 63)));
      }
    }
    return row.toString();
  }

  /** Each character has four bits, and each bit tells whether one of 16 characters is unsettled. */
  String blocks() {
    char[] blocks = "0".repeat(LIMIT >> 6).toCharArray();
    unsettled.stream().forEach(point -> blocks[point >> 6] |= (char) (1 << (point >> 4 & 3)));
    return new String(blocks);
  }

  /** Each row has a character and its one or two parts. */
  String parts() {
    return table(parts);
  }

  /** Each row has two characters and the one that they compose. */
  String pairs() {
    return table(pairs);
  }

  /** Each row has a mark and its rank. */
  String ranks() {
    return table(ranks);
  }

  private static String table(List<String> rows) {
    return rows.stream().sorted().collect(Collectors.joining());
  }
}
