/* What the C files need from each other. Java sees none of it. */
#pragma once

#include <errno.h>
#include <pthread.h>
#include <stdbool.h>

#include "fls.h"

/* FLS_PORTABLE selects the code that macOS runs, so that Linux can test it. */
#if defined(__linux__) && !defined(FLS_PORTABLE)
#define FLS_GETDENTS 1
#endif

/* Repeats a call that a signal interrupted. */
#define FLS_RETRY(result, call)                                                                    \
  do {                                                                                             \
    (result) = (call);                                                                             \
  } while ((result) < 0 && errno == EINTR)

static inline int32_t fls_or_errno(int64_t result) { return result < 0 ? -errno : (int32_t)result; }

/* caller.c */
extern char **fls_arguments;
extern char **fls_environment;
void fls_start(char **arguments, char **environment);
void fls_remember_caller(void);
int fls_exec_as_caller(const char *path, char **argv);

/* parallel.c */
bool fls_start_thread(pthread_t *thread, void *(*run)(void *), void *argument);
typedef void fls_task(void *context, int32_t index);
void fls_parallel(fls_task *task, void *context, int32_t count, int32_t threads);

/* directory.c */
struct cursor {
  int fd;
  void *stream;     /* The DIR of readdir. */
  int64_t position; /* Of the next entry. */
  int64_t end;      /* The position to stop before, or 0. */
  bool done;
  int error;
};
int fls_open_cursor(struct cursor *cursor, int parent, const char *name, int64_t position);
int32_t fls_fill(struct cursor *cursor, char *buffer, int32_t capacity);
void fls_close_cursor(struct cursor *cursor);
int64_t fls_is_empty(int directory, const char *name);
bool fls_has_hashed_positions(int directory);

/* locale.c */
int64_t fls_collation_key(const char *name);
