package fls.plan;

import fls.dialect.LsOptions;
import fls.order.Order;
import fls.scan.Search;
import java.util.List;

/**
 * How a request is to be answered.
 *
 * @param options those of the request, without the ones that must not reach ls
 * @param order the order that they ask for
 * @param rules what the scan must find out, besides the filter
 * @param allowsDotEntries whether -a may add . and ..
 */
public record Plan(
    Subject subject,
    LsOptions options,
    Order order,
    Sorting sorting,
    Printer printer,
    List<Search.Rule> rules,
    boolean allowsDotEntries) {
  /** Who puts the matches in order. */
  public enum Sorting {
    /** Nobody. They go to the printer as they are found. */
    NONE,
    /** fls, which also cuts out the part. */
    BY_FLS,
    /** ls, if they fit one exec. If they do not, a second scan reads their sort keys for fls. */
    BY_LS,
    /** The same, but the scan reads the keys just in case, since it asks about the files anyway. */
    BY_LS_WITH_KEYS
  }

  /** What becomes of the matches. */
  public enum Printer {
    /** There is no scan: ls lists the directory by itself. */
    LS_ALONE,
    /** ls formats them. */
    LS,
    /** fls writes a plain list. */
    LINES,
    /** fls writes them for --print0. */
    NUL_ENDED,
    COUNT,
    /** The exit status tells whether there is one. */
    STATUS
  }
}
