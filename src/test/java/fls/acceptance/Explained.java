package fls.acceptance;

import fls.testing.Needs;

/** Runs the line of bash that --explain prints. */
final class Explained {
  /** The build for macOS prints BSD's stat, which its imitation on Linux lacks. */
  static final boolean HAS_ITS_STAT = Needs.isLinux() || !Needs.hasLinuxKernel();

  /** On a Mac the tests have GNU's stat first on their PATH. */
  private static final String OWN_TOOLS = Needs.hasLinuxKernel() ? "" : "PATH=/usr/bin:/bin; ";

  private Explained() {}

  /** A script that prints those of some names that pass the explanation of some words. */
  static String select(String words, String names) {
    return "(t=$(fls %s --explain | tail -1); %sfor f in %s; do if eval \"$t\"; then echo \"$f\"; fi; done)"
        .formatted(words, OWN_TOOLS, names);
  }
}
