/* Reads directories: getdents64 on Linux, readdir elsewhere. */
#include <dirent.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "internal.h"

/* Room for the longest name of any file system, with its header. */
enum { ENTRY_ROOM = 4096 + 64 };

/* Appends one record in the format of fls.posix.Records. */
static void pack(int64_t *cursor, char *slice, unsigned char type, const char *name) {
  size_t length = strlen(name);
  unsigned char *record = (unsigned char *)slice + cursor[FLS_CURSOR_FILLED];
  record[0] = type;
  record[1] = 0;
  record[2] = (unsigned char)(length >> 8);
  record[3] = (unsigned char)length;
  memcpy(record + FLS_RECORD_HEADER, name, length + 1);
  cursor[FLS_CURSOR_FILLED] += (int64_t)(FLS_RECORD_HEADER + length + 1);
}

static void finish(int64_t *cursor, int error) {
  cursor[FLS_CURSOR_DONE] = 1;
  /* ENOENT is the end of a directory that was removed, and so had no entries left. */
  cursor[FLS_CURSOR_ERROR] = error == ENOENT ? 0 : error;
}

/* O_DIRECTORY refuses a FIFO or a device before opening it could block. */
static int open_directory(int parent, const char *name) {
  int fd;
  FLS_RETRY(fd, openat(parent, name, O_RDONLY | O_DIRECTORY | O_CLOEXEC));
  return fd;
}

#ifdef FLS_GETDENTS
#include <sys/syscall.h>
#include <sys/vfs.h>

enum { EXT4_MAGIC = 0xEF53, KERNEL_BUFFER = 32 * 1024 };

struct entry {
  uint64_t inode;
  int64_t next_position;
  unsigned short size;
  unsigned char type;
  char name[];
};

static int64_t open_handle(int parent, const char *name, int64_t position) {
  int fd = open_directory(parent, name);
  if (fd >= 0 && position != 0 && lseek(fd, position, SEEK_SET) < 0) {
    int error = errno;
    close(fd);
    return -error;
  }
  return fls_or_errno(fd);
}

void fls_close_entries(int64_t handle) { close((int)handle); }

bool fls_has_hashed_positions(int directory) {
  struct statfs system;
  return fstatfs(directory, &system) == 0 && system.f_type == EXT4_MAGIC &&
         lseek(directory, 0, SEEK_END) == INT64_MAX;
}

static bool comes_first_from(int fd, int64_t position, const char *name) {
  _Alignas(struct entry) char raw[ENTRY_ROOM];
  return lseek(fd, position, SEEK_SET) >= 0 && syscall(SYS_getdents64, fd, raw, sizeof raw) > 0 &&
         strcmp(((struct entry *)raw)->name, name) == 0;
}

static void read_some(int64_t *cursor, char *slice, int64_t room) {
  _Alignas(struct entry) char raw[KERNEL_BUFFER];
  int fd = (int)cursor[FLS_CURSOR_HANDLE];
  int64_t end = cursor[FLS_CURSOR_END];
  long size;
  FLS_RETRY(size, syscall(SYS_getdents64, fd, raw, room < KERNEL_BUFFER ? room : KERNEL_BUFFER));
  if (size <= 0) {
    finish(cursor, size < 0 ? errno : 0);
  }
  for (long at = 0; at < size && !cursor[FLS_CURSOR_DONE];) {
    const struct entry *entry = (struct entry *)(raw + at);
    bool is_last = end != 0 && entry->next_position >= end;
    /* An entry tells its successor's position only, so the first one may lie past the end. */
    if (!(is_last && at == 0 && comes_first_from(fd, end, entry->name))) {
      pack(cursor, slice, entry->type, entry->name);
    }
    cursor[FLS_CURSOR_POSITION] = entry->next_position;
    cursor[FLS_CURSOR_DONE] = is_last;
    at += entry->size;
  }
}
#else
static int64_t open_handle(int parent, const char *name, int64_t position) {
  (void)position;
  int fd = open_directory(parent, name);
  DIR *stream = fd < 0 ? NULL : fdopendir(fd);
  if (stream == NULL) {
    int error = errno;
    if (fd >= 0) {
      close(fd);
    }
    return -error;
  }
  return (int64_t)(uintptr_t)stream;
}

void fls_close_entries(int64_t handle) { closedir((DIR *)(uintptr_t)handle); }

bool fls_has_hashed_positions(int directory) {
  (void)directory;
  return false;
}

static void read_some(int64_t *cursor, char *slice, int64_t room) {
  (void)room;
  errno = 0;
  const struct dirent *entry = readdir((DIR *)(uintptr_t)cursor[FLS_CURSOR_HANDLE]);
  if (entry == NULL) {
    finish(cursor, errno);
  } else {
    pack(cursor, slice, entry->d_type, entry->d_name);
  }
}
#endif

int64_t fls_open_entries(int32_t directory, int64_t position) {
  return open_handle(directory, ".", position);
}

struct round {
  int64_t *cursors;
  char *buffer;
  int32_t slice;
};

static void fill_slice(void *context, int32_t index) {
  const struct round *round = context;
  /* A private copy, so that threads do not fight over one cache line. */
  int64_t cursor[FLS_CURSOR_FIELDS];
  int64_t *shared = round->cursors + index * FLS_CURSOR_FIELDS;
  memcpy(cursor, shared, sizeof cursor);
  cursor[FLS_CURSOR_FILLED] = 0;
  while (!cursor[FLS_CURSOR_DONE] && round->slice - cursor[FLS_CURSOR_FILLED] >= ENTRY_ROOM) {
    read_some(cursor, round->buffer + index * round->slice,
              round->slice - cursor[FLS_CURSOR_FILLED]);
  }
  memcpy(shared, cursor, sizeof cursor);
}

void fls_read_entries(int64_t *cursors, int32_t count, char *buffer, int32_t slice) {
  struct round round = {cursors, buffer, slice};
  fls_parallel(fill_slice, &round, count, count);
}

int64_t fls_is_empty(int directory, const char *name) {
  int64_t cursor[FLS_CURSOR_FIELDS] = {[FLS_CURSOR_HANDLE] = open_handle(directory, name, 0)};
  if (cursor[FLS_CURSOR_HANDLE] < 0) {
    return cursor[FLS_CURSOR_HANDLE];
  }
  bool empty = true;
  while (empty && !cursor[FLS_CURSOR_DONE]) {
    char slice[ENTRY_ROOM];
    cursor[FLS_CURSOR_FILLED] = 0;
    read_some(cursor, slice, sizeof slice);
    for (int64_t at = 0; empty && at < cursor[FLS_CURSOR_FILLED];) {
      const char *entry = slice + at + FLS_RECORD_HEADER;
      empty = strcmp(entry, ".") == 0 || strcmp(entry, "..") == 0;
      at += (int64_t)(FLS_RECORD_HEADER + strlen(entry) + 1);
    }
  }
  fls_close_entries(cursor[FLS_CURSOR_HANDLE]);
  return cursor[FLS_CURSOR_ERROR] ? -cursor[FLS_CURSOR_ERROR] : empty;
}
