package fls.acceptance;

import fls.testing.Needs;
import org.junit.jupiter.api.Test;

/** Whatever serves as ls, every form of output chooses the same names, or is refused. */
class SameNamesIT extends Acceptance {
  @Test
  void aWrapperHasOneOrderWhetherOrNotItIsAskedWhatItIs() {
    Needs.tools("busybox");
    Needs.locale("en_US.UTF-8");
    script("wrapper", "exec busybox ls \"$@\"");
    out("touch a B c");
    String fls = "LC_ALL=en_US.UTF-8 FLS_LS=wrapper fls f --skip 1 ";
    assertLists(fls, "B", "c");
    assertLists(fls + "-h", "B", "c");
    assertLists(fls + "-h --print0 | tr '\\0' '\\n'", "B", "c");
  }

  @Test
  void anOptionThatChoosesEntriesByAnUnknownRuleIsRefused() {
    Needs.tools("exa", "lsd");
    out("touch a x.keep");
    assertFails("FLS_LS=lsd fls f --ignore-glob '*.keep' --count", 2, "--exclude");
    assertFails("FLS_LS=lsd fls f -I '*.{keep,x}' --print0", 2, "--exclude");
    assertFails("FLS_LS=exa fls f -I '*.keep|a'", 2, "--exclude");
    assertFails("FLS_LS=exa fls f --only-dirs", 2, "'--only-dirs'");
    assertSame("FLS_LS=lsd fls f -I '*.keep'", "lsd -I '*.keep'");
    assertSame("FLS_LS=exa fls f --grid", "exa --grid");
  }

  @Test
  void withToyboxASortUndoesAllOfF() {
    Needs.tools("toybox");
    out("touch a .hidden");
    assertSame("FLS_LS=toybox fls f -ft", "toybox ls -ft");
    assertLists("FLS_LS=toybox fls f -tf --count", "2");
  }

  @Test
  void busyBoxGetsNoMarksThatItDoesNotNeed() {
    Needs.tools("busybox");
    out("touch a; ln -s a link");
    assertSame("FLS_LS=busybox fls f -p", "busybox ls -p");
    out("ln -s gone broken");
    assertLists("QUOTING_STYLE=shell FLS_LS=busybox fls l", "broken", "link");
  }
}
