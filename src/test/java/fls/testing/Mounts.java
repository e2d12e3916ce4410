package fls.testing;

import java.nio.file.Files;
import java.nio.file.Path;

/** Pieces of scripts that mount something. */
public final class Mounts {
  private Mounts() {}

  /** Runs a script in a mount namespace of its own, and stops at its first failure. */
  public static String mounted(String script) {
    Needs.mounts();
    return "unshare -m bash -ec " + Shell.quote(script);
  }

  /** Mounts FUSE on a new directory. Its server never answers while descriptor 9 stays open. */
  public static String hung(String name) {
    Needs.that(Files.exists(Path.of("/dev/fuse")), "FUSE");
    return "mkdir -p %1$s; exec 9<>/dev/fuse; mount -i -t fuse -o %2$s none %1$s; "
        .formatted(name, "fd=9,rootmode=40000,user_id=0,group_id=0");
  }

  /** The same, but its server has gone, so every call fails at once. */
  public static String dead(String name) {
    return hung(name) + "exec 9>&-; ";
  }
}
