package fls.scan;

import org.jspecify.annotations.Nullable;

/**
 * A failed call that is more than a test's "no".
 *
 * @param error the negated errno
 */
record Trouble(Kind kind, int error) {
  /** What it means for the name. */
  enum Kind {
    GONE(Verdict.GONE, null),
    MISSING(Verdict.MISSING, null),
    STORAGE_FAILED(Verdict.FAILED, null),
    /** It is not known yet whether the fault lies with the link or with its target. */
    THROUGH_LINK(null, null),
    TARGET_FAILED(null, "cannot examine what %s leads to"),
    MAY_BE_BROKEN(null, "cannot tell whether %s is broken"),
    MAY_BE_EMPTY(null, "cannot tell whether %s is empty");

    /** Null if the filter still decides. */
    final @Nullable Verdict verdict;

    /** With %s for the path. */
    final @Nullable String warning;

    Kind(@Nullable Verdict verdict, @Nullable String warning) {
      this.verdict = verdict;
      this.warning = warning;
    }
  }
}
