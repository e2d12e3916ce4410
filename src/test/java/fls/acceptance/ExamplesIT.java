package fls.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import fls.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every example in the documentation prints what it says, in the directory that it describes. */
class ExamplesIT extends Acceptance {
  @BeforeEach
  void makeTheDirectory() {
    out(
        "mkdir docs tmp; echo text >docs/guide.md; echo some text >notes.txt; echo 'echo hello' >run");
    out(
        "chmod +x run; ln -s run start; ln -s gone old; touch -h -d 2001-01-01 *; touch -m notes.txt");
  }

  @Test
  void inTheManual() {
    String examples = out("fls --man").split("\nEXAMPLES\n")[1].split("\n\n")[1];
    assertSession(examples.stripIndent() + "\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"README.md", "docs/recipes.md"})
  void inAPage(String page) throws IOException {
    List<String> sessions =
        Pattern.compile("(?s)```console\n(.*?)```")
            .matcher(Files.readString(Path.of(page)))
            .results()
            .map(match -> match.group(1))
            .toList();
    assertThat(sessions).isNotEmpty().allSatisfy(this::assertSession);
  }

  private void assertSession(String session) {
    assertThat(session).startsWith("$ ");
    for (String step : session.substring(2).split("(?m)^\\$ ")) {
      String[] commandAndOutput = step.split("\n", 2);
      assertThat(sh("exec 2>&1; " + commandAndOutput[0]).out())
          .as(commandAndOutput[0])
          .isEqualTo(commandAndOutput[1]);
    }
  }

  @Test
  void theManPageIsCleanAndNamesEveryOption() {
    Needs.tools("mandoc");
    assertLists("fls --man-source | mandoc -Tlint");
    List<String> options =
        Pattern.compile("--[\\w-]+")
            .matcher(out("fls --help"))
            .results()
            .map(match -> match.group())
            .toList();
    assertThat(out("fls --man")).contains(options);
  }
}
