package fls.process;

import fls.context.Context;
import fls.names.Bytes;
import fls.names.FileType;
import fls.names.PathText;
import fls.names.Quote;
import fls.system.Errno;
import fls.system.Failure;
import fls.system.FileContents;
import fls.system.Posix;
import fls.system.SystemCalls;
import org.jspecify.annotations.Nullable;

/** Another program, which can replace this process or run as its child. */
public final class Program {
  /** How a child ended, and what it printed. */
  public record Captured(int status, String output) {}

  private static final String DEFAULT_PATH = "/bin:/usr/bin";

  /** In place of a child's stream: a new pipe, whose other end the {@link Child} gets. */
  private static final int NEW_PIPE = -1;

  /** In place of the stream for errors: wherever the output goes. */
  private static final int WITH_OUTPUT = -2;

  /** The waits for room to start a child double up to this, so all take a quarter of a second. */
  private static final int LONGEST_WAIT_MILLISECONDS = 128;

  private static final int SHELL_FOUND_NOTHING = 127;

  /** How long the handler of a signal may take to run. */
  private static final int SIGNAL_MILLISECONDS = 500;

  private final Context context;
  private final String path;

  private Program(Context context, String path) {
    this.context = context;
    this.path = path;
  }

  /**
   * Looks a name up as a shell does. The path is absolute, so it holds in any directory. A file
   * that may not be run is the last resort, so that running it reports the reason.
   */
  public static @Nullable Program find(Context context, String name) {
    if (name.indexOf('/') >= 0) {
      return new Program(context, absolute(context, name));
    }
    String folders = context.posix().variable("PATH");
    Program lastResort = null;
    for (String folder : Bytes.split(folders == null ? DEFAULT_PATH : folders, ':')) {
      String path = folder.isEmpty() ? name : folder + "/" + name;
      if (context.posix().stat(path).type() == FileType.REGULAR) {
        Program program = new Program(context, absolute(context, path));
        if (context.posix().mayRun(path) == 0) {
          return program;
        }
        lastResort = lastResort == null ? program : lastResort;
      }
    }
    return lastResort;
  }

  /** A current directory without a path gives a path that leads nowhere, never to another file. */
  private static String absolute(Context context, String path) {
    if (path.startsWith("/")) {
      return path;
    }
    String here = context.posix().workingDirectory();
    return here.isEmpty() ? "" : PathText.asPrefix(here) + path;
  }

  public String path() {
    return path;
  }

  /** Fails as running it would, if it is missing or may not be run. */
  public void checkRunnable() {
    int result = context.posix().mayRun(path);
    if (result < 0 || context.posix().stat(path).type() != FileType.REGULAR) {
      throw cannotRun(result < 0 ? result : Errno.PERMISSION_DENIED);
    }
  }

  /** Replaces this process. It returns only with the reason why it could not. */
  public Failure exec(Arguments words) {
    context.console().clearProgress();
    return cannotRun(
        context.posix().calls().execve(Bytes.terminated(path), words.bytes(), words.count()));
  }

  /** Runs a child on our own streams. */
  public int run(Arguments words) {
    return start(words).await();
  }

  /** Starts a child on our own streams. */
  public Child start(Arguments words) {
    return start(words, Posix.STDOUT, Posix.STDERR);
  }

  /** Starts a child whose streams are pipes, for a {@link Relay} to read. */
  public Child startPiped(Arguments words) {
    return start(words, NEW_PIPE, NEW_PIPE);
  }

  private Child start(Arguments words, int outputStream, int errorStream) {
    int[] output = {Child.NO_PIPE, Child.NO_PIPE};
    int[] errors = {Child.NO_PIPE, Child.NO_PIPE};
    try {
      output = outputStream == NEW_PIPE ? pipe() : output;
      errors = errorStream == NEW_PIPE ? pipe() : errors;
      int out = outputStream == NEW_PIPE ? output[1] : outputStream;
      int err =
          errorStream == NEW_PIPE ? errors[1] : errorStream == WITH_OUTPUT ? out : errorStream;
      return spawn(words, false, Posix.STDIN, out, err).withPipes(output[0], errors[0]);
    } catch (Failure failure) {
      close(output[0], errors[0]);
      throw failure;
    } finally {
      close(output[1], errors[1]);
    }
  }

  /** Runs a child and keeps its output. Its errors are a part of that, or else go to ours. */
  public Captured capture(Arguments words, boolean withErrors) {
    Child child = start(words, NEW_PIPE, withErrors ? WITH_OUTPUT : Posix.STDERR);
    String output = FileContents.read(context.posix().calls(), child.pipes[0], Integer.MAX_VALUE);
    child.closePipe(0);
    return new Captured(child.await(), output == null ? "" : output);
  }

  /** Runs a pager on an input that a pipe can hold. Ctrl-C is left to the pager meanwhile. */
  public int feed(Arguments words, String input) {
    int[] pipe = pipe();
    Child child = spawn(words, true, pipe[0], Posix.STDOUT, Posix.STDERR);
    context.posix().write(pipe[1], Bytes.terminated(input), input.length());
    close(pipe);
    int status = child.await();
    // A pager that fails after Ctrl-C was told to quit, and is not out of order.
    int signal = status == 0 ? 0 : keyboardSignal(status != SHELL_FOUND_NOTHING);
    return signal == 0 ? status : child.endLike(-signal);
  }

  /** In a JVM the handler runs on another thread, which may get its turn after the pager's end. */
  private int keyboardSignal(boolean waits) {
    SystemCalls calls = context.posix().calls();
    for (int i = 0; waits && i < SIGNAL_MILLISECONDS && calls.keyboardSignal() == 0; i++) {
      context.posix().sleep(1);
    }
    return calls.keyboardSignal();
  }

  private int[] pipe() {
    int[] ends = new int[2];
    int result = context.posix().calls().pipe(ends);
    if (result < 0) {
      throw cannotRun(result);
    }
    return ends;
  }

  private void close(int... ends) {
    for (int end : ends) {
      if (end >= 0) {
        context.posix().calls().close(end);
      }
    }
  }

  private Child spawn(Arguments words, boolean takesKeyboard, int... streams) {
    context.console().clearProgress();
    SystemCalls calls = context.posix().calls();
    for (int wait = 1; ; wait *= 2) {
      int pid =
          calls.spawn(Bytes.terminated(path), words.bytes(), words.count(), streams, takesKeyboard);
      if (pid >= 0) {
        return new Child(calls, path, pid);
      }
      if (!Errno.isTryAgain(pid, context.posix()) || wait > LONGEST_WAIT_MILLISECONDS) {
        throw cannotRun(pid);
      }
      // Our own threads count against a limit on processes, until a moment after they have ended.
      calls.endThreads();
      context.posix().sleep(wait);
    }
  }

  private Failure cannotRun(int error) {
    Failure.Kind kind =
        error == Errno.NO_SUCH_FILE ? Failure.Kind.NOT_FOUND : Failure.Kind.CANNOT_RUN;
    return context.posix().failure(kind, "cannot run " + Quote.name(path), error);
  }
}
