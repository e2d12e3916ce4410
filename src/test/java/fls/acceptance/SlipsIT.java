package fls.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import fls.testing.Needs;
import fls.testing.Shell.Result;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Small, natural slips, each of which once gave a list that looked right and was not. */
class SlipsIT extends Acceptance {
  private static final String IN_UTF8 = "export LC_ALL=en_US.UTF-8; ";

  @Test
  void aValueWithTwoMeaningsIsRefused() {
    out("touch a; chmod 666 a");
    assertFails("fls f --mode -o+w", 2, "ARGUMENT ERROR", "write 'o+w'");
    assertFails("TZ=JST-9 fls --changed-before 2026-03-01-14:30", 2, "'2026-03-01 14:30'", "zone");
    assertFails("fls --changed-before 1y6m", 2, "6min", "6mo");
    for (Map.Entry<String, String> it :
        variants(
            List.of(
                Map.entry("--mode -u+s", "write 'u+s'"),
                Map.entry("--mode -g=w", "write 'g+w'"),
                Map.entry("--mode '!-ug+w'", "write '^u+w,g+w'"),
                Map.entry("--mode -o-w", "write 'o-w'"),
                Map.entry("--mode /g=w,o=w", "write '^g-w,o-w'"),
                Map.entry("--mode -rw-r--r--", "write '644'"),
                Map.entry("--mode rwsr-x--T", "write '5750'"),
                Map.entry("--larger +1k", "write --larger 1k"),
                Map.entry("--larger -1k", "write --smaller 1k"),
                Map.entry("--exclude=~/.cache", "$HOME")))) {
      assertFails("fls " + it.getKey(), 2, "ARGUMENT ERROR", it.getValue());
    }
    assertLists("fls --mode -x --mode ^-w --smaller 1Ki --changed-within 1h30m", "a");
  }

  @Test
  void theLevelsOfATreeFollowAnEqualsSign() {
    out("mkdir -p l/a; touch l/a/x");
    assertFails("fls f --deep 1 l", 2, "ARGUMENT ERROR", "--deep=1");
    assertFails("fls --deep 2", 2, "ARGUMENT ERROR", "--deep=2");
    assertLists("mv l 1; fls f --deep 1", "1/a/x");
  }

  @Test
  void aDotPatternLiftsOnlyTheRuleAboutDots() {
    Needs.gnuOptions();
    out("touch .a .b~ .secret");
    assertLists("fls f -B -I .secret --name '.*'", ".a");
    assertLists("fls f --hide=.s* --name '.*' --deep", ".a", ".b~");
  }

  @Test
  void aFilterThatMayBeTheTreeGetsAWarning() {
    out("mkdir dl; ln -s dl way");
    for (String option : variants(List.of("--deep", "--inside"))) {
      Result result = sh("fls dl " + option);
      assertThat(result.out()).isEqualTo("way\n");
      assertThat(result.err()).contains("WARNING", "fls -- dl").hasLineCount(1);
      assertThat(result.status()).isZero();
    }
    assertLists("fls dl --deep --; fls dl --deep .", "way", "./way");
  }

  @Test
  void theVersionOfLsIsNoMatch() {
    Needs.gnuOptions();
    for (String form : variants(List.of("--quiet", "--count", "--print0"))) {
      assertFails("fls p " + form + " --vers", 2, "ARGUMENT ERROR", "--version");
    }
    assertSame("fls p --vers", "ls --vers");
  }

  @Test
  void aPlaceIsLeftOut() {
    out("mkdir -p t/a/cache t/b/cache; touch t/a/cache/x t/b/cache/y");
    assertLists("fls f --deep --exclude t/a/cache t", "t/b/cache/y");
    assertLists("fls f --deep --exclude a/cache t", "t/b/cache/y");
    assertFails("fls f --deep --exclude t/*/cache t", 2, "Quote it");
  }

  @Test
  void namesThatLookTheSameMatchTheSame() {
    Needs.locale("en_US.UTF-8");
    String u = "$'\\303\\274'";
    out("touch $'Pru\\314\\210fung.pdf' x");
    assertLists(IN_UTF8 + "fls --iname pr" + u + "'fung*' --count", "1");
    assertLists(IN_UTF8 + "fls --exclude Pr" + u + "'f*'", "x");
    assertLists(IN_UTF8 + "fls --exclude ./Pr" + u + "fung.pdf", "x");
    assertLists(
        "mkdir new; touch new/" + u + "; " + IN_UTF8 + "fls --name $'u\\314\\210' --count new",
        "1");
    for (String pattern :
        variants(List.of("'Pr?fung*'", "'*'" + u + "'*'", "Pr[" + u + "]'f*'", "'Pru*'"))) {
      assertLists(IN_UTF8 + "fls --count --name " + pattern, "1");
    }
    assertLists("LC_ALL=C fls --count --name Pr" + u + "'f*'", "0");
    assertThat(out(IN_UTF8 + "fls --explain --name " + u))
        .contains("bash is stricter")
        .hasLineCount(2);
  }

  @Test
  void eitherTheTurkishCasesOrTheGeneralOnesMatch() {
    Needs.linux();
    Needs.tools("localedef");
    // The whole Turkish locale takes seconds to compile, nearly all of it for its order.
    out(
        """
        printf 'LC_CTYPE\\ncopy "tr_TR"\\nEND LC_CTYPE\\n' >$BIN/source
        localedef -c -i $BIN/source -f UTF-8 $BIN/tr_TR.UTF-8 2>/dev/null
        touch IRMAK $'\\304\\261rmak' irmak
        """);
    String fls = "env -u LC_ALL LOCPATH=$BIN LANG=C LC_CTYPE=tr_TR.UTF-8 fls --print0 --iname ";
    String dotless = "\304\261rmak\0";
    assertThat(out(fls + "$'\\304\\261rmak'")).isEqualTo("IRMAK\0" + dotless);
    assertThat(out(fls + "IRMAK")).isEqualTo("IRMAK\0irmak\0" + dotless);
  }

  @Test
  void bracesAreAlternatives() {
    out("touch a.keep b.lock c");
    assertLists("fls --exclude '*.{keep,lock}'", "c");
    assertLists("fls --name '*.{keep,lock}'", "a.keep", "b.lock");
    assertLists("fls --exclude '*.{keep, lock}'", "c");
    assertFails("fls --name '" + "{a,b}".repeat(40) + "'", 2, "more than 1024 alternatives");
  }

  @Test
  void aListIsRefusedWithAdviceThatWorks() {
    out("touch a.pdf b.epub c");
    for (String list : List.of("'*.pdf,*.epub'", "'*.pdf|*.epub'")) {
      assertFails("fls --exclude " + list, 2, "ARGUMENT ERROR", "write '{*.pdf,*.epub}'");
    }
    assertLists("fls --exclude '{*.pdf,*.epub}'", "c");
  }

  @Test
  void anExclusionMatchesWhatItSpells() {
    out("mkdir '[2020] tax'; touch '[2020] tax/a' b");
    assertLists("fls f --deep --exclude '[2020] tax'", "b");
  }

  @Test
  void aLeadingStarIsAnyDepth() {
    out("mkdir -p keep a/b/keep; touch x keep/1 a/b/keep/2");
    assertLists("fls f --deep --exclude '*/keep/*'", "x");
  }

  @Test
  void aPlaceIsLeftOutUnderAnotherSpelling() {
    out("mkdir -p real/keep; touch real/keep/k real/x; ln -s real pub");
    assertLists("fls f --deep --exclude pub/keep --count \"$PWD/real\"", "1");
  }

  @Test
  void aDirectoryToLookIntoIsLeftOutToo() {
    out("mkdir -p bk/{keep,old}; touch bk/keep/k bk/old/o");
    assertLists("fls f --deep --exclude=keep bk/*", "bk/old/o");
    assertFails("fls f --exclude=keep bk/keep", 2, "ARGUMENT ERROR", "bk/keep/.");
    assertLists("fls f --exclude=keep bk/keep/.", "k");
  }

  @Test
  void aMissingOperandIsReportedThoughItIsLeftOut() {
    out("touch a.orig");
    Result result = sh("fls f --name '*.orig' --count -- a.orig tpyo");
    assertThat(result.out()).isEqualTo("1\n");
    assertThat(result.err()).contains("'tpyo'").hasLineCount(1);
    assertThat(result.status()).isEqualTo(2);
    assertFails("fls --deep --exclude=tpyo tpyo", 2, "'tpyo'", "No such file");
  }

  @Test
  void aNameThatCannotBeExaminedMayBeTheDirectoryToLeaveOut() {
    try (SlowFs failing = SlowFs.mount("-d 0 -n 3 -f 2")) {
      String enter = "cd " + failing.path() + "; ";
      List<String> names = out(enter + "ls").lines().toList();
      String fls = enter + "fls --exclude=" + names.get(2) + "/ --print0 ";
      for (String operands : List.of("", String.join(" ", names))) {
        Result result = sh(fls + operands);
        assertThat(result.out()).isEqualTo(names.get(0) + "\0" + names.get(1) + "\0");
        assertThat(result.err()).contains(names.get(2), "Input/output error").hasLineCount(1);
        assertThat(result.status()).isEqualTo(2);
      }
      out("touch a; ln -s " + failing.path().resolve(names.get(2)) + " link");
      Result result = sh("fls --exclude link/");
      assertThat(result.out()).isEqualTo("a\n");
      assertThat(result.err()).contains("WARNING", "'link'");
      assertThat(result.status()).isZero();
      assertFails("fls --exclude link/x", 2, "cannot resolve", "Input/output error");
    }
  }

  @Test
  void aPlaceThatTheShellExpandedIsRefused() {
    out("mkdir -p t/keep/{a,b} gen src; touch t/keep/{a,b}/k src/x");
    assertFails("fls f --deep --exclude t/keep/* t", 2, "ARGUMENT ERROR", "--exclude=t/keep/a");
    assertLists("fls f --deep --exclude ./gen src", "src/x");
  }

  @Test
  void aSecondPatternNeedsItsOwnOption() {
    out("mkdir k; touch k/a.lock k/b.pid");
    assertFails("fls f --deep --exclude '*.lock' '*.pid' k", 2, "write --exclude '*.pid'");
  }

  @Test
  void sixMinutesMayHaveBeenMeantAsMonths() {
    out("touch a");
    assertFails("fls --changed-before 6m", 2, "ARGUMENT ERROR", "6min", "6mo");
    assertFails("fls --accessed-before '6 m ago'", 2, "ARGUMENT ERROR", "6min", "6mo");
    assertLists("fls --changed-within 90m; fls --changed-before 6min", "a");
  }

  @Test
  void aCapitalXCountsForADirectory() {
    assertLists("mkdir -m 644 priv; mkdir -m 755 pub; fls d --mode '^a+rX'", "priv");
  }

  @Test
  void octalModesAreAlternatives() {
    out("touch a b c; chmod 666 a; chmod 777 b; chmod 644 c");
    assertLists("fls --mode 666 --mode 777", "a", "b");
  }

  @Test
  void anEquivalenceClassMayHoldAnyCharacter() {
    Needs.locale("en_US.UTF-8");
    assertLists(IN_UTF8 + "touch a $'\\303\\242'; fls --name $'[[=\\303\\242=]]' --count", "1");
  }

  /** The shell has made these of a pattern that starts with two stars. */
  @Test
  void namesakesAtDifferentDepthsAreRefused() {
    out("mkdir -p a/keep a/n/keep/keep; touch a/keep/k a/n/keep/{k,keep/x}");
    assertFails("fls f --deep --exclude a/keep a/n/keep", 2, "the shell has expanded");
    for (String operands : List.of("a/n/keep", "\"$PWD/a/n/keep\"", "../here/a/n/keep")) {
      assertLists("fls f --count --deep --exclude a/n/keep/keep " + operands, "1");
    }
    assertLists("fls f --deep --exclude a/n/keep a/keep a/n", "a/keep/k");
  }

  @Test
  void anExpandedPlaceInsideTheTreeIsRefused() {
    out("mkdir -p t/a/keep1 t/b/keep2; touch t/b/keep2/k t/x");
    assertFails("fls f --deep --exclude t/*/keep* t", 2, "the shell has expanded");
    assertLists("fls f --deep --exclude 't/*/keep*' t", "t/x");
  }

  @Test
  void theBracesOfAnExistingDirectoryArePlainBesideOthers() {
    out("mkdir 'x{a,b}'; touch 'x{a,b}'/{keep,y.lock,z}");
    assertLists("cd 'x{a,b}'; fls --exclude=\"$PWD/{keep,*.lock}\"", "z");
  }
}
