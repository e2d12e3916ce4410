package fls.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import fls.testing.Needs;
import fls.testing.Shell;
import fls.testing.Sweep;
import fls.testing.SystemLs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Lists that exceed one exec, or that fls writes itself. */
class LongListIT extends Acceptance {
  /** One exec then takes 128 KiB. On macOS the limit is fixed, so a variable uses up the rest. */
  static final String SMALL_STACK =
      "ulimit -s 512; "
          + (Needs.isLinux() ? "" : "export PAD=$(printf %$(($(getconf ARG_MAX) - 131072))s); ");

  private static final String MAKE_600 = "touch $(printf '%0250d ' {1..600}); ";

  private static final String LS = Shell.find("ls");

  private static final List<String> ORDERS =
      List.of(
          "",
          "-r",
          "-t",
          "-tr",
          "-u",
          "-tc",
          "-t --time=birth",
          "-S",
          "-Sr",
          "-X",
          "-Xr",
          "-v",
          "-vr",
          "-U",
          "-Ur",
          "-f",
          "--sort=ext",
          "--group-directories-first",
          "--group-directories-first -rS",
          "--group-directories-first -U",
          "-LS",
          "-Lt",
          "-HS",
          "-a");

  @ParameterizedTest
  @ValueSource(strings = {"C", "en_US.UTF-8"})
  void everyOrderIsThatOfGnu(String locale) throws IOException {
    Needs.locale("en_US.UTF-8");
    use(new LsUnderTest(SystemLs.gnu()));
    makeMixedTree();
    String start = SMALL_STACK + "export LC_ALL=" + locale + "; ";
    // Unless the sweep is wide, each order has one of the two locales.
    int step = Sweep.size(2, 1);
    List<String> orders = variants(ORDERS);
    for (int i = locale.equals("C") ? 0 : step - 1; i < orders.size(); i += step) {
      String order = orders.get(i);
      assertSame(start + "fls ^p " + order, start + "ls --zero " + order + " | tr '\\n\\0' '?\\n'");
      // With -b, ls prints the list, in several runs.
      assertSame(start + "fls ^p -b " + order, start + "ls -b " + order);
    }
    for (String order :
        variants(List.of("-H -S", "--dereference-command-line-symlink-to-dir -t", "-U"))) {
      String names = "printf '%s\\0' * >$BIN/names; ";
      assertSame(
          names + start + "fls ^p -b --stdin0 <$BIN/names " + order,
          "LC_ALL=" + locale + " ls -db " + order + " -- *");
    }
  }

  private void makeMixedTree() throws IOException {
    Random random = new Random(7);
    String[] pieces = {
      "a",
      Needs.isLinux() ? "B" : "C",
      "b",
      "_",
      "-",
      ".",
      ".c",
      ".tar",
      "~",
      "0",
      "1",
      "9",
      "10",
      "007",
      " ",
      "\303\251",
      "\303\204",
      Needs.hasAnyBytesInNames() ? "\377" : "\303\277",
      "\n",
      "e"
    };
    Set<String> names = new TreeSet<>();
    while (names.size() < 2000) {
      String name =
          random
              .ints(1 + random.nextInt(6), 0, pieces.length)
              .mapToObj(i -> pieces[i])
              .collect(Collectors.joining());
      names.add(
          name
              + (random.nextInt(3) == 0 || name.matches("\\.\\.?")
                  ? "x".repeat(200) + random.nextInt(20)
                  : ""));
    }
    StringBuilder script = new StringBuilder("mkdir dir; echo long text >file\n");
    for (String name : names) {
      String[] makers = {"mkdir -- ", "ln -s dir -- ", "ln -s file -- "};
      int kind = random.nextInt(40);
      script
          .append(kind < makers.length ? makers[kind] : "printf %" + kind % 4 + "s >")
          .append(Shell.quote("./" + name))
          .append('\n');
    }
    out(script.toString());
    // Access times lie in the future, so that no run moves them.
    try (Stream<Path> files = Stream.concat(Files.list(here), Stream.of(here))) {
      for (Path file : files.toList()) {
        Files.getFileAttributeView(file, BasicFileAttributeView.class, LinkOption.NOFOLLOW_LINKS)
            .setTimes(
                FileTime.fromMillis(random.nextInt(50) * 300L),
                FileTime.fromMillis(4_000_000_000_000L + random.nextInt(50) * 300L),
                null);
      }
    }
  }

  @Test
  void aLongListingInSeveralRunsIsNewestFirst() {
    out(MAKE_600 + "touch -t 200101010000 *7; touch -t 203001010000 *33");
    assertSame(SMALL_STACK + "fls f -lt", "ls -lt | tail -n +2");
  }

  @Test
  void aLaterRunKeepsNothingOfTheNamesBeforeIt() {
    out("for i in {1..3000}; do printf '%04d%*s\\0' $i $((i * 37 % 240)); done | xargs -0 touch");
    assertSame(SMALL_STACK + "fls f -b", "ls -b");
  }

  /** Long names, so that there are many pieces. */
  @Test
  void aDirectoryReadInPartsGetsTheAnswersOfBashInItsOrder() {
    out(
        """
        cd ..; touch 0 1; echo text >2; echo text >3; chmod +x 1 3
        perl -e 'for (1..12000) { $name = sprintf "here/%0200d", $_;
          $_ % 97 == 0 ? mkdir $name : $_ % 66 == 0 ? symlink "../" . $_ % 5, $name : link $_ % 7 % 4, $name }'
        """);
    // Other file systems, and a single processor, have one part.
    String hasParts = "(($(nproc) > 1)) && findmnt -nT . -o FSTYPE | grep -qxE 'ext4|xfs'";
    if (Needs.isLinux() && sh(hasParts).status() == 0) {
      out(tracing("-y -e trace=lseek") + "fls p");
      assertThat(out("cat $BIN/calls")).containsPattern("/here>, [1-9][0-9]*, SEEK_SET");
    }
    assertSame("fls ^p", "ls");
    String each = "LC_ALL=C; for f in $(ls -U); do if [[ %s ]]; then echo $f; fi; done";
    assertSame("fls fx -U", each.formatted("-f $f && -x $f"));
    assertSame("fls fe,l -U", each.formatted("-f $f && ! -s $f || -L $f"));
    assertSame(onOneProcessor() + "fls f^ex -U", each.formatted("-f $f && -s $f && ! -x $f"));
  }

  @Test
  void namesWithALongCommonStartAreSorted() {
    String deep = "deep=$(printf %0200d/%0200d 0 0); ";
    out(deep + "mkdir -p $deep; cd $deep; touch {1..1500}");
    assertSame(deep + "fls f --paths $deep", deep + "ls -d $deep/*");
  }

  @Test
  void whatFitsOneExecGetsOneRun() {
    out("touch $(printf '%0250d ' {1..495})");
    assertSame(SMALL_STACK + "COLUMNS=60000 fls f -m", "COLUMNS=60000 ls -m");
  }

  @Test
  void aRefusedExecIsSplitFurther() {
    script("ls", "exec " + LS + " \"$@\"");
    // The kernel adds the interpreter to the words of a script, which the estimate leaves out.
    out(
        "ln -s /bin/bash $BIN/$(printf %0200d 0); sed -i \"1c#!$(echo $BIN/000*)\" $BIN/ls; touch 9; yes 9 2>/dev/null | head -16000 >$BIN/names");
    // Runs that go side by side are evened out, and so would not reach the limit.
    String inTurn = SMALL_STACK + "export FLS_THREADS=1; ";
    assertSame(inTurn + tracing("-e trace=execve") + "fls f --stdin <$BIN/names", "cat $BIN/names");
    assertThat(out("cat $BIN/calls")).contains("E2BIG");
  }

  @Test
  void whatWouldBeWrongIsRefusedBeforeAnyOutput() {
    Needs.gnuOptions();
    out(MAKE_600);
    assertFails(SMALL_STACK + "fls f -l --dired", 2, "--dired");
    assertSame(SMALL_STACK + "fls f -w x", "ls -w x");
    assertSame("fls f -l --dired", "ls -dl --dired *");
  }

  @Test
  void theStatusIsTheWorstOfAllRuns() {
    out(MAKE_600);
    assertSame(SMALL_STACK + "printf '%s\\n' 0 * | fls f --stdin -b", "ls -db 0 *");
  }

  @Test
  void aSignalOrAClosedPipeStopsTheRemainingRuns() {
    out("touch $(printf '%0250d ' {1..2000})");
    String isQuestion = "[ $# -lt 9 ] && exec " + LS + " \"$@\"; echo run >>$BIN/runs; ";
    String inTurn = SMALL_STACK + "export FLS_THREADS=1; ";
    String report = "; echo ${PIPESTATUS[0]}; cat $BIN/runs; rm $BIN/runs";
    script("ls", isQuestion + "kill -TERM $$");
    assertLists(inTurn + "{ fls f; } 2>/dev/null" + report, "143", "run");
    script("ls", isQuestion + "echo $$ >$BIN/pid; sleep .2; kill -TERM $PPID; exec sleep 1000");
    assertLists(inTurn + "{ fls f | cat" + report + "; } 2>/dev/null", "143", "run");
    script("ls", isQuestion + "exec " + LS + " \"$@\" 2>/dev/null");
    assertLists(inTurn + "env --default-signal=PIPE fls f | head -c 0" + report, "141", "run");
    String ignoring = inTurn + "env --ignore-signal=PIPE ";
    assertSame(
        ignoring + "fls f | head -c 0" + report,
        ignoring + LS + " 2>/dev/null | head -c 0; echo ${PIPESTATUS[0]}; echo run");
  }

  @Test
  void whatChangesTheLookOfNamesIsLeftToLs() {
    out("touch {1..20} 'a b'; mkdir dir");
    for (String options : variants(SystemLs.taken("-p", "-Q", "-C", "-i", "--color"))) {
      assertSame("fls ^p " + options, "ls " + options);
    }
    assertSame("QUOTING_STYLE=c fls ^p", "QUOTING_STYLE=c ls");
    if (Needs.hasGnuLs()) {
      assertSame("FLS_LS=dir fls ^p", "dir");
    }
    assertSame(onTerminal("fls ^p -1 2>/dev/null"), onTerminal("ls -1"));
    assertSame("fls ^p * nosuch", "ls -d * nosuch");
    assertSame("fls ^p --paths * 1/", "ls -d * 1/");
    assertSame("fls ^p --time=m --sort=na", "ls --time=m --sort=na");
    script("ls", "exec " + LS + " -p \"$@\"");
    assertSame("fls ^p", "ls");
  }

  @Test
  void aFailedWriteIsReported() {
    Needs.linux();
    out("touch {1..2000}");
    for (String options : variants(List.of("", "--print0", "--count", "--explain"))) {
      assertFails("fls f " + options + " >/dev/full", 2, "write error", "No space left");
    }
    assertFails("fls f >&-", 2, "write error");
    assertFails("trap '' XFSZ; ulimit -f 1; fls f >$BIN/list", 2, "write error", "too large");
  }

  @Test
  void aLongScanShowsACountOnATerminalOnly() {
    String slow = injecting("getdents64:delay_exit=1100000:when=1", "$PWD") + "fls f";
    out("touch a b");
    assertThat(shWithCount(onTerminal(slow)).out())
        .isEqualTo("\rfls: 2 entries examined\r\033[Ka  b\r\n");
    assertLists(slow, "a", "b");
  }

  @Test
  @Tag("address-space")
  void runningOutOfMemoryIsSaid() {
    Needs.linux();
    String endless = "mkdir -p $(printf %0250d 0); yes $(printf %0250d 0) 2>/dev/null | ";
    assertFails(endless + "(" + littleMemory() + "; fls d --stdin)", 2, "out of memory");
  }

  @Test
  @Tag("address-space")
  void namesThatDoNotMatchTakeNoMemory() {
    Needs.linux();
    String many =
        "mkdir $(printf %0250d 0); yes $(printf %0250d 0) 2>/dev/null | head -"
            + (command.equals("fls") ? 300_000 : 1_500_000)
            + " | ";
    assertLists(many + "(" + littleMemory() + "; fls f --stdin)");
  }

  private String littleMemory() {
    return "ulimit -v " + (command.equals("fls") ? 60000 : 900000);
  }
}
