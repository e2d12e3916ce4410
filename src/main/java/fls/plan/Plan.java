package fls.plan;

import fls.output.Output;
import fls.scan.Report;

/**
 * A scan that is ready to run, and the output that takes its matches. Their names hold in the
 * current directory.
 */
public record Plan(Runnable scan, Output output, Report report) {}
