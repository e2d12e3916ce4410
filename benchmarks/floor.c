/*
 * floor read|access|stat: the system calls that a job cannot do without, and nothing else. Each
 * processor reads its own range of the current directory and makes one call for each entry.
 * Nothing is filtered, sorted or printed. The ranges are right only on ext4.
 */
#define _GNU_SOURCE
#include <dirent.h>
#include <fcntl.h>
#include <pthread.h>
#include <stdint.h>
#include <sys/stat.h>
#include <unistd.h>

static char job;
static long threads;

static void *read_range(void *argument) {
  long index = (long)argument;
  int64_t step = INT64_MAX / threads;
  int fd = open(".", O_RDONLY);
  lseek(fd, index * step, SEEK_SET);
  _Alignas(struct dirent64) char buffer[32768];
  for (ssize_t size; (size = getdents64(fd, buffer, sizeof buffer)) > 0;) {
    for (ssize_t at = 0; at < size;) {
      struct dirent64 *entry = (struct dirent64 *)(buffer + at);
      struct stat status;
      if (job == 'a') {
        faccessat(AT_FDCWD, entry->d_name, X_OK, AT_EACCESS);
      } else if (job == 's') {
        stat(entry->d_name, &status);
      }
      if (entry->d_off >= (index + 1) * step) {
        return NULL;
      }
      at += entry->d_reclen;
    }
  }
  return NULL;
}

int main(int argc, char **argv) {
  job = argc > 1 ? argv[1][0] : 'r';
  threads = sysconf(_SC_NPROCESSORS_ONLN);
  pthread_t helpers[threads];
  for (long i = 1; i < threads; i++) {
    pthread_create(&helpers[i], NULL, read_range, (void *)i);
  }
  read_range(0);
  for (long i = 1; i < threads; i++) {
    pthread_join(helpers[i], NULL);
  }
}
