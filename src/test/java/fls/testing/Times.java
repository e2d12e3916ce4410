package fls.testing;

import java.time.Duration;
import java.time.Instant;

/**
 * Times as POSIX writes them for {@code touch -d}, such as 2001-01-01T00:00:00.5Z. Apple's touch
 * takes no other form.
 */
public final class Times {
  private Times() {}

  public static String ago(Duration age) {
    return Instant.now().minus(age).toString();
  }

  public static String daysAgo(int days) {
    return ago(Duration.ofDays(days));
  }

  public static String hoursAgo(int hours) {
    return ago(Duration.ofHours(hours));
  }
}
