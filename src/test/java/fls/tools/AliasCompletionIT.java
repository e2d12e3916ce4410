package fls.tools;

import static org.assertj.core.api.Assertions.assertThat;

import fls.testing.Needs;
import fls.testing.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An alias is completed as docs/installing.md says. */
class AliasCompletionIT {
  @ParameterizedTest
  @ValueSource(strings = {"bash", "zsh", "fish"})
  void anAliasWithAFilterTakesOptionsAndNames(String shell) throws IOException {
    Needs.tools(shell, "tmux");
    String page = Files.readString(Path.of("docs/installing.md"));
    String settings =
        shell.equals("bash") ? page.split("```bash\n")[1].split("```")[0] : "alias lsd='fls d'";
    Path share = Path.of(System.getProperty("fls.prefix"), "share").toAbsolutePath();
    Path folder = Shell.newFolder();
    Shell.run(folder, "mkdir files");
    try (Terminal terminal = new Terminal(shell, share, folder, settings)) {
      assertThat(terminal.pressTabAfter("lsd --brok").line()).isEqualTo("lsd --broken");
      // Where a filter could stand, its letters would be offered too.
      assertThat(terminal.pressTabAfter("lsd ").line()).isEqualTo("lsd files/");
    }
  }
}
