package fls.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** People remove what --skip prints, so a name that has gone must never take a skipped place. */
@Tag(Acceptance.BOTH_EDITIONS)
class BackupRecipeIT extends Acceptance {
  @Test
  void theNewestStayIfOldOnesGoBeforeLsSorts() {
    out(
        "mkdir b; for n in 1 2 3 4 5; do touch -t 20010${n}010000 b/old$n; done; touch b/new{1..3}");
    script("remover", "case $* in *old1*) rm -f b/old[135];; esac; exec ls \"$@\"");
    assertThat(out("FLS_LS=remover fls f -t --skip 3 --paths --print0 b").split("\0"))
        .containsSubsequence("b/old4", "b/old2")
        .noneMatch(name -> name.contains("new"));
  }

  /** A warning is no sign that a name has gone, so no further name may move up for it. */
  @Test
  void aPartKeepsItsLengthIfLsWarnsOfAVariable() {
    out("touch a b c d e");
    String warned = "export QUOTING_STYLE=bad TABSIZE=bad COLUMNS=bad; ";
    assertSame(warned + "fls f --first 2", warned + "ls -d a b");
  }
}
