package fls.system;

/** A date and a time of day in the caller's zone. January is month 1. */
public record LocalTime(int year, int month, int day, int hour, int minute, int second) {}
