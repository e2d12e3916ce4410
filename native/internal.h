/*
 * What the C files need from each other, besides the calls in fls.h, which the build writes from
 * fls.system.SystemCalls. No two files need each other, even by way of others; .ci/lint checks
 * that.
 */
#pragma once

#include <errno.h>
#include <fcntl.h>
#include <string.h>

#include "fls.h"

/* Repeats a call that a signal interrupted. */
#define FLS_RETRY(result, call)                                                                    \
  do {                                                                                             \
    (result) = (call);                                                                             \
  } while ((result) < 0 && errno == EINTR)

/* The same for a call to storage, which may answer EINTR for ever. */
#define FLS_RETRY_BRIEFLY(result, call)                                                            \
  for (int tries = 1; ((result) = (call)) < 0 && errno == EINTR && tries < FLS_MOST_TRIES;         \
       tries++) {                                                                                  \
  }

static inline int32_t fls_or_errno(int64_t result) { return result < 0 ? -errno : (int32_t)result; }

static inline int fls_at(int32_t directory) {
  return directory == FLS_AT_FDCWD ? AT_FDCWD : directory;
}

/* Adds a string and its NUL to a buffer if they fit. Returns the size that all would take. */
static inline int32_t fls_append(char *out, int32_t size, int32_t used, const char *string) {
  size_t more = strlen(string) + 1;
  if (used + more <= (size_t)size) {
    memcpy(out + used, string, more);
  }
  return used + (int32_t)more;
}

/* time.c */
int64_t fls_microseconds(void);

/* status.c */
int32_t fls_acl_size(const char *path);

/* caller.c */
void fls_start(char **arguments, char **environment);
void fls_remember_caller(void);
int fls_exec_as_caller(const char *path, char **argv);

/* children.c: fork, for a child that is to end when this process does. */
int32_t fls_fork_child(bool takes_keyboard);

/* directory.c */
struct cursor {
  int fd;
  void *stream;     /* The DIR of readdir. */
  int64_t position; /* Of the next entry. */
  int64_t end;      /* The position to stop before, or 0. */
  bool done;
  int error;
};
int fls_open_cursor(struct cursor *cursor, int32_t parent, const char *name, int32_t flags);
bool fls_read_more(struct cursor *cursor, char *buffer, int32_t capacity, int32_t *filled);
void fls_close_cursor(struct cursor *cursor);
int64_t fls_is_empty(int32_t directory, const char *name, int32_t flags);

/* pool.c */
enum { FLS_NO_DIRECTORY = FLS_AT_FDCWD - 1 };
struct work {
  bool (*step)(struct work *work); /* Returns whether there is more to do. */
  int32_t directory;               /* Where it looks up names, or FLS_NO_DIRECTORY. */
  int32_t most_workers;
  int32_t workers;
  bool exhausted;
  struct work *next;
};
void fls_offer(struct work *work, bool is_awaited, int32_t threads);
void fls_complete(struct work *work);

/* The directory in which a path is looked up. */
static inline int32_t fls_searched(int32_t directory, const char *path) {
  return path[0] == '/' ? FLS_NO_DIRECTORY : directory;
}
