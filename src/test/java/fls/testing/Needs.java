package fls.testing;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** What a test needs of the machine. Without it the test is skipped, but in CI it fails. */
public final class Needs {
  private static final Set<String> REPORTED = ConcurrentHashMap.newKeySet();

  private static final Map<String, Boolean> ANSWERS = new ConcurrentHashMap<>();
  private static final Set<String> LINUX_TOOLS =
      Set.of("prlimit", "setfacl", "setpriv", "strace", "taskset", "unshare");

  /** Programs that serve as ls only on Linux. */
  private static final Set<String> LINUX_LISTERS =
      Set.of("busybox", "coreutils", "exa", "lsd", "toybox");

  private Needs() {}

  public static boolean isRoot() {
    return LibC.CALLS.geteuid() == 0;
  }

  /** Whether fls was built for Linux. .ci/darwin sets the property for its imitation of macOS. */
  public static boolean isLinux() {
    return hasLinuxKernel() && !Boolean.getBoolean("fls.darwin");
  }

  /** Whether mounts, strace and the like can be had, as they can under the imitation too. */
  public static boolean hasLinuxKernel() {
    return System.getProperty("os.name").equals("Linux");
  }

  /** For what only the build for Linux does. No installing can mend it, so CI skips it too. */
  public static void linux() {
    if (!isLinux()) {
      skip("Linux");
    }
  }

  private static void linuxKernel() {
    if (!hasLinuxKernel()) {
      skip("Linux");
    }
  }

  /** APFS refuses names that are not UTF-8. */
  public static boolean hasAnyBytesInNames() {
    return isLinux();
  }

  public static void anyBytesInNames() {
    linux();
  }

  /** Whether the ls on PATH takes GNU's options and words its messages. */
  public static boolean hasGnuLs() {
    return SystemLs.IS_GNU;
  }

  /** Only for a test that is about GNU's ls. Where the system has another, CI skips it too. */
  public static void gnuLs() {
    if (!hasGnuLs()) {
      skip("GNU's ls, which they are about");
    }
  }

  /** For a test of options that BSD's ls lacks, and for which it is therefore no oracle. */
  public static void gnuOptions() {
    if (!SystemLs.HAS_GNU_OPTIONS) {
      linux();
      that(false, "an ls with GNU's options");
    }
  }

  /** FLS_BASH_VERSION overrules it, for a bash that was built to compare whole seconds. */
  public static String bashVersion() {
    return System.getenv().getOrDefault("FLS_BASH_VERSION", Bash.VERSION);
  }

  /** Whether bash compares all times to the nanosecond. That of macOS does not. */
  public static boolean hasModernBash() {
    return !bashVersion().matches("([34]\\.|5\\.0).*");
  }

  public static void modernBash() {
    if (!hasModernBash()) {
      linux();
      that(false, "bash 5.1");
    }
  }

  public static void root() {
    linuxKernel();
    that(isRoot(), "root, to change users and to mount");
  }

  public static void tools(String... names) {
    for (String name : names) {
      if (LINUX_TOOLS.contains(name)) {
        linuxKernel();
      } else if (LINUX_LISTERS.contains(name)) {
        linux();
      }
      that(succeeds("command -v " + name), name);
    }
  }

  public static void mounts() {
    root();
    that(succeeds("unshare -m true"), "the right to make a mount namespace");
  }

  public static void locale(String name) {
    that(succeeds("[ \"$(LC_ALL=" + name + " locale charmap)\" = UTF-8 ]"), "the locale " + name);
  }

  private static boolean succeeds(String script) {
    return ANSWERS.computeIfAbsent(script, unused -> Shell.run(Path.of("/"), script).status() == 0);
  }

  public static void that(boolean present, String what) {
    if (present) {
      return;
    }
    if (System.getenv("CI") != null) {
      fail("CI skips no test, and this one needs " + what);
    }
    skip(what);
  }

  private static void skip(String what) {
    if (REPORTED.add(what)) {
      System.out.println("Skipping the tests that need " + what);
    }
    abort("needs " + what);
  }

  private static final class Bash {
    static final String VERSION = Shell.run(Path.of("/"), "echo $BASH_VERSION").out().strip();
  }
}
