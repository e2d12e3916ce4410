package fls.filter;

/** The value of a test cannot be used. */
public final class InvalidValue extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String reason;

  public InvalidValue(String reason) {
    this.reason = reason;
  }

  /** Empty if there is no more to say than that the value has the wrong form. */
  public String reason() {
    return reason;
  }
}
