package fls.scan;

import fls.benchmarks.Corpus;
import fls.benchmarks.Settings;
import fls.context.Tuning;
import fls.names.Names;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Varies one size of {@link Tuning} at a time, for a filter without calls and one with them. */
public class ScanBenchmark extends Settings {
  @Param({"d", "e"})
  public String filter = "";

  /** The values of pieceBytes. */
  @State(Scope.Benchmark)
  public static class Pieces {
    @Param({"64", "256", "1024", "4096"})
    public int kibibytes;

    // Only a huge directory fills many pieces of the largest size.
    private final String directory = Corpus.of(1_000_000).toString();
  }

  /** The values of threads. */
  @State(Scope.Benchmark)
  public static class Threads {
    @Param({"1", "2", "4"})
    public int threads;
  }

  @Benchmark
  @Measurement(iterations = 8, time = 2)
  public Names pieceBytes(Pieces pieces) {
    return scan(pieces.directory, filter, new Tuning(pieces.kibibytes * 1024, standard.threads()));
  }

  @Benchmark
  public Names threads(Threads count) {
    return scan(filter, new Tuning(standard.pieceBytes(), count.threads));
  }
}
