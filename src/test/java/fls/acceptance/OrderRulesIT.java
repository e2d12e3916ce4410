package fls.acceptance;

import fls.testing.Needs;
import fls.testing.Shell;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The close calls in each order that fls has a rule for, which random cases would seldom meet. */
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

  private static final List<String> ORDERS =
      List.of(
          ("-1,-r,-a,-ar,-A,-t,-tr,-at,-S,-Sr,-aS,-u,-ur,-tu,-ut,-tur,-c,-tc,-tcr,-uc,-tcu,-tS,-St,"
                  + "-tSr,-Su,-uS,-tL,-SL,-tH,-SH,-tLH,-tHL,-U,-Ur,-tU,-Ut,-f,-ft,-tf,-fr,-ty,-try")
              .split(","));

  /** Runs a command for each $order, and puts that and its output on one line. */
  static String forEach(List<String> orders, String command) {
    return "for order in %s; do echo $order $(%s); done"
        .formatted(String.join(" ", orders), command);
  }

  private List<String> use(LsUnderTest ls, List<String> orders) {
    Needs.locale("en_US.UTF-8");
    out("ln -s " + ls.path() + " $BIN/ls");
    String taken =
        "for order in %s; do if ls -d $order >/dev/null 2>&1; then echo $order; fi; done";
    return variants(out(taken.formatted(String.join(" ", orders))).lines().toList());
  }

  @ParameterizedTest
  @MethodSource(LsUnderTest.EACH)
  void eachOrderIsThatOfLs(LsUnderTest ls) {
    List<String> orders = use(ls, ORDERS);
    out(CLOSE_CALLS);
    for (String variables : List.of("LC_ALL=en_US.UTF-8", "LC_ALL=C LS_SAMESORT=1")) {
      String start = "export " + variables + "; ";
      assertSame(
          start + forEach(orders, "fls ^p $order --print0 | tr '\\0' ' '"),
          start + forEach(orders, "ls $order"));
    }
  }

  /** With -l, the options that choose a time no longer sort by it in every ls. */
  @ParameterizedTest
  @MethodSource(LsUnderTest.EACH)
  void soIsThatOfAPartOfALongListing(LsUnderTest ls) {
    List<String> orders = use(ls, List.of("-u", "-tu", "-c", "-tc", "-tr", "-S", "-tS", "-St"));
    out(CLOSE_CALLS);
    String names = " | sed 's/ -> .*//; s/.* //'";
    assertSame(
        forEach(orders, "fls ^p -l $order --skip 1 --first 5" + names),
        forEach(orders, "ls -l $order | sed -n 3,7p" + names));
  }

  /** glibc gives one weight to all that it has no rule for. */
  @ParameterizedTest
  @MethodSource(LsUnderTest.EACH)
  void namesThatCollateAsEqualComeAsInLs(LsUnderTest ls) {
    List<String> orders = use(ls, List.of("-1", "-r", "-t", "-Sr"));
    out("touch -t 200101010000 a z $(printf 'x\\356\\200%b ' \\\\020{0..7})");
    String start = "export LC_ALL=en_US.UTF-8; ";
    assertSame(
        start + forEach(orders, "fls f $order --print0 | xargs -0 -n1 ls"),
        start + forEach(orders, "ls $order"));
  }

  /** So many that fls may write the list itself, where the bytes are those of ls. */
  @ParameterizedTest
  @MethodSource(LsUnderTest.EACH)
  void aLongPlainListHasControlCharactersAsLsWritesThem(LsUnderTest ls) {
    use(ls, ORDERS.subList(0, 1));
    out("touch {1..1100}");
    List<String> odd = List.of("\t", "\001", "\177", "\n", "\303\251", "\302\205", "\377");
    for (String piece : variants(odd.subList(0, Needs.hasAnyBytesInNames() ? 7 : 6))) {
      String name = Shell.quote("a" + piece + "b");
      out("rm -f a*; touch " + name);
      for (String locale : List.of("C", "en_US.UTF-8")) {
        // Early uutils ends on a name that is not UTF-8, and leaves nothing to compare with.
        String reference = "ls >$BIN/ls.out 2>/dev/null || exit 0; ";
        String compare = "fls f | diff - $BIN/ls.out # " + name;
        assertLists("export LC_ALL=" + locale + "; " + reference + compare);
      }
    }
  }
}
