package fls.jvm;

import fls.Command;
import fls.context.Context;
import fls.system.Errno;
import fls.system.Posix;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Uses the classes that real runs need, so that the JVM puts them in its class archive. */
final class Training {
  private static final List<String> LISTINGS =
      List.of(
          "f",
          "f -l",
          "e --count",
          "f -t --skip 1 --print0",
          "f -S --deep --first 1 --exclude *.so --name *.jar",
          "f -U --inside --changed-before 1d --larger 1K");

  private Training() {}

  static int run() throws IOException, URISyntaxException, ClassNotFoundException {
    File jar = new File(Training.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    try (ZipFile classes = new ZipFile(jar)) {
      for (ZipEntry entry : Collections.list(classes.entries())) {
        if (entry.getName().startsWith("fls/") && entry.getName().endsWith(".class")) {
          Class.forName(entry.getName().replace(".class", "").replace('/', '.'));
        }
      }
    }
    // A lambda gets into the archive only by being used. Whether these succeed does not matter.
    for (String listing : LISTINGS) {
      run(listing, jar.getParent());
    }
    return Math.max(run("d,xO^N -lA --quiet", "/"), run("dr,OGN^e --quiet /.", "/.."));
  }

  private static int run(String words, String operand) {
    List<String> line = new ArrayList<>(List.of(words.split(" ")));
    line.add(operand);
    return new Command(new Context(new Posix(new Rehearsal()), true)).run(line);
  }

  /** Prints nothing, and does not let ls replace the process. */
  private static final class Rehearsal extends JnrCalls {
    @Override
    public int write(int fd, byte[] buffer, int offset, int length) {
      return length;
    }

    @Override
    public int execve(byte[] path, byte[] words, int count) {
      return Errno.NO_SUCH_FILE;
    }
  }
}
