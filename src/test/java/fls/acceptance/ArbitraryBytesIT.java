package fls.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import fls.testing.Needs;
import fls.testing.Shell;
import fls.testing.Shell.Result;
import fls.testing.SystemLs;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Seeded random bytes as names, options and filters. */
@Tag(Acceptance.BOTH_EDITIONS)
class ArbitraryBytesIT extends Acceptance {
  private final Random random = new Random(20261221);

  private String bytes(int most, String favourites) {
    StringBuilder word = new StringBuilder();
    for (int left = 1 + random.nextInt(most); left > 0; left--) {
      word.append(
          random.nextBoolean()
              ? (char) (1 + random.nextInt(255))
              : favourites.charAt(random.nextInt(favourites.length())));
    }
    return word.toString();
  }

  @Test
  void namesComeBackWhole() {
    Set<String> names = new TreeSet<>();
    while (names.size() < 300) {
      String name = bytes(random.nextBoolean() ? 3 : 254, "-.@\n\\ *%").replace('/', '_') + "z";
      // APFS takes only UTF-8, and does not tell the cases apart.
      names.add(Needs.hasAnyBytesInNames() ? name : name.replaceAll("[A-Z\\x80-\\xff]", "_"));
    }
    String words = names.stream().map(Shell::quote).collect(Collectors.joining(" "));
    String expected = String.join("\0", names) + "\0";
    String paths = expected.replaceAll("(^|\0)-", "$1./-");
    out("touch -- " + words);
    assertThat(out("fls fw -A --print0")).isEqualTo(paths);
    assertThat(out("fls fO --print0 -- " + words)).isEqualTo(paths);
    assertThat(out("printf '%s\\0' " + words + " | fls f --stdin0 --print0")).isEqualTo(paths);
    if (SystemLs.IS_GNU) {
      String english = "env LC_ALL=en_US.UTF-8 ";
      assertSame(english + "fls f -A --print0 | sed -z 's,^[.]/,,'", english + "ls -A --zero");
    }
    if (SystemLs.takes("--zero")) {
      assertThat(out("fls fe -A --zero")).isEqualTo(expected);
      assertThat(out("fls fO --zero -- " + words)).isEqualTo(expected);
    }
  }

  @Test
  void noCommandLineCrashesOrPrintsAControlCharacter() {
    out("touch a; mkdir dir");
    script("ls", "exec -a ls /bin/ls \"$@\" 2>/dev/null");
    List<String> starts = List.of("", "", "-", "--", "-I", "--sort=", "./");
    List<String> own =
        List.of("--count", "--print0", "--paths", "--explain", "--stdin", "--", "-l", "f", "");
    for (int i = 0; i < cases(320); i++) {
      StringBuilder line = new StringBuilder("fls");
      for (int words = 1 + random.nextInt(3); words > 0; words--) {
        line.append(' ')
            .append(
                Shell.quote(starts.get(random.nextInt(starts.size())) + bytes(4, "fdlxe^,=-/")));
        line.append(' ').append(own.get(random.nextInt(own.size())));
      }
      Result result = sh(line.toString());
      assertThat(result.status()).as("%s: %s", line, result).isIn(0, 1, 2);
      assertThat(result.err())
          .as("%s", line)
          .doesNotContain("internal error")
          .doesNotContainPattern("[\\x00-\\x09\\x0b-\\x1f\\x7f]");
    }
  }
}
