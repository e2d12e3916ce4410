package fls.order;

import static fls.order.Indexes.NONE;
import static fls.order.Indexes.joined;
import static fls.order.Indexes.setOf;
import static fls.order.Indexes.those;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Sorts items that only a judge can compare, a batch at a time and at a price for each item. Ranges
 * of a guessed order are sorted, and then merged only where they overlap.
 *
 * @param size one more than the largest item
 */
public record BatchSort(Judge judge, int size) {
  /** Knows the order. */
  public interface Judge {
    /** Where a batch that starts at a place must end, if so many are to be sorted as one. */
    int endOfBatch(int[] items, int from, int sharing);

    /** An answer may lack items, which then drop out. */
    List<int[]> sortEach(List<int[]> batches);
  }

  /** A merge first asks about one item in so many. */
  private static final int SAMPLE_STEP = 16;

  public int[] sort(int[] guess) {
    List<int[]> batches = new ArrayList<>();
    for (int from = 0, to; from < guess.length; from = to) {
      to = judge.endOfBatch(guess, from, 1);
      batches.add(Arrays.copyOfRange(guess, from, to));
    }
    return merged(judge.sortEach(batches));
  }

  /**
   * Has the judge sort a sample of each run. Where two neighbouring samples stay neighbours, the
   * items between them are in place. All others join the sample.
   */
  public int[] merged(List<int[]> sorted) {
    List<int[]> runs = new ArrayList<>(sorted);
    runs.removeIf(run -> run.length == 0);
    int[] all = joined(runs);
    if (runs.size() < 2) {
      return all;
    }
    int[] places = new int[size];
    BitSet sampled = new BitSet();
    int place = 0;
    for (int[] run : runs) {
      for (int i = 0; i < run.length; i++, place++) {
        places[run[i]] = place;
        sampled.set(place, i % SAMPLE_STEP == 0 || i == run.length - 1);
      }
    }
    int[] sample = new int[0];
    BitSet joining = new BitSet();
    joining.or(sampled);
    while (sampled.cardinality() <= all.length / 3) {
      sample = merged(List.of(sample, sort(those(all, i -> joining.get(places[i])))));
      int[] merged = new int[all.length];
      int count = 0;
      joining.set(0, all.length);
      for (int i = 0; i < sample.length; i++) {
        int from = places[sample[i]];
        int next = i + 1 < sample.length ? places[sample[i + 1]] : NONE;
        int to = next != NONE && next == sampled.nextSetBit(from + 1) ? next : from + 1;
        System.arraycopy(all, from, merged, count, to - from);
        count += to - from;
        joining.clear(from, to);
      }
      joining.andNot(sampled);
      if (joining.isEmpty()) {
        return Arrays.copyOf(merged, count);
      }
      sampled.or(joining);
    }
    return mergedInFull(runs);
  }

  /** For a guess that was far off. Each batch has the next items of two runs. */
  private int[] mergedInFull(List<int[]> runs) {
    if (runs.size() == 1) {
      return runs.get(0);
    }
    int[] left = mergedInFull(runs.subList(0, runs.size() / 2));
    int[] right = mergedInFull(runs.subList(runs.size() / 2, runs.size()));
    BitSet isLeft = setOf(left);
    List<int[]> done = new ArrayList<>();
    int l = 0;
    int r = 0;
    while (l < left.length && r < right.length) {
      int[] lefts = Arrays.copyOfRange(left, l, judge.endOfBatch(left, l, 2));
      int[] rights = Arrays.copyOfRange(right, r, judge.endOfBatch(right, r, 2));
      int leftEnd = l + lefts.length;
      int rightEnd = r + rights.length;
      int[] both = joined(List.of(lefts, rights));
      int[] listed = judge.sortEach(List.of(both)).get(0);
      BitSet isListed = setOf(listed);
      int count = 0;
      // Once one side is used up, its next item might come before the rest of the other.
      while (l < leftEnd && r < rightEnd) {
        if (!isListed.get(left[l])) {
          l++;
        } else if (!isListed.get(right[r])) {
          r++;
        } else {
          both[count] = isLeft.get(listed[count]) ? left[l++] : right[r++];
          count++;
        }
      }
      done.add(Arrays.copyOf(both, count));
    }
    done.add(Arrays.copyOfRange(left, l, left.length));
    done.add(Arrays.copyOfRange(right, r, right.length));
    return joined(done);
  }
}
