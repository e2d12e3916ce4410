package fls.scan;

import fls.benchmarks.Corpus;
import fls.benchmarks.Settings;
import fls.posix.Batch;
import fls.posix.Bytes;
import fls.posix.Directory;
import fls.posix.Status;
import fls.posix.SystemCalls;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;

/** Reads a million entries and stats each, in the directory's order or by inode. */
@Measurement(iterations = 8, time = 2)
public class InodeOrderBenchmark extends Settings {
  private static final int DIRECTORY_ORDER = 0;

  @Param({"" + DIRECTORY_ORDER, "16", "256", "4096", "65536"})
  public int neighbours;

  private final String path = Corpus.of(1_000_000).toString();
  private final Status status = new Status();

  @Benchmark
  public Status statAll() {
    Directory directory = new Directory(posix.calls().open(Bytes.terminated(path), true), path);
    DirectoryReader reader = new DirectoryReader(posix, directory, path, standard);
    InodeOrder order = new InodeOrder(neighbours);
    Batch slice = new Batch();
    while (reader.next(slice, (bytes, start) -> true)) {
      if (neighbours != DIRECTORY_ORDER) {
        order.arrange(slice);
      }
      long[] answers = status.reserve(slice.size());
      posix.calls().testFiles(SystemCalls.STAT, directory, slice, answers, standard.threads());
    }
    reader.close();
    posix.calls().close(directory.fd());
    return status;
  }
}
