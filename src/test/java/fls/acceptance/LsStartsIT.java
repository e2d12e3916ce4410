package fls.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import fls.testing.Needs;
import fls.testing.SystemLs;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Which programs fls starts. A start is most of the time that a small listing takes. */
@Tag(LsUnderTest.TAG)
class LsStartsIT extends Acceptance {
  private static final String ENGLISH = "export LANG=en_US.UTF-8; ";

  /** A program's name and its first word. */
  private static final Pattern START =
      Pattern.compile("execve\\(\"[^\"]*/([^\"/]*)\", \\[\"[^\"]*\"(?:, \"([^\"]*)\")?");

  private static final List<String> PLAIN_LISTS =
      List.of("f", "f -t --first 1", "f -A --deep --print0", "f -Sr --skip 1", "f -L", "f --count");

  @BeforeEach
  void makeFiles() {
    Needs.locale("en_US.UTF-8");
    out("touch a $'\\xc3\\xa9'; ln -s a l");
  }

  private static String traced(String words) {
    return tracing("-e trace=execve") + "fls " + words;
  }

  /** What a script with a traced fls in it starts, but for fls and its JVM. */
  private List<String> startsOf(String script) {
    assertThat(out(script)).as(script).isNotEmpty();
    List<String> starts =
        START
            .matcher(out("cat $BIN/calls"))
            .results()
            .map(start -> start.group(1) + " " + start.group(2))
            .toList();
    assertThat(starts).first().asString().startsWith("fls ");
    return starts.stream().skip(1).filter(start -> !start.startsWith("java ")).toList();
  }

  @ParameterizedTest
  @MethodSource(LsUnderTest.EACH)
  void aPlainListStartsNoProgram(LsUnderTest ls) {
    use(ls);
    for (String words : variants(PLAIN_LISTS)) {
      String script = (ls.isUutils() ? "" : ENGLISH) + traced(words) + " | cat";
      assertThat(startsOf(script)).as(words).isEmpty();
    }
  }

  @ParameterizedTest
  @MethodSource(LsUnderTest.EACH)
  void aFormattedListingStartsLsOnce(LsUnderTest ls) {
    use(ls);
    for (String words : variants(List.of("f -l", "f -lhSr", "l -C", "f -p --deep"))) {
      assertThat(startsOf(ENGLISH + traced(words))).as(words).containsExactly("ls -d");
    }
    assertThat(startsOf(ENGLISH + traced("-la"))).containsExactly("ls -la");
    assertThat(startsOf(onTerminal(ENGLISH + "LS_COLORS=di=34 " + traced("f"))))
        .containsExactly("ls -d");
  }

  /** Its releases differ in whether they sort by the locale. */
  @ParameterizedTest
  @MethodSource(LsUnderTest.EACH)
  void onlyUutilsIsAskedItsReleaseAndOnlyForSorting(LsUnderTest ls) {
    use(ls);
    assertThat(startsOf(ENGLISH + traced("f --print0")))
        .isEqualTo(ls.isUutils() ? List.of("ls --version") : List.of());
    assertThat(startsOf(ENGLISH + traced("f --count"))).isEmpty();
    if (ls.isUutils()) {
      assertThat(startsOf(ENGLISH + traced("f -U"))).isEmpty();
    }
  }

  @Test
  void aScriptPrintsEveryListingAndIsAskedOnlyAboutOptionsBeyondPosix() {
    Needs.gnuOptions();
    script("ls", "echo \"$1\" >>$BIN/runs; exec -a ls " + SystemLs.gnu() + " \"$@\"");
    String runs = ": >$BIN/runs; fls f %s >/dev/null; cat $BIN/runs";
    for (String words : variants(List.of("", "-la", "-1r", "-t --first 1", "-F --deep"))) {
      assertLists(runs.formatted(words), "-d");
    }
    assertLists(runs.formatted("-t --print0"));
    assertLists(runs.formatted("-I x"), "--version", "-d");
  }
}
