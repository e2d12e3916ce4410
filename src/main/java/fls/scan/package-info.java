/**
 * Turns entries or names into matches, with as few calls as the filter allows.
 *
 * <p>{@link fls.scan.Walker} is the place to start. An entry goes this way:
 *
 * <ol>
 *   <li>{@link fls.scan.DirectoryOpener} opens its directory, in a parent that {@link
 *       fls.scan.Ancestors} has kept open, and {@link fls.storage.PieceReader} reads a piece.
 *   <li>{@link fls.scan.Selector} adds it to the {@link fls.scan.Batch}, if ls would show it.
 *   <li>{@link fls.scan.Classifier} makes the calls that its {@link fls.scan.EntryState} asks for.
 *   <li>{@link fls.scan.Delivery} gives it to the output, if it is a match.
 * </ol>
 *
 * <p>{@link fls.scan.NameScan} stands in for the first two steps when the names are given.
 *
 * <p>For example, {@code fls fx -t} opens ".", takes a cached stat of it, and reads the mount
 * table. Then, until the directory ends:
 *
 * <ul>
 *   <li>On a local disk it reads with getdents until the buffer is full. It calls access(X_OK) for
 *       each file and link, lstat for each that passed, for its time, and stat for each link that
 *       passed. Each kind of call starts on one thread, and after 0.1 ms goes on with one for each
 *       processor, or with 64 if the calls have waited. In a large directory a helper reads the
 *       next piece meanwhile, and on ext4 and XFS several parts are read at once.
 *   <li>On NFS it makes one getdents and then lstats 20 of the names, and repeats that for up to a
 *       second or a megabyte ({@link fls.scan.Nfs}). It calls lstat for each file, which the
 *       attributes that came with the names answer, access(X_OK) for each file and link, and lstat
 *       and stat for each link that passed, all with 64 in flight. If access said no to any, it
 *       opens the directory again, to see that the export is still there.
 * </ul>
 */
package fls.scan;
