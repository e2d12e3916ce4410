package fls.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An ls that takes the place of /usr/bin/ls for one command, since fls treats the system's own ls
 * otherwise than one that it finds elsewhere.
 *
 * @param overlay what is laid over /usr/bin
 */
record SystemLs(String name, Path overlay) {
  private static final List<String> INSTALLED = List.of("ls", "busybox", "coreutils", "toybox");

  /** The banner of early uutils has only the command's name before the release. */
  private static final Pattern BANNER =
      Pattern.compile("(GNU|BusyBox|toybox|uutils|ls)(?: coreutils\\))? v?(\\d[\\d.]*)");

  /** Those that are installed, and those that FLS_TEST_LS names, with colons between them. */
  static List<SystemLs> all(Path folder) throws IOException {
    List<String> programs = new ArrayList<>(INSTALLED.stream().filter(Shell::isInstalled).toList());
    programs.addAll(List.of(System.getenv().getOrDefault("FLS_TEST_LS", "").split(":")));
    List<SystemLs> all = new ArrayList<>();
    for (String program : programs.stream().filter(each -> !each.isEmpty()).toList()) {
      Path path = Path.of(Shell.run("sh", "-c", "command -v \"$0\"", program).strip());
      SystemLs ls = install(path.toAbsolutePath(), folder);
      if (!all.contains(ls)) {
        all.add(ls);
      }
    }
    all.sort(Comparator.comparing(SystemLs::sortKey));
    return all;
  }

  /** As systems do it: a program for many commands is reached by a link, and any other is ls. */
  private static SystemLs install(Path program, Path folder) throws IOException {
    String ask = "(exec -a ls \"$0\" --version) 2>&1; true";
    Matcher banner = BANNER.matcher(Shell.run("bash", "-c", ask, program.toString()));
    String name = folderOf(program);
    String file = "ls";
    if (banner.find()) {
      String family = banner.group(1).toLowerCase(Locale.ROOT).replaceFirst("^ls$", "uutils");
      // A folder with a number in its name may know better, as that of a relabelled copy does.
      name = name.matches(".*\\d.*") ? name : family + "-" + banner.group(2);
      file = family.equals("gnu") ? "ls" : family.replace("uutils", "coreutils");
    }
    Path overlay = Files.createDirectories(folder.resolve(name));
    Path ls = overlay.resolve("ls");
    Files.deleteIfExists(ls);
    Files.copy(program, overlay.resolve(file), StandardCopyOption.REPLACE_EXISTING);
    if (!Files.exists(ls)) {
      Files.createSymbolicLink(ls, Path.of(file));
    }
    return new SystemLs(name, overlay);
  }

  private static String folderOf(Path program) {
    return program.toString().replaceFirst("(/bin)?/[^/]*$", "").replaceFirst(".*/", "");
  }

  /** With numbers padded, so that 9.11 comes after 9.5. */
  private String sortKey() {
    return name.replaceAll("(?<!\\d)(\\d)(?!\\d)", "0$1");
  }

  /** The words before a command that is to run with this ls. */
  List<String> launcher() {
    String mount = "mount -t overlay -o lowerdir=\"$0\":/usr/bin none /usr/bin";
    String run = "PATH=/usr/bin:$PATH exec \"$@\"";
    return List.of("unshare", "-m", "sh", "-c", mount + " && " + run, overlay.toString());
  }
}
