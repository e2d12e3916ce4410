package fls.dialect;

/** What an option of ls does, as far as fls must know. */
public enum Effect {
  ALL(Kind.ENTRIES),
  ALMOST_ALL(Kind.ENTRIES),
  UNSORTED_ALL(Kind.ENTRIES),
  NO_IMPLIED_ALMOST_ALL(Kind.ENTRIES),
  IGNORE(Kind.ENTRIES),
  IGNORE_BACKUPS(Kind.ENTRIES),
  HIDE(Kind.ENTRIES),
  /** Any other choice of entries, which fls has no rule for. */
  OTHER_CHOICE(Kind.ENTRIES),

  FOLLOW_ALL(Kind.LINKS),
  FOLLOW_OPERANDS(Kind.LINKS),
  FOLLOW_DIRECTORY_OPERANDS(Kind.LINKS),
  FOLLOW_NONE(Kind.LINKS),

  UNSORTED(Kind.SORT_KEY),
  BY_NAME(Kind.SORT_KEY),
  BY_TIME(Kind.SORT_KEY),
  BY_SIZE(Kind.SORT_KEY),
  BY_EXTENSION(Kind.SORT_KEY),
  BY_VERSION(Kind.SORT_KEY),
  /** A key that fls has no rule for, such as the width. */
  BY_OTHER_KEY(Kind.SORT_KEY),

  MODIFICATION_TIME(Kind.TIME),
  ACCESS_TIME(Kind.TIME),
  CHANGE_TIME(Kind.TIME),
  BIRTH_TIME(Kind.TIME),

  /** Any other change of the order that fls has no rule for. */
  OTHER_ORDER(Kind.ORDER),
  REVERSE(Kind.ORDER),
  DIRECTORIES_FIRST(Kind.ORDER),

  LONG(Kind.FORM),
  /** Any other layout that replaces the long one. */
  LAYOUT(Kind.FORM),
  /** Prints byte offsets, which are right only within one run. */
  OFFSETS(Kind.FORM),
  NUL_ENDED(Kind.FORM),
  QUOTES(Kind.FORM),
  /** Shows the type of a file by a colour or a suffix. */
  SHOWS_TYPE(Kind.FORM),
  /** Makes an ls that follows its operands leave links alone. */
  SHOWS_LINKS(Kind.FORM),
  /** Any other change to the output. */
  DECORATES(Kind.FORM),

  DIRECTORY_ITSELF(Kind.OTHER),
  RECURSIVE(Kind.OTHER),
  ONE_PER_LINE(Kind.OTHER),
  /** Leaves a plain list in a pipe as it is. */
  HARMLESS(Kind.OTHER),
  /** Prints help or a version, and lists nothing. */
  INFORMS(Kind.OTHER),
  /** No table has it, so it may change the order. */
  UNKNOWN(Kind.OTHER);

  /** What an option is about. Of the options for links, a sort key or a time, the last counts. */
  public enum Kind {
    ENTRIES,
    LINKS,
    SORT_KEY,
    TIME,
    ORDER,
    FORM,
    OTHER
  }

  private final Kind kind;

  Effect(Kind kind) {
    this.kind = kind;
  }

  public boolean is(Kind wanted) {
    return kind == wanted;
  }
}
