package fls.process;

import fls.context.Context;
import fls.system.Failure;
import fls.system.Posix;
import fls.system.SystemCalls;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Passes on the output of children that run side by side, in the order in which they were started.
 * The output of the first goes out at once. That of the others is held until their turn, up to a
 * limit at which their pipes fill and they wait.
 */
public final class Relay implements AutoCloseable {
  /** native/children.c has room for twice as many. */
  private static final int MOST_CHILDREN = 15;

  /** A run of ls -l prints about 6 MB. */
  private static final int MOST_HELD_BYTES = 32 << 20;

  /** What a Linux pipe holds. */
  private static final int READ_BYTES = 64 * 1024;

  /** poll cannot wait for a child that has no pipes, so its end is checked this often. */
  private static final int POLL_MILLISECONDS = 5;

  private record Piece(int stream, byte[] bytes) {}

  private record Turn(Child child, List<Piece> held) {}

  private final Context context;
  private final int failedWriteStatus;
  private final List<Turn> line = new ArrayList<>();
  private final int[] watched = new int[2 * MOST_CHILDREN];
  private final int[] events = new int[watched.length];
  private final byte[] buffer = new byte[READ_BYTES];
  private int heldBytes;

  public Relay(Context context, int failedWriteStatus) {
    this.context = context;
    this.failedWriteStatus = failedWriteStatus;
  }

  /**
   * Whether a child would do the same with pipes as with our streams. It would not if it formats
   * for a terminal, or has to report a stream that is closed or full.
   */
  public boolean mayUsePipes() {
    return !context.posix().isTerminal(Posix.STDOUT)
        && context.posix().takesWrites(Posix.STDOUT)
        && context.posix().takesWrites(Posix.STDERR);
  }

  /** If so, the next child needs no pipes. */
  public boolean isEmpty() {
    return line.isEmpty();
  }

  /** Whether one more may start, if so many may run at once. */
  public boolean hasRoom(int width) {
    int running = 0;
    for (int i = 0; i < line.size(); i++) {
      running += i == 0 || line.get(i).child().hasPipes() ? 1 : 0;
    }
    return running < width && line.size() < MOST_CHILDREN && heldBytes < MOST_HELD_BYTES;
  }

  public void add(Child child) {
    line.add(new Turn(child, new ArrayList<>()));
  }

  /**
   * Waits for output, and passes it on or holds it. Returns a child's status if its turn has ended,
   * or else 0.
   */
  public int advance() {
    Turn first = line.get(0);
    for (Piece piece : first.held()) {
      heldBytes -= piece.bytes().length;
      passOn(piece.stream(), piece.bytes(), piece.bytes().length);
    }
    first.held().clear();

    int polled = heldBytes < MOST_HELD_BYTES ? line.size() : 1;
    boolean hasPipes = false;
    for (int i = 0; i < polled; i++) {
      System.arraycopy(line.get(i).child().pipes, 0, watched, 2 * i, 2);
      hasPipes |= line.get(i).child().hasPipes();
    }
    if (first.child().hasPipes()) {
      readReady(polled, -1);
    } else if (hasPipes && !first.child().hasEnded()) {
      readReady(polled, POLL_MILLISECONDS);
    } else {
      return line.remove(0).child().await();
    }
    return 0;
  }

  /** ls complains before it prints, so errors are read before output that is ready as well. */
  private void readReady(int children, int milliseconds) {
    Arrays.fill(events, SystemCalls.POLLIN);
    checked(context.posix().calls().poll(watched, events, 2 * children, milliseconds));
    for (int i = 2 * children - 1; i >= 0; i--) {
      if (events[i] != 0) {
        read(i / 2, i % 2);
      }
    }
  }

  private void read(int place, int pipe) {
    Turn turn = line.get(place);
    int stream = pipe == 0 ? Posix.STDOUT : Posix.STDERR;
    int count =
        checked(context.posix().calls().read(turn.child().pipes[pipe], buffer, 0, buffer.length));
    if (count == 0) {
      turn.child().closePipe(pipe);
    } else if (place == 0) {
      passOn(stream, buffer, count);
    } else {
      turn.held().add(new Piece(stream, Arrays.copyOf(buffer, count)));
      heldBytes += count;
    }
  }

  private int checked(int result) {
    if (result < 0) {
      throw context.posix().failure(Failure.Kind.OTHER, "cannot read the output of ls", result);
    }
    return result;
  }

  private void passOn(int stream, byte[] bytes, int length) {
    if (stream == Posix.STDOUT) {
      context.console().print(bytes, length, failedWriteStatus);
    } else {
      context.posix().write(stream, bytes, length);
    }
  }

  /** Kills those whose turn has not ended. */
  @Override
  public void close() {
    for (Turn turn : line) {
      turn.child().kill();
    }
    line.clear();
  }
}
