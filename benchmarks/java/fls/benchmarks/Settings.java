package fls.benchmarks;

import fls.filter.Caller;
import fls.filter.Filter;
import fls.jvm.JniCalls;
import fls.posix.Posix;
import fls.scan.DirectoryScan;
import fls.scan.Matches;
import fls.scan.Search;
import fls.scan.Tuning;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** What the JMH benchmarks share: their settings, and a directory of 100,000 entries. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 4, time = 1)
@State(Scope.Benchmark)
public abstract class Settings {
  protected final Posix posix = new Posix(new JniCalls());
  protected final Tuning standard = Tuning.standard(posix);
  protected final String corpus = Corpus.of(100_000).toString();

  protected Matches scan(String filter, Tuning tuning) {
    return scan(corpus, filter, tuning);
  }

  protected Matches scan(String directory, String filter, Tuning tuning) {
    Search search =
        new Search(
            posix,
            Filter.parse(filter),
            Caller.withCurrentBash(posix),
            Search.Goal.NAMES,
            tuning,
            new Search.Observer() {});
    return new DirectoryScan(search)
        .run(directory, directory, "", (bytes, start) -> bytes[start] != '.');
  }
}
