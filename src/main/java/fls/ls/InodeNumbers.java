package fls.ls;

import fls.context.Context;
import fls.names.Bytes;
import fls.names.Digits;
import fls.names.NameBatch;
import fls.names.Names;
import fls.storage.FileCalls;
import fls.system.FileCall;
import fls.system.Status;

/** The numbers that {@code ls -i} may print for some names, by which its lines can be verified. */
record InodeNumbers(long[] own, long[] targets) {
  static final long NONE = -1;

  static InodeNumbers of(Context context, Names names, boolean followsLinks) {
    long[] own = read(context, names, FileCall.LSTAT);
    return new InodeNumbers(own, followsLinks ? read(context, names, FileCall.STAT) : own);
  }

  private static long[] read(Context context, Names names, FileCall call) {
    long[] inodes = new long[names.size()];
    FileCalls calls = new FileCalls(context);
    NameBatch batch = new NameBatch();
    for (int from = 0; from < names.size(); from += batch.size()) {
      names.copyTo(batch, from, NameBatch.USUAL_SIZE);
      Status status = calls.statuses(call, batch);
      for (int i = 0; i < batch.size(); i++) {
        inodes[from + i] = status.at(i).exists() ? status.inode() : NONE;
      }
    }
    return inodes;
  }

  long own(int index) {
    return own[index];
  }

  long target(int index) {
    return targets[index];
  }

  /** Where the text begins of a line that starts with blanks, digits and a blank; or else -1. */
  static int afterNumber(byte[] text, int line) {
    int digits = line;
    while (text[digits] == ' ') {
      digits++;
    }
    int end = digits;
    while (Digits.isDigit(text[end])) {
      end++;
    }
    return end > digits && text[end] == ' ' ? end + 1 : -1;
  }

  /** The number before a place that {@link #afterNumber} gave. */
  static long numberOf(byte[] text, int line, int afterNumber) {
    return Digits.decimal(Bytes.string(text, line, afterNumber - line).trim());
  }
}
