/*
 * The limit of a job: only the system calls that it needs in the current directory, on every
 * processor. It checks no errors and keeps no order, so no real tool can be faster by much.
 *
 *   limit d|fx|e|old   d and old print a count; fx and e print names
 */
#define _GNU_SOURCE
#include <dirent.h>
#include <fcntl.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

enum { BUFFER_BYTES = 32 * 1024, WEEK = 7 * 24 * 60 * 60 };

static char job;
static time_t week_ago;
static long parts = 1;
static atomic_long next_part, total;

static bool has_no_entries(const char *name) {
  _Alignas(struct dirent64) char buffer[4096];
  int fd = open(name, O_RDONLY | O_DIRECTORY);
  ssize_t size = getdents64(fd, buffer, sizeof buffer);
  close(fd);
  return size == 2 * 24; /* Only . and .. */
}

static bool matches(const char *name, unsigned char type) {
  struct stat file = {.st_mode = DTTOIF(type)};
  bool needs_stat = type == DT_LNK || type == DT_UNKNOWN;
  if (job == 'f' && (type == DT_DIR || faccessat(AT_FDCWD, name, X_OK, AT_EACCESS) != 0)) {
    return false;
  }
  if ((needs_stat || (type == DT_REG && (job == 'e' || job == 'o'))) && stat(name, &file) != 0) {
    return false;
  }
  switch (job) {
    case 'd': return S_ISDIR(file.st_mode);
    case 'f': return S_ISREG(file.st_mode);
    case 'e': return S_ISDIR(file.st_mode) ? has_no_entries(name) : file.st_size == 0;
    default: return S_ISREG(file.st_mode) && file.st_mtime < week_ago;
  }
}

static void *read_part(void *unused) {
  _Alignas(struct dirent64) char buffer[BUFFER_BYTES];
  char names[BUFFER_BYTES];
  long part = next_part++, count = 0;
  int64_t position = INT64_MAX / parts * part, end = position + INT64_MAX / parts;
  int fd = open(".", O_RDONLY | O_DIRECTORY);
  lseek(fd, position, SEEK_SET);
  for (ssize_t size; position < end && (size = getdents64(fd, buffer, sizeof buffer)) > 0;) {
    char *filled = names;
    for (ssize_t at = 0; at < size && position < end;) {
      const struct dirent64 *entry = (struct dirent64 *)(buffer + at);
      if (entry->d_name[0] != '.' && matches(entry->d_name, entry->d_type)) {
        count++;
        if (job == 'f' || job == 'e') {
          filled = stpcpy(filled, entry->d_name);
          *filled++ = '\n';
        }
      }
      position = entry->d_off;
      at += entry->d_reclen;
    }
    fwrite(names, 1, (size_t)(filled - names), stdout);
  }
  total += count;
  return unused;
}

int main(int argc, char **argv) {
  if (argc != 2 || *argv[1] == '\0' || strchr("dfeo", *argv[1]) == NULL) {
    fputs("usage: limit d|fx|e|old\n", stderr);
    return 2;
  }
  job = *argv[1];
  week_ago = time(NULL) - WEEK;
  /* Only a large directory on ext4, whose positions are hashes, is shared among the threads. */
  struct stat directory;
  int fd = open(".", O_RDONLY | O_DIRECTORY);
  if (fstat(fd, &directory) == 0 && directory.st_size > 8 * BUFFER_BYTES &&
      lseek(fd, 0, SEEK_END) == INT64_MAX) {
    parts = sysconf(_SC_NPROCESSORS_ONLN);
  }
  pthread_t threads[parts];
  for (long i = 1; i < parts; i++) {
    pthread_create(&threads[i], NULL, read_part, NULL);
  }
  read_part(NULL);
  for (long i = 1; i < parts; i++) {
    pthread_join(threads[i], NULL);
  }
  if (job == 'd' || job == 'o') {
    printf("%ld\n", total);
  }
  return 0;
}
