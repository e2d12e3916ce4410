package fls.order;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The judge knows the order of the numbers, and counts how many it is asked about. */
class BatchSortTest {
  private final Random random = new Random(1);

  private final class Judge implements BatchSort.Judge {
    private final int batchSize;
    private final int flickering;
    private long asked;

    /** One number in {@code flickering} is left out of half of the answers. */
    Judge(int batchSize, int flickering) {
      this.batchSize = batchSize;
      this.flickering = flickering;
    }

    boolean stays(int item) {
      return (item + 1) % flickering != 0;
    }

    @Override
    public int endOfBatch(int[] items, int from, int sharing) {
      return Math.min(items.length, from + Math.max(1, batchSize / sharing));
    }

    @Override
    public List<int[]> sortEach(List<int[]> batches) {
      assertThat(batches).allMatch(batch -> batch.length <= batchSize);
      asked += batches.stream().mapToInt(batch -> batch.length).sum();
      return batches.stream()
          .map(it -> IntStream.of(it).filter(i -> stays(i) || random.nextBoolean()))
          .map(it -> it.sorted().toArray())
          .toList();
    }
  }

  private int[] withSwaps(int size, int swaps) {
    int[] guess = Indexes.upTo(size);
    for (int i = 0; i < swaps; i++) {
      int one = random.nextInt(size);
      int other = random.nextInt(size);
      int item = guess[one];
      guess[one] = guess[other];
      guess[other] = item;
    }
    return guess;
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 17, 100, 1000})
  void whatStaysComesOutOnceAndInOrder(int batchSize) {
    for (int swaps : new int[] {0, 1, 5, 40, 3000}) {
      for (int flickering : new int[] {3, 200, Integer.MAX_VALUE}) {
        Judge judge = new Judge(batchSize, flickering);
        int[] sorted = new BatchSort(judge, 3000).sort(withSwaps(3000, swaps));
        assertThat(sorted).isSorted().doesNotHaveDuplicates();
        assertThat(IntStream.of(sorted).filter(judge::stays).toArray())
            .isEqualTo(IntStream.range(0, 3000).filter(judge::stays).toArray());
      }
    }
  }

  @Test
  void aGuessThatIsWrongHereAndThereCostsLessThanASecondPass() {
    for (int size : new int[] {50_000, 500_000}) {
      int[] guess = withSwaps(size, size / 400);
      // A whole subtree in the wrong place.
      int[] moved = Arrays.copyOf(guess, size / 10);
      System.arraycopy(guess, moved.length, guess, 0, size / 2);
      System.arraycopy(moved, 0, guess, size / 2, moved.length);
      Judge judge = new Judge(8192, 5000);
      assertThat(new BatchSort(judge, size).sort(guess)).isSorted();
      assertThat(judge.asked).isLessThan(2L * size);
    }
  }
}
