package fls.benchmarks;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One question, and how each tool is asked it. In one directory the peers follow links, as bash's
 * tests do. They are not made to sort unless the job is about order.
 *
 * @param ours the command, with FLS in the place of the program
 * @param peers the command of each other tool
 */
record Job(String name, String ours, Map<String, String> peers) {
  static final String FD = Shell.isInstalled("fdfind") ? "fdfind" : "fd";

  private static final String FLS = "FLS";
  private static final String ENTRIES = " -mindepth 1 -maxdepth 1 ";

  /** ls cannot filter, so of its output only what this finds is compared. */
  static final String FIND_FILES = "find -L ." + ENTRIES + "-type f";

  static final Job FILES = againstLs("f", "ls");
  static final Job FILES_FOR_XARGS = againstLs("f --print0", "ls");
  static final Job BY_TIME = againstLs("f -t", "ls -t");
  static final Job LONG = againstLs("f -l", "ls -l");
  static final Job NEWEST = againstLs("f -t --first 5", inShell("ls -t 2>/dev/null | head -n 5"));
  static final Job NEW_CONTENT = againstLs("f,N", "ls");

  static final Job SORTED = FILES.with("zsh", "zsh -fc 'print -rl -- *(-.)'");
  static final Job DIRECTORIES = search("d", "-type d", "-td", "-/");
  static final Job COUNT_DIRECTORIES = DIRECTORIES.counted().limit("d");
  static final Job PROGRAMS = search("fx", "-type f -executable", "-tx", "-*").limit("fx");
  static final Job EMPTY = search("e", "-empty", "-te", "-.L0,-/^F").limit("e");
  static final Job COUNT_OLD =
      search("f --changed-before 7d", "-type f -mtime +6", "-tf --changed-before 7d", "-.m+6")
          .counted()
          .limit("old");

  static final Job DEEP_DIRECTORIES = walk("d^l -AU --deep", "-type d", "-td");
  static final Job DEEP_LARGE =
      walk("f^l -A --deep --larger 100K", "-type f -size +102400c", "-tf -S +102401b")
          .piped("", "sort");
  static final Job DEEP_SORTED =
      of("f^l --deep --print0", Map.of("fd", inShell(FD + " -I -tf -0 | sort -z")));
  static final Job DEEP_LARGEST =
      of(
          "f^l -AS --deep --first 10",
          Map.of("find", inShell("find . -type f -printf '%s %P\\n' | sort -nr | head")));

  private static final String COUNT_ALL = inShell("find . -mindepth 1 -printf . | wc -c");

  static final Job COUNT_TREE =
      new Job("entries of a tree", FLS + " --deep --count", Map.of("find", COUNT_ALL));
  static final Job COUNT_LEVELS =
      new Job(
          "levels of a tree, with 30 descriptors",
          script("ulimit -n 30; exec \"$0\" --deep --count"),
          Map.of("find", COUNT_ALL));

  /** None of the places exists. */
  static Job excluding(int places) {
    String options =
        IntStream.range(0, places)
            .mapToObj(" '--exclude=**/n%d/x'"::formatted)
            .collect(Collectors.joining());
    return new Job("excluded places", FLS + " --deep --count" + options, COUNT_TREE.peers);
  }

  /** One name, whose marks come in the order that takes the most work to put right. */
  static Job composing(int marks) {
    String above = Character.toString(0x301).repeat(marks / 2);
    String input = "echo a" + above + Character.toString(0x316).repeat(marks / 2) + " | ";
    return new Job(
        "combining marks in a name",
        script(input + "\"$0\" --stdin --count --name '*.c'"),
        Map.of("grep", inShell(input + "grep '[.]c$' | wc -l")));
  }

  private static Job of(String words, Map<String, String> peers) {
    return new Job("`" + words + "`", FLS + " " + words, peers);
  }

  private static Job againstLs(String words, String ls) {
    return of(words, Map.of("ls", ls));
  }

  private static Job search(String words, String tests, String fd, String qualifiers) {
    return of(
        words,
        Map.of(
            "bfs", "bfs -L ." + ENTRIES + tests,
            "fd", FD + " -u -L -d1 " + fd,
            "find", "find -L ." + ENTRIES + tests,
            "zsh", "zsh -fc 'print -rl -- *(" + qualifiers + "oN)'"));
  }

  private static Job walk(String words, String tests, String fd) {
    String below = " . -mindepth 1 " + tests;
    return of(words, Map.of("bfs", "bfs" + below, "fd", FD + " -u " + fd, "find", "find" + below));
  }

  private Job with(String tool, String command) {
    Map<String, String> more = new TreeMap<>(peers);
    more.put(tool, command);
    return new Job(name, ours, more);
  }

  private Job limit(String word) {
    return with(
        Row.LIMIT, Shell.quote(Path.of("target/benchmarks/limit").toAbsolutePath()) + " " + word);
  }

  private Job counted() {
    return piped(" --count", "wc -l");
  }

  /** The job with more words for fls, whose work the peers leave to another program. */
  private Job piped(String words, String program) {
    Map<String, String> pipelines = new TreeMap<>();
    peers.forEach((tool, command) -> pipelines.put(tool, inShell(command + " | " + program)));
    return of(ours.substring(FLS.length() + 1) + words, pipelines);
  }

  private static String inShell(String script) {
    return "sh -c " + Shell.quote(script);
  }

  /** The script has fls in $0. */
  private static String script(String script) {
    return inShell(script) + " " + FLS;
  }

  /** The commands of these builds of fls, and then those of the peers. */
  Map<String, String> commands(Map<String, Path> builds) {
    Map<String, String> commands = new LinkedHashMap<>();
    builds.forEach(
        (build, program) -> commands.put(build, ours.replace(FLS, Shell.quote(program))));
    commands.putAll(new TreeMap<>(peers));
    return commands;
  }

  /** The names in an output, without what ls -l, find and fd put around them. */
  static List<String> names(String output) {
    return output.replace('\0', '\n').lines().map(Job::nameIn).toList();
  }

  /** Of a name with spaces, the last word is left. */
  private static String nameIn(String line) {
    int arrow = line.indexOf(" -> ");
    int end = arrow >= 0 ? arrow : line.length() - (line.endsWith("/") ? 1 : 0);
    int start = Math.max(line.startsWith("./") ? 2 : 0, line.lastIndexOf(' ', end - 1) + 1);
    return line.substring(start, end);
  }
}
