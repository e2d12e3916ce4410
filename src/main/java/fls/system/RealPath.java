package fls.system;

/**
 * A path from the root, without links, . and ..
 *
 * @param path of use only as far as it exists
 * @param error 0, or the negated errno
 */
public record RealPath(String path, int error) {
  public boolean exists() {
    return error == 0;
  }
}
