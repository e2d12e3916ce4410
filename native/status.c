/* What can be asked about one name. */
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "internal.h"

_Static_assert(FLS_F_OK == F_OK && FLS_X_OK == X_OK && FLS_W_OK == W_OK && FLS_R_OK == R_OK,
               "a mode is passed on as it is");

static void put_time(int64_t *field, struct timespec time) {
  field[0] = time.tv_sec;
  field[1] = time.tv_nsec;
}

static void put_failure(int64_t *out) {
  memset(out, 0, FLS_STATUS_FIELDS * sizeof *out);
  out[FLS_STATUS_RESULT] = -errno;
}

#ifdef __APPLE__
#define st_atim st_atimespec
#define st_mtim st_mtimespec
#define st_ctim st_ctimespec
#else
#include <sys/syscall.h>
#include <sys/sysmacros.h>
#include <sys/xattr.h>

/* Spelled out, because older headers lack some of it, and those of musl and Linux clash. */
enum { WANT_BASICS = 0x7FF, WANT_BIRTH = 0x800, WANT_MOUNT_ID = 0x1000, DONT_SYNC = 0x4000 };
struct timestamp {
  int64_t seconds;
  uint32_t nanoseconds, unused;
};
struct extended_status {
  uint32_t mask, block_size;
  uint64_t attributes;
  uint32_t links, owner, group;
  uint16_t mode, unused;
  uint64_t inode, size, blocks, attributes_mask;
  struct timestamp accessed, born, changed, modified;
  uint32_t special_major, special_minor, major, minor;
  uint64_t mount_id, later[13];
};

static void put_timestamp(int64_t *field, struct timestamp time) {
  put_time(field, (struct timespec){time.seconds, time.nanoseconds});
}

/* Returns false if the system has no statx, or a sandbox refuses it. */
static bool read_extended(int32_t flags, int directory, const char *name, int64_t *out) {
  int how = AT_NO_AUTOMOUNT | (flags & FLS_NO_FOLLOW ? AT_SYMLINK_NOFOLLOW : 0) |
            (flags & FLS_CACHED ? DONT_SYNC : 0);
  int wanted = WANT_BASICS | WANT_MOUNT_ID | (flags & FLS_WITH_BIRTH ? WANT_BIRTH : 0);
  struct extended_status status;
  long result;
  FLS_RETRY_BRIEFLY(result, syscall(SYS_statx, directory, name, how, wanted, &status));
  if (result < 0) {
    put_failure(out);
    return errno != ENOSYS && errno != EPERM;
  }
  out[FLS_STATUS_RESULT] = 0;
  out[FLS_STATUS_MODE] = status.mode;
  out[FLS_STATUS_OWNER] = status.owner;
  out[FLS_STATUS_GROUP] = status.group;
  out[FLS_STATUS_SIZE] = (int64_t)status.size;
  out[FLS_STATUS_DEVICE] = (int64_t)makedev(status.major, status.minor);
  out[FLS_STATUS_INODE] = (int64_t)status.inode;
  out[FLS_STATUS_MOUNT] = status.mask & WANT_MOUNT_ID ? (int64_t)status.mount_id : -1;
  put_timestamp(out + FLS_STATUS_ACCESSED, status.accessed);
  put_timestamp(out + FLS_STATUS_MODIFIED, status.modified);
  put_timestamp(out + FLS_STATUS_CHANGED, status.changed);
  put_timestamp(out + FLS_STATUS_BORN,
                status.mask & WANT_BIRTH ? status.born : (struct timestamp){-1, 0, 0});
  return true;
}
#endif

static int stat_at(int directory, const char *name, struct stat *status, int flags) {
#if defined(__linux__) && defined(__LP64__) && (defined(__x86_64__) || defined(__aarch64__))
  /* A raw call, because the fstatat that zig links in for an old glibc loses errno. */
  return (int)syscall(SYS_newfstatat, directory, name, status, flags);
#else
  return fstatat(directory, name, status, flags);
#endif
}

void fls_fstatat(int32_t directory, const char *name, int64_t *out, int32_t flags) {
  directory = fls_at(directory);
#ifdef __linux__
  if (flags & (FLS_CACHED | FLS_WITH_BIRTH) && read_extended(flags, directory, name, out)) {
    return;
  }
#endif
  struct stat status;
  int result;
  FLS_RETRY_BRIEFLY(
      result, stat_at(directory, name, &status, flags & FLS_NO_FOLLOW ? AT_SYMLINK_NOFOLLOW : 0));
  if (result < 0) {
    put_failure(out);
    return;
  }
  out[FLS_STATUS_RESULT] = 0;
  out[FLS_STATUS_MODE] = status.st_mode;
  out[FLS_STATUS_OWNER] = status.st_uid;
  out[FLS_STATUS_GROUP] = status.st_gid;
  out[FLS_STATUS_SIZE] = status.st_size;
  out[FLS_STATUS_DEVICE] = (int64_t)status.st_dev;
  out[FLS_STATUS_INODE] = (int64_t)status.st_ino;
  put_time(out + FLS_STATUS_ACCESSED, status.st_atim);
  put_time(out + FLS_STATUS_MODIFIED, status.st_mtim);
  put_time(out + FLS_STATUS_CHANGED, status.st_ctim);
  out[FLS_STATUS_MOUNT] = -1;
#ifdef __APPLE__
  put_time(out + FLS_STATUS_BORN, status.st_birthtimespec);
#else
  put_time(out + FLS_STATUS_BORN, (struct timespec){-1, 0});
#endif
}

int32_t fls_faccessat(int32_t directory, const char *name, int32_t mode) {
  int result;
  FLS_RETRY_BRIEFLY(result, faccessat(fls_at(directory), name, mode, AT_EACCESS));
#if defined(__linux__) && !defined(__GLIBC__)
  /* Before Linux 5.8, musl asks for split ids in a child. This says that it could not start one. */
  if (result < 0 && errno == EBUSY) {
    return -ENOMEM;
  }
#endif
  return fls_or_errno(result);
}

int32_t fls_access(const char *path, int32_t mode) { return fls_or_errno(access(path, mode)); }

int32_t fls_readlinkat(int32_t directory, const char *name, char *target, int32_t size) {
  return fls_or_errno(readlinkat(fls_at(directory), name, target, (size_t)size));
}

int32_t fls_acl_size(const char *path) {
#ifdef __linux__
  return fls_or_errno(lgetxattr(path, "system.posix_acl_access", NULL, 0));
#else
  (void)path;
  return -ENOSYS;
#endif
}
