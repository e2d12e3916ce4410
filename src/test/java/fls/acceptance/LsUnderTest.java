package fls.acceptance;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import fls.testing.LibC;
import fls.testing.Needs;
import fls.testing.Shell;
import fls.testing.Shell.Result;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** A real ls program. What it can do is found by running it. */
record LsUnderTest(String name) {
  /** The source of a test's parameters. */
  static final String EACH = "fls.acceptance.LsUnderTest#each";

  /** The tag of the classes that CI runs again on all the programs that it can fetch. */
  static final String TAG = "each-ls";

  static final LsUnderTest SYSTEM = new LsUnderTest("ls");

  /** A copy of the system's GNU ls that gives another number as its version. */
  private static final String RELABELLED = "relabelled";

  /** A script that is no ls that fls knows, and has an order of its own. */
  static final LsUnderTest UNKNOWN = new LsUnderTest("unknown");

  /** Homebrew's name for GNU's ls. Under the imitation of macOS, it is the machine's own. */
  private static final String HOMEBREWS = "gls";

  /** On Linux the third is uutils. */
  private static final String INSTALLED =
      Needs.isLinux() ? "ls:relabelled:coreutils:busybox:toybox" : "ls:" + HOMEBREWS;

  private static final Map<String, Path> PATHS = new ConcurrentHashMap<>();
  private static final Map<String, Result> ANSWERS = new ConcurrentHashMap<>();

  /** FLS_TEST_LS names other programs than the installed ones, with colons between them. */
  static List<LsUnderTest> each() {
    String names = System.getenv().getOrDefault("FLS_TEST_LS", INSTALLED);
    return Stream.of(names.split(":")).map(LsUnderTest::new).toList();
  }

  /** A path that ends in ls, since some programs go by their name. Skips the test if none. */
  Path path() {
    return PATHS.computeIfAbsent(name, unused -> place());
  }

  private Path place() {
    try {
      Path ls = Shell.newFolder().resolve("ls");
      if (name.equals(RELABELLED)) {
        return executable(ls, relabelled());
      }
      if (equals(UNKNOWN)) {
        String script = "#!/bin/bash\n[ \"$1\" = --version ] && exec echo other 1.0\n";
        return executable(ls, script + "exec -a ls " + Shell.find("ls") + " -r \"$@\"\n");
      }
      String program = name.equals(HOMEBREWS) && Needs.hasLinuxKernel() ? "/usr/bin/ls" : name;
      Needs.tools(program);
      String found = Shell.run(Path.of("."), "command -v " + program).out().strip();
      return Files.createSymbolicLink(ls, Path.of(found).toAbsolutePath());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String relabelled() throws IOException {
    Needs.gnuLs();
    String banner = Shell.run(Path.of("/"), "ls --version").out().lines().findFirst().orElseThrow();
    String release = banner.substring(banner.lastIndexOf(' ') + 1);
    return Files.readString(Path.of(Shell.find("ls")), ISO_8859_1)
        .replace(release + "\0", (release.length() == 3 ? "9.6" : "9.99") + "\0");
  }

  private static Path executable(Path path, String bytes) throws IOException {
    Path draft = Files.writeString(path.resolveSibling("draft"), bytes, ISO_8859_1);
    LibC.CALLS.chmod(draft.toString(), 0755);
    // A program cannot be run while a fork of this JVM still has it open for writing.
    Shell.run(path.getParent(), "cp draft ls");
    return path;
  }

  private Result run(String words) {
    String script = path() + " " + words;
    return ANSWERS.computeIfAbsent(script, unused -> Shell.run(Path.of("/"), script));
  }

  boolean takes(String options) {
    return run("-d " + options + " /").status() == 0;
  }

  /** Those of some sets of options that it takes. */
  List<String> taken(String... sets) {
    return Stream.of(sets).filter(this::takes).toList();
  }

  /** Its option for no order, if it has one. */
  Optional<String> unsorted() {
    return Stream.of("-U", "-f")
        .filter(
            option -> run("-d " + option + " /etc /usr /dev").out().equals("/etc\n/usr\n/dev\n"))
        .findFirst();
  }

  boolean isBsd() {
    return equals(UNKNOWN) ? SYSTEM.isBsd() : run("--version 2>&1").out().contains("usage: ls [");
  }

  boolean isBusyBox() {
    return multiCallName().equals(Optional.of("busybox"));
  }

  /** The name of the one program that a system has for many commands, if this is such a one. */
  Optional<String> multiCallName() {
    String words = run("--version 2>&1").out();
    if (words.contains("BusyBox")) {
      return Optional.of("busybox");
    }
    if (words.startsWith("toybox")) {
      return Optional.of("toybox");
    }
    boolean isUutils = words.matches("(?s)\\S*ls (\\(uutils coreutils\\) )?\\d.*");
    return isUutils ? Optional.of("coreutils") : Optional.empty();
  }

  /** Without the folders that depend on where the checkout is. */
  @Override
  public String toString() {
    return name.replaceFirst(".*/(?=.*/)", "");
  }
}
