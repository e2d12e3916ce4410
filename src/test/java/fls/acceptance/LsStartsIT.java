package fls.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import fls.testing.Needs;
import fls.testing.Shell;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** How often ls is started, which is most of the time that a small listing takes. */
@Tag(Acceptance.BOTH_EDITIONS)
@Tag(LsUnderTest.TAG)
class LsStartsIT extends HookedLs {
  private static final String FLS = HOOKED + "fls ";
  private static final String QUIET = "touch -t 200101010000 .; ";
  private static final String JUST_CHANGED = "touch .; ";

  @BeforeEach
  void makeFiles() {
    out(
        "mkdir dir; n=0; for name in b C a; do printf %$((++n))s >$name;"
            + " touch -t 20010${n}010000 $name; done");
    hook("[ $1 = after ] || echo \"$2\" >>$BIN/starts");
  }

  /** What runs a script on a system whose own ls is this one, installed as systems install it. */
  private String asSystemLs(LsUnderTest ls) {
    Needs.linux();
    Needs.mounts();
    Needs.locale("en_US.UTF-8");
    use(LsUnderTest.SYSTEM);
    String program = ls.multiCallName().orElse("ls");
    out("mkdir $BIN/system; cd $BIN/system; cp " + ls.path() + " " + program);
    out("cd $BIN/system; [ -e ls ] || ln -s " + program + " ls");
    script(
        "on-system",
        "mount -t overlay -o lowerdir=$BIN/system:/usr/bin none /usr/bin || exit\n"
            + "PATH=$BIN:/usr/bin LANG=en_US.UTF-8 exec bash -c \"$1\"");
    return "unshare -m on-system ";
  }

  private List<String> starts() {
    return out("touch $BIN/starts; cat $BIN/starts; rm $BIN/starts").lines().toList();
  }

  private void assertStarts(int most, String system, String run, String reference) {
    assertSame(system + Shell.quote(run), system + Shell.quote(reference));
    assertThat(starts()).as("the starts of ls in " + run).hasSizeLessThanOrEqualTo(most);
  }

  @ParameterizedTest
  @MethodSource(LsUnderTest.EACH)
  void anEverydayListingStartsTheSystemsLsOnce(LsUnderTest ls) {
    String system = asSystemLs(ls);
    out("ln -s a link");
    for (String state : variants(List.of(JUST_CHANGED, QUIET))) {
      for (String options : variants(List.of("", "-l", "-t", "-r", "-lhS"))) {
        // As an operand, BusyBox would sort the link by its target.
        String reference = "ls -d " + options + " a b C link | sort";
        assertStarts(1, system, state + FLS + "f " + options + " | sort", reference);
      }
    }
    // These need ls, so they also show that starts are counted.
    out(system + Shell.quote(FLS + "-la"));
    assertThat(starts()).hasSize(1);
    for (String state : variants(List.of(QUIET, JUST_CHANGED))) {
      String onTerminal = onTerminal(state + "LS_COLORS=di=34 " + FLS + "f,d");
      assertThat(out(system + Shell.quote(onTerminal))).contains("dir", "link");
      assertThat(starts()).as("on a terminal, after " + state).hasSize(1);
    }
  }

  @ParameterizedTest
  @MethodSource(LsUnderTest.EACH)
  void soDoesAPartOrAListForAScriptInTheCommonOrders(LsUnderTest ls) {
    String system = asSystemLs(ls);
    // How BusyBox and uutils collate depends on their build, so they are asked that too.
    int most = ls.multiCallName().filter(name -> !name.equals("toybox")).isPresent() ? 2 : 1;
    for (String order : variants(List.of("-t", "", "-r", "-Sr"))) {
      String listing = "ls -d " + order + " a b C | ";
      assertStarts(most, system, FLS + "f --print0 " + order, listing + "tr '\\n' '\\0'");
      assertStarts(most, system, FLS + "f --first 2 " + order, listing + "sed 2q");
    }
  }

  /** Outside the C locale, uutils has an order of names that only it can tell. */
  @ParameterizedTest
  @MethodSource(LsUnderTest.EACH)
  void anotherLsIsOnlyAskedWhatItIs(LsUnderTest ls) {
    use(ls);
    for (String order : variants(List.of("-t", "", "-tr", "-S"))) {
      for (String place : variants(List.of("", " --deep"))) {
        assertSame(
            "LC_ALL=C " + FLS + "f --print0 " + order + place,
            "LC_ALL=C ls -d " + order + " a b C | tr '\\n' '\\0'");
        assertThat(starts()).as(order + place).isIn(List.of(), List.of("--version"));
      }
    }
  }
}
