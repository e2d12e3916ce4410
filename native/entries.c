/* A handle on a directory's entries, which can be read ahead while Java works on the last ones. */
#include <stdlib.h>
#include <string.h>

#include "internal.h"

struct entries {
  struct cursor cursor;
  bool reading;
  pthread_t thread;
  char *buffer;
  int32_t capacity;
  int32_t result;
};

static struct entries *of(int64_t handle) { return (struct entries *)(uintptr_t)handle; }

int64_t fls_open_entries(int32_t directory, int64_t position) {
  struct entries *entries = calloc(1, sizeof *entries);
  int result = entries ? fls_open_cursor(&entries->cursor, directory, ".", position) : -ENOMEM;
  if (result < 0) {
    free(entries);
    return result;
  }
  return (int64_t)(uintptr_t)entries;
}

static void *fill(void *argument) {
  struct entries *entries = argument;
  entries->result = fls_fill(&entries->cursor, entries->buffer, entries->capacity);
  return NULL;
}

/* Without memory or a thread for it, the reading is simply done when it is asked for. */
void fls_read_ahead(int64_t handle, int32_t capacity, int64_t end) {
  struct entries *entries = of(handle);
  entries->cursor.end = end;
  if (entries->buffer == NULL) {
    entries->buffer = malloc((size_t)capacity);
    entries->capacity = capacity;
  }
  entries->reading = entries->buffer != NULL && fls_start_thread(&entries->thread, fill, entries);
}

static bool finish_reading(struct entries *entries) {
  bool was_reading = entries->reading;
  if (was_reading) {
    pthread_join(entries->thread, NULL);
    entries->reading = false;
  }
  return was_reading;
}

int32_t fls_read_entries(int64_t handle, char *buffer, int32_t capacity) {
  struct entries *entries = of(handle);
  if (!finish_reading(entries)) {
    return fls_fill(&entries->cursor, buffer, capacity);
  }
  if (entries->result > 0) {
    memcpy(buffer, entries->buffer, (size_t)entries->result);
  }
  return entries->result;
}

int64_t fls_entries_position(int64_t handle) {
  const struct cursor *cursor = &of(handle)->cursor;
  return cursor->done ? FLS_AT_END : cursor->position < 0 ? 0 : cursor->position;
}

void fls_close_entries(int64_t handle) {
  struct entries *entries = of(handle);
  finish_reading(entries);
  fls_close_cursor(&entries->cursor);
  free(entries->buffer);
  free(entries);
}
