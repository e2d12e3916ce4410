/* What the C files need from each other. Java sees none of it. */
#pragma once

#include <errno.h>
#include <fcntl.h>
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

/* The same for a call to storage, which may answer EINTR for ever. */
#define FLS_RETRY_BRIEFLY(result, call)                                                            \
  for (int tries = 1; ((result) = (call)) < 0 && errno == EINTR && tries < FLS_MOST_TRIES;         \
       tries++) {                                                                                  \
  }

static inline int32_t fls_or_errno(int64_t result) { return result < 0 ? -errno : (int32_t)result; }

static inline int fls_at(int32_t directory) {
  return directory == FLS_CURRENT_DIRECTORY ? AT_FDCWD : directory;
}

/* caller.c */
extern char **fls_arguments;
extern char **fls_environment;
void fls_start(char **arguments, char **environment);
void fls_remember_caller(void);
bool fls_is_own_descriptor(int fd);
int fls_exec_as_caller(const char *path, char **argv);

/* pool.c */
struct work {
  bool (*step)(struct work *work); /* Returns whether there is more to do. */
  int directory;                   /* Where it looks up names, or -1. */
  int32_t most_workers;
  int32_t workers;
  bool exhausted;
  struct work *next;
};
void fls_offer(struct work *work, bool is_awaited, int32_t threads);
void fls_complete(struct work *work);

/* facts.c */
int64_t fls_microseconds(void);

/* directory.c */
struct cursor {
  int fd;
  void *stream;     /* The DIR of readdir. */
  int64_t position; /* Of the next entry. */
  int64_t end;      /* The position to stop before, or 0. */
  bool done;
  int error;
};
int fls_open_cursor(struct cursor *cursor, int parent, const char *path, bool refuses_links);
bool fls_read_more(struct cursor *cursor, char *buffer, int32_t capacity, int32_t *filled);
void fls_close_cursor(struct cursor *cursor);
int64_t fls_is_empty(int directory, const char *name);

/* inspect.c */
void fls_read_status(int32_t flags, int directory, const char *name, int64_t *out);

/* locale.c */
int64_t fls_collation_key(const char *name);
int64_t fls_first_character(int64_t packed_bytes);
int64_t fls_character_classes(int64_t character);
int64_t fls_lower_case(int64_t character);
