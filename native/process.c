/* Starts other programs, in place of this one or as children. */
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "internal.h"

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
    if (streams[fd] != fd) {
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
  signal(SIGCHLD, SIG_DFL); /* While it is ignored, a child's status is lost. */
  char **argv = split(words, count);
  int32_t report[2];
  int32_t result = argv == NULL ? -ENOMEM : fls_pipe(report);
  if (result == 0) {
    result = fls_or_errno(fork());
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

void fls_raise(int32_t signal_number) {
  signal(signal_number, SIG_DFL);
  raise(signal_number);
}

static volatile sig_atomic_t awaited;

static void end_both(int signal_number) {
  kill(awaited, signal_number);
  fls_raise(signal_number);
}

/* The child stands in for this process, so a signal that ends the one must end the other. */
int32_t fls_await(int32_t pid) {
  static const int endings[] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM};
  enum { ENDINGS = sizeof endings / sizeof *endings };
  struct sigaction forward = {.sa_handler = end_both}, previous[ENDINGS];
  awaited = pid;
  for (int i = 0; i < ENDINGS; i++) {
    sigaction(endings[i], NULL, &previous[i]);
    if (previous[i].sa_handler != SIG_IGN) {
      sigaction(endings[i], &forward, NULL);
    }
  }
  int status, result;
  FLS_RETRY(result, waitpid(pid, &status, 0));
  for (int i = 0; i < ENDINGS; i++) {
    sigaction(endings[i], &previous[i], NULL);
  }
  if (result < 0) {
    return EXIT_FAILURE;
  }
  return WIFSIGNALED(status) ? -WTERMSIG(status) : WEXITSTATUS(status);
}
