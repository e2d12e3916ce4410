package fls.benchmarks;

import fls.context.Context;
import fls.context.Tuning;
import fls.filter.Caller;
import fls.filter.Filter;
import fls.jvm.Library;
import fls.names.Arena;
import fls.names.Names;
import fls.scan.Search;
import fls.scan.Walker;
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
  protected final Context context = new Context(Library.posix(), false);
  protected final Tuning standard = context.tuning();
  protected final String corpus = Corpus.of(100_000).toString();

  protected Names scan(String filter, Tuning tuning) {
    return scan(corpus, filter, tuning);
  }

  protected Names scan(String directory, String filter, Tuning tuning) {
    context.tune(tuning);
    Search search =
        new Search(context, Filter.parse(filter), Caller.withCurrentBash(context.posix()));
    Walker.Route route = new Walker.Route(0, false, (bytes, start) -> bytes[start] != '.');
    Arena found = new Arena(false);
    Walker.of(route, directory, directory, "").run(search, found, new fls.scan.Report(context));
    return found.names();
  }
}
