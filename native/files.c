/* Plain calls on descriptors and paths. */
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "internal.h"

_Static_assert(FLS_SEEK_END == SEEK_END && FLS_POLLIN == POLLIN && FLS_POLLOUT == POLLOUT &&
                   FLS_POLLERR == POLLERR && FLS_POLLHUP == POLLHUP,
               "these are passed on as they are");

#ifdef __linux__
enum { FOR_LOOKUPS = O_PATH };
#else
enum { FOR_LOOKUPS = O_RDONLY };
#endif

int32_t fls_open(const char *path) {
  int fd;
  FLS_RETRY(fd, open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK));
  return fls_or_errno(fd);
}

int32_t fls_openat(int32_t parent, const char *name) {
  int fd;
  FLS_RETRY_BRIEFLY(
      fd, openat(fls_at(parent), name, FOR_LOOKUPS | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC));
  return fls_or_errno(fd);
}

int32_t fls_pipe(int32_t *ends) {
  if (pipe(ends) < 0) {
    return -errno;
  }
  fcntl(ends[0], F_SETFD, FD_CLOEXEC);
  fcntl(ends[1], F_SETFD, FD_CLOEXEC);
  return 0;
}

int32_t fls_dupfd(int32_t fd, int32_t least) {
  return fls_or_errno(fcntl(fd, F_DUPFD_CLOEXEC, least));
}

void fls_close(int32_t fd) { close(fd); }

int32_t fls_read(int32_t fd, char *buffer, int32_t length) {
  ssize_t result;
  FLS_RETRY(result, read(fd, buffer, (size_t)length));
  return fls_or_errno(result);
}

int32_t fls_write(int32_t fd, const char *buffer, int32_t length) {
  ssize_t result;
  FLS_RETRY(result, write(fd, buffer, (size_t)length));
  return fls_or_errno(result);
}

int64_t fls_lseek(int32_t fd, int64_t offset, int32_t whence) {
  int64_t position = lseek(fd, offset, whence);
  return position < 0 ? -errno : position;
}

int32_t fls_poll(const int32_t *descriptors, int32_t *events, int32_t count, int32_t milliseconds) {
  struct pollfd watched[count + 1];
  for (int i = 0; i < count; i++) {
    watched[i] = (struct pollfd){descriptors[i], (short)events[i], 0};
  }
  int result;
  FLS_RETRY(result, poll(watched, (nfds_t)count, milliseconds));
  for (int i = 0; i < count; i++) {
    events[i] = watched[i].revents;
  }
  return fls_or_errno(result);
}

bool fls_isatty(int32_t fd) { return isatty(fd); }

int32_t fls_chdir(const char *path) { return fls_or_errno(chdir(path)); }

int32_t fls_getcwd(char *path, int32_t size) {
  return getcwd(path, (size_t)size) == NULL ? -errno : (int32_t)strlen(path);
}

int32_t fls_realpath(const char *path, char *resolved, int32_t size) {
  char whole[PATH_MAX];
  if (realpath(path, whole) == NULL) return -errno;
  return snprintf(resolved, (size_t)size, "%s", whole);
}

int32_t fls_strerror(int32_t number, char *text, int32_t size) {
  snprintf(text, (size_t)size, "%s", strerror(number));
  return (int32_t)strlen(text);
}

#ifdef __APPLE__
#include <sys/mount.h>

static int32_t append_mount(char *out, int32_t size, int32_t used, const struct statfs *mount) {
  return fls_append(out, size, fls_append(out, size, used, mount->f_fstypename),
                    mount->f_mntonname);
}

int32_t fls_fstatfs(int32_t fd, char *out, int32_t size) {
  struct statfs mount;
  return fstatfs(fd, &mount) < 0 ? -errno : append_mount(out, size, 0, &mount);
}

int32_t fls_getfsstat(char *out, int32_t size) {
  int count = getfsstat(NULL, 0, MNT_NOWAIT);
  struct statfs *mounts = count > 0 ? calloc(count, sizeof *mounts) : NULL;
  count = mounts == NULL ? -1 : getfsstat(mounts, count * (int)sizeof *mounts, MNT_NOWAIT);
  int32_t used = count < 0 ? -errno : 0;
  for (int i = 0; i < count; i++) {
    used = append_mount(out, size, used, &mounts[i]);
  }
  free(mounts);
  return used;
}
#else
#pragma GCC diagnostic ignored "-Wunused-parameter"

int32_t fls_fstatfs(int32_t fd, char *out, int32_t size) { return -ENOSYS; }

int32_t fls_getfsstat(char *out, int32_t size) { return -ENOSYS; }
#endif
