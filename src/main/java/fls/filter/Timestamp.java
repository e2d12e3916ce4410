package fls.filter;

import fls.system.Status;

/** A time since the epoch. */
public record Timestamp(long seconds, int nanoseconds) {
  public static Timestamp of(Status file, Status.Time time) {
    return new Timestamp(file.seconds(time), file.nanoseconds(time));
  }

  /** Positive if the file's time is the later one. */
  int compareWith(Status file, Status.Time time) {
    int order = Long.compare(file.seconds(time), seconds);
    return order != 0 ? order : Integer.compare(file.nanoseconds(time), nanoseconds);
  }
}
