package fls.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import fls.testing.Needs;
import fls.testing.Shell;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** ls must not be able to tell that fls stood between it and the caller. */
class HandOverIT extends Acceptance {
  /** Stands in for ls. It is C, because a shell or perl would change its own state on starting. */
  private static final String REPORTER =
      """
      #include <fcntl.h>
      #include <signal.h>
      #include <stdio.h>
      #include <string.h>
      #include <sys/resource.h>
      #include <sys/stat.h>
      static void show(const char *file, const char *start) {
        char line[512];
        for (FILE *in = fopen(file, "re"); fgets(line, sizeof line, in);)
          if (!strncmp(line, start, strlen(start))) fputs(line, stdout);
      }
      int main(int argc, char **argv, char **envp) {
        if (argc == 2 && !strcmp(argv[1], "--version")) return puts("ls (GNU coreutils) 9.1") < 0;
        puts(argv[0]);
        for (int fd = 0; fd < 1024; fd++) if (fcntl(fd, F_GETFD) >= 0) printf("fd %d\\n", fd);
        for (; *envp; envp++) if (strncmp(*envp, "_=", 2)) puts(*envp);
        sigset_t blocked;
        sigprocmask(SIG_BLOCK, NULL, &blocked);
        for (int n = 1; n < NSIG; n++) {
          struct sigaction action = {0};
          sigaction(n, NULL, &action);
          printf("signal %d %d %d\\n", n, sigismember(&blocked, n), action.sa_handler == SIG_IGN);
        }
        struct rlimit limit;
        for (int n = 0; !getrlimit(n, &limit); n++) printf("limit %lld\\n", (long long)limit.rlim_cur);
        printf("umask %o\\n", umask(0));
        if (!IS_LINUX) return 0;
        const char *fields[] = {"SigBlk", "SigIgn", "SigPnd", "Uid", "Cpus_allowed:"};
        for (int i = 0; i < 5; i++) show("/proc/self/status", fields[i]);
        show("/proc/self/limits", "");
        show("/proc/self/coredump_filter", "");
      }
      """;

  /** macOS has no real-time signals. */
  private static final String LAST = Needs.hasLinuxKernel() ? "RTMIN" : "WINCH";

  private static final List<String> CALLERS =
      List.of(
          "env --default-signal",
          "env --ignore-signal=PIPE,INT,QUIT,CHLD,SEGV,USR2,XFSZ,%s --block-signal=HUP,QUIT,USR2,%<s"
              .formatted(LAST),
          "env --ignore-signal --block-signal",
          "ulimit -Sn 300; umask 027; exec 7</dev/null 200>/dev/null <&- 2>&-; env",
          "env JAVA_TOOL_OPTIONS=-Xbad _JAVA_OPTIONS=-Xbad LC_ALL=POSIX $'ODD=\\xff\\n' EMPTY=");

  @BeforeEach
  void makeFiles() {
    out("touch a; mkdir dir; ln -s a link");
  }

  private void installReporter() {
    Needs.tools("cc");
    out(
        "cc -DIS_LINUX="
            + (Needs.isLinux() ? 1 : 0)
            + " -x c -o $BIN/ls - <<'END'\n"
            + REPORTER
            + "END");
  }

  @Test
  void lsSeesWhatADirectRunSees() {
    installReporter();
    for (String caller : CALLERS) {
      assertSame(caller + " fls fO -l", caller + " ls");
    }
  }

  @Test
  void soItDoesAfterThreadsAndAfterAChild() {
    installReporter();
    makeNumberedFiles(5000, 1);
    for (String caller : CALLERS) {
      assertSame(caller + " fls fO -l -B", caller + " ls");
    }
  }

  @Test
  void soDoesEachOfSeveralRuns() {
    Needs.linux(); // Elsewhere the stack does not limit an exec.
    installReporter();
    out("touch $(printf '%0250d ' {1..600})");
    for (String caller : CALLERS) {
      assertSame(
          "ulimit -s 512; " + caller + " fls f -l",
          "ulimit -s 512; " + caller + " ls\n" + caller + " ls");
    }
  }

  @Test
  void lsReplacesTheProcess() {
    script("ls", "echo $$; exit 7");
    assertLists(
        "bash -c 'echo $$; exec fls f' | uniq | wc -l; fls f >/dev/null; echo $?", "1", "7");
  }

  @Test
  void coloursAndColumnsOnATerminal() {
    out("mkdir folder{1..30} 'with space'");
    assertThat(out(onTerminal("CLICOLOR=1 fls d --color=auto 2>/dev/null")))
        .containsPattern("34mfolder1\033.*folder");
    assertSame(
        onTerminal("CLICOLOR=1 fls d --color=auto 2>/dev/null"),
        onTerminal("CLICOLOR=1 ls -d --color=auto dir folder* with*"));
  }

  @Test
  void aClosedPipeEndsItAsItEndsLs() {
    out("touch $(printf '%0100d ' {1..3000})");
    for (String options : List.of("", "-l")) {
      String end = " | head -1 | wc -l; echo ${PIPESTATUS[0]}";
      assertLists("env --default-signal=PIPE fls f " + options + end, "1", "141");
    }
  }

  @Test
  void aSignalEndsAScanAsItWouldEndLs() {
    out("mkfifo $BIN/input");
    for (String signal : List.of("TERM", "HUP", "USR1", "USR2")) {
      // More than a pipe holds, so fls has started by the time that it is all written.
      String start =
          "env --default-signal fls f --stdin <$BIN/input & exec 3>$BIN/input; printf 'a\\n%.0s' {1..50000} >&3; ";
      assertLists(start + "{ kill -" + signal + " $!; wait $!; } 2>/dev/null; kill -l $?", signal);
    }
  }

  @Test
  void ctrlCIsLeftToThePager() {
    // Like a terminal, the pager sends the signal to fls and to itself.
    String pager = "kill -INT $PPID $$; sleep .7; echo still paging";
    String run =
        onTerminal("PAGER=pager env --default-signal fls --man; echo $?") + " | tr -d '\\r'";
    script("pager", "trap : INT; " + pager);
    assertLists(run, "still paging", "0");
    script("pager", "trap 'exit 2' INT; " + pager);
    assertLists(run, "130");
  }

  /** With eight processors, the threads of fls use up this limit on processes. */
  @Test
  void ourOwnThreadsNeverKeepLsFromStarting() {
    Needs.root();
    Needs.tools("cc", "prlimit");
    makeNumberedFiles(6000, 20);
    // The limit counts all of a user's threads, so each edition gets a user of its own.
    boolean isJvm = !command.equals("fls");
    String eight = "LD_PRELOAD=" + library("eight-processors") + " ";
    String limited =
        eight
            + "prlimit --nproc=%d setpriv --reuid=%d --regid=%<d --clear-groups "
                .formatted(isJvm ? 18 : 8, isJvm ? 64011 : 64012);
    assertSame("ulimit -s 512; " + limited + "fls fr -Q", "ls -Q | grep -v dir");
    assertSame(limited + "fls fr --print0 -t", "ls --zero -t -I dir");
  }

  @Test
  @Tag("address-space")
  void aTinyStack() {
    Needs.linux();
    assertLists("ulimit -s 32; fls fe", "a", "link");
  }

  @Test
  void aDeletedCurrentDirectory() {
    String leave = "start=$PWD; mkdir gone; cd gone; rmdir ../gone; ";
    assertLists(leave + "fls fO $start", "a", "link");
    assertLists(leave + "fls f");
    assertLists(leave + "fls l ..", "link");
  }

  @Test
  void aCurrentDirectoryDeeperThanAnyPath() {
    assertLists(
        "for i in {1..20}; do mkdir $(printf %0250d 0); cd -P 0*; done; touch x; fls fe", "x");
  }

  @Test
  void aUserWithoutAHomeOrAName() {
    Needs.root();
    assertLists(
        "HOME=/no/such setpriv --reuid=54321 --regid=54321 --clear-groups fls fr", "a", "link");
  }

  @Test
  void aPrefixWithAnOddNameInAnyLocale() {
    String odd = "$BIN/$'caf\\xc3\\xa9 x'";
    out("mkdir -p " + odd + "/{bin,lib}; cp " + PREFIX + "/bin/" + command + " " + odd + "/bin");
    out("[ " + command + " = fls ] || cp -R " + PREFIX + "/lib/fls " + odd + "/lib");
    assertLists("LC_ALL=C " + odd + "/bin/" + command + " fO", "a", "link");
  }

  @Test
  @Tag("address-space")
  void aLimitedAddressSpace() {
    Needs.linux();
    assertLists("ulimit -v 900000; fls fO", "a", "link");
    makeNumberedFiles(30_000, 1);
    assertLists("ulimit -v 900000; fls fO -t | wc -l", "30002");
  }

  @Test
  void aRunLeavesNoFile() {
    out(tracing("-e trace=%file") + "fls fO -l");
    assertThat(out("cat $BIN/calls"))
        .contains("execve(\"" + Shell.find("ls"))
        .doesNotContain("O_CREAT", "mkdir(", "mkdirat(");
  }
}
