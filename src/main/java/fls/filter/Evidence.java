package fls.filter;

import fls.posix.Status;
import org.jspecify.annotations.Nullable;

/**
 * What decides a letter.
 *
 * @param argument the file type or the access question, for those two sources
 * @param test what must hold of the file's status, for that source
 */
public record Evidence(Source source, int argument, @Nullable StatusTest test) {
  /** Where the answer comes from. Only OWN_TYPE does not follow a link. */
  public enum Source {
    OWN_TYPE,
    TYPE,
    STATUS,
    ACCESS,
    /** The size of a regular file, or the entries of a directory. */
    EMPTINESS
  }

  /** A test of what stat said. */
  public interface StatusTest {
    boolean holds(Status file, Caller me);
  }

  static final Evidence OWN_TYPE = new Evidence(Source.OWN_TYPE, 0, null);
  static final Evidence EMPTINESS = new Evidence(Source.EMPTINESS, 0, null);

  static Evidence type(int fileType) {
    return new Evidence(Source.TYPE, fileType, null);
  }

  static Evidence status(StatusTest test) {
    return new Evidence(Source.STATUS, 0, test);
  }

  static Evidence access(int question) {
    return new Evidence(Source.ACCESS, question, null);
  }
}
