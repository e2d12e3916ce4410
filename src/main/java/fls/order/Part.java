package fls.order;

/**
 * The part of a listing that is wanted.
 *
 * @param skip how many matches to drop
 * @param first how many of the rest to keep; {@link #ALL} for no limit
 */
public record Part(long skip, long first) {
  public static final long ALL = Long.MAX_VALUE;
  public static final Part WHOLE = new Part(0, ALL);

  public boolean isWhole() {
    return skip == 0 && first == ALL;
  }

  /** Whether it names all but some files, as people do who keep those and remove the rest. */
  public boolean keepsFiles() {
    return skip > 0 && first == ALL;
  }

  /** How many matches it takes to fill it. */
  public long end() {
    return first == 0 ? 0 : Math.min(skip, ALL - first) + first;
  }
}
