package fls.api;

import fls.context.Context;
import fls.filter.Caller;
import fls.filter.Condition;
import fls.filter.Exclusion;
import fls.filter.Exclusions.Verdict;
import fls.filter.Filter;
import fls.filter.Glob;
import fls.filter.InvalidFilter;
import fls.filter.InvalidValue;
import fls.filter.Mode;
import fls.filter.Owner;
import fls.filter.Timestamp;
import fls.jvm.Library;
import fls.names.Arena;
import fls.names.EntryChoice;
import fls.names.FileType;
import fls.names.Names;
import fls.names.Records;
import fls.order.Order;
import fls.order.Sorter;
import fls.scan.NameScan;
import fls.scan.Operands;
import fls.scan.Report;
import fls.scan.Scan;
import fls.scan.Search;
import fls.scan.Walker;
import fls.storage.Resolver;
import fls.system.Errno;
import fls.system.Failure;
import fls.system.Posix;
import fls.system.Status;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Path;
import java.nio.file.ProviderMismatchException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A filter such as {@code fx^l}, which gives the answers of bash's file tests.
 *
 * <pre>{@code
 * TypeFilter programs = TypeFilter.parse("fx^l");
 * List<Path> found = programs.list(Path.of("/usr/bin"));
 * List<Path> large = TypeFilter.parse("f").largerThan(100 << 20).list(Path.of("/var/log"));
 * }</pre>
 *
 * <p>Letters are ANDed, those after {@code ^} are negated, and a comma is OR; the manual lists the
 * letters. A filter is immutable and safe to share between threads. It never starts a program,
 * exits, prints or changes the current directory. Names keep their bytes under any charset.
 *
 * <p>The methods that add a test return a new filter, in which it is ANDed with all the rest,
 * unless the method says otherwise. Such a test follows links, and is false for a broken one,
 * except {@link #olderThan}.
 *
 * <p>Any method throws {@link NullPointerException} for a null argument, except {@link #equals}.
 * One that takes a path throws {@link ProviderMismatchException} unless it belongs to the default
 * file system, and a {@link LinkageError} if the native library cannot be loaded.
 */
public final class TypeFilter implements Predicate<Path>, DirectoryStream.Filter<Path> {
  private final String text;
  private final Filter filter;

  private TypeFilter(String text, Filter filter) {
    this.text = text;
    this.filter = filter;
  }

  /**
   * Reads a filter.
   *
   * @param filter the letters, as on the command line
   * @return the filter
   * @throws IllegalArgumentException if it is invalid; the message gives the reason
   */
  public static TypeFilter parse(String filter) {
    try {
      String bytes =
          new String(filter.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
      return new TypeFilter(filter, Filter.parse(bytes));
    } catch (InvalidFilter fault) {
      throw new IllegalArgumentException(
          "invalid filter " + Failures.readable(fault.explanation()));
    }
  }

  /**
   * Returns the filter without letters, to which tests can be added.
   *
   * @return a filter that passes whatever exists
   */
  public static TypeFilter any() {
    return new TypeFilter("", Filter.NONE);
  }

  /**
   * Adds bash's {@code -nt}, to the nanosecond.
   *
   * @param file the file whose modification time is read, now and only once
   * @return a filter for what was modified later
   * @throws IOException if the file is missing or cannot be examined
   */
  public TypeFilter newerThan(Path file) throws IOException {
    return and("--newer " + file, new Condition.NewerOrOlder(true, stat(file), ""));
  }

  /**
   * Adds bash's {@code -ot}, to the nanosecond. As in bash, a broken link is older than any file.
   *
   * @param file the file whose modification time is read, now and only once
   * @return a filter for what was modified earlier
   * @throws IOException if the file is missing or cannot be examined
   */
  public TypeFilter olderThan(Path file) throws IOException {
    return and("--older " + file, new Condition.NewerOrOlder(false, stat(file), ""));
  }

  /**
   * Adds bash's {@code -ef}.
   *
   * @param file the file whose device and inode are read, now and only once
   * @return a filter for the names that lead to it
   * @throws IOException if the file is missing or cannot be examined
   */
  public TypeFilter sameFileAs(Path file) throws IOException {
    return and("--same " + file, new Condition.SameFile(stat(file), ""));
  }

  /**
   * Adds the test of {@code --changed-within}.
   *
   * @param time the earliest modification time that passes
   * @return a filter for what was modified at that time or later
   */
  public TypeFilter changedSince(Instant time) {
    return and("--changed-within", Status.Time.MODIFIED, true, time);
  }

  /**
   * Adds the test of {@code --changed-before}.
   *
   * @param time the earliest modification time that fails
   * @return a filter for what was last modified before that time
   */
  public TypeFilter changedBefore(Instant time) {
    return and("--changed-before", Status.Time.MODIFIED, false, time);
  }

  /**
   * Adds the test of {@code --accessed-within}.
   *
   * @param time the earliest access time that passes
   * @return a filter for what was read at that time or later
   */
  public TypeFilter accessedSince(Instant time) {
    return and("--accessed-within", Status.Time.ACCESSED, true, time);
  }

  /**
   * Adds the test of {@code --accessed-before}.
   *
   * @param time the earliest access time that fails
   * @return a filter for what was last read before that time
   */
  public TypeFilter accessedBefore(Instant time) {
    return and("--accessed-before", Status.Time.ACCESSED, false, time);
  }

  /**
   * Adds the test of {@code --larger}.
   *
   * @param bytes the largest size that fails
   * @return a filter for what is larger
   * @throws IllegalArgumentException if the size is negative
   */
  public TypeFilter largerThan(long bytes) {
    return and("--larger", true, bytes);
  }

  /**
   * Adds the test of {@code --smaller}.
   *
   * @param bytes the smallest size that fails
   * @return a filter for what is smaller
   * @throws IllegalArgumentException if the size is negative
   */
  public TypeFilter smallerThan(long bytes) {
    return and("--smaller", false, bytes);
  }

  /**
   * Adds the test of {@code --name}. Several patterns are alternatives. One that starts with a dot
   * makes {@link #list} show the dot files that it matches.
   *
   * @param pattern a pattern as in bash's {@code case}, and perhaps with braces, such as {@code
   *     *.log} or <code>*.{jpg,png}</code>
   * @return a filter for the names that match
   * @throws IllegalArgumentException if the pattern is invalid, as one with a slash or a list such
   *     as {@code a,b} is
   */
  public TypeFilter named(String pattern) {
    return and(
        "--name", pattern, (tests, bytes) -> tests.name(Glob.parse(Library.posix(), bytes, false)));
  }

  /**
   * Adds the test of {@code --iname}, as one more alternative to those of {@link #named}.
   *
   * @param pattern a pattern in which the case of letters does not count
   * @return a filter for the names that match
   * @throws IllegalArgumentException if the pattern is invalid, as one with a slash or a list such
   *     as {@code a,b} is
   */
  public TypeFilter namedIgnoringCase(String pattern) {
    return and(
        "--iname", pattern, (tests, bytes) -> tests.name(Glob.parse(Library.posix(), bytes, true)));
  }

  /**
   * Adds the test of {@code --exclude}. {@link #test} tries it on each component of the path as it
   * is given. A slash at the end means directories only. Any other slash makes it a place, such as
   * {@code src/gen}, which is left out with all that is below it, however it is reached. Its links
   * are resolved now and only once. A pattern also matches the very name or place that it spells.
   *
   * @param pattern a pattern as for {@link #named}
   * @return a filter for the names that do not match
   * @throws IllegalArgumentException if the pattern is invalid, or the storage of its place fails
   */
  public TypeFilter excluding(String pattern) {
    Posix posix = Library.posix();
    return and(
        "--exclude",
        pattern,
        (tests, bytes) -> tests.exclude(Exclusion.parse(posix, new Resolver(posix), bytes)));
  }

  /**
   * Adds the test of {@code --owner}. Several owners that are not negated are alternatives.
   *
   * @param owner {@code USER}, {@code USER:GROUP} or {@code :GROUP}, by name or number; a leading
   *     {@code ^} negates it
   * @return a filter for what has that owner
   * @throws IllegalArgumentException if the user or group cannot be found
   */
  public TypeFilter ownedBy(String owner) {
    return and("--owner", owner, (tests, bytes) -> tests.add(Owner.parse(Library.posix(), bytes)));
  }

  /**
   * Adds the test of {@code --mode}. Several octal modes that are not negated are alternatives.
   *
   * @param mode a mode of chmod, such as {@code 644} or {@code o+w}; a leading {@code ^} negates it
   * @return a filter for what that mode would not change
   * @throws IllegalArgumentException if the mode is invalid
   */
  public TypeFilter withMode(String mode) {
    return and("--mode", mode, (tests, bytes) -> tests.add(Mode.parse(bytes)));
  }

  /**
   * Adds the test of {@code --broken}. The tests of times and of the owner then look at the link
   * itself, except {@link #newerThan} and {@link #olderThan}.
   *
   * @return a filter for the links that lead nowhere
   */
  public TypeFilter broken() {
    return with("--broken", filter.toBuilder().broken());
  }

  private TypeFilter and(String option, String value, BiConsumer<Filter.Builder, String> add) {
    Filter.Builder tests = filter.toBuilder();
    try {
      add.accept(tests, PathBytes.ofText(value));
    } catch (InvalidValue fault) {
      String reason = fault.reason().isEmpty() ? "" : ": " + Failures.readable(fault.reason());
      throw new IllegalArgumentException("invalid value '" + value + "' for " + option + reason);
    } catch (Failure failure) {
      throw new IllegalArgumentException(Failures.readable(failure.text()));
    }
    return with(option + " " + value, tests);
  }

  private static Status stat(Path file) throws IOException {
    String path = PathBytes.of(file);
    Posix posix = Library.posix();
    Status status = posix.stat(path);
    if (!status.exists()) {
      throw Failures.translate(
          posix.failure(Failure.Kind.OTHER, "cannot access", status.result()), file);
    }
    return status;
  }

  private TypeFilter and(String option, Status.Time which, boolean isSince, Instant time) {
    Timestamp limit = new Timestamp(time.getEpochSecond(), time.getNano());
    Condition.TimeLimit.Value unexplained = new Condition.TimeLimit.Value(limit, "", "", false);
    return and(option + " " + time, new Condition.TimeLimit(which, isSince, unexplained));
  }

  private TypeFilter and(String option, boolean isLarger, long bytes) {
    if (bytes < 0) {
      throw new IllegalArgumentException("a size cannot be negative: " + bytes);
    }
    return and(option + " " + bytes, new Condition.SizeLimit(isLarger, bytes));
  }

  private TypeFilter and(String words, Condition condition) {
    return with(words, filter.toBuilder().add(condition));
  }

  private TypeFilter with(String words, Filter.Builder tests) {
    return new TypeFilter(text.isEmpty() ? words : text + " " + words, tests.build());
  }

  /**
   * Tests one path. Only the letter {@code l} looks at a link itself.
   *
   * @param path the file to test
   * @return whether it exists and passes; a broken link exists
   * @throws IOException if the storage fails, or the system has no memory or descriptor left
   */
  @Override
  public boolean accept(Path path) throws IOException {
    Operands one = Operands.of(List.of(PathBytes.of(path)));
    boolean hasPatterns = !filter.names().isEmpty();
    if (hasPatterns && isLeftOut(path)) {
      return false;
    }
    TypeFilter rest = hasPatterns ? with("", filter.toBuilder().withoutNames()) : this;
    Names found = rest.find(path, NameScan.of(one, NameScan.Spelling.AS_TYPED));
    return found.size() > 0 && !Records.has(found.bytes(0), found.start(0), Records.MISSING);
  }

  /** The scan may get an absolute path, of which the patterns must not see more than was given. */
  private boolean isLeftOut(Path path) throws IOException {
    Posix posix = Library.posix();
    try {
      Verdict verdict = filter.names().forOperands(posix).judge(PathBytes.asGiven(path));
      if (verdict != Verdict.LEFT_OUT_IF_DIRECTORY) {
        return verdict == Verdict.LEFT_OUT;
      }
      Status target = posix.stat(PathBytes.of(path));
      if (!target.exists() && !Errno.isAnswer(target.result(), posix)) {
        throw posix.failure(Failure.Kind.OTHER, "cannot examine it", target.result());
      }
      return target.type() == FileType.DIRECTORY;
    } catch (Failure failure) {
      throw Failures.translate(failure, path);
    }
  }

  /**
   * Tests one path as {@link #accept} does.
   *
   * @param path the file to test
   * @return whether it exists and passes
   * @throws UncheckedIOException if the storage fails, or the system has no memory or descriptor
   *     left
   */
  @Override
  public boolean test(Path path) {
    try {
      return accept(path);
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
  }

  /**
   * Lists the matches in a directory as {@code fls FILTER} does, without dot files.
   *
   * @param directory the directory to look in
   * @return the matches, resolved against the directory and ordered by the bytes of their names
   * @throws IOException if the directory cannot be entered or read, or its storage fails for an
   *     entry
   * @throws IllegalArgumentException if {@link #excluding} leaves out the directory itself; {@code
   *     directory.resolve(".")} looks inside anyway
   */
  public List<Path> list(Path directory) throws IOException {
    return scan(directory, (bytes, start) -> bytes[start] != '.');
  }

  /**
   * Lists the matches in a directory as {@code fls FILTER -A} does, dot files included.
   *
   * @param directory the directory to look in
   * @return the matches, resolved against the directory and ordered by the bytes of their names
   * @throws IOException if the directory cannot be entered or read, or its storage fails for an
   *     entry
   * @throws IllegalArgumentException if {@link #excluding} leaves out the directory itself; {@code
   *     directory.resolve(".")} looks inside anyway
   */
  public List<Path> listAll(Path directory) throws IOException {
    return scan(directory, (bytes, start) -> !Records.isDotOrDotDot(bytes, start));
  }

  private List<Path> scan(Path directory, EntryChoice choice) throws IOException {
    String path = PathBytes.of(directory);
    refuseIfLeftOut(directory);
    Walker.Route route = new Walker.Route(0, false, choice);
    Names names = find(directory, Walker.of(route, path, PathBytes.asGiven(directory), ""));
    List<Path> paths = new ArrayList<>(names.size());
    for (int i = 0; i < names.size(); i++) {
      paths.add(PathBytes.resolve(directory, names.name(i)));
    }
    return paths;
  }

  private void refuseIfLeftOut(Path directory) throws IOException {
    String path = PathBytes.asGiven(directory);
    try {
      if (filter.names().forOperands(Library.posix()).leavesOutDirectory(path)) {
        throw new IllegalArgumentException(
            "the filter leaves out '"
                + directory
                + "' itself; to look inside anyway, list '"
                + directory.resolve(".")
                + "'");
      }
    } catch (Failure failure) {
      throw Failures.translate(failure, directory);
    }
  }

  private Names find(Path path, Scan scan) throws IOException {
    Posix posix = Library.posix();
    Context context = new Context(posix, false);
    List<Search.Rule> rules = List.of(Search.Rule.KEEPS_MISSING);
    Search search =
        new Search(context, filter, Caller.withCurrentBash(posix), Order.BY_BYTES, rules);
    Arena found = new Arena(false);
    Report report = new Report(context);
    try {
      scan.run(search, found, report);
    } catch (Failure failure) {
      throw Failures.translate(failure, path);
    } finally {
      // The many threads that slow storage takes would otherwise stay in the program.
      if (report.metSlowStorage()) {
        posix.endThreads();
      }
    }
    Failure error = report.firstError();
    if (error != null) {
      throw Failures.translate(error, path);
    }
    return new Sorter(context, Order.BY_BYTES, found.names()).sorted();
  }

  /**
   * Compares the letters and tests, in whatever order or spelling they were given. A test against a
   * file counts by what was read of that file. A pattern or a mode counts as it was written.
   *
   * @param other any object, or null
   * @return whether it is a filter with the same letters and tests
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TypeFilter that && parts().equals(that.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }

  private List<Set<?>> parts() {
    return List.of(
        Set.copyOf(filter.sideCodes()),
        Set.copyOf(filter.conditions()),
        Set.copyOf(filter.names().inWords()));
  }

  /**
   * Describes the filter.
   *
   * @return the letters as they were written, and then each test by the name of its option
   */
  @Override
  public String toString() {
    return text;
  }
}
