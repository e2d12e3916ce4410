package fls.order;

import fls.benchmarks.Settings;
import fls.names.Names;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Sorting by keys against sorting by comparisons, by bytes and by the rules of the locale. */
public class SortBenchmark extends Settings {
  private Names names;

  /** Whether the locale decides. */
  @State(Scope.Benchmark)
  public static class Rules {
    @Param({"false", "true"})
    public boolean collates;
  }

  /** The values of few. */
  @State(Scope.Benchmark)
  public static class Few {
    @Param({"4", "48", "512"})
    public int few;
  }

  @Setup
  public void readNames() {
    if (!context.posix().localeHasRules()) {
      throw new IllegalStateException("this benchmark needs the locale en_US.UTF-8");
    }
    names = scan("f", standard);
  }

  @Benchmark
  public int[] byKeys(Rules rules) {
    int[] indexes = Indexes.upTo(names.size());
    new NameOrder(context, names, rules.collates)
        .sort(new RadixSort(indexes, RadixSort.FEW), 0, indexes.length, false);
    return indexes;
  }

  @Benchmark
  public int[] byComparisons(Rules rules) {
    int[] indexes = Indexes.upTo(names.size());
    NameOrder order = new NameOrder(context, names, rules.collates);
    MergeSort.sort(
        indexes, 0, indexes.length, (left, right) -> order.compareFrom(left, 0, right, 0));
    return indexes;
  }

  /** Random keys in groups of 2 to 500, as names with a shared start leave them. */
  @Benchmark
  public int[] few(Few limit) {
    int[] indexes = Indexes.upTo(names.size());
    RadixSort.Keys keys =
        new RadixSort.Keys() {
          @Override
          public int chunk(int item, int depth) {
            return depth == 0 ? item >> 1 + item / 12_000 << 8 | item / 12_000 : item * 0x9E3779B1;
          }

          @Override
          public boolean isLast(int chunk, int depth) {
            return depth == 1;
          }
        };
    new RadixSort(indexes, limit.few).sort(0, indexes.length, keys);
    return indexes;
  }
}
