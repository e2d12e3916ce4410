/* Clocks, and the caller's time zone. */
#include <time.h>

#include "internal.h"

int64_t fls_clock_gettime(int32_t clock) {
  static const clockid_t clocks[] = {[FLS_CLOCK_REALTIME] = CLOCK_REALTIME,
                                     [FLS_CLOCK_MONOTONIC] = CLOCK_MONOTONIC,
                                     [FLS_CLOCK_THREAD_CPUTIME_ID] = CLOCK_THREAD_CPUTIME_ID};
  struct timespec now = {0};
  clock_gettime(clocks[clock], &now);
  return (int64_t)now.tv_sec * 1000000000 + now.tv_nsec;
}

int64_t fls_microseconds(void) { return fls_clock_gettime(FLS_CLOCK_MONOTONIC) / 1000; }

int64_t fls_mktime(int32_t year, int32_t month, int32_t day, int32_t hour, int32_t minute,
                   int32_t second) {
  return mktime(&(struct tm){.tm_year = year - 1900,
                             .tm_mon = month - 1,
                             .tm_mday = day,
                             .tm_hour = hour,
                             .tm_min = minute,
                             .tm_sec = second,
                             .tm_isdst = -1});
}

int32_t fls_localtime(int64_t seconds, int32_t *fields) {
  struct tm time;
  tzset();
  if (localtime_r(&(time_t){seconds}, &time) == NULL || time.tm_year > INT32_MAX - 1900) {
    return -EOVERFLOW;
  }
  *fields++ = time.tm_year + 1900;
  *fields++ = time.tm_mon + 1;
  *fields++ = time.tm_mday;
  *fields++ = time.tm_hour;
  *fields++ = time.tm_min;
  *fields = time.tm_sec;
  return 0;
}
