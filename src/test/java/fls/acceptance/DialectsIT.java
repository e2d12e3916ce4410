package fls.acceptance;

import static fls.acceptance.LsUnderTest.BUSYBOX;
import static fls.acceptance.LsUnderTest.UUTILS;
import static org.assertj.core.api.Assertions.assertThat;

import fls.testing.Needs;
import fls.testing.SystemLs;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The corners in which one ls differs from the others. {@link DifferentialIT} covers the rest. */
class DialectsIT extends Acceptance {
  /** As operands it would follow them, unless it has -F. */
  @Test
  void busyBoxListsBrokenLinks() {
    use(BUSYBOX);
    out("ln -s gone ' 1 b'; ln -s . dir");
    assertSame("fls l", "ls");
    assertLists("fls l ' 1 b'", " 1 b");
    assertSame("fls l -pr", "ls -prF");
    assertSame("fls l -C", "ls -CF");
    assertSame(onTerminal("fls l"), onTerminal("ls -F"));
    out("touch a b");
    assertSame("fls f -C", "ls -C a b");
  }

  /** A target can hang, and only BusyBox would look at it. */
  @Test
  void theTargetsOfLinksAreLeftAlone() {
    out("ln -s gone link");
    assertLists(tracing("-e trace=%%stat") + "fls l -b", "link");
    assertThat(out("grep '\"link\",' $BIN/calls").lines())
        .isNotEmpty()
        .allMatch(call -> call.matches(".*(lstat|NOFOLLOW).*"));
  }

  @Test
  void anLsIsKnownWhereverItLies() {
    out("touch a .b; mkdir $BIN/copy; cp " + BUSYBOX.path() + " $BIN/copy/ls");
    assertSame("FLS_LS=$BIN/copy/ls fls ^p -aA", "busybox ls -aA");
    assertSame("FLS_LS=busybox fls ^p -aAF", "busybox ls -aAF");
  }

  @Test
  void operandsPastOneExecKeepOneOrder() {
    use(UUTILS);
    out(
        """
        printf '%0250d\\n' {1..600} >$BIN/names; xargs touch <$BIN/names
        touch -t 200101010000 *7; printf '%0250d\\n' 1 1 >>$BIN/names
        """);
    for (String options : variants(List.of("-bt", "-btr", "-bU"))) {
      assertSame(
          LongListIT.SMALL_STACK + "fls f --stdin <$BIN/names " + options,
          SystemLs.gnu() + " -d " + options + " $(<$BIN/names)");
    }
  }

  /** Apple's strxfrm_l copies text that is invalid in the locale, which this one imitates. */
  @Test
  void theLocaleCountsWhereInvalidTextIsItsOwnKey() {
    Needs.linux();
    Needs.tools("cc");
    Needs.locale("en_US.UTF-8");
    use(new LsUnderTest(SystemLs.gnu()));
    out(
        """
        cc -shared -fPIC -D_GNU_SOURCE -x c -o $BIN/apple.so - <<'END'
        #include <dlfcn.h>
        #include <locale.h>
        #include <string.h>
        size_t strxfrm_l(char *key, const char *text, size_t room, locale_t locale) {
          __typeof__(strxfrm_l) *real = dlsym(RTLD_NEXT, "strxfrm_l");
          return strchr(text, 0xFF) ? strlen(strncpy(key, text, room)) : real(key, text, room, locale);
        }
        END
        touch a B c $'b\\xff' $'\\xffA'
        """);
    assertSame(
        "LC_ALL=en_US.UTF-8 LD_PRELOAD=$BIN/apple.so fls f --print0",
        "LC_ALL=en_US.UTF-8 ls --zero");
  }

  /** Early uutils has no classes in its patterns, and sorts versions otherwise. */
  @Test
  void patternsAndVersionsGoByGnusRulesWithUutils() {
    use(UUTILS);
    out("mkdir d; touch {,d/}{.102,.Ab,.a,1,a,'a]',B,b~,$'\\xc3\\xa9',n10,n2.z}");
    for (String options : variants(List.of("-I '[[:alpha:]]'", "-v", "-AB", "--hide '?'"))) {
      assertSame("fls ^p " + options, SystemLs.gnu() + " " + options);
      assertSame(
          "fls ^p --inside d " + options + " | sed s,d/,,",
          SystemLs.gnu() + " d " + options + " | grep -vx '[.]*' | sed s,d/,,");
    }
  }

  @Test
  void anOptionThatThisReleaseLacksIsRejected() {
    use(UUTILS);
    out("touch a");
    String lacking = UUTILS.takes("-f") ? "-j" : "-f";
    for (String form : variants(List.of("", "--count", "--print0"))) {
      assertSame(
          "fls f " + lacking + " " + form + " 2>&1 | head -1", "ls " + lacking + " 2>&1 | head -1");
    }
  }

  @Test
  void aRejectedOptionIsReportedOnce() {
    use(BUSYBOX);
    out("mkdir d1 d2; touch d1/a d2/b");
    assertSame("fls f --inside -y d1 d2", "ls -y");
  }
}
