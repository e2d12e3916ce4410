/* Reads directories: getdents64 on Linux, readdir elsewhere. */
#include <dirent.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "internal.h"

/* Room for the longest name of any file system, with its header. */
enum { ENTRY_ROOM = 4096 + 64 };

/* How much is read in one step: as in glibc. More would only be read past the end of a part. */
enum { STEP_BYTES = 32 * 1024 };

/* Writes one entry in the format of fls.names.Records, and returns its size. */
static int32_t pack(char *out, unsigned char type, const char *name) {
  size_t length = strlen(name);
  memmove(out + FLS_RECORD_HEADER, name, length + 1);
  out[0] = (char)type;
  out[1] = (char)(length >> 16);
  out[2] = (char)(length >> 8);
  out[3] = (char)length;
  return (int32_t)(FLS_RECORD_HEADER + length + 1);
}

static void finish(struct cursor *cursor, int error) {
  cursor->done = true;
  /* ENOENT is the end of a directory that was removed, and so had no entries left. */
  cursor->error = error == ENOENT ? 0 : error;
}

#ifdef __linux__
#include <sys/syscall.h>

struct entry {
  uint64_t inode;
  int64_t next_position;
  unsigned short size;
  unsigned char type;
  char name[];
};

static bool start(struct cursor *cursor) { return cursor->fd >= 0; }

void fls_close_cursor(struct cursor *cursor) { close(cursor->fd); }

/* Looks beyond the first entry, since new ones may have come before the name meanwhile. */
static bool comes_soon_from(int fd, int64_t position, const char *name) {
  _Alignas(struct entry) char raw[ENTRY_ROOM];
  long size = lseek(fd, position, SEEK_SET) < 0 ? -1 : syscall(SYS_getdents64, fd, raw, ENTRY_ROOM);
  for (long at = 0; at < size; at += ((struct entry *)(raw + at))->size) {
    if (strcmp(((struct entry *)(raw + at))->name, name) == 0) {
      return true;
    }
  }
  return false;
}

/* A record is smaller than the kernel's entry, so the entries are packed where they were read. */
static int32_t read_some(struct cursor *cursor, char *out, int32_t room) {
  char *raw = out + -(uintptr_t)out % _Alignof(struct entry);
  size_t wanted = (size_t)((room < STEP_BYTES ? room : STEP_BYTES) - (raw - out));
  long size;
  FLS_RETRY_BRIEFLY(size, syscall(SYS_getdents64, cursor->fd, raw, wanted));
  if (size <= 0) {
    finish(cursor, size < 0 ? errno : 0);
  }
  int32_t filled = 0;
  for (long at = 0; at < size && !cursor->done;) {
    const struct entry *entry = (struct entry *)(raw + at);
    bool is_first = at == 0;
    at += entry->size;
    cursor->position = entry->next_position;
    cursor->done = cursor->end != 0 && cursor->position >= cursor->end;
    /* An entry tells its successor's position only, so the first one may lie past the end. */
    if (!(cursor->done && is_first && comes_soon_from(cursor->fd, cursor->end, entry->name))) {
      filled += pack(out + filled, entry->type, entry->name);
    }
  }
  return filled;
}
#else
static bool start(struct cursor *cursor) {
  return cursor->fd >= 0 && (cursor->stream = fdopendir(cursor->fd));
}

void fls_close_cursor(struct cursor *cursor) { closedir(cursor->stream); }

static int32_t read_some(struct cursor *cursor, char *out, int32_t room) {
  int32_t filled = 0;
  while (!cursor->done && room - filled >= ENTRY_ROOM && filled < STEP_BYTES) {
    errno = 0;
    const struct dirent *entry = readdir(cursor->stream);
    if (entry == NULL) {
      finish(cursor, errno);
    } else {
      filled += pack(out + filled, entry->d_type, entry->d_name);
    }
  }
  return filled;
}
#endif

/* O_DIRECTORY refuses a FIFO or a device before opening it could block. */
enum { OPEN_FLAGS = O_RDONLY | O_DIRECTORY | O_CLOEXEC };

int fls_open_cursor(struct cursor *cursor, int32_t parent, const char *name, int32_t flags) {
  *cursor = (struct cursor){0};
  int links = flags & FLS_NO_FOLLOW ? O_NOFOLLOW : 0;
  FLS_RETRY_BRIEFLY(cursor->fd, openat(fls_at(parent), name, OPEN_FLAGS | links));
#ifdef __linux__
  /* As a flag of openat, it would keep anyone but the owner from opening the directory. */
  if (cursor->fd >= 0 && flags & FLS_KEEP_ACCESS_TIME) {
    fcntl(cursor->fd, F_SETFL, O_NOATIME);
  }
#endif
  if (start(cursor)) {
    return 0;
  }
  int error = errno;
  if (cursor->fd >= 0) {
    close(cursor->fd);
  }
  return -error;
}

/* Reads one step, if there is need and room. Returns whether it did. */
bool fls_read_more(struct cursor *cursor, char *buffer, int32_t capacity, int32_t *filled) {
  if (cursor->done || capacity - *filled < ENTRY_ROOM) {
    return false;
  }
  *filled += read_some(cursor, buffer + *filled, capacity - *filled);
  return true;
}

int64_t fls_is_empty(int32_t directory, const char *name, int32_t flags) {
  struct cursor cursor;
  int result = fls_open_cursor(&cursor, directory, name, flags);
  if (result < 0) {
    return result;
  }
  bool empty = true;
  while (empty && !cursor.done) {
    char records[ENTRY_ROOM];
    int32_t size = read_some(&cursor, records, sizeof records);
    for (int32_t at = 0; empty && at < size;) {
      const char *entry = records + at + FLS_RECORD_HEADER;
      empty = strcmp(entry, ".") == 0 || strcmp(entry, "..") == 0;
      at += (int32_t)(FLS_RECORD_HEADER + strlen(entry) + 1);
    }
  }
  fls_close_cursor(&cursor);
  return cursor.error ? -cursor.error : empty;
}
