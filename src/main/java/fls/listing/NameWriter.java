package fls.listing;

import fls.posix.Posix;
import fls.posix.Records;
import fls.scan.Names;

/** Writes names to standard output as they are, each with one byte after it. */
final class NameWriter {
  /** What a Linux pipe holds. */
  private static final int BUFFER_BYTES = 64 * 1024;

  private NameWriter() {}

  static void write(Posix posix, Names names, char terminator, int failureStatus) {
    byte[] buffer = new byte[BUFFER_BYTES];
    int used = 0;
    for (int i = 0; i < names.size(); i++) {
      byte[] bytes = names.bytes(i);
      int start = names.start(i);
      int length = Records.length(bytes, start);
      if (used + length >= buffer.length) {
        posix.checkWritten(posix.write(Posix.STDOUT, buffer, used), failureStatus);
        buffer = length < buffer.length ? buffer : new byte[length + 1];
        used = 0;
      }
      System.arraycopy(bytes, start, buffer, used, length);
      used += length;
      buffer[used++] = (byte) terminator;
    }
    posix.checkWritten(posix.write(Posix.STDOUT, buffer, used), failureStatus);
  }
}
