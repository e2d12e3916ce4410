package fls.jvm;

import fls.benchmarks.Settings;
import fls.names.NameBatch;
import fls.names.Names;
import fls.system.Directory;
import fls.system.FileCalls;
import fls.system.Stretch;
import fls.system.SystemCalls;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The stat of one batch, by JNI and by jnr-posix, with the one compiler that fls-jvm uses. */
@Fork(value = 1, jvmArgsAppend = "-XX:TieredStopAtLevel=1")
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class CallBenchmark extends Settings {
  @Param({"32", "128", "512", "2048"})
  public int names;

  private final NameBatch batch = new NameBatch();
  private final long[] answers = new long[2048 * SystemCalls.STATUS_FIELDS];
  private final JniCalls jni = new JniCalls();
  private final JnrCalls jnr = new JnrCalls();
  private final FileCalls lookups = new FileCalls(posix);
  private Names all;
  private int next;

  @Setup
  public void readNames() {
    all = scan("f", standard);
    posix.changeDirectory(corpus);
  }

  /** Other names each time, because a real scan finds none of them in the processor's cache. */
  private NameBatch nextBatch() {
    next = (next + names) % (all.size() - names);
    all.copyTo(batch, next, names);
    return batch;
  }

  private long[] ask(SystemCalls calls, int question, int threads, boolean waits) {
    Stretch whole = new Stretch(0, names, threads, waits, Integer.MAX_VALUE);
    calls.testFiles(question, lookups.pickAll(nextBatch(), Directory.CURRENT), answers, whole);
    return answers;
  }

  @Benchmark
  public long[] jni() {
    return ask(jni, SystemCalls.STAT, 1, false);
  }

  @Benchmark
  public long[] jniOnTwoThreads() {
    return ask(jni, SystemCalls.STAT, 2, false);
  }

  @Benchmark
  public long[] jnrPosix() {
    return ask(jnr, SystemCalls.STAT, 1, false);
  }

  @Benchmark
  public long[] jnrPosixOnTwoThreads() {
    return ask(jnr, SystemCalls.STAT, 2, false);
  }

  /** As for calls that wait: the second thread is started for the batch. */
  @Benchmark
  public long[] jnrPosixWithNewThread() {
    return ask(jnr, SystemCalls.STAT, 2, true);
  }

  @Benchmark
  public long[] jnrPosixBrief() {
    return ask(jnr, SystemCalls.STAT | SystemCalls.BRIEF, 1, false);
  }
}
