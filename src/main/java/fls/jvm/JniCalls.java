package fls.jvm;

import fls.system.SystemCalls;

/** Every system call through JNI. It has no state, so any thread may use it. */
public class JniCalls implements SystemCalls {
  public JniCalls() {
    NativeLibrary.load();
  }

  @Override
  public native long fact(int which, long about);

  @Override
  public native int text(int which, int number, byte[] out);

  @Override
  public native int open(byte[] path);

  @Override
  public native void close(int fd);

  @Override
  public native int changeDirectory(byte[] path);

  @Override
  public native int read(int fd, byte[] buffer, int offset, int length);

  @Override
  public native int write(int fd, byte[] buffer, int offset, int length);

  @Override
  public native int pipe(int[] ends);

  @Override
  public native int readlink(byte[] path, byte[] target, int capacity);

  @Override
  public native long startOpening(
      int parent, byte[] path, int flags, int capacity, long localDevice, int threads);

  @Override
  public native void startReading(
      long handle, int flags, int capacity, long from, long end, int threads);

  @Override
  public native void startClosing(long handle, int threads);

  @Override
  public native long directoryFact(long handle, int which);

  @Override
  public native void copyEntries(long handle, byte[] buffer, int offset, int length);

  @Override
  public native void releaseDirectory(long handle);

  @Override
  public native int inspect(
      int question,
      int[] directories,
      byte[] names,
      int[] starts,
      long[] answers,
      int from,
      int to,
      int threads,
      int namesPerTurn,
      int microseconds);

  @Override
  public native boolean globMatches(byte[] pattern, byte[] names, int start);

  @Override
  public native int collate(byte[] left, int leftStart, byte[] right, int rightStart);

  @Override
  public native int exec(byte[] path, byte[] words, int count);

  @Override
  public native int spawn(byte[] path, byte[] words, int count, int[] streams);

  @Override
  public native int await(int pid);

  @Override
  public native boolean hasEnded(int pid);

  @Override
  public native void kill(int pid);

  @Override
  public native void raise(int signal);

  @Override
  public native int poll(int[] descriptors, int count, int milliseconds);

  @Override
  public native void endThreads();

  @Override
  public native int mayRun(byte[] path);
}
