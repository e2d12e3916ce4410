package fls.storage;

import fls.system.Status;

/** What tells a file from every other, under any of its names. */
public record Identity(long device, long inode) {
  public static Identity of(Status file) {
    return new Identity(file.device(), file.inode());
  }
}
