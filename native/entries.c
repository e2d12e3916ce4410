/* A handle on an open directory. Other threads can open, read and close it while Java works on. */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "internal.h"

struct directory {
  struct work work; /* First, so that a step can find the rest. */
  bool is_busy, is_offered;

  int parent;
  int32_t flags;
  int64_t local_device;
  int open_result;
  int64_t status[FLS_STATUS_FIELDS];
  struct cursor cursor;

  char *buffer;
  int32_t capacity, filled;
  char path[];
};

static struct directory *of(int64_t handle) { return (struct directory *)(uintptr_t)handle; }

static bool open_step(struct work *work);

static void start(struct directory *directory, bool (*step)(struct work *), int32_t threads) {
  bool looks_up = step == open_step && directory->path[0] != '/';
  directory->work = (struct work){
      .step = step, .directory = looks_up ? directory->parent : -1, .most_workers = 1};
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
         !(directory->flags & FLS_READ_ONCE);
}

static bool open_step(struct work *work) {
  struct directory *directory = (struct directory *)work;
  directory->open_result = fls_open_cursor(&directory->cursor, directory->parent, directory->path,
                                           directory->flags & FLS_NO_FOLLOW);
  if (directory->open_result == 0) {
    /* The way to its "." is open only if the directory can be entered. */
    fls_read_status(FLS_CACHED, directory->cursor.fd, ".", directory->status);
    if (directory->status[FLS_STATUS_RESULT] == 0 && directory->flags & FLS_READ_ONCE) {
      if (directory->status[FLS_STATUS_DEVICE] == directory->local_device) {
        directory->flags &= ~FLS_READ_ONCE;
      }
      while (read_step(work)) {
      }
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

int64_t fls_start_opening(int32_t parent, const char *path, int32_t flags, int32_t capacity,
                          int64_t local_device, int32_t threads) {
  struct directory *directory = calloc(1, sizeof *directory + strlen(path) + 1);
  if (directory == NULL) {
    return -ENOMEM;
  }
  directory->parent = fls_at(parent);
  directory->flags = flags;
  directory->capacity = capacity;
  directory->local_device = local_device;
  strcpy(directory->path, path);
  start(directory, open_step, threads);
  return (int64_t)(uintptr_t)directory;
}

void fls_start_reading(int64_t handle, int32_t flags, int32_t capacity, int64_t from, int64_t end,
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
    start(directory, read_step, threads);
  }
}

void fls_start_closing(int64_t handle, int32_t threads) {
  start(when_idle(handle), close_step, threads);
}

int64_t fls_directory_fact(int64_t handle, int32_t which) {
  const struct directory *directory = when_idle(handle);
  const struct cursor *cursor = &directory->cursor;
  switch (which) {
    case FLS_DESCRIPTOR: return directory->open_result < 0 ? directory->open_result : cursor->fd;
    case FLS_BYTES_READ: return cursor->error ? -cursor->error : directory->filled;
    case FLS_POSITION:
      return cursor->done ? FLS_AT_END : cursor->position < 0 ? 0 : cursor->position;
    case FLS_END_POSITION: return lseek(cursor->fd, 0, SEEK_END);
    default: return directory->status[which];
  }
}

const char *fls_entries(int64_t handle) { return of(handle)->buffer; }

void fls_release_directory(int64_t handle) {
  struct directory *directory = when_idle(handle);
  close_step(&directory->work);
  free(directory->buffer);
  free(directory);
}
