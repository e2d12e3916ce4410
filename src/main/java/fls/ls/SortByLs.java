package fls.ls;

import static fls.order.Indexes.NONE;
import static fls.order.Indexes.setOf;
import static fls.order.Indexes.those;

import fls.context.Context;
import fls.names.Names;
import fls.order.BatchSort;
import fls.order.Indexes;
import fls.order.Order;
import fls.order.Sorter;
import fls.process.Arguments;
import fls.system.Failure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sorts names by having ls list them. A name that has gone by then is left out. */
final class SortByLs implements BatchSort.Judge {
  /** Enough names to repay the start of ls, and few enough to keep each processor busy. */
  private static final int NAMES_PER_RUN = 8192;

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
    LsQuery.Answer answer = listing == null ? null : listing.finish(names);
    int[] sound = answer == null || query.mayBeMisordered(answer) ? null : answer.listed();
    int[] listed = sound == null ? new int[0] : sound;
    if (listed.length == names.size()) {
      return listed;
    }
    int[] all = Indexes.upTo(names.size());
    boolean needsGuess = listed.length == 0 && endOfBatch(all, 0, 1) < all.length;
    BitSet isListed = setOf(listed);
    int longest = context.posix().longestPath();
    int[] rest =
        those(needsGuess ? guessed() : all, i -> !isListed.get(i) && names.length(i) <= longest);
    BatchSort batches = new BatchSort(this, names.size());
    return withUnlistable(batches.merged(List.of(listed, batches.sort(rest))));
  }

  private int[] guessed() {
    return new Sorter(context, guess, names).indexes(Long.MAX_VALUE);
  }

  @Override
  public int endOfBatch(int[] indexes, int from, int sharing) {
    int end = from + 1;
    long cost = Arguments.cost(names.length(indexes[from]));
    while (end < indexes.length
        && end - from < mostNames
        && (cost += Arguments.cost(names.length(indexes[end]))) <= room / sharing) {
      end++;
    }
    return end;
  }

  /** The runs of ls go side by side. */
  @Override
  public List<int[]> sortEach(List<int[]> batches) {
    List<int[]> sorted = new ArrayList<>();
    List<LsQuery.Run> running = new ArrayList<>();
    int width = context.tuning().threads();
    while (sorted.size() < batches.size()) {
      int next = sorted.size() + running.size();
      if (next == batches.size() || running.size() >= width) {
        int[] batch = batches.get(sorted.size());
        int[] listed = running.remove(0).finishOperands(names.those(batch));
        Arrays.setAll(listed, i -> batch[listed[i]]);
        context.console().countSorted(listed.length);
        sorted.add(listed);
        continue;
      }
      Arrays.sort(batches.get(next)); // The order in which they were found can decide ties.
      try {
        running.add(query.startOnOperands(names.those(batches.get(next))));
      } catch (Failure failure) {
        if (running.isEmpty()) {
          throw failure;
        }
        width = 1; // A run on its own needs fewer descriptors and processes.
      }
    }
    return sorted;
  }

  /** A name that is there, but that ls cannot list, follows the one before it in the guess. */
  private int[] withUnlistable(int[] listed) {
    BitSet isListed = setOf(listed);
    int[] all = Indexes.upTo(names.size());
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
}
