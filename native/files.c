/* Plain calls on descriptors. */
#include <fcntl.h>
#include <unistd.h>

#include "internal.h"

int32_t fls_open(const char *path) {
  int fd;
  FLS_RETRY(fd, open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK));
  return fls_or_errno(fd);
}

void fls_close(int32_t fd) { close(fd); }

int32_t fls_change_directory(const char *path) { return fls_or_errno(chdir(path)); }

int32_t fls_read(int32_t fd, char *buffer, int32_t offset, int32_t length) {
  ssize_t result;
  FLS_RETRY(result, read(fd, buffer + offset, (size_t)length));
  return fls_or_errno(result);
}

int32_t fls_write(int32_t fd, const char *buffer, int32_t offset, int32_t length) {
  ssize_t result;
  FLS_RETRY(result, write(fd, buffer + offset, (size_t)length));
  return fls_or_errno(result);
}

int32_t fls_pipe(int32_t *ends) {
  if (pipe(ends) < 0) {
    return -errno;
  }
  fcntl(ends[0], F_SETFD, FD_CLOEXEC);
  fcntl(ends[1], F_SETFD, FD_CLOEXEC);
  return 0;
}

int32_t fls_readlink(const char *path, char *target, int32_t capacity) {
  return fls_or_errno(readlink(path, target, (size_t)capacity));
}
