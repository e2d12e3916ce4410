package fls.order;

/**
 * The part of a listing that is wanted.
 *
 * @param skip how many matches to drop
 * @param first how many of the rest to show; {@link #ALL} for no limit
 */
public record Part(long skip, long first) {
  public static final long ALL = Long.MAX_VALUE;
  public static final Part WHOLE = new Part(0, ALL);

  public boolean isWhole() {
    return skip == 0 && first == ALL;
  }

  /**
   * Whether it is --skip without --first, with which people retain some files and remove the rest.
   */
  public boolean isRetention() {
    return skip > 0 && first == ALL;
  }

  /** How many matches it takes to fill it. */
  public long end() {
    return first == 0 ? 0 : Math.min(skip, ALL - first) + first;
  }
}
