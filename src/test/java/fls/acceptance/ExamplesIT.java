package fls.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import fls.testing.Needs;
import fls.testing.Shell;
import fls.testing.Sweep;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
 * <p>The output of a recipe goes to a pipe. That of an example in the manual goes to a terminal.
 */
class ExamplesIT extends Acceptance {
  private static final String ENTER_THE_DIRECTORY =
      """
      cd "$(mktemp -d "$PWD/XXXXXX")"; export HOME=$BIN TABSIZE=0; unset FLS_BASH_VERSION
      umask 022; mkdir docs tmp; echo text | tee docs/guide.md notes.txt >.profile
      printf '%20480s' '' >run; chmod +x run; ln -s run start; ln -s gone old
      touch -h -t 200101010000 * .profile docs/guide.md; touch -m notes.txt
      """;

  /** Commands after the prompt $ for bash or % for zsh, each followed by its output. */
  private record Session(String text, boolean onTerminal) {
    boolean inZsh() {
      return text.startsWith("% ");
    }

    boolean usesRsync() {
      return text.contains("| rsync ");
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

  @Test
  void inTheRecipes() throws IOException {
    Needs.tools("zsh", "git");
    assertSessions(recipes().filter(recipe -> !recipe.usesRsync()).toList());
  }

  /** Apart from the others, so that they still run where rsync is missing. */
  @Test
  void inTheRecipeForRsync() throws IOException {
    Needs.tools("rsync");
    assertSessions(recipes().filter(Session::usesRsync).toList());
  }

  private static Stream<Session> recipes() throws IOException {
    return find("(?ms)^```console\n(.*?)^```", Files.readString(Path.of("docs/recipes.md")))
        .map(block -> new Session(block.group(1), false));
  }

  /** What a sentence or a table shows has no output beside it, but must succeed. */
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
        .isNotEmpty()
        .allSatisfy(command -> out(ENTER_THE_DIRECTORY + "mkdir backups; " + command));
  }

  @Test
  void thePageOnInstallingNamesThePackagesThatCiBuildsWith() throws IOException {
    assertThat(words("(?m)^sudo apt install (.*)", "docs/installing.md"))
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

  private void assertSessions(List<Session> sessions) {
    assertThat(sessions).isNotEmpty();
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
