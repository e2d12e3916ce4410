package fls.plan;

import fls.output.Output;
import fls.scan.Report;
import fls.scan.Scan;
import fls.scan.Search;

/**
 * A scan that is ready to run, and the output that takes its matches. Their names hold in the
 * current directory.
 */
public record Plan(Scan scan, Search search, Output output, Report report) {}
