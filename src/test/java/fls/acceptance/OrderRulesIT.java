package fls.acceptance;

import fls.testing.Needs;
import fls.testing.Shell;
import fls.testing.SystemLs;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** With every ls, the close calls of each order go GNU's way. Random cases seldom meet them. */
@Tag(LsUnderTest.TAG)
class OrderRulesIT extends Acceptance {
  /** Ties, times a nanosecond apart, sizes 2 and 4 GiB apart, and a link unlike its target. */
  static final String CLOSE_CALLS =
      """
      times() { touch -hm -d 2001-01-01T00:00:$2Z $1; touch -ha -d 2090-01-01T00:00:$3Z $1; }
      file() { truncate -s $2 $1; times $1 $3 $4; }
      file b 1 00 02; file a 1 00 02; file C 1 00 01; file d 4294967297 00.000000001 01
      file e 2147483649 00.5 00; file f 2 01 01.000000001; file .g 0 00.5 03
      ln -s ./././e l; times l 02 04; times . 00.5 01; times .. 01 00
      """;

  private static final String ENGLISH = "export LANG=en_US.UTF-8; ";

  private static final String ORDERS =
      "-1 -r -a -ar -A -t -tr -at -S -Sr -aS -tu -ut -tur -tc -tcr -tcu -tS -St -tSr -Su -uS"
          + " -tL -SL -tH -SH";

  /** These mean other things to toybox, and to BSD's ls, which {@link BsdStandInIT} has. */
  private static final String OTHER_ORDERS = " -u -ur -c -uc -tLH -tHL -U -Ur -tU -Ut -f -ft -fr";

  /** Runs a command for each $order, and puts that and its output on one line. */
  static String forEach(List<String> orders, String command) {
    return "for order in %s; do echo $order $(%s); done"
        .formatted(String.join(" ", orders), command);
  }

  private List<String> taken(String orders) {
    String script = "for order in %s; do ! ls -d $order >/dev/null 2>&1 || echo $order; done";
    return variants(out(script.formatted(orders)).lines().toList());
  }

  private void assertOrders(LsUnderTest ls, String orders, String fls, String gnuWords) {
    List<String> taken = taken(orders);
    String gnu = ls.judge() + " $order " + gnuWords;
    assertSame(ENGLISH + forEach(taken, fls), ENGLISH + forEach(taken, gnu));
  }

  @ParameterizedTest
  @MethodSource(LsUnderTest.EACH)
  void eachOrderIsThatOfGnu(LsUnderTest ls) {
    use(ls);
    out(CLOSE_CALLS);
    assertOrders(ls, ORDERS + (ls.hasGnuLetters() ? OTHER_ORDERS : ""), "fls ^p $order", "");
  }

  /** With -l, the options that choose a time no longer sort by it. */
  @ParameterizedTest
  @MethodSource(LsUnderTest.EACH)
  void soIsThatOfAPartOfALongListing(LsUnderTest ls) {
    use(ls);
    out(CLOSE_CALLS);
    String orders = "-u -tu -c -tc -tr -S -tS -St";
    String part = "fls ^p -l $order --skip 1 --first 5";
    String names = " | sed 's/ -> .*//; s/.* //'";
    assertOrders(ls, orders, part + " --print0 | tr '\\0' ' '", "-l | sed -n 3,7p" + names);
    // An ls that formats the chosen names may order close calls among them its own way.
    String sorted = names + " | sort";
    assertOrders(ls, orders, part + sorted, "-l | sed -n 3,7p" + sorted);
  }

  @ParameterizedTest
  @MethodSource(LsUnderTest.EACH)
  void punctuationGoesWhereGnuPutsIt(LsUnderTest ls) {
    use(ls);
    out("touch -t 200101010000 vt100-am vt100+enq c89 c++filt B a");
    assertOrders(ls, "-1 -r -t -S", "fls f $order --print0 | tr '\\0' ' '", "");
  }

  /** glibc gives one weight to all that it has no rule for. */
  @ParameterizedTest
  @MethodSource(LsUnderTest.EACH)
  void soDoNamesThatCollateAsEqual(LsUnderTest ls) {
    use(ls);
    out("touch -t 200101010000 a z $(printf 'x\\356\\200%b ' \\\\020{0..7})");
    assertOrders(ls, "-1 -r -t -Sr", "fls f $order", "");
  }

  @ParameterizedTest
  @MethodSource(LsUnderTest.EACH)
  void aTenthOfASecondMakesAFileTheNewest(LsUnderTest ls) {
    use(ls);
    out("touch -d 2001-01-01T00:00:00.1Z a; touch -d 2001-01-01T00:00:00.2Z b");
    assertLists("fls f -t --first 1; fls f -tF --first 1; fls f -t --skip 1", "b", "b", "a");
  }

  @ParameterizedTest
  @MethodSource(LsUnderTest.EACH)
  void aPlainListAltersNoByteButANewline(LsUnderTest ls) {
    use(ls);
    List<String> pieces = List.of("\t", "\001", "\177", "\n", "\302\205", "\303\251", "\377");
    List<String> names =
        pieces.subList(0, Needs.hasAnyBytesInNames() ? 7 : 6).stream()
            .map(piece -> "a" + pieces.indexOf(piece) + piece + "b")
            .toList();
    out("touch " + names.stream().map(Shell::quote).collect(Collectors.joining(" ")));
    String[] lines = names.stream().map(name -> name.replace('\n', '?')).toArray(String[]::new);
    for (String locale : List.of("C", "en_US.UTF-8")) {
      assertLists("LC_ALL=" + locale + " fls f", lines);
    }
  }

  /** Recorded from GNU's ls 9.10. Release 9.1 alone puts .102 after .a. */
  @Test
  void versionsAreInTheOrderOfCurrentGnu() {
    use(new LsUnderTest(SystemLs.gnu()));
    out("touch .102 .Ab .a 1 a B n10 n2.z");
    assertLists("fls f -Av", ".102", ".Ab", ".a", "1", "B", "a", "n2.z", "n10");
  }

  @Test
  void anOrderWithoutARuleIsLeftToLsAndRefusedWhereFlsMustSort() {
    use(new LsUnderTest(SystemLs.gnu()));
    out("touch a bbb cc");
    assertLists("fls f --sort=width; fls f --sort=width --count", "a", "cc", "bbb", "3");
    for (String form : variants(List.of("--print0", "--first 1", "--skip 1", "-l --first 1"))) {
      assertFails("fls f --sort=width " + form, 2, "--sort=width");
    }
    out("touch $(printf '%0250d ' {1..600})");
    assertFails(LongListIT.SMALL_STACK + "fls f --sort=width", 2, "--sort=width");
  }
}
