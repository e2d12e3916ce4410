package fls.tools;

import static org.assertj.core.api.Assertions.assertThat;

import fls.cli.OwnOption;
import fls.testing.Needs;
import fls.testing.Shell;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The real programs take what the completions offer for them. */
class CompletionsTest {
  @ParameterizedTest
  @ValueSource(strings = {"ls", "busybox ls", "toybox ls"})
  void everyLsTakesTheCommonOptions(String ls) {
    if (!ls.equals("ls")) {
      Needs.linux();
      Needs.tools(ls.split(" ")[0]);
    }
    assertTakes(ls, Completions.OF_EVERY_LS);
  }

  @Test
  void gnuTakesEveryOptionAndValue() {
    Needs.gnuLs();
    Stream<String> flags = Completions.gnuOptions(entry -> !entry.needsValue());
    assertTakes("ls", Stream.concat(flags, Completions.lsValues()).toList());
  }

  /** fish shows options with one description on one line. */
  @Test
  void eachOptionHasADescriptionOfItsOwn() {
    assertThat(OwnOption.values()).extracting(OwnOption::description).doesNotHaveDuplicates();
  }

  private static void assertTakes(String ls, List<String> options) {
    String script =
        "for o in %s; do %s $o /etc/passwd >/dev/null || echo $o; done"
            .formatted(String.join(" ", options), ls);
    assertThat(options).isNotEmpty();
    assertThat(Shell.run(Path.of("/"), script)).isEqualTo(new Shell.Result(0, "", ""));
  }
}
