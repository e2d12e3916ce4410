package fls.filter;

import fls.system.Status;
import java.util.ArrayList;
import java.util.List;

/** A file test that takes a value. One stat decides all the conditions of a filter. */
public interface Condition {
  boolean holds(Status file, Caller caller);

  String inWords();

  /** A term for bash's [[ ]] that tests the name in $f. */
  String inBash(Explanation.Stat stat);

  /** The answer for a name that stat cannot find. */
  default boolean holdsWithoutStatus() {
    return false;
  }

  /** Whether it looks at the link itself when broken links are wanted. */
  default boolean appliesToBrokenLink() {
    return false;
  }

  default boolean readsAccessTime() {
    return false;
  }

  /** Conditions of one kind, of which one is enough. */
  record AnyOf(List<Condition> choices) implements Condition {
    @Override
    public boolean holds(Status file, Caller caller) {
      for (int i = 0; i < choices.size(); i++) {
        if (choices.get(i).holds(file, caller)) {
          return true;
        }
      }
      return false;
    }

    @Override
    public boolean appliesToBrokenLink() {
      return choices.get(0).appliesToBrokenLink();
    }

    @Override
    public String inWords() {
      List<String> terms = new ArrayList<>();
      choices.forEach(choice -> terms.add(choice.inWords()));
      return Explanation.anyOf(terms, false, true);
    }

    @Override
    public String inBash(Explanation.Stat stat) {
      List<String> terms = new ArrayList<>();
      choices.forEach(choice -> terms.add(choice.inBash(stat)));
      return Explanation.anyOf(terms, true, true);
    }
  }

  /** Bash's -nt or -ot, against the time that a file had when it was named. */
  record NewerOrOlder(boolean isNewer, Timestamp modified, String quotedName) implements Condition {
    public NewerOrOlder(boolean isNewer, Status file, String quotedName) {
      this(isNewer, Timestamp.of(file, Status.Time.MODIFIED), quotedName);
    }

    @Override
    public boolean holds(Status file, Caller caller) {
      int order = caller.compareAsBash(file, modified);
      return isNewer ? order > 0 : order < 0;
    }

    /** Bash takes a name that it cannot stat for older than any file. */
    @Override
    public boolean holdsWithoutStatus() {
      return !isNewer;
    }

    @Override
    public String inWords() {
      return (isNewer ? "newer than " : "older than ") + quotedName;
    }

    @Override
    public String inBash(Explanation.Stat stat) {
      return (isNewer ? "$f -nt " : "$f -ot ") + quotedName;
    }
  }

  /** Bash's -ef. */
  record SameFile(long device, long inode, String quotedName) implements Condition {
    public SameFile(Status file, String quotedName) {
      this(file.device(), file.inode(), quotedName);
    }

    @Override
    public boolean holds(Status file, Caller caller) {
      return file.device() == device && file.inode() == inode;
    }

    @Override
    public String inWords() {
      return "the same file as " + quotedName;
    }

    @Override
    public String inBash(Explanation.Stat stat) {
      return "$f -ef " + quotedName;
    }
  }

  /** The time of the last change or the last read is at or after a limit, or else before it. */
  record TimeLimit(Status.Time time, boolean isSince, Value limit) implements Condition {
    /** A limit, and how it is explained. In bash it is a number of seconds or of nanoseconds. */
    public record Value(Timestamp time, String inWords, String inBash, boolean inNanoseconds) {}

    @Override
    public boolean holds(Status file, Caller caller) {
      return limit.time.compareWith(file, time) >= 0 == isSince;
    }

    @Override
    public boolean appliesToBrokenLink() {
      return true;
    }

    @Override
    public boolean readsAccessTime() {
      return time == Status.Time.ACCESSED;
    }

    @Override
    public String inWords() {
      return (readsAccessTime() ? "read" : "modified")
          + (isSince ? " since " : " before ")
          + limit.inWords;
    }

    @Override
    public String inBash(Explanation.Stat stat) {
      String gnu = readsAccessTime() ? "X" : "Y";
      String bsd = readsAccessTime() ? "a" : "m";
      String actual =
          limit.inNanoseconds
              ? "$(" + stat.command("%.9" + gnu, "%.9F" + bsd) + " | tr -d .)"
              : stat.field("%" + gnu, "%" + bsd);
      return stat.ifFound(actual + (isSince ? " -ge " : " -lt ") + limit.inBash);
    }
  }

  /** The size is above a limit, or else below it. */
  record SizeLimit(boolean isLarger, long bytes) implements Condition {
    @Override
    public boolean holds(Status file, Caller caller) {
      return isLarger ? file.size() > bytes : file.size() < bytes;
    }

    @Override
    public String inWords() {
      return (isLarger ? "larger than " : "smaller than ")
          + bytes
          + (bytes == 1 ? " byte" : " bytes");
    }

    @Override
    public String inBash(Explanation.Stat stat) {
      return stat.ifFound(stat.field("%s", "%z") + (isLarger ? " -gt " : " -lt ") + bytes);
    }
  }
}
