/* Preloaded, it lets other work have the processor in every statx, as a busy machine may. */
#include <sched.h>
#include <sys/syscall.h>
#include <unistd.h>

int statx(int directory, const char *path, int flags, unsigned wanted, void *status) {
  sched_yield();
  return (int)syscall(SYS_statx, directory, path, flags, wanted, status);
}
