package fls.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import fls.testing.BashOracle;
import fls.testing.Needs;
import java.io.IOException;
import java.nio.channels.Selector;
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

  /** An eventfd has no type bits. Bash cannot make one, but this JVM's selector holds one. */
  @Test
  void aModeWithNoTypeBitsIsARegularFile() throws IOException {
    Needs.linux();
    try (Selector selector = Selector.open()) {
      assertThat(selector.isOpen()).isTrue();
      String enter = "cd /proc/" + ProcessHandle.current().pid() + "/fd; ";
      String name = out(enter + "find . -lname '*eventfd*' -printf %f -quit 2>/dev/null; true");
      assertLists(enter + "stat -Lc %f " + name, "180");
      for (String filter : List.of("f", "fe")) {
        assertSame(
            enter + "fls -d " + filter + " " + name,
            enter + BashOracle.select(filter, name, "%s\\n"));
      }
      assertThat(out(enter + "fls f --print0").split("\0")).contains(name);
    }
  }
}
