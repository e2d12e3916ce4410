/* Starts other programs, in place of this one or as children. */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "internal.h"

static char **split(const char *words, int32_t count) {
  char **argv = calloc((size_t)count + 1, sizeof *argv);
  for (int32_t i = 0; argv != NULL && i < count; i++) {
    argv[i] = (char *)words;
    words += strlen(words) + 1;
  }
  return argv;
}

int32_t fls_execve(const char *path, const char *words, int32_t count) {
  char **argv = split(words, count);
  int error = argv == NULL ? ENOMEM : fls_exec_as_caller(path, argv);
  free(argv);
  return -error;
}

static _Noreturn void become(const char *path, char **argv, const int32_t *streams, int report) {
  for (int fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++) {
    if (streams[fd] != fd) {
      dup2(streams[fd], fd);
    }
  }
  int error = fls_exec_as_caller(path, argv);
  fls_write(report, (char *)&error, sizeof error);
  _exit(EXIT_FAILURE);
}

/* fork, because posix_spawn cannot ignore a signal in the child again. */
int32_t fls_spawn(const char *path, const char *words, int32_t count, const int32_t *streams,
                  bool takes_keyboard) {
  fls_remember_caller();
  char **argv = split(words, count);
  int32_t report[2];
  int32_t result = argv == NULL ? -ENOMEM : fls_pipe(report);
  if (result == 0) {
    result = fls_fork_child(takes_keyboard);
    if (result == 0) {
      become(path, argv, streams, report[1]);
    }
    close(report[1]);
    int error;
    if (result > 0 && fls_read(report[0], (char *)&error, sizeof error) == sizeof error) {
      fls_waitpid(result);
      result = -error;
    }
    close(report[0]);
  }
  free(argv);
  return result;
}
