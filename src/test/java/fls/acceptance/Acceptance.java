package fls.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import fls.testing.LibC;
import fls.testing.Needs;
import fls.testing.Shell;
import fls.testing.Shell.Result;
import fls.testing.Sweep;
import fls.testing.SystemLs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The base of the acceptance suite. A test runs as bash scripts in an empty directory, where {@code
 * fls} is a symlink to one of the built commands.
 */
@ParameterizedClass(name = "{0}")
@MethodSource("commands")
abstract class Acceptance {
  /** The tag of the quick classes that test what each edition does by its own code. */
  static final String BOTH_EDITIONS = "both-editions";

  static final String NOBODY = "setpriv --reuid=65534 --regid=65534 --clear-groups ";

  /** A copy, because other users may not reach the checkout and the prefix must be relocatable. */
  static final Path PREFIX = install(Path.of(System.getProperty("fls.prefix")).toAbsolutePath());

  private static final Pattern ERASED_COUNT =
      Pattern.compile("(\rfls: \\d+ entries examined[^\r]*)++\r\033\\[K");

  @Parameter String command;

  /** Where scripts start. */
  Path here;

  /** $BIN in scripts: first on PATH, and the place for whatever must not be listed. */
  Path bin;

  /**
   * A JVM starts slowly, so what only the shared core decides is left to fls, if that is tested.
   */
  static List<String> commands(TestInfo test) {
    List<String> all = List.of(System.getProperty("fls.commands").split(","));
    boolean takesAll = Sweep.EXHAUSTIVE || test.getTags().contains(BOTH_EDITIONS);
    return takesAll || !all.contains("fls") ? all : List.of("fls");
  }

  private static Path install(Path built) {
    if (built.startsWith("/usr")) {
      return built;
    }
    Path copy = Shell.newFolder();
    String script =
        "cp -R . "
            + copy
            + " && cd "
            + copy
            + " && if [ -d lib ]; then lib/fls/archive-classes 2>/dev/null || true; fi";
    assertThat(Shell.run(built, script, variables())).isEqualTo(new Result(0, "", ""));
    return copy;
  }

  private static Map<String, String> variables() {
    return new HashMap<>(Map.of("JAVA_HOME", System.getProperty("java.home")));
  }

  @BeforeEach
  void makeFolders() throws IOException {
    Path folder = Shell.newFolder();
    here = Files.createDirectories(folder.resolve("parent/here"));
    bin = Files.createDirectory(folder.resolve("bin"));
    Files.createSymbolicLink(bin.resolve("fls"), PREFIX.resolve("bin").resolve(command));
    for (Path made : List.of(here, here.getParent(), bin)) {
      LibC.CALLS.chmod(made.toString(), 0755);
    }
  }

  /** At once, because all of them together would take too long at the end. */
  @AfterEach
  void removeFolders() {
    Shell.remove(bin.getParent());
  }

  Map<String, String> environment() {
    Map<String, String> variables = variables();
    variables.putAll(Map.of("PATH", bin + ":" + Shell.path(), "BIN", bin.toString()));
    if (!Needs.hasModernBash()) {
      variables.put("FLS_BASH_VERSION", Needs.bashVersion());
    }
    return variables;
  }

  /** Leaves out the count that a terminal shows for a while, since a busy machine brings it up. */
  Result sh(String script) {
    Result result = shWithCount(script);
    String lasting = ERASED_COUNT.matcher(result.out()).replaceAll("");
    return new Result(result.status(), lasting, result.err());
  }

  Result shWithCount(String script) {
    return Shell.run(here, script, environment());
  }

  /** The output of a script that must succeed without a word on stderr. */
  String out(String script) {
    Result result = sh(script);
    assertThat(result.err()).as("stderr of %s", script).isEmpty();
    assertThat(result.status()).as("status of %s", script).isZero();
    return result.out();
  }

  void assertLists(String script, String... lines) {
    assertThat(out(script))
        .as(script)
        .isEqualTo(lines.length == 0 ? "" : String.join("\n", lines) + "\n");
  }

  /** The two must agree in output, errors and status, and must not agree on nothing. */
  void assertSame(String script, String reference) {
    Result expected = sh(reference);
    assertThat(expected.out() + expected.err()).as(reference).isNotEmpty();
    assertThat(sh(script)).as(script).isEqualTo(expected);
  }

  void assertFails(String script, int status, String... phrases) {
    Result result = sh(script);
    assertThat(result.err())
        .as(script)
        .startsWith("fls: ")
        .contains(phrases)
        .doesNotContain("\tat ");
    assertThat(result.out()).as(script).isEmpty();
    assertThat(result.status()).as(script).isEqualTo(status);
  }

  /** Puts a shell script on PATH. */
  void script(String name, String body) {
    out(
        "printf %s "
            + Shell.quote("#!/bin/bash\n" + body + "\n")
            + " >$BIN/"
            + name
            + "; chmod 755 $BIN/"
            + name);
  }

  /** Makes it the ls of the test's scripts. */
  void use(LsUnderTest ls) {
    out("ln -sf " + ls.path() + " $BIN/ls");
  }

  /** Makes the names 1 to a count, padded with zeros. They are hard links, which cost the least. */
  void makeNumberedFiles(int count, int width) {
    String name = "sprintf(q(%0" + width + "d), $_)";
    out(
        "perl -e '$_ = 1; open F, q(>), $first = %s; link $first, %s or die for 2..%d'"
            .formatted(name, name, count));
  }

  /** Starts a script that runs while perl repeats some statements. */
  static String whileRepeating(String statements) {
    String perl = "$| = 1; for ($round = 1; ; $round++) { %s; print qq($$\\n) if $round == 1 }";
    return "exec 8< <(exec perl -e %s); read churn <&8; trap 'kill $churn' EXIT\n"
        .formatted(Shell.quote(perl.formatted(statements)));
  }

  /** Compiles a file of src/test/resources for LD_PRELOAD, and returns the path of the result. */
  String library(String name) {
    Path source = Path.of("src/test/resources", name + ".c").toAbsolutePath();
    Path library = bin.resolve(name + ".so");
    out("cc -shared -fPIC -o " + library + " " + Shell.quote(source.toString()));
    return library.toString();
  }

  /** Puts a program of src/test/resources on PATH. */
  void compile(String name) {
    Path source = Path.of("src/test/resources", name + ".c").toAbsolutePath();
    out("[ -e $BIN/%1$s ] || cc -o $BIN/%1$s %2$s".formatted(name, Shell.quote(source.toString())));
  }

  /** What makes a command run without root's powers. */
  static String plainUser() {
    return Needs.isRoot() ? NOBODY : "";
  }

  /** What confines a command to one processor, where the system can. A container may lack 0. */
  static String onOneProcessor() {
    String first = "$(awk '/^Cpus_allowed_list:/ { print $2 + 0 }' /proc/self/status)";
    return Needs.hasLinuxKernel() ? "taskset -c " + first + " " : "";
  }

  /** A script whose streams are a terminal of 60 columns; its output comes with CR LF line ends. */
  String onTerminal(String script) {
    String sized = Shell.quote("stty cols 60 rows 24; " + script);
    if (!Needs.isLinux()) {
      compile("on-terminal");
      return "on-terminal " + sized;
    }
    Needs.tools("script");
    return "SHELL=/bin/bash script -qec " + sized + " /dev/null";
  }

  /** Runs a command under strace, which writes the calls that its options pick to $BIN/calls. */
  static String tracing(String options) {
    Needs.tools("strace");
    return "strace -f -qq " + options + " -o $BIN/calls ";
  }

  /** Runs a command with a system call made to fail or to wait, such as getdents64:error=EIO. */
  String injecting(String fault, String... paths) {
    Needs.tools("strace");
    String only = paths.length == 0 ? "" : "-P " + String.join(" -P ", paths) + " ";
    return "strace -f --quiet=all -o /dev/null " + only + "-e inject=" + fault + " ";
  }

  /** A JVM takes a hundred times as long to start, so it gets fewer random cases. */
  int cases(int exhaustive) {
    return Math.max(1, exhaustive / (command.equals("fls") ? Sweep.size(4, 1) : Sweep.size(32, 8)));
  }

  /** Leaves out the cases that hold one of some words, unless ls has GNU's options. */
  static <T> List<T> gnuOnly(String words, List<T> cases) {
    return cases.stream()
        .filter(
            it ->
                SystemLs.HAS_GNU_OPTIONS
                    || Stream.of(words.split(" ")).noneMatch(it.toString()::contains))
        .toList();
  }

  /** Variants that only the shared core tells apart: on a JVM, every sixth unless exhaustive. */
  <T> List<T> variants(List<T> all) {
    int step = command.equals("fls") ? 1 : Sweep.size(6, 1);
    return IntStream.range(0, all.size()).filter(i -> i % step == 0).mapToObj(all::get).toList();
  }
}
