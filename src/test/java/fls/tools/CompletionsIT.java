package fls.tools;

import static org.assertj.core.api.Assertions.assertThat;

import fls.testing.BashOracle;
import fls.testing.Filters;
import fls.testing.Needs;
import fls.testing.Shell;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** The installed completions, by pressing Tab in the real shells. */
@ParameterizedClass(name = "{0}")
@ValueSource(strings = {"bash", "zsh", "fish"})
class CompletionsIT {
  private static final Path PREFIX = Path.of(System.getProperty("fls.prefix")).toAbsolutePath();
  private static final List<String> FILES = List.of("lib/", "log", "notes", "src/", "zebra");

  private final Path folder = Shell.newFolder();

  @Parameter String shell;

  private Terminal terminal;

  @BeforeEach
  void makeFiles() {
    Needs.tools(shell, "tmux");
    Shell.run(folder, "mkdir lib src; touch log notes zebra 'src/my file'");
  }

  private void startTheShell(String firstCommand) {
    endTheShell();
    terminal = new Terminal(shell, PREFIX.resolve("share"), folder, firstCommand);
  }

  @AfterEach
  void endTheShell() {
    if (terminal != null) {
      terminal.close();
    }
  }

  /** What is listed. Fish repeats --option= before a value, and a shell may quote a ^. */
  private List<String> listed(String typed) {
    return terminal.pressTabAfter(typed).listed().stream()
        .map(word -> word.replaceAll("^\\S*=|\\\\", ""))
        .toList();
  }

  private void assertCompletes(String typed, String line) {
    assertThat(terminal.pressTabAfter(typed).line()).as(typed).isEqualTo(line);
  }

  private void assertOffersNothing(String typed) {
    assertThat(terminal.pressTabAfter(typed))
        .isEqualTo(new Terminal.Completion(typed.strip(), List.of()));
  }

  private static List<String> validAfter(String before, String typed) {
    return Stream.of((BashOracle.LETTERS + "^,").split(""))
        .map(typed::concat)
        .filter(word -> Filters.isValid(before + word))
        .toList();
  }

  private static boolean lsIsGnu() {
    return Shell.run(Path.of("/"), "ls --version").out().startsWith("ls (GNU coreutils)");
  }

  @Test
  void offersValidFiltersAndFiles() {
    startTheShell("");
    for (String typed : List.of("f", "fx^", "hS", "^d", "f,", "de,f^l", "rc")) {
      assertThat(listed("fls " + typed))
          .as(typed)
          .containsExactlyInAnyOrderElementsOf(validAfter("", typed));
    }
    assertThat(listed("fls ")).containsAll(FILES).containsAll(validAfter("", ""));
    assertThat(listed("fls l")).containsExactlyInAnyOrder("lib/", "log");
    assertCompletes("fls -l s", "fls -l src/");
    assertThat(listed("fls --changed-before 2026-03-01T14:30 f")).contains("fx");
    assertThat(listed("fls --color=never f")).contains("fx");
    assertThat(listed("fls f --not d")).containsExactlyInAnyOrderElementsOf(validAfter("^", "d"));
    assertOffersNothing("fls fd");

    assertCompletes("fls no", "fls notes");
    assertCompletes("fls src/m", "fls src/my\\ file");
    assertCompletes("fls f src/my\\ f", "fls f src/my\\ file");
    assertCompletes("fls ~/sett", "fls ~/settings");
    assertCompletes("fls --newer no", "fls --newer notes");
    assertCompletes("fls f --same=sr", "fls f --same=src/");
    for (String line : List.of("fls f ", "fls -- ", "fls f -l ", "fls --older ")) {
      assertThat(listed(line)).as(line).containsExactlyInAnyOrderElementsOf(FILES);
    }
    assertOffersNothing("fls f -- --cou");

    if (shell.equals("zsh")) {
      assertCompletes("fls fx^", "fls fx\\^");
      startTheShell("setopt extendedglob");
      assertCompletes("fls fx^", "fls fx\\^");
      assertCompletes("fls fx^l", "fls fx\\^l");
      assertThat(listed("fls fx\\^")).contains("fx^l");
    }
  }

  @Test
  void offersOptionsAndTheirValues() {
    startTheShell("");
    assertCompletes("fls f --ins", "fls f --inside");
    assertCompletes("fls f -l --vers", "fls f -l --version");
    assertCompletes("fls f --color=n", "fls f --color=never");
    assertCompletes("fls f --larger 100", "fls f --larger 100M");
    assertThat(listed("fls f --changed-within ")).contains("7d").doesNotContainAnyElementsOf(FILES);
    assertCompletes("fls f --accessed-before yes", "fls f --accessed-before yesterday");
    assertCompletes("fls f --mode go", "fls f --mode go-rwx");
    assertCompletes("fls f --exclude ze", "fls f --exclude zebra");
    assertCompletes("fls f --owner roo", "fls f --owner root");
    assertCompletes("fls f --owner=roo", "fls f --owner=root");
    assertCompletes("fls f --owner root:daem", "fls f --owner root:daemon");
    assertThat(listed("fls --deep f")).contains("fx");
    assertThat(listed("fls f --count -"))
        .contains("-l", "--not", "--broken", "--newer", "--changed-before", "--smaller")
        .doesNotContain("-R", "--recursive", "--quiet", "--print0");
    if (!shell.equals("bash") || Shell.run(folder, "type compopt").status() == 0) {
      assertThat(listed("fls f --inside ")).containsExactlyInAnyOrder("lib/", "src/");
      assertCompletes("fls f --deep=2 l", "fls f --deep=2 lib/");
      assertOffersNothing("fls f --inside no");
      assertOffersNothing("fls f --stdin ");
      assertOffersNothing("fls f --larger no");
    }

    if (lsIsGnu()) {
      assertCompletes("fls f --sort=si", "fls f --sort=size");
      assertCompletes("fls f --sort si", "fls f --sort size");
      assertThat(listed("fls f --sort="))
          .containsExactlyInAnyOrder("extension", "none", "size", "time", "version", "width");
      assertThat(listed("fls -w 80 f")).contains("fx");
      assertCompletes("fls --almost", "fls --almost-all");
    }
    startTheShell("export FLS_LS=another-ls");
    assertOffersNothing("fls --almost");
  }
}
