package fls.aot;

import fls.system.SystemCalls;
import org.teavm.interop.Address;
import org.teavm.interop.Import;

/** Every system call as a direct call of the C function. */
final class ImportedCalls implements SystemCalls {
  @Override
  public long fact(int which, long about) {
    return flsFact(which, about);
  }

  @Import(name = "fls_fact")
  private static native long flsFact(int which, long about);

  @Override
  public int text(int which, int number, byte[] out) {
    return flsText(which, number, Address.ofData(out), out.length);
  }

  @Import(name = "fls_text")
  private static native int flsText(int which, int number, Address out, int capacity);

  @Override
  public int open(byte[] path) {
    return flsOpen(Address.ofData(path));
  }

  @Import(name = "fls_open")
  private static native int flsOpen(Address path);

  @Override
  public void close(int fd) {
    flsClose(fd);
  }

  @Import(name = "fls_close")
  private static native void flsClose(int fd);

  @Override
  public int changeDirectory(byte[] path) {
    return flsChangeDirectory(Address.ofData(path));
  }

  @Import(name = "fls_change_directory")
  private static native int flsChangeDirectory(Address path);

  @Override
  public int read(int fd, byte[] buffer, int offset, int length) {
    return flsRead(fd, Address.ofData(buffer), offset, length);
  }

  @Import(name = "fls_read")
  private static native int flsRead(int fd, Address buffer, int offset, int length);

  @Override
  public int write(int fd, byte[] buffer, int offset, int length) {
    return flsWrite(fd, Address.ofData(buffer), offset, length);
  }

  @Import(name = "fls_write")
  private static native int flsWrite(int fd, Address buffer, int offset, int length);

  @Override
  public int pipe(int[] ends) {
    return flsPipe(Address.ofData(ends));
  }

  @Import(name = "fls_pipe")
  private static native int flsPipe(Address ends);

  @Override
  public int readlink(byte[] path, byte[] target, int capacity) {
    return flsReadlink(Address.ofData(path), Address.ofData(target), capacity);
  }

  @Import(name = "fls_readlink")
  private static native int flsReadlink(Address path, Address target, int capacity);

  @Override
  public long startOpening(
      int parent, byte[] path, int flags, int capacity, long localDevice, int threads) {
    return flsStartOpening(parent, Address.ofData(path), flags, capacity, localDevice, threads);
  }

  @Import(name = "fls_start_opening")
  private static native long flsStartOpening(
      int parent, Address path, int flags, int capacity, long localDevice, int threads);

  @Override
  public void startReading(long handle, int flags, int capacity, long from, long end, int threads) {
    flsStartReading(handle, flags, capacity, from, end, threads);
  }

  @Import(name = "fls_start_reading")
  private static native void flsStartReading(
      long handle, int flags, int capacity, long from, long end, int threads);

  @Override
  public void startClosing(long handle, int threads) {
    flsStartClosing(handle, threads);
  }

  @Import(name = "fls_start_closing")
  private static native void flsStartClosing(long handle, int threads);

  @Override
  public long directoryFact(long handle, int which) {
    return flsDirectoryFact(handle, which);
  }

  @Import(name = "fls_directory_fact")
  private static native long flsDirectoryFact(long handle, int which);

  @Override
  public void copyEntries(long handle, byte[] buffer, int offset, int length) {
    Address.moveMemoryBlock(flsEntries(handle), Address.ofData(buffer).add(offset), length);
  }

  @Import(name = "fls_entries")
  private static native Address flsEntries(long handle);

  @Override
  public void releaseDirectory(long handle) {
    flsReleaseDirectory(handle);
  }

  @Import(name = "fls_release_directory")
  private static native void flsReleaseDirectory(long handle);

  @Override
  public int inspect(
      int question,
      int[] directories,
      byte[] names,
      int[] starts,
      long[] answers,
      int from,
      int to,
      int threads,
      int namesPerTurn,
      int microseconds) {
    return flsInspect(
        question,
        Address.ofData(directories),
        Address.ofData(names),
        Address.ofData(starts),
        Address.ofData(answers),
        from,
        to,
        threads,
        namesPerTurn,
        microseconds);
  }

  @Import(name = "fls_inspect")
  private static native int flsInspect(
      int question,
      Address directories,
      Address names,
      Address starts,
      Address answers,
      int from,
      int to,
      int threads,
      int namesPerTurn,
      int microseconds);

  @Override
  public boolean globMatches(byte[] pattern, byte[] names, int start) {
    return flsGlobMatches(Address.ofData(pattern), Address.ofData(names), start);
  }

  @Import(name = "fls_glob_matches")
  private static native boolean flsGlobMatches(Address pattern, Address names, int start);

  @Override
  public int collate(byte[] left, int leftStart, byte[] right, int rightStart) {
    return flsCollate(Address.ofData(left), leftStart, Address.ofData(right), rightStart);
  }

  @Import(name = "fls_collate")
  private static native int flsCollate(Address left, int leftStart, Address right, int rightStart);

  @Override
  public int exec(byte[] path, byte[] words, int count) {
    return flsExec(Address.ofData(path), Address.ofData(words), count);
  }

  @Import(name = "fls_exec")
  private static native int flsExec(Address path, Address words, int count);

  @Override
  public int spawn(byte[] path, byte[] words, int count, int[] streams) {
    return flsSpawn(Address.ofData(path), Address.ofData(words), count, Address.ofData(streams));
  }

  @Import(name = "fls_spawn")
  private static native int flsSpawn(Address path, Address words, int count, Address streams);

  @Override
  public int await(int pid) {
    return flsAwait(pid);
  }

  @Import(name = "fls_await")
  private static native int flsAwait(int pid);

  @Override
  public void raise(int signal) {
    flsRaise(signal);
  }

  @Import(name = "fls_raise")
  private static native void flsRaise(int signal);

  @Override
  public boolean hasEnded(int pid) {
    return flsHasEnded(pid);
  }

  @Import(name = "fls_has_ended")
  private static native boolean flsHasEnded(int pid);

  @Override
  public void kill(int pid) {
    flsKill(pid);
  }

  @Import(name = "fls_kill")
  private static native void flsKill(int pid);

  @Override
  public int poll(int[] descriptors, int count, int milliseconds) {
    return flsPoll(Address.ofData(descriptors), count, milliseconds);
  }

  @Import(name = "fls_poll")
  private static native int flsPoll(Address descriptors, int count, int milliseconds);

  @Override
  public void endThreads() {
    flsEndThreads();
  }

  @Import(name = "fls_end_threads")
  private static native void flsEndThreads();

  @Override
  public int mayRun(byte[] path) {
    return flsMayRun(Address.ofData(path));
  }

  @Import(name = "fls_may_run")
  private static native int flsMayRun(Address path);
}
