/* A handle on an open directory. Other threads can open, read and close it while Java works on. */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "internal.h"

struct directory {
  struct work work; /* First, so that a step can find the rest. */
  bool is_busy, is_offered;

  int32_t parent;
  int32_t flags;
  int open_result;
  int64_t status[FLS_STATUS_FIELDS];
  struct cursor cursor;

  char *buffer;
  int32_t capacity, filled;
  char name[];
};

static struct directory *of(int64_t handle) { return (struct directory *)(uintptr_t)handle; }

static void start(struct directory *directory, bool (*step)(struct work *), int32_t searched,
                  int32_t threads) {
  directory->work = (struct work){.step = step, .directory = searched, .most_workers = 1};
  directory->is_busy = true;
  directory->is_offered = threads > 1;
  if (directory->is_offered) {
    fls_offer(&directory->work, false, threads);
  }
}

static struct directory *when_idle(int64_t handle) {
  struct directory *directory = of(handle);
  if (directory->is_busy && directory->is_offered) {
    fls_complete(&directory->work);
  }
  while (directory->is_busy && !directory->is_offered && directory->work.step(&directory->work)) {
  }
  directory->is_busy = false;
  return directory;
}

static bool read_step(struct work *work) {
  struct directory *directory = (struct directory *)work;
  if (directory->buffer == NULL && (directory->buffer = malloc(directory->capacity)) == NULL) {
    directory->cursor.error = ENOMEM;
    return false;
  }
  return fls_read_more(&directory->cursor, directory->buffer, directory->capacity,
                       &directory->filled) &&
         directory->flags & FLS_READ_FULL;
}

static bool open_step(struct work *work) {
  struct directory *directory = (struct directory *)work;
  int64_t end = directory->cursor.end;
  directory->open_result =
      fls_open_cursor(&directory->cursor, directory->parent, directory->name, directory->flags);
  directory->cursor.end = end;
  if (directory->open_result == 0) {
    /* The way to its "." is open only if the directory can be entered. */
    fls_fstatat(directory->cursor.fd, ".", directory->status, FLS_CACHED);
    bool reads = directory->flags & (FLS_READ_ONCE | FLS_READ_FULL);
    while (reads && directory->status[FLS_STATUS_RESULT] == 0 && read_step(work)) {
    }
  }
  return false;
}

static bool close_step(struct work *work) {
  struct directory *directory = (struct directory *)work;
  if (directory->open_result == 0) {
    fls_close_cursor(&directory->cursor);
  }
  directory->open_result = -EBADF;
  return false;
}

int64_t fls_start_opendir(int32_t parent, const char *name, int32_t flags, int32_t capacity,
                          int64_t end, int32_t threads) {
  struct directory *directory = calloc(1, sizeof *directory + strlen(name) + 1);
  if (directory == NULL) {
    return -ENOMEM;
  }
  directory->parent = parent;
  directory->flags = flags;
  directory->capacity = capacity;
  directory->cursor.end = end;
  strcpy(directory->name, name);
  start(directory, open_step, fls_searched(parent, name), threads);
  return (int64_t)(uintptr_t)directory;
}

void fls_start_readdir(int64_t handle, int32_t flags, int32_t capacity, int64_t from, int64_t end,
                       int32_t threads) {
  struct directory *directory = when_idle(handle);
  if (directory->capacity != capacity) {
    free(directory->buffer);
    directory->buffer = NULL;
  }
  directory->flags = flags;
  directory->capacity = capacity;
  directory->filled = 0;
  directory->cursor.end = end;
  if (from != 0 && lseek(directory->cursor.fd, from, SEEK_SET) < 0) {
    directory->cursor.error = errno;
  } else {
    start(directory, read_step, FLS_NO_DIRECTORY, threads);
  }
}

void fls_start_closedir(int64_t handle, int32_t threads) {
  start(when_idle(handle), close_step, FLS_NO_DIRECTORY, threads);
}

int32_t fls_dirfd(int64_t handle) {
  const struct directory *directory = when_idle(handle);
  return directory->open_result < 0 ? directory->open_result : directory->cursor.fd;
}

void fls_dirstat(int64_t handle, int64_t *status) {
  memcpy(status, when_idle(handle)->status, FLS_STATUS_FIELDS * sizeof *status);
}

int32_t fls_bytes_read(int64_t handle) {
  const struct directory *directory = when_idle(handle);
  return directory->cursor.error ? -directory->cursor.error : directory->filled;
}

void fls_copy_entries(int64_t handle, char *buffer, int32_t length) {
  if (length > 0) {
    memcpy(buffer, of(handle)->buffer, (size_t)length);
  }
}

int64_t fls_telldir(int64_t handle) {
  const struct cursor *cursor = &when_idle(handle)->cursor;
  return cursor->done ? FLS_AT_END : cursor->position < 0 ? 0 : cursor->position;
}

void fls_closedir(int64_t handle) {
  struct directory *directory = when_idle(handle);
  close_step(&directory->work);
  free(directory->buffer);
  free(directory);
}
