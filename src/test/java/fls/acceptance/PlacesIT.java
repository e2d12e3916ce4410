package fls.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import fls.testing.Needs;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** An --exclude with a slash in it, against find's -prune. */
class PlacesIT extends Acceptance {
  private record Case(String words, String reference) {}

  @BeforeEach
  void makeFiles() {
    out(
        """
        mkdir -p t/gen/deep t/a/gen t/a/b/gen t/out
        touch t/gen/1 t/gen/deep/2 t/a/gen/3 t/a/b/gen/4 t/out/5 t/a/out t/6
        ln -s ../../out t/a/b/out; ln -s here ../link
        """);
  }

  private static String without(String root, String pruned) {
    return "find " + root + " -mindepth 1 \\( " + pruned + " \\) -prune -o -print | LC_ALL=C sort";
  }

  @Test
  void whatMatchesIsLeftOutWithAllBelowIt() {
    for (Case it :
        variants(
            List.of(
                new Case("t/gen t", without("t", "-path t/gen")),
                new Case("./gen t", without("t", "-path t/gen")),
                new Case(".//t/./gen/ ./t", without("./t", "-path ./t/gen")),
                new Case("\"$PWD/t/gen\" t", without("t", "-path t/gen")),
                new Case("\"$PWD/t/gen\" ../here/t", without("../here/t", "-path '*/t/gen'")),
                new Case("\"$PWD/t/gen\" \"$PWD\"", without("\"$PWD\"", "-path '*/t/gen'")),
                new Case("'t/*/gen' t", without("t", "-path t/a/gen")),
                new Case("'t/**/gen' t", without("t", "-name gen")),
                new Case("'**/b/g?n' t", without("t", "-path t/a/b/gen")),
                new Case("'t/a/**' t", without("t", "-path t/a")),
                new Case("'*/gen/*' t", without("t", "-path '*/gen/*'")),
                new Case("'./*/gen' t", without("t", "-path t/gen -o -path t/a/gen")),
                new Case("'{t/a/{b,gen},6}' t", without("t", "-path 't/a/[bg]*' -o -name 6")),
                new Case("t/6/ t", without("t", "-name none")),
                new Case("out/ t", without("t", "-name out ! -type f")),
                new Case("t/gen --exclude=./deep t/gen/.", without("t/gen/.", "-name deep"))))) {
      assertSame("LC_ALL=C fls --deep --exclude " + it.words(), it.reference());
    }
  }

  @Test
  void theRootIsSpelledAsTheShellSpellsIt() {
    assertLists("cd ../link; fls f --deep --exclude \"$PWD/t/[ag]*\"", "t/6", "t/out/5");
    assertLists("cd ../link; fls f --deep --exclude \"$(pwd -P)/t/[ag]*\"", "t/6", "t/out/5");
  }

  @Test
  void aPlaceIsLeftOutHoweverItIsReached() {
    out(
        "mkdir -p real/keep side; touch real/keep/k real/x; ln -s real pub; ln -s ../real/keep side/it");
    out("ln -s ../pub side/up; ln -s . cur; ln -s \"$PWD\" self");
    List<String> places =
        List.of(
            "pub/keep",
            "real/keep",
            "\"$PWD/pub/keep/\"",
            "../link/real/keep",
            "side/it",
            "cur/real/keep",
            "'self/cur/real/k*'",
            "side/up/../real/keep",
            "'pub/k*'",
            "'{pub,no}/keep/**'");
    for (String place : variants(places)) {
      String script =
          """
          for top in real pub "$PWD/real" side/it/..; do
            fls --exclude=PLACE "$top"
            fls --exclude=PLACE --deep "$top"
            fls --exclude=PLACE --inside "$top" "$top/keep"
            fls --exclude=PLACE "$top/keep" "$top/x"
            printf '%s\\n' "$top/keep/k" "$top/x" | fls --exclude=PLACE --stdin
          done | sed 's,.*/,,'
          """;
      assertThat(out(script.replace("PLACE", place))).as(place).isEqualTo("x\n".repeat(20));
    }
  }

  @Test
  void aPlaceMayLeadThroughALinkBelowTheNamedDirectory() {
    assertSame("LC_ALL=C fls --deep --exclude a/b/out/5 t", without("t", "-path t/out/5"));
  }

  @Test
  void aPlaceIsResolvedBelowAClosedDirectory() {
    Needs.root();
    out("chmod -R a+rX t; ln -s t way; chmod 700 ..");
    for (String place : List.of("'way/[ag]*'", "\"$(pwd -P)/way/[ag]*\"")) {
      assertLists(NOBODY + "fls f --deep --exclude " + place + " t", "t/6", "t/out/5");
    }
  }

  @Test
  void theCallersDirectoryMayLookLikeAPattern() {
    for (String name : List.of("x [old]", "a,b", "{a,b}", "a\\b")) {
      out("mkdir '%s'; cd '%<s'; touch keep a.lock x".formatted(name));
      String fls = "cd '%s'; fls --exclude \"$PWD/keep\" --exclude ".formatted(name);
      assertLists(
          fls + "\"$PWD/*.lock\"; fls --exclude './*.lock' --exclude ./keep \"$PWD\"", "x", "x");
    }
  }

  @Test
  void aDirectoryAtOrBelowAPlaceIsNotLookedInto() {
    assertLists("fls f --inside --exclude=t/gen t/gen t/gen/deep t/out", "t/out/5");
    assertLists("fls f --exclude=gen t/gen/deep", "2");
    assertLists("echo t/gen | fls --stdin --deep --exclude=gen");
    for (String form : List.of("", "--print0", "--count", "--quiet", "--deep", "--inside t/gen")) {
      assertFails("fls --exclude=t/gen t/gen/deep " + form, 2, "ARGUMENT ERROR", "t/gen/deep/.");
    }
    assertFails("cd t/gen/deep; fls --exclude ../../gen", 2, "ARGUMENT ERROR", "./.");
    assertLists("cd t/gen/deep; fls --exclude '*/gen/*'; fls --exclude=../../gen ./.", "2", "2");
  }

  @Test
  void itHoldsForBareEntriesAndForGivenNames() {
    assertLists("fls --exclude t/gen --exclude \"$PWD/t/a\" --exclude ./6 t", "out");
    assertLists("fls --exclude=./6 --exclude=out/ --exclude=t/a t/6 t/out t/a t/gen", "6", "gen");
    assertLists(
        "printf '%s\\n' t/gen/deep/2 ./t/gen t/a/out t/a/b/out t/out/5 t/6"
            + " | fls --stdin --exclude t/gen --exclude out/",
        "t/6", "t/a/out");
  }

  @Test
  void theExplanationSelectsTheSame() {
    for (String place : variants(List.of("t/gen", "t/a/b/out/", "t/6/", "\"$PWD/t/a\""))) {
      assertExplains(place);
    }
    // Older ones have no extglob inside [[ ]].
    if (Needs.hasModernBash()) {
      variants(
              List.of("'*/gen/*'", "'t/{6,a/{b,gen/}}'", "'t/*/gen'", "'t/**/g?n/'", "'t/[*a]/o*'"))
          .forEach(this::assertExplains);
    }
  }

  private void assertExplains(String place) {
    assertSame(
        Explained.select("--exclude " + place, "$(find t | sort)"),
        "find t | fls --exclude " + place + " --stdin --print0 | tr '\\0' '\\n' | sort");
  }

  @Test
  void aPlaceIsNeitherExaminedNorEntered() {
    out("mkdir t/a/spared t/a/seen; touch t/a/spared/hoard t/a/seen/token");
    out(tracing("-e trace=%file") + "fls r --deep --count --exclude 't/a/sp[a]red/' t");
    assertThat(out("grep -ohE 'spared|hoard|token' $BIN/calls | sort -u")).isEqualTo("token\n");
  }
}
