package fls.ls;

import static org.assertj.core.api.Assertions.assertThat;

import fls.names.Arena;
import fls.names.Bytes;
import fls.names.NameBatch;
import fls.names.NameIndex;
import fls.names.Names;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** The samples spell names as the programs in the comments do. */
class OutputParserTest {
  private static OutputParser parser(Names names, String output, char terminator) {
    return new OutputParser(names, new NameIndex(names), Bytes.of(output), terminator);
  }

  private static Names names(String... all) {
    Arena arena = new Arena(false);
    NameBatch batch = new NameBatch();
    for (int i = 0; i < all.length; i++) {
      batch.add(all[i]);
      arena.add(new byte[0], batch.bytes(), batch.start(i), 0, 0);
    }
    return arena.names();
  }

  private static int[] plain(String output, String... names) {
    return parser(names(names), output, '\n').readPlain();
  }

  /** The names have the inode numbers 10, 11 and so on. */
  private static int[] numbered(String output, String... names) {
    return numbered(output, LongStream.range(10, 10 + names.length).toArray(), names);
  }

  private static int[] numbered(String output, long[] inodes, String... names) {
    return parser(names(names), output, '\n').readNumbered(new InodeNumbers(inodes, inodes));
  }

  @Test
  void linesGiveTheOrderAndTheSelection() {
    assertThat(plain("c\na\nb\n", "a", "b", "c")).containsExactly(2, 0, 1);
    assertThat(plain("c\n", "a", "b", "c")).containsExactly(2);
    assertThat(plain("", "a")).isEmpty();
  }

  @Test
  void aLineForAnotherNameCountsOnlyIfOneOfOursIsMissing() {
    assertThat(plain("b\nnew\na\n", "a", "b")).containsExactly(1, 0);
    assertThat(plain("a?b\nc\n", "a\tb", "c")).isNull(); // BusyBox
  }

  @Test
  void aNameMayComeAsOftenAsItWasGiven() {
    assertThat(plain("a\na\nb\n", "a", "b", "a")).containsExactly(0, 2, 1);
    assertThat(plain("a\na\nb\n", "a", "b")).isNull();
  }

  @Test
  void theTargetOfALinkIsPassedOver() {
    assertThat(plain("x -> y -> z\nx -> t\n", "x", "x -> y")).containsExactly(1, 0); // exa
  }

  @Test
  void aNulEndsANameWithANewline() {
    assertThat(parser(names("a", "a\nb"), "a\nb\0a\0", '\0').readPlain()).containsExactly(1, 0);
  }

  @Test
  void numbersTellApartNamesThatLookAlike() {
    assertThat(numbered("  11 a?b\n  12 a?b\n  10 a?b\n", "a?b", "a\nb", "a\tb")) // BusyBox
        .containsExactly(1, 2, 0);
    assertThat(numbered("11 'a'$'\\n''b'\n10 a\n", "a", "a\nb")).containsExactly(1, 0); // GNU
  }

  @Test
  void aNameMayGoOnInALineThatLooksLikeAnEntry() {
    assertThat(numbered("10 a\n11 b\n12 c\n11 b\n", "a\n11 b", "b", "c")) // toybox
        .containsExactly(0, 2, 1);
  }

  @Test
  void hardLinksAreToldApartOnlyByTheirLetters() {
    long[] same = {7, 7};
    assertThat(numbered("7 b?\n7 a?\n", same, "a\n", "b\n")).containsExactly(1, 0);
    assertThat(numbered("7 a?\n7 a?\n", same, "a\n", "a\r")).isNull();
    assertThat(numbered("7 ab?\n7 a?\n", same, "a\n", "ab\n")).containsExactly(1, 0);
    assertThat(numbered("7 ab?\n7 ab?\n", same, "a\n", "ab\n")).isNull();
  }

  @Test
  void aNumberThatHasChangedLeavesTheSpelling() {
    assertThat(numbered("98 b\n99 a\n", "a", "b")).containsExactly(1, 0);
  }

  @Test
  void outputWithoutNumbersIsRefused() {
    assertThat(numbered("a\nb\n", "a", "b")).isNull();
  }
}
