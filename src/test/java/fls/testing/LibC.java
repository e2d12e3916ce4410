package fls.testing;

import com.sun.jna.LastErrorException;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Platform;
import java.nio.file.Path;

/** libc through JNA, so that fixtures owe nothing to the code under test. */
public interface LibC extends Library {
  LibC CALLS = Native.load(Platform.C_LIBRARY_NAME, LibC.class);

  int geteuid();

  int mknod(String path, int mode, long device) throws LastErrorException;

  int mkfifo(String path, int mode) throws LastErrorException;

  int chmod(String path, int mode) throws LastErrorException;

  int lchown(String path, int user, int group) throws LastErrorException;

  int utimensat(int directory, String path, long[] times, int flags) throws LastErrorException;

  /** Sets the times of an absolute path itself, given in nanoseconds. */
  static void setTimes(Path path, long accessed, long modified) {
    long second = 1_000_000_000;
    long[] times = {
      Math.floorDiv(accessed, second), Math.floorMod(accessed, second),
      Math.floorDiv(modified, second), Math.floorMod(modified, second)
    };
    CALLS.utimensat(0, path.toString(), times, Platform.isMac() ? 0x20 : 0x100);
  }
}
