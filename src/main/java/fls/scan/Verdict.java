package fls.scan;

/** What becomes of a name. */
enum Verdict {
  MATCH,
  REJECTED,
  /** It has gone since the directory was read. */
  GONE,
  /** ls would report it as an error. */
  MISSING,
  /** The storage could not tell of it. */
  FAILED
}
