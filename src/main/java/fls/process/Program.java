package fls.process;

import fls.context.Context;
import fls.names.Bytes;
import fls.names.FileType;
import fls.names.PathText;
import fls.names.Quote;
import fls.system.Errno;
import fls.system.Failure;
import fls.system.Posix;
import fls.system.SystemCalls;
import org.jspecify.annotations.Nullable;

/** Another program, which can replace this process or run as its child. */
public final class Program {
  /** What a child printed, and how it ended. */
  public record Captured(int status, byte[] bytes) {
    public String output() {
      return Bytes.string(bytes, 0, bytes.length);
    }
  }

  private static final String DEFAULT_PATH = "/bin:/usr/bin";

  /** In place of a child's stream: /dev/null. */
  private static final int NOWHERE = -1;

  /** The waits for room to start a child double up to this, so all take a quarter of a second. */
  private static final int LONGEST_WAIT_MILLISECONDS = 128;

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
        if (context.posix().calls().mayRun(Bytes.terminated(path)) == 0) {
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
    int result = context.posix().calls().mayRun(Bytes.terminated(path));
    if (result < 0 || context.posix().stat(path).type() != FileType.REGULAR) {
      throw cannotRun(result < 0 ? result : Errno.PERMISSION_DENIED);
    }
  }

  /** Replaces this process. It returns only with the reason why it could not. */
  public Failure exec(Arguments words) {
    context.console().clearCount();
    return cannotRun(
        context.posix().calls().exec(Bytes.terminated(path), words.bytes(), words.count()));
  }

  /** Runs a child on our own streams. */
  public int run(Arguments words) {
    return start(words, false, false).await();
  }

  /** Starts a child. Each of its streams is ours, or a pipe for a {@link Relay} to read. */
  public Child start(Arguments words, boolean pipesOutput, boolean pipesErrors) {
    int[] output = {Child.NO_PIPE, Child.NO_PIPE};
    int[] errors = {Child.NO_PIPE, Child.NO_PIPE};
    try {
      output = pipesOutput ? pipe() : output;
      errors = pipesErrors ? pipe() : errors;
      return spawn(
              words,
              Posix.STDIN,
              pipesOutput ? output[1] : Posix.STDOUT,
              pipesErrors ? errors[1] : Posix.STDERR)
          .withPipes(output[0], errors[0]);
    } catch (Failure failure) {
      close(output[0], errors[0]);
      throw failure;
    } finally {
      close(output[1], errors[1]);
    }
  }

  /** Runs a child and keeps its output, and if asked its errors. */
  public Captured capture(Arguments words, boolean withErrors) {
    int[] pipe = pipe();
    return startCapture(words, pipe, withErrors ? pipe[1] : Posix.STDERR).finish();
  }

  /** Runs a child, keeps its output and drops its errors. */
  public Captured captureQuietly(Arguments words) {
    return startCapture(words, pipe(), NOWHERE).finish();
  }

  /** Like {@link #captureQuietly}, but the caller goes on with other work meanwhile. */
  public Capture startCapture(Arguments words) {
    return startCapture(words, pipe(), NOWHERE);
  }

  private Capture startCapture(Arguments words, int[] pipe, int errors) {
    try {
      return new Capture(context.posix(), spawn(words, Posix.STDIN, pipe[1], errors), pipe[0]);
    } catch (Failure failure) {
      close(pipe[0]);
      throw failure;
    } finally {
      close(pipe[1]);
    }
  }

  /** Runs a pager on an input that a pipe can hold. Ctrl-C is left to the pager meanwhile. */
  public int feed(Arguments words, String input) {
    int[] pipe = pipe();
    Child child = spawn(words, pipe[0], Posix.STDOUT, Posix.STDERR);
    context.posix().write(pipe[1], Bytes.terminated(input), input.length());
    close(pipe);
    return child.await();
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
      if (end != Child.NO_PIPE) {
        context.posix().calls().close(end);
      }
    }
  }

  private Child spawn(Arguments words, int... streams) {
    context.console().clearCount();
    SystemCalls calls = context.posix().calls();
    int limitReached = context.posix().isLinux() ? -11 : -35; // EAGAIN
    for (int wait = 1; ; wait *= 2) {
      int pid = calls.spawn(Bytes.terminated(path), words.bytes(), words.count(), streams);
      if (pid >= 0) {
        return new Child(calls, path, pid);
      }
      if (pid != limitReached || wait > LONGEST_WAIT_MILLISECONDS) {
        throw cannotRun(pid);
      }
      // Our own threads count against a limit on processes, until a moment after they have ended.
      calls.endThreads();
      calls.poll(streams, 0, wait);
    }
  }

  private Failure cannotRun(int error) {
    Failure.Kind kind =
        error == Errno.NO_SUCH_FILE ? Failure.Kind.NOT_FOUND : Failure.Kind.CANNOT_RUN;
    return context.posix().failure(kind, "cannot run " + Quote.name(path), error);
  }
}
