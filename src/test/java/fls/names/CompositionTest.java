package fls.names;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Composition and UTF-8, against the JDK. */
class CompositionTest {
  private static final List<String> CHARACTERS =
      IntStream.rangeClosed(1, Character.MAX_CODE_POINT)
          .filter(point -> Character.isDefined(point))
          .filter(point -> Character.getType(point) != Character.SURROGATE)
          .mapToObj(Character::toString)
          .toList();

  private final Random random = new Random(Long.getLong("fls.seed", 1));

  private static String bytes(String text) {
    return new String(text.getBytes(UTF_8), ISO_8859_1);
  }

  private static String decomposed(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFD);
  }

  private static void assertComposes(Stream<String> texts) {
    assertThat(
            texts
                .filter(
                    text ->
                        !Composition.of(bytes(text))
                            .equals(bytes(Normalizer.normalize(text, Normalizer.Form.NFC))))
                .map(text -> HexFormat.of().formatHex(text.getBytes(UTF_8)))
                .limit(10))
        .isEmpty();
  }

  @Test
  void everyCharacterWholeAndInParts() {
    assertComposes(CHARACTERS.stream());
    assertComposes(CHARACTERS.stream().map(CompositionTest::decomposed));
  }

  @Test
  void partsWithOtherMarksAmongThem() {
    List<String> wholes = CHARACTERS.stream().filter(one -> !decomposed(one).equals(one)).toList();
    List<String> others = wholes.stream().filter(one -> !one.matches("\\p{IsHangul}")).toList();
    List<String> marks = CHARACTERS.stream().filter(one -> one.matches("\\p{M}")).toList();
    assertComposes(
        Stream.generate(
                () -> {
                  StringBuilder text = new StringBuilder();
                  for (int count = 1 + random.nextInt(5); count > 0; count--) {
                    String whole = pick(random.nextInt(4) == 0 ? wholes : others);
                    List<String> parts =
                        decomposed(whole).codePoints().mapToObj(Character::toString).toList();
                    text.append(pick(List.of(whole, decomposed(whole), pick(parts), pick(marks))));
                  }
                  return text.toString();
                })
            .limit(100_000));
  }

  @Test
  void thousandsOfMarksInTheWrongOrder() {
    assertComposes(Stream.of("a" + "\u0301\u0300".repeat(500) + "\u0323\u0316".repeat(500) + "b"));
  }

  @Test
  void onlyWhatTheJdkDecodesIsValid() {
    List<String> edges =
        List.of("61 7f 80 8f 90 9f a0 bf c0 c1 c2 cc df e0 ed ef f0 f4 f5".split(" "));
    for (int i = 0; i < 100_000; i++) {
      String hex = String.join("", Stream.generate(() -> pick(edges)).limit(1 + i % 4).toList());
      byte[] bytes = HexFormat.of().parseHex(hex);
      String text = new String(bytes, ISO_8859_1);
      boolean isValid = bytes(new String(bytes, UTF_8)).equals(text);
      assertThat(Utf8.isValid(text)).as(hex).isEqualTo(isValid);
      assertThat(Utf8.codePointAt(Bytes.terminated(text), 0)).isEqualTo(Utf8.codePointAt(text, 0));
      assertThat(isValid || Composition.of(text).equals(text)).as(hex).isTrue();
    }
  }

  private String pick(List<String> from) {
    return from.get(random.nextInt(from.size()));
  }
}
