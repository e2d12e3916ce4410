package fls.system;

/** Ends the command with a message and an exit status. */
public final class Failure extends RuntimeException {
  /** What has gone wrong, with its usual exit status. */
  public enum Kind {
    /** A walk reports this kind, and goes on with the other directories. */
    UNREADABLE_DIRECTORY(1),
    /** A system call lacked memory or descriptors. */
    SHORTAGE(1),
    CANNOT_RUN(126),
    NOT_FOUND(127),
    OTHER(TROUBLE);

    private final int status;

    Kind(int status) {
      this.status = status;
    }
  }

  /** The exit status of most errors, as in GNU ls. */
  public static final int TROUBLE = 2;

  private static final long serialVersionUID = 1;

  private final Kind kind;
  private final String text;
  private final int error;
  private final int status;

  public Failure(Kind kind, String text) {
    this(kind, text, 0);
  }

  Failure(Kind kind, String text, int error) {
    this(kind, text, error, kind.status);
  }

  private Failure(Kind kind, String text, int error, int status) {
    super(text);
    this.kind = kind;
    this.text = text;
    this.error = error;
    this.status = status;
  }

  public static Failure usage(String reason) {
    return new Failure(Kind.OTHER, "ARGUMENT ERROR: " + reason);
  }

  /** The same failure, for where fls has to end as ls did, or would. */
  public Failure withStatus(int other) {
    return new Failure(kind, text, error, other);
  }

  public Kind kind() {
    return kind;
  }

  /** Empty if ls has reported it. */
  public String text() {
    return text;
  }

  public int status() {
    return status;
  }

  /** The negated errno behind it, or 0. */
  public int error() {
    return error;
  }
}
