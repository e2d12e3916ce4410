package fls.scan;

import fls.names.Sink;

/** Finds the matches among some names, or in some directories. */
public interface Scan {
  void run(Search search, Sink sink, Report report);
}
