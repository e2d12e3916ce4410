package fls.system;

/**
 * A mounted file system, as macOS describes it.
 *
 * @param type such as "apfs"
 * @param path where it is mounted
 */
public record Mounted(String type, String path) {}
