package fls.acceptance;

import fls.testing.Needs;
import fls.testing.Shell;
import fls.testing.SystemLs;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The corners in which one ls differs from the others. {@link DifferentialIT} covers the rest. */
class DialectsIT extends Acceptance {
  private static final String BUSYBOX = "busybox";
  private static final String UUTILS = "coreutils";

  private void use(String program) {
    Needs.tools(program);
    out("ln -sf $(command -v " + program + ") $BIN/ls");
  }

  /** An exec takes 128 KiB under this limit, and the environment uses up nearly all of that. */
  private String withRoomForFewNames(String command) {
    int used = 0;
    for (Map.Entry<String, String> variable : environment().entrySet()) {
      used += variable.getKey().length() + variable.getValue().length() + 10;
    }
    return "ulimit -s 512; PAD=$(printf %0" + (128 * 1024 - used - 640) + "d 0) " + command;
  }

  @Test
  void busyBoxListsBrokenLinks() {
    use(BUSYBOX);
    out("ln -s gone ' 1 b'; ln -s gone $'new\\nline'; ln -s . dir");
    assertSame("fls l", "ls");
    assertSame("fls l -pr", "ls -pr");
    assertLists("fls l ' 1 b'", " 1 b");
    assertSame("fls l -C", "ls -CF");
    assertSame(onTerminal("fls l"), onTerminal("ls -F"));
  }

  /** A target can hang, and only BusyBox would look at it. */
  @Test
  void theTargetsOfLinksAreLeftAlone() {
    out("ln -s gone link; mkdir $BIN/other; cp $(command -v ls) $BIN/other");
    for (String path : variants(List.of("$PATH", "$BIN/other:$PATH"))) {
      assertLists("PATH=" + path + " " + tracing("-e trace=%%stat") + "fls l -b", "link");
      assertLists("grep '\"link\",' $BIN/calls | grep -cvE 'lstat|NOFOLLOW' || true", "0");
    }
  }

  /** Under -L, only BusyBox can tell its order by time. */
  @Test
  void namesThatLsDoesNotPrintExactlyAreKnownByTheirInodes() {
    use(BUSYBOX);
    String names = "set -- b a $'a\\tb' 'a?b' $'a\\nb'; ";
    out(names + "day=9; for n; do touch -t 2001010$((day--))0000 \"$n\"; done");
    assertSame("fls f -tL --print0", names + "printf '%s\\0' \"$@\"");
    assertSame("fls f -tL --print0 --paths .", names + "printf './%s\\0' \"$@\"");
    assertFails("ln $'a\\nb' $'a\\rb'; fls f -tL --print0", 2, "ambiguous");
  }

  @Test
  void operandsPastOneExecAreMergedByLs() {
    use(UUTILS);
    out("for i in {1..60}; do touch -t 2001010$((i * 7 % 5 + 1))0000 name$((i * 37 % 61)); done");
    String names = "printf '%s\\n' name* name1 nosuch name1";
    for (String options : variants(List.of("-t", "-tr", "-v", "-U"))) {
      assertSame(
          names + " >$BIN/names; " + withRoomForFewNames("fls f --stdin <$BIN/names " + options),
          "ls -d " + options + " $(" + names + ")");
    }
  }

  @Test
  void earlyUutilsSortsDotFilesOtherwiseAsOperands() {
    use(UUTILS);
    out("touch .102 .Ab .a 1 a B");
    assertSame("fls ^p -av", "ls -av");
  }

  /** Apple's strxfrm_l copies text that is invalid in the locale, which this one imitates. */
  @Test
  void theLocaleCountsWhereInvalidTextIsItsOwnKey() {
    Needs.linux();
    Needs.tools("cc");
    Needs.locale("en_US.UTF-8");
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
        "LC_ALL=en_US.UTF-8 ls | tr '\\n' '\\0'");
  }

  @Test
  void print0TakesTheOrderFromLs() {
    out("touch n10 n2.z n9.a; ln -s gone n1");
    use(BUSYBOX);
    assertSame("fls ^p -v --print0 | tr '\\0' '\\n'", "ls -v");
    assertSame(onTerminal("fls ^p -v --print0") + " | tr '\\0' '\\n'", "ls -v");
    use(UUTILS);
    assertSame("fls ^p -X --print0", "ls -X --zero");
  }

  @Test
  void earlyUutilsHasNoClassesAndNoF() {
    use(UUTILS);
    out("touch a 'a]' b");
    assertSame("fls f -I '[[:alpha:]]'", "ls -I '[[:alpha:]]'");
    if (!new LsUnderTest(UUTILS).takes("-f")) {
      assertSame("fls f -f --count 2>&1 | head -1", "ls -f 2>&1 | head -1");
      assertSame("fls f -f --print0 2>&1 | head -1", "ls -f 2>&1 | head -1");
    }
  }

  @Test
  void aRejectedOptionIsReportedOnce() {
    use(BUSYBOX);
    out("mkdir d1 d2; touch d1/a d2/b");
    assertSame("fls f --inside -y d1 d2", "ls -y");
  }

  @Test
  void lsChoosesForManyDirectoriesInAFewRuns() {
    Needs.gnuOptions();
    Needs.tools(UUTILS, BUSYBOX);
    out(
        """
        mkdir d{10..49}; set -- $'\\xc3\\xa9' $'\\xc3\\xa9~' $'\\xc3\\xa9a' a .a $'\\xe9~' $'\\xe9'
        for i in {10..49}; do touch d$i/{,.}$i"${@:i%5+1:1}"; done; mkdir e; touch e/1{"$6","$7"}
        """);
    for (String run :
        List.of("ls -B", "ls -AI ????", "ls --hide [12]?[!a]", UUTILS + " -AB", BUSYBOX + " -aA")) {
      String program = run.substring(0, run.indexOf(' '));
      String options = run.substring(run.indexOf(' '));
      out("rm -f $BIN/ls; ln -s $(command -v " + program + ") $BIN/ls");
      String start = "set -- d*" + (program.equals("ls") ? " e" : "") + "; set -f; ";
      assertSame(
          start
              + tracing("-e trace=execve")
              + "fls f --print0 --inside $@"
              + options
              + " | tr '\\0' '\\n' | sort",
          start + "for d; do ls" + options + " $d | grep -avx '[.]*' | sed s,^,$d/,; done | sort");
      // Only GNU's brackets are known well enough to tell which names are alike.
      if (SystemLs.IS_GNU || !options.contains("[")) {
        assertLists("[ $(grep -c 'execve.*/ls' $BIN/calls) -lt 15 ] && echo few", "few");
      }
    }
  }

  @Test
  void flsLsNamesAnotherProgramThatIsStillCalledLs() {
    Needs.tools("busybox");
    out("touch a .b");
    assertSame("FLS_LS=busybox fls ^p -a -A", "busybox ls -a -A");
  }

  @Test
  void lsIsAskedWhatItIsOnlyIfThatMatters() {
    script("ls", "echo \"$1\" >>$BIN/runs; exec " + Shell.find("ls") + " \"$@\"");
    out("touch a; touch -t 200101010000 ."); // After a change, -r needs to know which ls it is.
    for (String options :
        variants(
            SystemLs.taken(
                "",
                "-l",
                "-A",
                "-la",
                "-U",
                "-1r",
                "-ltr",
                "-lh --color=auto",
                "-F",
                "--almost-all"))) {
      assertLists("fls f " + options + " >/dev/null; cat $BIN/runs; rm $BIN/runs", "-d");
    }
    String runs = " >/dev/null; cat $BIN/runs; rm $BIN/runs";
    if (!Needs.isLinux() || !SystemLs.HAS_GNU_OPTIONS) {
      return;
    }
    assertLists("ln -s a link; fls l" + runs, "--version", "-d");
    assertLists("fls f -w 80" + runs, "--version", "-d");
    // A script may add options of its own, so it lists the directory as well.
    for (String options : variants(List.of("-I x", "-B", "-aA"))) {
      assertLists("fls f " + options + runs, "--version", "--zero", "-d");
    }
  }
}
