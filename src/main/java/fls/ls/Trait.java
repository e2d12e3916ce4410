package fls.ls;

/** The ways in which an ls differs from the others, apart from its options and its order. */
enum Trait {
  /** Root sees dot files unless told otherwise. */
  ROOT_SEES_ALMOST_ALL,
  /** It makes up . and .. itself, so that they come first even unsorted. */
  OWN_DOT_ENTRIES,
  /** Some of its releases do not hide a dot file whose name is no valid UTF-8. */
  MAY_SHOW_INVALID_DOT_FILES,
  /** It follows links among its operands, even under -d. */
  FOLLOWS_OPERANDS,
  /** It stats each entry even for a plain list, and reports one that has gone. */
  STATS_EVERY_ENTRY,
  /** A later -H does not undo -L. */
  FOLLOW_ALL_STICKS,
  /** Under -L, a broken link may be missing from a directory's listing. */
  MAY_OMIT_BROKEN_ENTRIES,
  /** Under -L, a broken link is no error as an operand. */
  LISTS_BROKEN_OPERANDS,
  /** It answers --version with its usage, which shows the options that it was built with. */
  USAGE_FOR_BANNER,
  /** Its status after a failed write is 2, not 1. */
  TROUBLE_IS_TWO
}
