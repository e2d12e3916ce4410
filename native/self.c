/* The ids, limits and resources of this process. */
#include <sys/resource.h>
#include <unistd.h>

#include "internal.h"

int64_t fls_getuid(void) { return getuid(); }

int64_t fls_getgid(void) { return getgid(); }

int64_t fls_geteuid(void) { return geteuid(); }

int64_t fls_getegid(void) { return getegid(); }

int64_t fls_sysconf(int32_t name) {
  static const int names[] = {
      [FLS_SC_ARG_MAX] = _SC_ARG_MAX, [FLS_SC_NPROCESSORS_ONLN] = _SC_NPROCESSORS_ONLN};
  return sysconf(names[name]);
}

int64_t fls_getrlimit(int32_t resource) {
  static const int resources[] = {
      [FLS_RLIMIT_STACK] = RLIMIT_STACK, [FLS_RLIMIT_NOFILE] = RLIMIT_NOFILE};
  struct rlimit limit;
  bool is_set = getrlimit(resources[resource], &limit) == 0 && limit.rlim_cur < INT64_MAX;
  return is_set ? (int64_t)limit.rlim_cur : INT64_MAX;
}

#ifdef __linux__
#include <linux/capability.h>
#include <sched.h>
#include <sys/syscall.h>

enum { WHOSE_USAGE = RUSAGE_THREAD };

bool fls_is_linux(void) { return true; }

int32_t fls_capget(int32_t *sets) {
  struct __user_cap_header_struct header = {_LINUX_CAPABILITY_VERSION_3, 0};
  struct __user_cap_data_struct all[_LINUX_CAPABILITY_U32S_3];
  if (syscall(SYS_capget, &header, all) < 0) {
    return -errno;
  }
  sets[0] = (int32_t)all[0].effective;
  sets[1] = (int32_t)all[0].permitted;
  return 0;
}

int32_t fls_sched_getaffinity(void) {
  cpu_set_t allowed;
  return sched_getaffinity(0, sizeof allowed, &allowed) == 0 ? CPU_COUNT(&allowed) : -errno;
}
#else
/* macOS counts the sleeps in which file systems wait, and not those of threads that lack work. */
enum { WHOSE_USAGE = RUSAGE_SELF };

bool fls_is_linux(void) { return false; }

int32_t fls_capget(int32_t *sets) { return sets[0] = sets[1] = 0; }

int32_t fls_sched_getaffinity(void) { return -ENOSYS; }
#endif

int64_t fls_getrusage(void) {
  struct rusage usage;
  return getrusage((int)WHOSE_USAGE, &usage) == 0 ? usage.ru_nvcsw : -errno;
}
