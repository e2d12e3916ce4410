package fls.tools;

import static org.assertj.core.api.Assertions.assertThat;

import fls.testing.BashOracle;
import fls.testing.Filters;
import fls.testing.Needs;
import fls.testing.Shell;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** The installed completions, in the real shells. */
@ParameterizedClass(name = "{0}")
@ValueSource(strings = {"bash", "zsh", "fish"})
class CompletionsIT {
  private static final Path SHARE = Path.of(System.getProperty("fls.prefix"), "share");

  private final Path folder = Shell.newFolder();

  @Parameter String shell;

  @BeforeEach
  void makeFiles() {
    Needs.tools(shell);
    Shell.run(folder, "touch notes zebra");
  }

  private List<String> offers(String line) {
    String typed = Shell.quote(line);
    String script =
        switch (shell) {
          case "bash" ->
              "source "
                  + SHARE
                  + "/bash-completion/completions/fls; read -ra COMP_WORDS <<<"
                  + typed
                  + (line.endsWith(" ") ? "; COMP_WORDS+=('')" : "")
                  + "; COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); $(complete -p fls | sed 's/.*-F //; s/ .*//')"
                  + "; printf '%s\\n' \"${COMPREPLY[@]}\"";
          case "zsh" ->
              "zsh "
                  + Path.of("src/test/resources/complete.zsh").toAbsolutePath()
                  + " $(dirname "
                  + SHARE
                  + "/zsh/*/_fls) "
                  + typed;
          default ->
              "HOME=$(mktemp -d $PWD/../fish.XXXXXX) fish -c 'source $argv[1]; complete -C $argv[2]' "
                  + SHARE
                  + "/fish/vendor_completions.d/fls.fish "
                  + typed
                  + " | cut -f1";
        };
    Shell.Result result = Shell.run(folder, script);
    assertThat(result.err()).isEmpty();
    return result.out().lines().distinct().toList();
  }

  @Test
  void offersOnlyLettersThatAreStillValid() {
    for (String typed : List.of("", "f", "fx^", "hS", "^d", "f,", "de,f^l")) {
      List<String> valid =
          Stream.of((BashOracle.LETTERS + "^,").split(""))
              .map(typed::concat)
              .filter(
                  word ->
                      Filters.isValid(word)
                          || Filters.isValid(word + "k") && !word.matches(".*\\w"))
              .toList();
      assertThat(offers("fls " + typed)).as(typed).containsExactlyInAnyOrderElementsOf(valid);
    }
    assertThat(offers("fls -l -w 80 f")).contains("fx").doesNotContain("fd");
  }

  @Test
  void offersOptions() {
    assertThat(offers("fls f --p")).containsExactlyInAnyOrder("--print0", "--paths");
    assertThat(offers("fls --ma")).containsExactlyInAnyOrder("--man", "--man-source");
    assertThat(offers("fls f -")).contains("-l", "--count").doesNotContain("-R", "--man");
  }

  @Test
  void offersFilesWhereNoFilterCanStand() {
    for (String line : List.of("fls f ", "fls -- ", "fls f -l ", "fls -I ")) {
      assertThat(offers(line)).as(line).containsExactlyInAnyOrder("notes", "zebra");
    }
    assertThat(offers("fls no")).containsExactly("notes");
  }
}
