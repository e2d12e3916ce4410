package fls.scan;

/** A reason to be wary of an entry. */
enum Caveat {
  NONE,
  /** It may be an overlay's mark for a deleted name, so a match needs proof that it exists. */
  WHITEOUT,
  /** Something may be mounted on it. If that fails, the directory's storage is not at fault. */
  MOUNT_POINT
}
