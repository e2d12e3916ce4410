package fls.acceptance;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import fls.testing.Needs;
import fls.testing.Shell;
import fls.testing.Sweep;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Every example in the documentation prints what it says, in the directory that it describes.
 *
 * <p>In Markdown, a {@code console} block is a session whose output goes to a pipe, unless the
 * comment "on a terminal" stands before it. An {@code sh} block must succeed in silence, unless the
 * comment "run by SCRIPT" names what runs it, or it is Homebrew's and marked "never run". In the
 * manual, every session is on a terminal.
 */
class ExamplesIT extends Acceptance {
  private static final String ENTER_THE_DIRECTORY =
      """
      cd "$(mktemp -d "$PWD/XXXXXX")"; export HOME=$BIN TABSIZE=0; unset FLS_BASH_VERSION
      mkdir docs tmp; echo text | tee docs/guide.md notes.txt >.profile
      printf '%20480s' '' >run; chmod +x run; ln -s run start; ln -s gone old
      touch -h -t 200101010000 * .profile docs/guide.md; touch -m notes.txt
      """;

  private static final String BLOCK = "(?ms)^(?:<!-- ([^\n]*) -->\n)?```%s\n(.*?)^```";

  /** Commands after the prompt $ for bash or % for zsh, each followed by its output. */
  private record Session(String text, boolean onTerminal) {
    boolean inZsh() {
      return text.startsWith("% ");
    }

    /** Prints each command and runs it, so that the output is the session again. */
    String script() {
      StringBuilder script = new StringBuilder();
      script.append(inZsh() ? "setopt extendedglob\n" : "shopt -s expand_aliases\n");
      text.lines()
          .filter(line -> line.startsWith(text.substring(0, 2)))
          .forEach(
              line ->
                  script.append(
                      "printf '%s\\n' " + Shell.quote(line) + "\n" + line.substring(2) + "\n"));
      return script.toString();
    }
  }

  @Test
  void inTheManual() {
    assertSessions(
        find("(?m)^ {8}[$%] .*\n(?:.+\n)*", out("fls --man"))
            .map(found -> new Session(found.group().replaceAll("(?m)^ {8}", ""), true))
            .toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"README.md", "docs/recipes.md"})
  void inAPage(String page) throws IOException {
    String text = Files.readString(Path.of(page));
    find(BLOCK.formatted("sh"), text).forEach(block -> assertRuns(block.group(1), block.group(2)));
    assertSessions(
        find(BLOCK.formatted("console"), text)
            .map(block -> new Session(block.group(2), "on a terminal".equals(block.group(1))))
            .toList());
  }

  /** What a sentence or a table shows has no output beside it, but must be a valid command. */
  @ParameterizedTest
  @ValueSource(strings = {"README.md", "docs/recipes.md", "docs/compatibility.md"})
  void inASentence(String page) throws IOException {
    List<String> commands =
        find("`(fls [^`\n]*)`", Files.readString(Path.of(page)))
            .map(found -> found.group(1).replace("\\|", "|"))
            .filter(command -> !command.matches(".* [A-Z]{3,}\\b.*"))
            .distinct()
            .toList();
    assertThat(sample(commands))
        .allSatisfy(
            command ->
                assertThat(sh(ENTER_THE_DIRECTORY + command).err())
                    .as(command)
                    .doesNotContain("ARGUMENT ERROR", "option", "not found", "syntax"));
  }

  /** A table of options shows each with a value, which fls must accept. */
  @Test
  void inTheReadmesTableOfOptions() throws IOException {
    String rows =
        find("(?m)^\\| `--[^|]*", Files.readString(Path.of("README.md")))
            .map(MatchResult::group)
            .collect(joining());
    List<String> commands = find("`([^`]*)`", rows).map(found -> "fls " + found.group(1)).toList();
    assertThat(commands).isNotEmpty();
    String script =
        String.join("\n", commands)
            .replace("FILE", "run")
            .replace("alice", "$(id -un)")
            .replace("staff", "$(id -gn)");
    out(ENTER_THE_DIRECTORY + "set -e\n" + script);
  }

  @Test
  void theReadmeInstallsPackagesThatCiBuildsWith() throws IOException {
    assertThat(words("(?m)^sudo apt install (.*)", "README.md"))
        .containsExactlyElementsOf(
            words("(?m)^building=\\((.*)\\)", ".ci/install-tools").stream()
                // Whoever has a clone has git.
                .filter(name -> !name.equals("git"))
                .toList());
  }

  @Test
  void theManPageIsCleanAndNamesEveryOptionAndVariable() {
    Needs.tools("mandoc");
    assertLists("fls --man-source | mandoc -Tlint -Wwarning");
    String variables = out("grep -rhoE '\"FLS_[A-Z_]+\"' " + Path.of("src/main").toAbsolutePath());
    List<String> names =
        find("--[\\w-]+|FLS_\\w+", out("fls --help") + variables).map(MatchResult::group).toList();
    assertThat(out("fls --man")).contains(names);
  }

  @Test
  void theExamplesOfTheHelpListSomething() {
    List<String> examples =
        find("(?m)^  (fls .*?)  ", out("fls --help")).map(found -> found.group(1)).toList();
    assertThat(examples)
        .hasSize(3)
        .allSatisfy(example -> assertThat(out(ENTER_THE_DIRECTORY + example)).isNotEmpty());
  }

  private void assertRuns(String comment, String commands) {
    String note = Objects.requireNonNullElse(comment, "");
    if (note.startsWith("run by ")) {
      assertThat(Path.of(note.substring("run by ".length()))).isRegularFile();
      return;
    }
    if (note.equals("never run")) {
      assertThat(commands).startsWith("brew install ").hasLineCount(1);
      out("bash -n -c " + Shell.quote(commands));
      return;
    }
    StringBuilder script = new StringBuilder("set -e; shopt -s expand_aliases\n" + commands);
    find("(?m)^alias (\\w+)=", commands).forEach(alias -> script.append(alias.group(1) + "\n"));
    out(ENTER_THE_DIRECTORY + script);
  }

  private void assertSessions(List<Session> sessions) {
    assertThat(sessions).isNotEmpty();
    Needs.tools("zsh", "git");
    assertSoftly(
        softly -> {
          for (Session session : sample(sessions)) {
            // The terminals of these tests are made by Linux's script.
            if (!session.onTerminal() || Needs.isLinux()) {
              softly.assertThat(replay(session)).isEqualTo(session.text());
            }
          }
        });
  }

  private String replay(Session session) {
    assertThat(session.text()).matches("(?s)[$%] .*");
    script("session", session.script());
    String run = (session.inZsh() ? "zsh -f" : "bash") + " $BIN/session 2>&1";
    String output =
        sh(ENTER_THE_DIRECTORY + (session.onTerminal() ? onTerminal("stty cols 80; " + run) : run))
            .out();
    return output.replaceAll("\r|\033\\[[0-9;]*[mK]", "");
  }

  /** fls runs them all. A JVM starts slowly, so fls-jvm runs a few. */
  private <T> List<T> sample(List<T> all) {
    int step = command.equals("fls") ? 1 : Sweep.size(10, 1);
    return IntStream.range(0, all.size()).filter(i -> i % step == 0).mapToObj(all::get).toList();
  }

  /** The words in the first group of a pattern's first match in a file. */
  private static List<String> words(String pattern, String file) throws IOException {
    MatchResult found = find(pattern, Files.readString(Path.of(file))).findFirst().orElseThrow();
    return List.of(found.group(1).split(" "));
  }

  private static Stream<MatchResult> find(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results();
  }
}
