package fls.dialect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LsOptionsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "-l",
        "-lA",
        "-w 80",
        "-lw 80",
        "-w80",
        "-IREADME",
        "-I -R",
        "-I --",
        "--hide --count",
        "--sort time",
        "--sor=time",
        "--color",
        "--almost"
      })
  void gnuTakesAnOptionWithItsValueAndNoMore(String option) {
    LsOptions read =
        LsOptions.first(
            Dialect.GNU, Dialect.GNU.options(), List.of((option + " file").split(" ")), 0);
    assertThat(read.words()).containsExactly(option.split(" "));
    assertThat(read.isRejected() || read.has(Effect.RECURSIVE)).isFalse();
  }

  @Provide
  Arbitrary<List<String>> noise() {
    return Arbitraries.strings()
        .withChars("-=?Iw aD\377")
        .ofMinLength(1)
        .ofMaxLength(4)
        .map(word -> "-" + word)
        .list()
        .ofMaxSize(4);
  }

  @Property(seed = "9", tries = 2000)
  void noWordIsLost(@ForAll("noise") List<String> words, @ForAll Dialect dialect) {
    assertThat(LsOptions.of(dialect, dialect.options(), words).words()).isEqualTo(words);
  }
}
