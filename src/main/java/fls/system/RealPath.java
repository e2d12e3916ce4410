package fls.system;

/**
 * What realpath has made of a path.
 *
 * @param path empty if it has failed
 * @param error 0, or the negated errno
 */
public record RealPath(String path, int error) {
  public boolean exists() {
    return error == 0;
  }
}
