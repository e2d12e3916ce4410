package fls.names;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DigitsTest {
  @Property(seed = "3")
  void anyUnsignedLongKeepsItsBits(@ForAll long number) {
    assertThat(Digits.decimal(Long.toUnsignedString(number))).isEqualTo(number);
    assertThat(Digits.octal("00" + Long.toOctalString(number))).isEqualTo(number);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "+1", "-2", "1 ", "1a", "18446744073709551616", "36893488147419103233"})
  void isNoNumber(String text) {
    assertThat(Digits.decimal(text)).isEqualTo(Digits.INVALID);
  }
}
