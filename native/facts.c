/* Numbers and texts that describe this process. */
#include <limits.h>
#include <poll.h>
#include <string.h>
#include <sys/resource.h>
#include <time.h>
#include <unistd.h>

#include "internal.h"

#ifdef __linux__
#include <linux/capability.h>
#include <sched.h>
#include <sys/syscall.h>

enum { IS_LINUX = 1 };

static int64_t capabilities(bool effective) {
  struct __user_cap_header_struct header = {_LINUX_CAPABILITY_VERSION_3, 0};
  struct __user_cap_data_struct sets[_LINUX_CAPABILITY_U32S_3];
  if (syscall(SYS_capget, &header, sets) < 0) {
    return -errno;
  }
  return effective ? sets[0].effective : sets[0].permitted;
}

static int64_t processors(void) {
  cpu_set_t allowed;
  return sched_getaffinity(0, sizeof allowed, &allowed) == 0 ? CPU_COUNT(&allowed) : 1;
}

static int64_t sleeps(void) {
  struct rusage usage;
  return getrusage(RUSAGE_THREAD, &usage) == 0 ? usage.ru_nvcsw : -errno;
}
#else
#include <stdlib.h>
#include <sys/mount.h>

enum { IS_LINUX = 0 };

static int64_t capabilities(bool effective) {
  (void)effective;
  return 0;
}

static int64_t processors(void) { return sysconf(_SC_NPROCESSORS_ONLN); }

static int64_t sleeps(void) { return -ENOSYS; }
#endif

static int64_t limit_of(int resource) {
  struct rlimit limit;
  bool known = getrlimit(resource, &limit) == 0 && limit.rlim_cur < INT32_MAX;
  return known ? (int64_t)limit.rlim_cur : INT32_MAX;
}

static int64_t nanoseconds(clockid_t clock) {
  struct timespec now = {0};
  clock_gettime(clock, &now);
  return (int64_t)now.tv_sec * 1000000000 + now.tv_nsec;
}

int64_t fls_microseconds(void) { return nanoseconds(CLOCK_MONOTONIC) / 1000; }

static int64_t idle_microseconds(void) {
  int64_t busy = nanoseconds(CLOCK_THREAD_CPUTIME_ID) / 1000;
  return fls_microseconds() - busy;
}

static int64_t local_time(int64_t digits) {
  int date = (int)(digits / 1000000), clock = (int)(digits % 1000000);
  return mktime(&(struct tm){.tm_year = date / 10000 - 1900,
                             .tm_mon = date / 100 % 100 - 1,
                             .tm_mday = date % 100,
                             .tm_hour = clock / 10000,
                             .tm_min = clock / 100 % 100,
                             .tm_sec = clock % 100,
                             .tm_isdst = -1});
}

static int64_t local_digits(time_t seconds) {
  struct tm time;
  tzset();
  if (localtime_r(&seconds, &time) == NULL || time.tm_year < -1900 || time.tm_year > 9999 - 1900) {
    return -EOVERFLOW;
  }
  int64_t date = (time.tm_year + 1900) * 10000 + (time.tm_mon + 1) * 100 + time.tm_mday;
  return date * 1000000 + time.tm_hour * 10000 + time.tm_min * 100 + time.tm_sec;
}

static bool is_broken(int fd) {
  struct pollfd stream = {fd, POLLOUT, 0};
  return poll(&stream, 1, 0) > 0 && (stream.revents & (POLLERR | POLLHUP));
}

int64_t fls_fact(int32_t which, int64_t about) {
  switch (which) {
    case FLS_REAL_USER: return getuid();
    case FLS_REAL_GROUP: return getgid();
    case FLS_EFFECTIVE_USER: return geteuid();
    case FLS_EFFECTIVE_GROUP: return getegid();
    case FLS_EFFECTIVE_CAPABILITIES: return capabilities(true);
    case FLS_PERMITTED_CAPABILITIES: return capabilities(false);
    case FLS_ARGUMENT_LIMIT: return sysconf(_SC_ARG_MAX);
    case FLS_STACK_LIMIT: return limit_of(RLIMIT_STACK);
    case FLS_DESCRIPTOR_LIMIT: return limit_of(RLIMIT_NOFILE);
    case FLS_PROCESSORS: return processors();
    case FLS_MILLISECONDS: return fls_microseconds() / 1000;
    case FLS_IS_LINUX: return IS_LINUX;
    case FLS_EPOCH_NANOSECONDS: return nanoseconds(CLOCK_REALTIME);
    case FLS_IDLE_MICROSECONDS: return idle_microseconds();
    case FLS_SLEEPS: return sleeps();
    case FLS_IS_TERMINAL: return isatty((int)about);
    case FLS_IS_BROKEN_PIPE: return is_broken((int)about);
    case FLS_IS_OWN_DESCRIPTOR: return fls_is_own_descriptor((int)about);
    case FLS_LOCAL_TIME: return local_time(about);
    case FLS_LOCAL_DIGITS: return local_digits((time_t)about);
    case FLS_FIRST_CHARACTER: return fls_first_character(about);
    case FLS_CHARACTER_CLASSES: return fls_character_classes(about);
    case FLS_LOWER_CASE: return fls_lower_case(about);
    default: return -EINVAL;
  }
}

static int32_t copy_strings(char *const *strings, char *out, int32_t capacity) {
  size_t total = 0;
  for (; strings != NULL && *strings != NULL; strings++) {
    size_t size = strlen(*strings) + 1;
    if (total + size <= (size_t)capacity) {
      memcpy(out + total, *strings, size);
    }
    total += size;
  }
  return (int32_t)total;
}

#ifdef __APPLE__
static int32_t mount_points(char *out, int32_t capacity) {
  int count = getfsstat(NULL, 0, MNT_NOWAIT);
  struct statfs *mounts = count > 0 ? calloc(count, sizeof *mounts) : NULL;
  count = mounts == NULL ? 0 : getfsstat(mounts, count * (int)sizeof *mounts, MNT_NOWAIT);
  int32_t size = 0;
  for (int i = 0; i < count; i++) {
    int32_t used = size < capacity ? size : capacity;
    size += copy_strings((char *[]){mounts[i].f_mntonname, NULL}, out + used, capacity - used);
  }
  free(mounts);
  return size;
}

static int32_t file_system_type(int fd, char *out, int32_t capacity) {
  struct statfs system;
  char *type = fstatfs(fd, &system) == 0 ? system.f_fstypename : NULL;
  return copy_strings((char *[]){type, NULL}, out, capacity);
}
#endif

int32_t fls_text(int32_t which, int32_t number, char *out, int32_t capacity) {
  char path[PATH_MAX];
  switch (which) {
    case FLS_ARGUMENTS: return copy_strings(fls_arguments, out, capacity);
    case FLS_ENVIRONMENT: return copy_strings(fls_environment, out, capacity);
    case FLS_ERROR_TEXT: return copy_strings((char *[]){strerror(number), NULL}, out, capacity);
    case FLS_WORKING_DIRECTORY:
      return copy_strings((char *[]){getcwd(path, sizeof path), NULL}, out, capacity);
#ifdef __APPLE__
    case FLS_MOUNT_POINTS: return mount_points(out, capacity);
    case FLS_FILE_SYSTEM_TYPE: return file_system_type(number, out, capacity);
#endif
    default: return 0;
  }
}
