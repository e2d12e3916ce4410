package fls.jvm;

import fls.Command;
import fls.context.Context;
import fls.system.Posix;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Uses the classes that real runs need, so that the JVM puts them in its class archive. */
final class Training {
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
    Posix posix = new Posix(new JnrCalls());
    int forEntries =
        new Command(new Context(posix, true)).run(List.of("d,xO^N", "-lA", "--quiet", "/"));
    int forNames =
        new Command(new Context(posix, true)).run(List.of("dr,OGN^e", "--quiet", "/.", "/.."));
    return Math.max(forEntries, forNames);
  }
}
