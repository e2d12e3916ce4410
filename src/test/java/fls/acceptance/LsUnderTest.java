package fls.acceptance;

import fls.testing.Needs;
import fls.testing.Shell;
import fls.testing.Shell.Result;
import fls.testing.SystemLs;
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

  /** The tag of the classes that CI runs again on the programs that it fetches. */
  static final String TAG = "each-ls";

  static final LsUnderTest BUSYBOX = new LsUnderTest("busybox");
  static final LsUnderTest UUTILS = new LsUnderTest("coreutils");

  /** GNU's ls, where the system has another. */
  private static final String GNU = "gnu";

  private static final String INSTALLED =
      Needs.isLinux() ? "ls:coreutils:busybox:toybox" : SystemLs.IS_GNU ? "ls" : "ls:" + GNU;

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
    String program = name.equals(GNU) ? SystemLs.gnu() : name;
    Needs.tools(program);
    String found = Shell.run(Path.of("."), "command -v " + program).out().strip();
    try {
      Path ls = Shell.newFolder().resolve("ls");
      Files.createFile(ls.resolveSibling("M"));
      return Files.createSymbolicLink(ls, Path.of(found).toAbsolutePath());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Result run(String words) {
    String script = "LC_ALL=en_US.UTF-8 " + path() + " " + words;
    return ANSWERS.computeIfAbsent(script, unused -> Shell.run(path().getParent(), script));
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

  /** The same options for GNU's ls, where a later -A always undoes -a. */
  String inGnuTerms(String options) {
    boolean keepsAll = run("-aA").out().startsWith(".\n") && options.matches("(.* )?-[af]( .*)?");
    return keepsAll ? options.replaceAll("(?<!\\S)-A(?!\\S)", "") : options;
  }

  /**
   * The command whose listing has the order that fls must give with this ls. It is GNU's ls, which
   * compares bytes if this one does. The locale must come from LANG.
   */
  String judge() {
    Needs.locale("en_US.UTF-8");
    boolean comparesBytes = run("").out().equals("M\nls\n");
    return "env " + (comparesBytes ? "LC_COLLATE=C " : "") + gnu();
  }

  private String gnu() {
    boolean isGnu = banner().startsWith("ls (GNU coreutils)");
    return isGnu && takes("--zero") ? path().toString() : SystemLs.gnu();
  }

  /** Whether the options that POSIX leaves open, such as -u without -t, mean what GNU's do. */
  boolean hasGnuLetters() {
    return !isBsd() && !banner().startsWith("toybox");
  }

  boolean isBsd() {
    return banner().contains("usage: ls [");
  }

  boolean isBusyBox() {
    return banner().contains("BusyBox");
  }

  boolean isUutils() {
    return banner().matches("(?s)\\S*ls (\\(uutils coreutils\\) )?\\d.*");
  }

  private String banner() {
    return run("--version 2>&1").out();
  }

  /** Without the folders that depend on where the checkout is. */
  @Override
  public String toString() {
    return name.replaceFirst(".*/(?=.*/)", "");
  }
}
