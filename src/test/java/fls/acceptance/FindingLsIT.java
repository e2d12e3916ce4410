package fls.acceptance;

import org.junit.jupiter.api.Test;

/** Finding ls where an old seccomp profile answers EPERM to faccessat2. */
class FindingLsIT extends Acceptance {
  @Test
  void aSandboxDoesNotHideLs() {
    String sandboxed = injecting("faccessat2:error=EPERM");
    out("mkfifo fifo; touch $BIN/ls");
    assertLists(sandboxed + "fls p; " + sandboxed + "fls p -F", "fifo", "fifo|");
    assertLists(sandboxed + "fls d");
    assertFails("FLS_LS=$BIN/ls " + sandboxed + "fls d", 126, "Permission denied");
  }
}
