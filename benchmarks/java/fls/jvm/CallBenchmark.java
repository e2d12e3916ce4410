package fls.jvm;

import fls.benchmarks.Settings;
import fls.names.NameBatch;
import fls.names.Names;
import fls.system.CallBatch;
import fls.system.Directory;
import fls.system.SystemCalls;
import java.util.Arrays;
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
  private final JniCalls jni = new JniCalls();
  private final JnrCalls jnr = new JnrCalls();
  private final CallBatch calls = new CallBatch();
  private Names all;
  private int next;

  @Setup
  public void readNames() {
    all = scan("f", standard);
    context.posix().changeDirectory(corpus);
    calls.answers = new long[names * SystemCalls.STATUS_FIELDS];
    calls.directories = new Directory[names];
    calls.descriptors = new int[names];
    Arrays.fill(calls.directories, Directory.CURRENT);
    Arrays.fill(calls.descriptors, Directory.CURRENT.fd());
    calls.to = names;
    calls.namesPerTurn = 16;
    calls.microseconds = Integer.MAX_VALUE;
  }

  /** Other names each time, because a real scan finds none of them in the processor's cache. */
  private NameBatch nextBatch() {
    next = (next + names) % (all.size() - names);
    all.copyTo(batch, next, names);
    return batch;
  }

  private long[] ask(SystemCalls system, boolean isBrief, int threads) {
    calls.names = nextBatch().bytes();
    calls.starts = batch.starts();
    calls.isBrief = isBrief;
    calls.threads = threads;
    system.testFiles(calls);
    return calls.answers;
  }

  @Benchmark
  public long[] jni() {
    return ask(jni, false, 1);
  }

  @Benchmark
  public long[] jniOnTwoThreads() {
    return ask(jni, false, 2);
  }

  @Benchmark
  public long[] jnrPosix() {
    return ask(jnr, false, 1);
  }

  @Benchmark
  public long[] jnrPosixOnTwoThreads() {
    return ask(jnr, false, 2);
  }

  @Benchmark
  public long[] jnrPosixBrief() {
    return ask(jnr, true, 1);
  }
}
