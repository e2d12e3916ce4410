package fls.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A list in no order starts before the scan ends, and stops when it has enough. */
@Tag(LsUnderTest.TAG)
class UnsortedListIT extends Acceptance {
  /** BusyBox has no such order. */
  static Stream<LsUnderTest> programs() {
    return LsUnderTest.each().stream().filter(ls -> !ls.name().contains("busybox"));
  }

  /** Puts it on PATH, and gives its option for no order. */
  private String unsortedWith(LsUnderTest ls) {
    use(ls);
    return ls.unsorted().orElseThrow();
  }

  @ParameterizedTest
  @MethodSource("programs")
  void enoughEndsTheReadingOfStandardInput(LsUnderTest ls) {
    String unsorted = unsortedWith(ls);
    // Far more than a pipe holds, so head succeeds only if fls reads on.
    String many = "touch a; { yes a | head -n 1000000 || echo cut >$BIN/input; } 2>/dev/null | ";
    for (String form : List.of("", " -F", " --print0 | tr '\\0' '\\n'")) {
      String run = "fls f --stdin --first 2 " + unsorted + form;
      assertLists(many + run + "; cat $BIN/input; rm $BIN/input", "a", "a", "cut");
    }
  }

  /** The second name is given only once the first has come out. */
  @ParameterizedTest
  @MethodSource("programs")
  void theFirstNameComesBeforeTheInputEnds(LsUnderTest ls) {
    assertLists(
        "touch a b; mkfifo $BIN/back; exec 3<>$BIN/back; { echo a; read -t 30 <&3 && echo b; }"
            + (" | fls f --stdin " + unsortedWith(ls))
            + " | { read -r name; echo $name; echo >&3; cat; }",
        "a",
        "b");
  }

  @ParameterizedTest
  @MethodSource("programs")
  void aDirectoryIsNotReadToItsEndFirst(LsUnderTest ls) {
    String unsorted = unsortedWith(ls);
    String traced = tracing("-P $PWD -P $BIN/list -e trace=getdents64,write") + "fls f " + unsorted;
    makeNumberedFiles(3000, 100);
    for (int skip : List.of(0, 3)) {
      out(traced + " --skip " + skip + " >$BIN/list");
      assertThat(entriesIn(out("sed '/ write(/q' $BIN/calls"))).isBetween(1, 2999);
      assertSame("cat $BIN/list", "ls " + unsorted + " | grep -v '^[.]' | tail -n +" + (skip + 1));
    }
    out(traced + " --first 3 >$BIN/list");
    assertThat(entriesIn(out("cat $BIN/calls"))).isBetween(1, 2999);
  }

  /** How many entries some calls have read. On ext4 no empty read marks the end. */
  private static int entriesIn(String calls) {
    assertThat(calls).contains(" write(");
    return Pattern.compile("(\\d+) entries")
        .matcher(calls)
        .results()
        .mapToInt(found -> Integer.parseInt(found.group(1)))
        .sum();
  }
}
