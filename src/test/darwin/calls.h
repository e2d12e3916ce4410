/* Darwin's numbers, structures and calls, under names that do not clash with Linux's. */
#pragma once

#include <stdint.h>
#include <time.h>

enum { DARWIN_PATH_MAX = 1024, DARWIN_NOFOLLOW_ANY = 0x20000000 };

/* Below 35, the two systems differ only in EAGAIN and EDEADLK. */
#define DARWIN_ERRORS(X)                                                                           \
  X(EDEADLK, 11)                                                                                   \
  X(EAGAIN, 35)                                                                                    \
  X(ENOTSUP, 45)                                                                                   \
  X(ECONNABORTED, 53)                                                                              \
  X(ENOTCONN, 57)                                                                                  \
  X(ETIMEDOUT, 60)                                                                                 \
  X(ELOOP, 62)                                                                                     \
  X(ENAMETOOLONG, 63)                                                                              \
  X(EHOSTDOWN, 64)                                                                                 \
  X(ESTALE, 70)                                                                                    \
  X(ENOSYS, 78)                                                                                    \
  X(EOVERFLOW, 84)                                                                                 \
  X(EILSEQ, 92)
#define DARWIN_ERROR_NUMBER(name, number) DARWIN_##name = number,
enum { DARWIN_ERRORS(DARWIN_ERROR_NUMBER) };

struct darwin_stat {
  int32_t st_dev;
  uint16_t st_mode, st_nlink;
  uint64_t st_ino;
  uint32_t st_uid, st_gid;
  struct timespec st_atimespec, st_mtimespec, st_ctimespec, st_birthtimespec;
  int64_t st_size;
};

struct darwin_statfs {
  struct {
    int32_t val[2];
  } f_fsid;
  uint32_t f_flags;
  char f_fstypename[16], f_mntonname[DARWIN_PATH_MAX];
};
enum { MNT_NOWAIT = 2, MNT_LOCAL = 0x1000 };

int *darwin_errno(void);
char *darwin_strerror(int number);
long darwin_sysconf(int name);
int darwin_execve(const char *path, char *const *words, char *const *variables);
int darwin_openat(int directory, const char *path, int flags);
int darwin_fstatat(int directory, const char *path, struct darwin_stat *out, int flags);
int darwin_stat(const char *path, struct darwin_stat *out);
int darwin_fstatfs(int fd, struct darwin_statfs *out);
int darwin_getfsstat(struct darwin_statfs *out, int bytes, int flags);
