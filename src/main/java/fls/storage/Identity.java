package fls.storage;

import fls.system.Status;
import org.jspecify.annotations.Nullable;

/**
 * What tells a file from every other, under any of its names. Once a file is removed, a new one may
 * get its identity.
 */
public record Identity(long device, long inode) {
  public static Identity of(Status file) {
    return new Identity(file.device(), file.inode());
  }

  // Spelled out, since a JVM takes 25 ms to generate these for the first record that needs them.

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Identity that && device == that.device && inode == that.inode;
  }

  @Override
  public int hashCode() {
    return (int) (31 * device + inode);
  }
}
