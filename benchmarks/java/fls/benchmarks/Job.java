package fls.benchmarks;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One question, and how each tool is asked it. The peers follow links, as bash's tests do, and are
 * not made to sort unless the job is about order.
 *
 * @param ours the command, with %s in the place of fls
 * @param peers the command of each other tool
 */
record Job(String name, String locale, Answer answer, String ours, Map<String, String> peers) {
  /** What the tools have to agree on. */
  enum Answer {
    /** The same names, in any order. */
    NAMES,
    /** The same regular files, in the same order. ls shows the other entries too. */
    FILES_IN_ORDER,
    /** Likewise, but of its first lines ls has fewer left for files. */
    FIRST_FILES,
    BYTES
  }

  private static final String ENTRIES = " -mindepth 1 -maxdepth 1 ";
  static final String FD = Shell.isInstalled("fdfind") ? "fdfind" : "fd";
  static final String FIND_FILES = "find -L ." + ENTRIES + "-type f";

  static final Job DIRECTORIES = search("d", "-type d", "-td", "-/");
  static final Job FILES = search("f -U", "-type f", "-tf", "-.");
  static final Job PROGRAMS = search("fx", "-type f -executable", "-tx", "-*");
  static final Job EMPTY = search("e", "-empty", "-te", "-.L0,-/^F");
  static final Job COUNT_EMPTY = EMPTY.counted();
  static final Job COUNT_OLD =
      search("f --changed-before 7d", "-type f -mtime +6", "-tf --changed-before 7d", "-.m+6")
          .counted();
  static final Job SORTED = sorted(Shell.PLAIN_LOCALE);
  static final Job COLLATED = sorted(Shell.COLLATING_LOCALE);
  static final Job BY_TIME = of("f -t", Answer.FILES_IN_ORDER, Map.of("ls", "ls -t"));
  static final Job LONG = of("f -l", Answer.FILES_IN_ORDER, Map.of("ls", "ls -l"));
  static final Job LONG_UNFILTERED = of("-l", Answer.BYTES, Map.of("ls", "ls -l"));
  static final Job INSIDE = inside();
  static final Job BY_NAME =
      of(
          "--name '*77.dat'",
          Answer.NAMES,
          Map.of(
              "bfs", "bfs ." + ENTRIES + "-name '*77.dat'",
              "fd", FD + " -u -d1 -g '*77.dat'",
              "find", "find ." + ENTRIES + "-name '*77.dat'"));
  static final Job NEWEST =
      of("f -t --first 5", Answer.FIRST_FILES, Map.of("ls", inShell("ls -t | head -5")));
  static final Job HEAD =
      new Job(
          "f -U | head",
          Shell.PLAIN_LOCALE,
          Answer.FIRST_FILES,
          "sh -c '\"$0\" f -U | head' %s",
          Map.of("ls", inShell("ls -U | head")));
  static final Job DEEP_DIRECTORIES = walk("d^l -AU --deep", "-type d", "-td");
  static final Job DEEP_LARGE =
      walk("f^l -A --deep --larger 100K", "-type f -size +102400c", "-tf -S +102401b")
          .piped("", "sort", Answer.FILES_IN_ORDER);
  static final Job DEEP_FILES = walk("f^l -U --deep", "-type f", "-tf");
  static final Job COUNT_DEEP = walk("f^l --deep", "-type f", "-tf").counted();

  /** Its peer's time is that of one start of ls. */
  static final Job START = of("-d", Answer.BYTES, Map.of("ls", "ls -d"));

  static final List<Job> WITH_EACH_LS =
      Stream.of(
              of("f", Answer.FILES_IN_ORDER, Map.of("ls", "ls")),
              of("f --print0", Answer.FILES_IN_ORDER, Map.of("ls", "ls")),
              BY_TIME,
              of("f -S", Answer.FILES_IN_ORDER, Map.of("ls", "ls -S")),
              LONG,
              NEWEST,
              // Some ls programs do not collate as sort does.
              of(
                  "f^l -A --deep --print0",
                  Answer.NAMES,
                  Map.of("fd", inShell(FD + " -u -tf -0 | sort -z"))),
              of(
                  "f^l -AS --deep --first 10",
                  Answer.NAMES,
                  Map.of("find", inShell("find . -type f -printf '%s %P\\n' | sort -nr | head"))),
              START)
          .map(job -> new Job(job.name, Shell.COLLATING_LOCALE, job.answer, job.ours, job.peers))
          .toList();

  private static Job of(String words, Answer answer, Map<String, String> peers) {
    return new Job(words, Shell.PLAIN_LOCALE, answer, "%s " + words, peers);
  }

  private static Job search(String words, String tests, String fd, String qualifiers) {
    return of(
        words,
        Answer.NAMES,
        Map.of(
            "bfs", "bfs -L ." + ENTRIES + tests,
            "fd", FD + " -u -L -d1 " + fd,
            "find", "find -L ." + ENTRIES + tests,
            "zsh", "zsh -fc 'print -rl -- *(" + qualifiers + "oN)'"));
  }

  private static Job walk(String words, String tests, String fd) {
    String below = " . -mindepth 1 " + tests;
    return of(
        words,
        Answer.NAMES,
        Map.of("bfs", "bfs" + below, "fd", FD + " -u " + fd, "find", "find" + below));
  }

  private static Job sorted(String locale) {
    Map<String, String> peers = Map.of("ls", "ls", "zsh", "zsh -fc 'print -rl -- *(-.)'");
    return new Job("f, " + locale, locale, Answer.FILES_IN_ORDER, "%s f", peers);
  }

  private static Job inside() {
    String tests = " -L -files0-from " + Corpus.LIST + ENTRIES + "-type f";
    return new Job(
        "f --inside --stdin0",
        Shell.PLAIN_LOCALE,
        Answer.NAMES,
        "sh -c 'exec \"$0\" f --inside --stdin0 <" + Corpus.LIST + "' %s",
        Map.of("bfs", "bfs" + tests, "find", "find" + tests));
  }

  private Job counted() {
    return piped(" --count", "wc -l", Answer.BYTES);
  }

  /** The job with more words for fls, whose work the peers leave to another program. */
  private Job piped(String words, String program, Answer newAnswer) {
    Map<String, String> pipelines = new LinkedHashMap<>();
    peers.forEach((tool, command) -> pipelines.put(tool, inShell(command + " | " + program)));
    return of(name + words, newAnswer, pipelines);
  }

  private static String inShell(String script) {
    return "sh -c " + Shell.quote(script);
  }

  boolean isDeep() {
    return name.contains("--deep");
  }

  /** The part of a tool's output that counts. */
  List<String> answerIn(String output, String tool, Set<String> regularFiles) {
    return switch (answer) {
      case NAMES -> names(output).stream().sorted().toList();
      case FILES_IN_ORDER, FIRST_FILES ->
          names(output).stream()
              .filter(name -> !tool.equals("ls") || regularFiles.contains(name))
              .toList();
      case BYTES -> output.isEmpty() ? List.of() : List.of(output);
    };
  }

  static List<String> names(String output) {
    return output.replace('\0', '\n').lines().map(Job::nameIn).toList();
  }

  /**
   * Drops what ls -l, find and fd put around a name. Of a name with spaces, the last word is left.
   */
  private static String nameIn(String line) {
    int arrow = line.indexOf(" -> ");
    int end = arrow >= 0 ? arrow : line.length() - (line.endsWith("/") ? 1 : 0);
    int start = Math.max(line.startsWith("./") ? 2 : 0, line.lastIndexOf(' ', end - 1) + 1);
    return line.substring(start, end);
  }

  /** The commands of these builds of fls, and then of those of the tools that can do the job. */
  Map<String, String> commands(Map<String, Path> builds, List<String> tools) {
    Map<String, String> commands = new LinkedHashMap<>();
    builds.forEach((build, program) -> commands.put(build, ours.formatted(Shell.quote(program))));
    tools.stream().filter(peers::containsKey).forEach(tool -> commands.put(tool, peers.get(tool)));
    return commands;
  }
}
