/**
 * Reads directories and makes calls for many names, in the way that suits each mount.
 *
 * <p>{@link fls.storage.MountTable} finds the {@link fls.storage.Mount} of a directory. Its {@link
 * fls.storage.FileSystem} says how {@link fls.storage.PieceReader} reads there, and its pace how
 * many calls {@link fls.storage.FileCalls} has in flight. Java runs on one thread. Where a method
 * is allowed more, a pool of helpers makes the system calls, and the calling thread works with
 * them.
 */
package fls.storage;
