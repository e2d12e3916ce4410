package fls.system;

/**
 * Some of a batch's calls, and how they are to be made.
 *
 * @param from the index of the first name
 * @param to the index after the last
 * @param threads how many calls may be in flight. Fewer are if threads cannot be had
 * @param waits whether the calls are expected to wait. Then each thread takes one name at a time
 * @param microseconds when to stop taking further names
 */
public record Stretch(int from, int to, int threads, boolean waits, int microseconds) {}
