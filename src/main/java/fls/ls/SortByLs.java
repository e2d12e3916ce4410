package fls.ls;

import fls.context.Context;
import fls.names.Names;
import fls.order.NameOrder;
import fls.order.Order;
import fls.order.Sorter;
import fls.process.Arguments;
import fls.system.Failure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Sorts names by having ls list them. Ranges of a guessed order are sorted side by side, and then
 * merged where they overlap. Any answer may lack names, which then drop out.
 */
final class SortByLs {
  static final int NONE = -1;

  /** Enough names to repay the start of ls, and few enough to keep each processor busy. */
  private static final int NAMES_PER_RUN = 8192;

  /** A merge first asks about one name in so many. */
  private static final int SAMPLE_STEP = 16;

  private final Context context;
  private final LsQuery query;
  private final Names names;
  private final Order guess;
  private final int mostNames;
  private final long room;

  /** {@code comparesPairs} says that ls orders two names alike, whatever it lists beside them. */
  SortByLs(Context context, LsQuery query, Names names, Order guess, boolean comparesPairs) {
    this.context = context;
    this.query = query;
    this.names = names;
    this.guess = guess;
    mostNames = comparesPairs ? NAMES_PER_RUN : Integer.MAX_VALUE;
    room = query.operandBytes();
  }

  /** The indexes of the names. A listing of their directory, if there is one, tells most. */
  int[] sorted(LsQuery.@Nullable Run listing) {
    int[] answer = listing == null ? null : listing.finish(names).listed();
    int[] listed = answer == null ? new int[0] : answer;
    if (listed.length == names.size()) {
      return listed;
    }
    int[] all = NameOrder.indexes(names.size());
    boolean needsGuess = listed.length == 0 && endOfRun(all, 0, room) < all.length;
    BitSet isListed = setOf(listed);
    int longest = context.posix().longestPath();
    int[] rest =
        those(needsGuess ? guessed() : all, i -> !isListed.get(i) && names.length(i) <= longest);
    return withUnlistable(merged(List.of(listed, sort(rest))));
  }

  private int[] guessed() {
    return new Sorter(context, guess, names).indexes(Long.MAX_VALUE);
  }

  private int[] sort(int[] indexes) {
    List<int[]> sorted = new ArrayList<>();
    List<int[]> ranges = new ArrayList<>();
    List<LsQuery.Run> running = new ArrayList<>();
    int width = context.tuning().threads();
    for (int from = 0; from < indexes.length || !running.isEmpty(); ) {
      if (from == indexes.length || running.size() >= width) {
        sorted.add(answerOf(running.remove(0), ranges.remove(0)));
        continue;
      }
      int[] range = Arrays.copyOfRange(indexes, from, endOfRun(indexes, from, room));
      Arrays.sort(range); // The order in which they were found can decide ties.
      try {
        running.add(query.startOnOperands(names.select(Arrays.copyOf(range, range.length))));
        ranges.add(range);
        from += range.length;
      } catch (Failure failure) {
        if (running.isEmpty()) {
          throw failure;
        }
        width = 1; // A run on its own needs fewer descriptors and processes.
      }
    }
    return merged(sorted);
  }

  private int[] answerOf(LsQuery.Run run, int[] range) {
    int[] listed = run.finishOperands(names.select(Arrays.copyOf(range, range.length)));
    Arrays.setAll(listed, i -> range[listed[i]]);
    context.console().countSorted(listed.length);
    return listed;
  }

  private int endOfRun(int[] indexes, int from, long bytes) {
    int end = from + 1;
    long cost = Arguments.cost(names.length(indexes[from]));
    while (end < indexes.length
        && end - from < mostNames
        && (cost += Arguments.cost(names.length(indexes[end]))) <= bytes) {
      end++;
    }
    return end;
  }

  /**
   * Has ls sort a sample of each run. Where two neighbouring samples stay neighbours, the names
   * between them are in place. All others join the sample, and it is sorted again.
   */
  private int[] merged(List<int[]> sorted) {
    List<int[]> runs = new ArrayList<>(sorted);
    runs.removeIf(run -> run.length == 0);
    int[] all = joined(runs);
    if (runs.size() < 2) {
      return all;
    }
    int[] places = new int[names.size()];
    BitSet sampled = new BitSet();
    int place = 0;
    for (int[] run : runs) {
      for (int i = 0; i < run.length; i++, place++) {
        places[run[i]] = place;
        sampled.set(place, i % SAMPLE_STEP == 0 || i == run.length - 1);
      }
    }
    while (sampled.cardinality() <= all.length / 3) {
      int[] sample = sort(those(all, i -> sampled.get(places[i])));
      int[] merged = new int[all.length];
      int count = 0;
      BitSet settled = new BitSet();
      for (int i = 0; i < sample.length; i++) {
        int from = places[sample[i]];
        int next = i + 1 < sample.length ? places[sample[i + 1]] : NONE;
        int to = next != NONE && next == sampled.nextSetBit(from + 1) ? next : from + 1;
        System.arraycopy(all, from, merged, count, to - from);
        count += to - from;
        settled.set(from, to);
      }
      settled.or(sampled);
      if (settled.cardinality() == all.length) {
        return Arrays.copyOf(merged, count);
      }
      settled.flip(0, all.length);
      sampled.or(settled);
    }
    return mergedInFull(runs);
  }

  /** For a guess that was far off. Each run of ls compares the next names of two runs. */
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
      int[] lefts = Arrays.copyOfRange(left, l, endOfRun(left, l, room / 2));
      int[] rights = Arrays.copyOfRange(right, r, endOfRun(right, r, room / 2));
      int leftEnd = l + lefts.length;
      int rightEnd = r + rights.length;
      int[] both = joined(List.of(lefts, rights));
      Arrays.sort(both);
      Names operands = names.select(Arrays.copyOf(both, both.length));
      int[] listed = answerOf(query.startOnOperands(operands), both);
      BitSet isListed = setOf(listed);
      int count = 0;
      // Once one side is used up, its next name might come before the rest of the other.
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

  /** A name that is there, but that ls cannot list, follows the one before it in the guess. */
  private int[] withUnlistable(int[] listed) {
    BitSet isListed = setOf(listed);
    int[] all = NameOrder.indexes(names.size());
    BitSet isKept = setOf(those(all, i -> !isListed.get(i) && query.failsOn(names, i)));
    if (isKept.isEmpty()) {
      return listed;
    }
    int[] guessed = guessed();
    int[] places = new int[guessed.length];
    for (int place = 0; place < guessed.length; place++) {
      places[guessed[place]] = place;
    }
    int count = 0;
    for (int i = NONE; i < listed.length; i++) {
      int place = i == NONE ? 0 : places[listed[i]];
      for (int at = place; at < guessed.length; at++) {
        boolean isOwn = i != NONE && at == place;
        if (isOwn || isKept.get(guessed[at])) {
          all[count++] = guessed[at];
        } else if (isListed.get(guessed[at])) {
          break;
        }
      }
    }
    return Arrays.copyOf(all, count);
  }

  static int[] those(int[] indexes, IntPredicate isWanted) {
    int[] wanted = new int[indexes.length];
    int count = 0;
    for (int index : indexes) {
      if (isWanted.test(index)) {
        wanted[count++] = index;
      }
    }
    return Arrays.copyOf(wanted, count);
  }

  static BitSet setOf(int[] indexes) {
    BitSet set = new BitSet();
    for (int index : indexes) {
      set.set(index);
    }
    return set;
  }

  private static int[] joined(List<int[]> runs) {
    int size = 0;
    for (int[] run : runs) {
      size += run.length;
    }
    int[] all = new int[size];
    size = 0;
    for (int[] run : runs) {
      System.arraycopy(run, 0, all, size, run.length);
      size += run.length;
    }
    return all;
  }
}
