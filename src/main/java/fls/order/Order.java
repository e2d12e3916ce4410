package fls.order;

import fls.names.FileType;
import fls.names.Names;
import fls.system.Status;
import java.util.ArrayList;
import java.util.List;

/**
 * An order of names. Time and size put the newest and the largest first.
 *
 * @param time the time that {@link Key#TIME} goes by
 */
public record Order(Key key, Status.Time time, Links links, List<Rule> rules) {
  /** What is compared first. */
  public enum Key {
    NONE,
    NAME,
    TIME,
    SIZE,
    EXTENSION,
    VERSION,
    /** One that only ls has a rule for. Nothing is sorted by it here. */
    UNKNOWN
  }

  /** Which links are sorted as their targets. */
  public enum Links {
    NONE,
    TO_DIRECTORIES,
    ALL
  }

  /** A refinement. Without any, ties go by the bytes of the names. */
  public enum Rule {
    REVERSE,
    DIRECTORIES_FIRST,
    BY_LOCALE,
    /** Paths are compared without their directories. */
    BY_LAST_COMPONENT
  }

  public static final Order BY_BYTES =
      new Order(Key.NAME, Status.Time.MODIFIED, Links.NONE, List.of());

  /** Whether it goes by a time or a size, which a match then carries as its key. */
  public boolean hasKeys() {
    return key == Key.TIME || key == Key.SIZE;
  }

  /** Whether the names alone do not tell it. */
  public boolean needsStatus() {
    return hasKeys() || key != Key.NONE && has(Rule.DIRECTORIES_FIRST);
  }

  /** Whether it matters what a link leads to. */
  public boolean needsTargets() {
    return needsStatus() && (links != Links.NONE || has(Rule.DIRECTORIES_FIRST));
  }

  /** Whether a link is sorted by the status of its target, and not by its own. */
  public boolean follows(int targetType) {
    return links == Links.ALL || links == Links.TO_DIRECTORIES && targetType == FileType.DIRECTORY;
  }

  public long keyOf(Status file) {
    return key == Key.SIZE ? file.size() : file.seconds(time);
  }

  public int nanosecondsOf(Status file) {
    return key == Key.SIZE ? 0 : file.nanoseconds(time);
  }

  /** Negative if a size or time comes before that of a name, and 0 if they tie. */
  public int compare(long other, int nanoseconds, Names names, int index) {
    int larger = Long.compare(other, names.key(index));
    if (larger == 0) {
      larger = nanoseconds - names.nanoseconds(index);
    }
    return has(Rule.REVERSE) ? larger : -larger;
  }

  public int compare(Names names, int left, int right) {
    return compare(names.key(left), names.nanoseconds(left), names, right);
  }

  /** Whether it compares names by the locale, at least for ties. */
  public boolean usesLocale() {
    return has(Rule.BY_LOCALE) && key != Key.NONE && key != Key.VERSION;
  }

  public Order with(Rule rule) {
    List<Rule> more = new ArrayList<>(rules);
    more.add(rule);
    return new Order(key, time, links, more);
  }

  public Order without(Rule rule) {
    List<Rule> fewer = new ArrayList<>(rules);
    fewer.remove(rule);
    return new Order(key, time, links, fewer);
  }

  public boolean has(Rule rule) {
    return rules.contains(rule);
  }
}
