/* Starts other programs, in place of this one or as children. */
#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "children.h"
#include "internal.h"

/* Old seccomp profiles answer EPERM to faccessat2, which libc tries for any faccessat. */
int32_t fls_may_run(const char *path) {
  int result;
  FLS_RETRY(result, faccessat(AT_FDCWD, path, X_OK, AT_EACCESS));
  return fls_or_errno(result < 0 && errno == EPERM ? access(path, X_OK) : result);
}

static char **split(char *words, int32_t count) {
  char **argv = calloc((size_t)count + 1, sizeof *argv);
  for (int32_t i = 0; argv != NULL && i < count; i++) {
    argv[i] = words;
    words += strlen(words) + 1;
  }
  return argv;
}

int32_t fls_exec(const char *path, char *words, int32_t count) {
  char **argv = split(words, count);
  int error = argv == NULL ? ENOMEM : fls_exec_as_caller(path, argv);
  free(argv);
  return -error;
}

static _Noreturn void become(const char *path, char **argv, const int32_t *streams, int report) {
  for (int fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++) {
    if (streams[fd] < 0) {
      close(fd); /* The file then takes this number, and needs no free one. */
      (void)open("/dev/null", O_RDWR);
    } else if (streams[fd] != fd) {
      dup2(streams[fd], fd);
    }
  }
  int error = fls_exec_as_caller(path, argv);
  fls_write(report, (char *)&error, 0, sizeof error);
  _exit(EXIT_FAILURE);
}

/* fork, because posix_spawn cannot ignore a signal in the child again. */
int32_t fls_spawn(const char *path, char *words, int32_t count, const int32_t *streams) {
  fls_remember_caller();
  char **argv = split(words, count);
  int32_t report[2];
  int32_t result = argv == NULL ? -ENOMEM : fls_pipe(report);
  if (result == 0) {
    result = fls_fork_child(streams[STDIN_FILENO] != STDIN_FILENO); /* Only a pager is fed. */
    if (result == 0) {
      become(path, argv, streams, report[1]);
    }
    close(report[1]);
    int error;
    if (result > 0 && fls_read(report[0], (char *)&error, 0, sizeof error) == sizeof error) {
      fls_await(result);
      result = -error;
    }
    close(report[0]);
  }
  free(argv);
  return result;
}

int32_t fls_poll(const int32_t *descriptors, int32_t count, int32_t milliseconds) {
  enum { MOST_DESCRIPTORS = 31 };
  struct pollfd watched[MOST_DESCRIPTORS];
  if (count > MOST_DESCRIPTORS) {
    return -EINVAL;
  }
  for (int i = 0; i < count; i++) {
    watched[i] = (struct pollfd){descriptors[i], POLLIN, 0};
  }
  int result;
  FLS_RETRY(result, poll(watched, (nfds_t)count, milliseconds));
  int32_t ready = 0;
  for (int i = 0; i < count; i++) {
    ready |= (watched[i].revents != 0) << i;
  }
  return result < 0 ? -errno : ready;
}
