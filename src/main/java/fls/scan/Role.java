package fls.scan;

/** Why a name is examined. */
enum Role {
  /** An entry that may be a match. */
  TESTED(true, false),
  /** An entry that the patterns rule out, but that is entered if it is a directory. */
  WALKED(false, true),
  TESTED_AND_WALKED(true, true),
  /** A name that the user gave. It may be a match, and it is an error if it does not exist. */
  OPERAND(true, false),
  /** A name that an exclusion may protect, if the storage could tell. It is only reported. */
  UNDECIDED(false, false);

  final boolean isTested;
  final boolean isWalked;

  Role(boolean isTested, boolean isWalked) {
    this.isTested = isTested;
    this.isWalked = isWalked;
  }
}
