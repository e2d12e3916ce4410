package fls.names;

/**
 * The names that are to be listed.
 *
 * @param mayFail whether ls may fail on one of them, such as a missing one
 * @param hadErrors whether something could not be examined, which has been reported
 */
public record Matches(Names names, boolean mayFail, boolean hadErrors) {}
