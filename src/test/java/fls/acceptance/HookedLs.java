package fls.acceptance;

import fls.testing.Needs;
import fls.testing.Shell;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The base of tests that act whenever fls starts ls, which makes a race come out the same each
 * time. fls still sees the real program: a script in its place would be treated with more caution.
 */
abstract class HookedLs extends Acceptance {
  /** What starts fls so that the hook runs. */
  static final String HOOKED =
      "HOOK=$BIN/hook " + (Needs.isLinux() ? "LD_PRELOAD=$BIN/hook.so " : "");

  private static final Path SOURCE = Path.of("src/test/resources/around-ls.c").toAbsolutePath();
  private static final Map<String, Path> BUILT = new ConcurrentHashMap<>();

  /** Makes it the ls of the test's scripts. macOS preloads nothing into its own programs. */
  void use(LsUnderTest ls) {
    Needs.tools("cc");
    if (!Needs.isLinux()) {
      link("ls", build("-DREAL_LS='\"" + ls.path() + "\"'"));
      return;
    }
    link("hook.so", build("-shared -fPIC"));
    if (!ls.equals(LsUnderTest.SYSTEM)) {
      link("ls", ls.path());
    }
  }

  /** Sets what is done, in the test's directory, before and after each listing by ls. */
  void aroundListings(String before, String after) {
    hook("case $1$2 in *--version) ;; before*) %s;; *) %s;; esac".formatted(before, after));
  }

  /** In the script, $1 is "before" or "after", and $2 is the first word that ls gets. */
  void hook(String script) {
    script("hook", "cd " + here + " || exit\n" + script);
  }

  private void link(String name, Path target) {
    try {
      Files.deleteIfExists(bin.resolve(name));
      Files.createSymbolicLink(bin.resolve(name), target);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Path build(String flags) {
    return BUILT.computeIfAbsent(
        flags,
        unused -> {
          Path folder = Shell.newFolder();
          String command = "cc " + flags + " -o ls " + Shell.quote(SOURCE.toString());
          Shell.Result result = Shell.run(folder, command);
          if (result.status() != 0) {
            throw new AssertionError(result.err());
          }
          return folder.resolve("ls");
        });
  }
}
