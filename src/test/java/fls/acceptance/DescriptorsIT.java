package fls.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import fls.testing.BashOracle;
import fls.testing.Needs;
import fls.testing.Shell;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The directories that list a process's open files. */
@Tag(Acceptance.BOTH_EDITIONS)
class DescriptorsIT extends Acceptance {
  @Test
  void onlyTheCallersDescriptorsAreListed() {
    assertLists("fls l,^l /dev/fd 7</dev/null", "0", "1", "2", "7");
  }

  @Test
  void soItIsUnderEveryName() {
    Needs.linux();
    for (String directory : List.of("self/fd", "self/fdinfo", "thread-self/fd")) {
      assertLists("fls --count /proc/" + directory, "3");
    }
    assertLists("fls l --paths /proc/self/fd <&-", "/proc/self/fd/1", "/proc/self/fd/2");
  }

  /** An eventfd has no type bits. Bash cannot make one, so it inherits one as descriptor 7. */
  @Test
  void aModeWithNoTypeBitsIsARegularFile() {
    Needs.linux();
    Needs.tools("cc");
    compile("with-eventfd");
    assertLists(besideAnEventfd("stat -Lc %f 7"), "180");
    for (String filter : List.of("f", "fe")) {
      assertSame(
          besideAnEventfd("fls -d " + filter + " 7"),
          besideAnEventfd(BashOracle.select(filter, "7", "%s\\n")));
    }
    assertThat(out(besideAnEventfd("fls f --print0")).split("\0")).contains("7");
  }

  /** The exit keeps bash from replacing itself, so the directory is another process's. */
  private static String besideAnEventfd(String script) {
    return "with-eventfd bash -c " + Shell.quote("cd /proc/$$/fd; " + script + "; exit");
  }
}
