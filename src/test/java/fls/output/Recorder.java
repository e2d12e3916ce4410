package fls.output;

import fls.context.Context;
import fls.context.Tuning;
import fls.names.Arena;
import fls.names.Bytes;
import fls.names.NameBatch;
import fls.names.Names;
import fls.system.Errno;
import fls.system.Posix;
import fls.system.SystemCalls;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** A system with one processor that starts nothing. It records what is written and what is run. */
final class Recorder implements InvocationHandler {
  final StringBuilder written = new StringBuilder();
  final List<String> commands = new ArrayList<>();

  /** What each child ends with, in turn. */
  final List<Integer> statuses = new ArrayList<>();

  /** What sysconf says that one exec takes. */
  long argumentBytes = 1 << 20;

  /** How many words an exec really takes. */
  int mostWords = Integer.MAX_VALUE;

  final Context context =
      new Context(
          new Posix(
              (SystemCalls)
                  Proxy.newProxyInstance(
                      getClass().getClassLoader(), new Class<?>[] {SystemCalls.class}, this)),
          false);

  /** Stands for the end of this process. */
  static final class Replaced extends RuntimeException {}

  Recorder() {
    context.tune(new Tuning(4096, 1));
  }

  static Names names(String... names) {
    Arena arena = new Arena(false);
    NameBatch batch = new NameBatch();
    for (String name : names) {
      batch.add(name);
      arena.add(Bytes.NONE, batch.bytes(), batch.start(batch.size() - 1), 0, 0);
    }
    return arena.names();
  }

  @Override
  public Object invoke(Object self, Method method, Object[] arguments) {
    return switch (method.getName()) {
      case "isLinux" -> true;
      case "isatty" -> false;
      case "clockGettime" -> 0L;
      case "environ" -> 0;
      case "sysconf" -> argumentBytes;
      case "getrlimit" -> Long.MAX_VALUE;
      case "strerror" -> 0;
      case "write" -> write((byte[]) arguments[1], (int) arguments[2], (int) arguments[3]);
      case "spawn" -> run("child:", (byte[]) arguments[1], (int) arguments[2]);
      case "waitpid" -> statuses.isEmpty() ? 0 : statuses.remove(0);
      case "poll" -> 0;
      case "execve" -> {
        run("exec:", (byte[]) arguments[1], (int) arguments[2]);
        throw new Replaced();
      }
      default -> throw new AssertionError("a call of " + method.getName());
    };
  }

  private int write(byte[] bytes, int start, int length) {
    written.append(new String(bytes, start, length, StandardCharsets.ISO_8859_1));
    return length;
  }

  private int run(String how, byte[] bytes, int count) {
    if (count > mostWords) {
      return Errno.TOO_MANY_ARGUMENTS;
    }
    List<String> words = List.of(new String(bytes, StandardCharsets.ISO_8859_1).split("\0"));
    commands.add(how + " " + String.join(" ", words.subList(0, count)));
    return commands.size();
  }
}
