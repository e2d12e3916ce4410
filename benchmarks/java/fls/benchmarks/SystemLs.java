package fls.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An ls that takes the place of /usr/bin/ls for one command, since fls treats the system's own ls
 * otherwise than one that it finds elsewhere.
 *
 * @param overlay what is laid over /usr/bin
 */
record SystemLs(String name, Path overlay) {
  /** As .ci/fetch-ls calls them. */
  private static final List<String> OTHERS = List.of("busybox-sid", "uutils-trixie", "uutils-sid");

  /** The banner of early uutils has only the command's name before the release. */
  private static final Pattern BANNER =
      Pattern.compile("(GNU|BusyBox|uutils|ls)(?: coreutils\\))? v?(\\d[\\d.]*)");

  /** The system's own, and the others that have been fetched into a folder. */
  static List<SystemLs> all(Path fetched, Path overlays) throws IOException {
    List<SystemLs> all = new ArrayList<>(List.of(install(Path.of("/usr/bin/ls"), overlays)));
    for (String other : OTHERS) {
      Path program = fetched.resolve(other + "/ls");
      if (Files.exists(program)) {
        all.add(install(program, overlays));
      } else {
        System.err.printf("benchmarks: %s is left out; run .ci/fetch-ls %s%n", other, fetched);
      }
    }
    return all;
  }

  /** As systems do it: a program for many commands is reached by a link, and GNU's is ls itself. */
  private static SystemLs install(Path program, Path overlays) throws IOException {
    String ask = "\"$0\" --version 2>&1; true";
    Matcher banner = BANNER.matcher(Shell.run("sh", "-c", ask, program.toString()));
    if (!banner.find()) {
      throw new IOException(program + " does not say which ls it is");
    }
    String family = banner.group(1).equals("ls") ? "uutils" : banner.group(1);
    String file = family.equals("GNU") ? "ls" : family.equals("uutils") ? "coreutils" : "busybox";
    Path overlay = Files.createDirectories(overlays.resolve(family + "-" + banner.group(2)));
    Path ls = overlay.resolve("ls");
    Files.deleteIfExists(ls);
    Files.copy(program, overlay.resolve(file), StandardCopyOption.REPLACE_EXISTING);
    if (!Files.exists(ls)) {
      Files.createSymbolicLink(ls, Path.of(file));
    }
    return new SystemLs(family + " " + banner.group(2), overlay.toAbsolutePath());
  }

  /** The words before a command that is to run with this ls. */
  List<String> launcher() {
    String mount = "mount -t overlay -o lowerdir=\"$0\":/usr/bin none /usr/bin";
    String run = "PATH=/usr/bin:$PATH exec \"$@\"";
    return List.of("unshare", "-m", "sh", "-c", mount + " && " + run, overlay.toString());
  }
}
