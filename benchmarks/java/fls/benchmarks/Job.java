package fls.benchmarks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One question, and how each tool is asked it. The peers follow links, as bash's tests do, and are
 * not made to sort unless the job is about order.
 *
 * @param rivals the tools of which the faster one is the yardstick
 */
record Job(String name, String locale, List<String> rivals, Map<String, String> commands) {
  static final List<String> TOOLS =
      List.of("fls", "fls-jvm", "bfs", "fd", "find", "zsh", "ls", "floor");

  private static final String PLAIN_LOCALE = "C.UTF-8";

  static List<Job> all(String fd) {
    return List.of(
        search("d", "-type d", fd + " -td", "-/", "read"),
        search("f -U", "-type f", fd + " -tf", "-.", "read"),
        search("fx", "-type f -executable", fd + " -tx", "-*", "access"),
        search("e", "-empty", fd + " -te", "-.L0,-/^F", "stat"),
        sorted("f", PLAIN_LOCALE),
        sorted("f", "en_US.UTF-8"),
        againstLs("-t"),
        againstLs("-l"));
  }

  private static Job againstLs(String option) {
    String words = "f " + option;
    return new Job(words, PLAIN_LOCALE, List.of("ls"), with(ours(words), "ls", "ls " + option));
  }

  private static Job search(
      String words, String tests, String fd, String qualifiers, String floor) {
    Map<String, String> commands = ours(words);
    commands.put("bfs", "bfs -L . -mindepth 1 -maxdepth 1 " + tests);
    commands.put("fd", fd + " -u -L -d1");
    commands.put("find", "find -L . -mindepth 1 -maxdepth 1 " + tests);
    commands.put("zsh", "zsh -fc 'print -rl -- *(" + qualifiers + "oN)'");
    commands.put("floor", "floor " + floor);
    return new Job(words, PLAIN_LOCALE, List.of("bfs", "fd"), commands);
  }

  private static Job sorted(String words, String locale) {
    Map<String, String> commands = with(ours(words), "zsh", "zsh -fc 'print -rl -- *(-.)'");
    return new Job(words + ", " + locale, locale, List.of("ls"), with(commands, "ls", "ls"));
  }

  private static Map<String, String> ours(String words) {
    return with(with(new LinkedHashMap<>(), "fls", "fls " + words), "fls-jvm", "fls-jvm " + words);
  }

  private static Map<String, String> with(
      Map<String, String> commands, String tool, String command) {
    commands.put(tool, command);
    return commands;
  }

  boolean isAboutOrder() {
    return rivals.contains("ls");
  }
}
