/* Preloaded, it lets other work have the processor in every statx, as a busy machine may. */
#include <sched.h>
#include <stdatomic.h>
#include <sys/syscall.h>
#include <unistd.h>

int statx(int directory, const char *path, int flags, unsigned wanted, void *status) {
  /* So that the test sees that this ran. */
  static atomic_flag has_spoken = ATOMIC_FLAG_INIT;
  if (!atomic_flag_test_and_set(&has_spoken) && write(STDOUT_FILENO, "yielding\n", 9) < 0) {
    return -1;
  }
  sched_yield();
  return (int)syscall(SYS_statx, directory, path, flags, wanted, status);
}
