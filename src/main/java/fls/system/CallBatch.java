package fls.system;

import fls.names.Bytes;

/**
 * One call for many names, each in its own directory. It is filled once and may be sent several
 * times, for one range of its names after another.
 */
public final class CallBatch {
  public FileCall call = FileCall.STAT;

  /** Whether only the result, the mode and the size of a status will be read. */
  public boolean isBrief;

  public byte[] names = Bytes.NONE;
  public long[] answers = new long[0];

  // For each name.
  public int[] starts = new int[0];
  public int[] descriptors = new int[0];
  public Directory[] directories = new Directory[0];

  // The range to answer: the index of the first name, and the index after the last.
  public int from;
  public int to;

  /** How many calls may be in flight. Fewer are if threads cannot be had. */
  public int threads;

  /** How many names a thread takes at once. */
  public int namesPerTurn;

  /** When to stop taking further names. */
  public int microseconds;

  int send(SystemCalls calls) {
    int width = call.givesStatus() ? SystemCalls.STATUS_FIELDS : 1;
    int filled =
        calls.callEach(
            call.code,
            descriptors,
            names,
            starts,
            from,
            answers,
            from * width,
            (to - from) * width,
            threads,
            namesPerTurn,
            microseconds);
    return from + filled / width;
  }
}
