package fls.plan;

import fls.cli.OwnOption;
import fls.cli.Request;
import fls.cli.Request.Form;
import fls.context.Context;
import fls.dialect.Effect;
import fls.names.FileType;
import fls.names.PathText;
import fls.names.Quote;
import fls.system.Errno;
import fls.system.Failure;
import fls.system.Posix;
import fls.system.Status;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a request examines. That depends on what its operands are on the disk.
 *
 * @param directory the one whose entries are examined, or the parent of some siblings; else "."
 */
public record Subject(Kind kind, String directory) {
  /** Where the names come from, and how they are spelled. */
  public enum Kind {
    /** The entries of one directory, by their bare names. */
    ENTRIES,
    /** The same with their paths. */
    ENTRY_PATHS,
    /** What lies in each operand, for --inside and --deep. */
    TREES,
    /** The operands themselves, as typed. */
    NAMES,
    /** The same with --paths. */
    PATHS,
    /** Operands that share a parent, by their last components. */
    SIBLINGS,
    /** The same for --print0: with their paths, but in the order that a listing would have. */
    SIBLING_PATHS;

    boolean readsDirectories() {
      return this == ENTRIES || this == ENTRY_PATHS || this == TREES;
    }
  }

  /** Looks at the operands. */
  public static Subject of(Context context, Request request) {
    Posix posix = context.posix();
    List<String> operands = request.operands();
    if (request.readsInput() || request.depth() > 0 && !operands.isEmpty()) {
      return new Subject(request.depth() > 0 ? Kind.TREES : Kind.PATHS, ".");
    }
    boolean showsPaths = request.has(OwnOption.PATHS) && !operands.isEmpty();
    String first = request.operandsOrHere().get(0);
    boolean isOneDirectory =
        operands.isEmpty() || operands.size() == 1 && isDirectory(posix, first);
    if (isOneDirectory && !request.options().has(Effect.DIRECTORY_ITSELF)) {
      return new Subject(showsPaths ? Kind.ENTRY_PATHS : Kind.ENTRIES, first);
    }
    if (isOneDirectory && !request.filter().canMatchDirectory()) {
      context.console().warn("-d examines the directory itself, which this filter can never match");
    }
    if (isOneDirectory || showsPaths) {
      return new Subject(
          showsPaths || request.form() == Form.NUL_ENDED ? Kind.PATHS : Kind.NAMES, ".");
    }
    return ofNames(posix, request);
  }

  /** If the storage fails, a guess could list a directory in place of its entries. */
  private static boolean isDirectory(Posix posix, String operand) {
    Status status = posix.stat(operand);
    if (!status.exists()
        && !Errno.isAnswer(status.result(), posix)
        && posix.lstat(PathText.withoutTrailingSlashes(operand)).type() != FileType.LINK) {
      String what = "cannot examine " + Quote.name(operand);
      throw posix.failure(Failure.Kind.OTHER, what, status.result());
    }
    return status.type() == FileType.DIRECTORY;
  }

  private static Subject ofNames(Posix posix, Request request) {
    List<String> operands = request.operands();
    String stranger = firstWithOtherParent(posix, operands);
    if (request.form() == Form.NUL_ENDED) {
      return new Subject(stranger == null ? Kind.SIBLING_PATHS : Kind.PATHS, ".");
    }
    if (stranger != null) {
      throw Failure.usage(
          "the names must share one parent directory, but "
              + Quote.name(operands.get(0))
              + " and "
              + Quote.name(stranger)
              + " do not; --paths allows that");
    }
    // If there is nothing to list, the messages do best to name whole paths.
    return areAllMissing(posix, operands)
        ? new Subject(Kind.NAMES, ".")
        : new Subject(Kind.SIBLINGS, PathText.parent(operands.get(0)));
  }

  private static @Nullable String firstWithOtherParent(Posix posix, List<String> operands) {
    String first = PathText.parent(operands.get(0));
    String known = first;
    for (String operand : operands) {
      String parent = PathText.parent(operand);
      if (!parent.equals(first) && !parent.equals(known)) {
        if (!posix.stat(parent).isSameFile(posix.stat(first))) {
          return operand;
        }
        known = parent;
      }
    }
    return null;
  }

  private static boolean areAllMissing(Posix posix, List<String> operands) {
    for (String operand : operands) {
      int result = posix.lstat(PathText.withoutTrailingSlashes(operand)).result();
      if (result != Errno.NO_SUCH_FILE && result != Errno.NOT_A_DIRECTORY) {
        return false;
      }
    }
    return true;
  }
}
