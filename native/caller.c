/* Keeps the state that the caller gave this process, and hands exactly that state to ls. */
#include <fcntl.h>
#include <pthread.h>
#include <signal.h>
#include <unistd.h>

#include "internal.h"

#ifdef __linux__
#include <sys/syscall.h>

/* Raw calls, because libc hides two signals that it changes when a thread starts. */
enum { LAST_SIGNAL = 64, MASK_BYTES = LAST_SIGNAL / 8 };
typedef struct {
  void (*handler)(int);
  long rest[7];
} action;

static void swap_action(int number, const action *next, action *previous) {
  syscall(SYS_rt_sigaction, number, next, previous, MASK_BYTES);
}

static void swap_mask(const sigset_t *next, sigset_t *previous) {
  syscall(SYS_rt_sigprocmask, SIG_SETMASK, next, previous, MASK_BYTES);
}

static bool ignores(const action *saved) { return saved->handler == SIG_IGN; }
#else
enum { LAST_SIGNAL = NSIG - 1 };
typedef struct sigaction action;

static void swap_action(int number, const action *next, action *previous) {
  sigaction(number, next, previous);
}

static void swap_mask(const sigset_t *next, sigset_t *previous) {
  pthread_sigmask(SIG_SETMASK, next, previous);
}

static bool ignores(const action *saved) { return saved->sa_handler == SIG_IGN; }
#endif

/* A new descriptor gets the lowest free number, so whatever a JVM leaks is among these. */
enum { WATCHED_DESCRIPTORS = 64 };

static char **callers_arguments, **callers_environment;

static struct {
  bool remembered;
  action actions[LAST_SIGNAL + 1];
  sigset_t mask;
  int free_descriptors[WATCHED_DESCRIPTORS];
} caller;

static bool is_free(int fd) { return fcntl(fd, F_GETFD) < 0; }

void fls_start(char **arguments, char **environment) {
  callers_arguments = arguments;
  callers_environment = environment;
  /*
   * No file of ours may take the number of a closed stream, so /dev/null does. It is opened in the
   * wrong direction, so that using the stream still fails with EBADF.
   */
  for (int fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++) {
    if (is_free(fd)) {
      (void)open("/dev/null", (fd == STDIN_FILENO ? O_WRONLY : O_RDONLY) | O_CLOEXEC);
    }
  }
}

static int32_t copy_strings(char **strings, char *out, int32_t size) {
  int32_t used = 0;
  for (; strings != NULL && *strings != NULL; strings++) {
    used = fls_append(out, size, used, *strings);
  }
  return used;
}

int32_t fls_argv(char *out, int32_t size) { return copy_strings(callers_arguments, out, size); }

int32_t fls_environ(char *out, int32_t size) {
  return copy_strings(callers_environment, out, size);
}

static void remember(void) {
  for (int number = 1; number <= LAST_SIGNAL; number++) {
    swap_action(number, NULL, &caller.actions[number]);
  }
  swap_mask(NULL, &caller.mask);
  for (int fd = STDERR_FILENO + 1, found = 0; found < WATCHED_DESCRIPTORS; fd++) {
    if (is_free(fd)) {
      caller.free_descriptors[found++] = fd;
    }
  }
  caller.remembered = true;
}

/* Called before anything disturbs the state: a JVM, a thread or a child. Most runs have none. */
void fls_remember_caller(void) {
  static pthread_once_t once = PTHREAD_ONCE_INIT;
  pthread_once(&once, remember);
}

/* Whether the caller did not hand it over. What came through an exec cannot be marked to close. */
bool fls_is_own_descriptor(int32_t fd) {
  if (callers_arguments == NULL) {
    return false; /* As a library, fls has no caller. */
  }
  for (int i = 0; caller.remembered && i < WATCHED_DESCRIPTORS; i++) {
    if (caller.free_descriptors[i] == fd) {
      return true;
    }
  }
  return fcntl(fd, F_GETFD) != 0;
}

/* exec resets handled signals by itself, so only those the caller ignored need setting. */
static void swap_ignored(const action *next, action *previous) {
  for (int number = 1; number <= LAST_SIGNAL; number++) {
    if (ignores(&caller.actions[number])) {
      swap_action(number, &next[number], previous ? &previous[number] : NULL);
    }
  }
}

/* Returns only on failure, with errno's value and our own signals back in place. */
int fls_exec_as_caller(const char *path, char **argv) {
  if (!caller.remembered) {
    execve(path, argv, callers_environment);
    return errno;
  }
  action our_actions[LAST_SIGNAL + 1];
  sigset_t our_mask;
  for (int i = 0; i < WATCHED_DESCRIPTORS; i++) {
    fcntl(caller.free_descriptors[i], F_SETFD, FD_CLOEXEC);
  }
  swap_ignored(caller.actions, our_actions);
  swap_mask(&caller.mask, &our_mask);
  execve(path, argv, callers_environment);
  int error = errno;
  swap_mask(&our_mask, NULL);
  swap_ignored(our_actions, NULL);
  return error;
}
