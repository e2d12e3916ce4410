package fls.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatNoException;

import fls.system.Posix;
import fls.testing.NoSystem;
import fls.testing.Shell;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Braces against those of bash, and patterns that look like lists. */
class PatternSyntaxTest {
  private final Posix posix = NoSystem.context().posix();
  private final Random random = new Random(Long.getLong("fls.seed", 1));

  @Test
  void bracesExpandAsInBash() {
    List<String> patterns = Stream.generate(() -> "x" + pattern(2)).limit(500).toList();
    String script = patterns.stream().map(it -> "echo " + it).collect(Collectors.joining("\n"));
    List<String> expected = Shell.run(Path.of("/"), "set -f\n" + script).out().lines().toList();
    assertThat(patterns)
        .map(pattern -> String.join(" ", Braces.expand(posix, pattern)).replace("\\", ""))
        .isEqualTo(expected);
  }

  private String pattern(int depth) {
    StringBuilder pattern = new StringBuilder();
    List<String> plain = List.of("a", "b", "*", "/", "\\{", "\\,", "\\}");
    for (int parts = random.nextInt(3); parts > 0; parts--) {
      pattern.append(
          depth == 0 || random.nextBoolean()
              ? plain.get(random.nextInt(plain.size()))
              : Stream.generate(() -> pattern(depth - 1))
                  .limit(2 + random.nextInt(2))
                  .collect(Collectors.joining(",", "{", "}")));
    }
    return pattern.toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "{a}; {a}",
        "{1..3}; {1..3}",
        "{a}{b,c}; {a}b {a}c",
        "{{a,b}}; {a} {b}",
        "{a,{b,c}; {a,b {a,c",
        "{a,{b}}; a {b}",
        "[{,}]; [{,}]",
        "{[,],b}; [,] b",
        "{[],}],b}; [],}] b",
        "{[[:alpha:],],b}; [[:alpha:],] b",
        "{a[,b/]}; a[ b/]"
      })
  void someBracesArePlain(String pattern, String alternatives) {
    assertThat(Braces.expand(posix, pattern)).containsExactly(alternatives.split(" "));
  }

  @Test
  void bracesThatMultiplyAreRefused() {
    String most = "{a,b}".repeat(10);
    assertThat(Braces.expand(posix, most)).hasSize(1024);
    for (String pattern :
        List.of(
            "{" + most + ",c}",
            most.repeat(100),
            "{a,".repeat(30_000) + "}".repeat(30_000),
            most + "x".repeat(100_000))) {
      assertThatExceptionOfType(InvalidValue.class)
          .isThrownBy(() -> Braces.expand(posix, pattern))
          .satisfies(fault -> assertThat(fault.reason()).contains("more than"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "*.pdf,*.epub; {*.pdf,*.epub}",
        "*.a, *.b; {*.a,*.b}",
        "tmp,cache; {tmp,cache}",
        "a|b; {a,b}",
        "a | b; {a,b}",
        "*.a,; *.a",
        "*.{a,b},c; {*.{a,b},c}",
        "*.{a,b; *.{a,b}",
        "*.(c|h); *.{c,h}",
        "*.@(c|h)~; *.{c,h}~",
        "a(1),b(2); {a(1),b(2)}"
      })
  void aListIsRefused(String list, String advice) {
    assertThatExceptionOfType(InvalidValue.class)
        .isThrownBy(() -> Glob.parse(posix, list, false))
        .satisfies(fault -> assertThat(fault.reason()).contains("write '" + advice + "'"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a\\,b",
        "a\\|b",
        "a[,|]b",
        "{a,b}",
        "{a|b}",
        "\\{a,b}",
        "\\{a,b\\}",
        "*,v",
        "a,*",
        "*|*",
        "*,*,*",
        "Smith, John",
        "Smith, J*",
        "Smith, *",
        ","
      })
  void aPlainCommaOrBarIsNoList(String pattern) {
    assertThatNoException().isThrownBy(() -> Glob.parse(posix, pattern, false));
  }
}
