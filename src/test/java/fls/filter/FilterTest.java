package fls.filter;

import static org.assertj.core.api.Assertions.assertThat;

import fls.testing.BashOracle;
import fls.testing.Filters;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FilterTest {
  @Provide
  Arbitrary<String> words() {
    return Arbitraries.strings().withChars(BashOracle.LETTERS + "^,z").ofMaxLength(6);
  }

  @Provide
  Arbitrary<String> filters() {
    return words().filter(Filters::isValid);
  }

  @Property(seed = "1", tries = 5000)
  void validityFollowsTheManual(@ForAll("words") String word) {
    assertThat(InvalidFilter.faultOf(word) == null).isEqualTo(Filters.isValid(word));
  }

  @Property(seed = "2")
  void aSuggestionIsValid(@ForAll("words") String word) {
    InvalidFilter fault = InvalidFilter.faultOf(word);
    assertThat(fault == null || fault.suggestion() == null || Filters.isValid(fault.suggestion()))
        .isTrue();
  }

  @Property(seed = "3")
  void lettersAreAndedNegatedAndOred(@ForAll("filters") String word, @ForAll int holding) {
    boolean anySide = false;
    for (String side : word.split(",")) {
      boolean all = true;
      for (int i = 0; i < side.length(); i++) {
        Letter letter = Letter.spelled(side.charAt(i));
        all &= letter == null || ((holding & letter.bit()) != 0) == side.lastIndexOf('^', i) < 0;
      }
      anySide |= all;
    }
    assertThat(Filter.parse(word).passes(-1, holding)).isEqualTo(anySide);
  }

  @Property(seed = "4")
  void askingOnlyForUndecidedLettersGivesTheFullAnswer(
      @ForAll("filters") String word, @ForAll int holding) {
    Filter filter = Filter.parse(word);
    int known = 0;
    while (filter.undecided(known, holding & known) != 0) {
      known |= Integer.lowestOneBit(filter.undecided(known, holding & known));
    }
    assertThat(filter.passes(known, holding & known)).isEqualTo(filter.passes(-1, holding));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "fd f,d",
        "fdx^l fx^l,dx^l",
        "fdp f,d,p",
        "fs f^e",
        "ff f",
        "hL h",
        "f^x^l f^xl",
        "F f",
        "FX fx",
        "f!l f^l",
        "f|d f,d",
        "f, f",
        ",f f",
        "f,,d f,d",
        "f^f f"
      })
  void suggestsWhatWasProbablyMeant(String word, String meant) {
    assertThat(InvalidFilter.faultOf(word).suggestion()).isEqualTo(meant);
  }

  @ParameterizedTest
  @ValueSource(strings = {"notes.txt", "docs", "doc", "src", "log", "foo", "less", "/usr", "d/"})
  void suggestsNothingForAFileName(String word) {
    assertThat(InvalidFilter.faultOf(word).suggestion()).isNull();
  }

  @Property(seed = "10")
  void negatedLettersJoinEverySide(@ForAll("filters") String word, @ForAll int holding) {
    Filter filter = Filter.parse(word);
    boolean hasNeither = (holding & (Letter.LINK.bit() | Letter.EMPTY.bit())) == 0;
    assertThat(filter.toBuilder().not("l").not("eh").build().passes(-1, holding))
        .isEqualTo(filter.passes(-1, holding) && hasNeither);
  }

  @Test
  void aRepeatedSideIsJudgedOnce() {
    assertThat(Filter.parse("fx,d,xf,".repeat(20_000) + "d").sideCodes()).hasSize(2);
  }

  /** The parity tests go by that list, so a new letter must be added to it. */
  @Test
  void theOracleKnowsEveryLetter() {
    assertThat(Letter.allSpellings().split(""))
        .containsExactlyInAnyOrder(BashOracle.LETTERS.split(""));
  }
}
