package fls.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.NumericChars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuantitiesTest {
  @Property(seed = "9")
  void aSizeIsExactOrTooLarge(
      @ForAll @NumericChars @StringLength(min = 1, max = 20) String whole,
      @ForAll @NumericChars @StringLength(max = 20) String fraction,
      @ForAll @IntRange(min = 1, max = 4) int power,
      @ForAll boolean isDecimal,
      @ForAll boolean roundsUp) {
    String number = whole + "." + fraction;
    BigDecimal bytes =
        new BigDecimal(number)
            .multiply(BigDecimal.valueOf(isDecimal ? 1000 : 1024).pow(power))
            .setScale(0, roundsUp ? RoundingMode.CEILING : RoundingMode.FLOOR);
    String text = number + "KMGT".charAt(power - 1) + (isDecimal ? "B" : "");
    assertThat(Quantities.bytes(text, roundsUp))
        .isEqualTo(bytes.toBigInteger().bitLength() < 64 ? bytes.longValue() : Quantities.INVALID);
  }

  @ParameterizedTest
  @CsvSource({
    "0,0",
    "7B,7",
    "2k,2048",
    "2KiB,2048",
    "2Ki,2048",
    "1gi,1073741824",
    "2kb,2000",
    ".5M,524288"
  })
  void sizes(String text, long bytes) {
    assertThat(Quantities.bytes(text, false)).isEqualTo(bytes);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        ".",
        "K",
        "d",
        "-1",
        "+1d",
        "1 K",
        "1,5G",
        "1.2.3",
        "1iB",
        "1i",
        "1KK",
        "1e3",
        "9223372036854775808"
      })
  void isNoQuantity(String text) {
    assertThat(Quantities.bytes(text, false)).isEqualTo(Quantities.INVALID);
    assertThat(Quantities.count(text)).isEqualTo(Quantities.INVALID);
  }
}
