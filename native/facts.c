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
#else
enum { IS_LINUX = 0 };

static int64_t capabilities(bool effective) {
  (void)effective;
  return 0;
}

static int64_t processors(void) { return sysconf(_SC_NPROCESSORS_ONLN); }
#endif

static int64_t stack_limit(void) {
  struct rlimit limit;
  bool known = getrlimit(RLIMIT_STACK, &limit) == 0 && limit.rlim_cur < INT32_MAX;
  return known ? (int64_t)limit.rlim_cur : INT32_MAX;
}

static int64_t milliseconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

static bool is_broken(int fd) {
  struct pollfd stream = {fd, POLLOUT, 0};
  return poll(&stream, 1, 0) > 0 && (stream.revents & (POLLERR | POLLHUP));
}

int64_t fls_fact(int32_t which, int32_t fd) {
  switch (which) {
    case FLS_REAL_USER: return getuid();
    case FLS_REAL_GROUP: return getgid();
    case FLS_EFFECTIVE_USER: return geteuid();
    case FLS_EFFECTIVE_GROUP: return getegid();
    case FLS_EFFECTIVE_CAPABILITIES: return capabilities(true);
    case FLS_PERMITTED_CAPABILITIES: return capabilities(false);
    case FLS_ARGUMENT_LIMIT: return sysconf(_SC_ARG_MAX);
    case FLS_STACK_LIMIT: return stack_limit();
    case FLS_PROCESSORS: return processors();
    case FLS_MILLISECONDS: return milliseconds();
    case FLS_IS_LINUX: return IS_LINUX;
    case FLS_IS_TERMINAL: return isatty(fd);
    case FLS_IS_BROKEN_PIPE: return is_broken(fd);
    case FLS_HAS_HASHED_POSITIONS: return fls_has_hashed_positions(fd);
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

int32_t fls_text(int32_t which, int32_t number, char *out, int32_t capacity) {
  char path[PATH_MAX];
  switch (which) {
    case FLS_ARGUMENTS: return copy_strings(fls_arguments, out, capacity);
    case FLS_ENVIRONMENT: return copy_strings(fls_environment, out, capacity);
    case FLS_ERROR_TEXT: return copy_strings((char *[]){strerror(number), NULL}, out, capacity);
    case FLS_WORKING_DIRECTORY:
      return copy_strings((char *[]){getcwd(path, sizeof path), NULL}, out, capacity);
    default: return 0;
  }
}
