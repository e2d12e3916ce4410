/* Asks the system one question about each name of a batch. */
#include <fcntl.h>
#include <grp.h>
#include <limits.h>
#include <pwd.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "internal.h"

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

void fls_read_status(int32_t flags, int directory, const char *name, int64_t *out) {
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

static int32_t may_access(int directory, const char *name, int mode) {
  int result;
  FLS_RETRY_BRIEFLY(result, faccessat(directory, name, mode, AT_EACCESS));
#if defined(__linux__) && !defined(__GLIBC__)
  /* Before Linux 5.8, musl asks for split ids in a child. This says that it could not start one. */
  if (result < 0 && errno == EBUSY) {
    return -ENOMEM;
  }
#endif
  return fls_or_errno(result);
}

static int32_t acl_size(const char *path) {
#ifdef __linux__
  return fls_or_errno(lgetxattr(path, "system.posix_acl_access", NULL, 0));
#else
  (void)path;
  return -ENOSYS;
#endif
}

/* A group's record holds all its members, so the buffer grows until it fits. */
static int64_t id_of(int32_t question, const char *name) {
  struct passwd user, *found_user = NULL;
  struct group group, *found_group = NULL;
  int error = ERANGE;
  for (size_t size = 4096; error == ERANGE; size *= 4) {
    char *buffer = malloc(size);
    error = buffer == NULL            ? ENOMEM
            : question == FLS_USER_ID ? getpwnam_r(name, &user, buffer, size, &found_user)
                                      : getgrnam_r(name, &group, buffer, size, &found_group);
    free(buffer);
  }
  if (found_user != NULL || found_group != NULL) {
    return found_user != NULL ? user.pw_uid : group.gr_gid;
  }
  return error == 0 ? -ENOENT : -error;
}

struct batch {
  struct work work; /* First, so that a step can find the rest. */
  int32_t question;
  const int32_t *directories;
  const char *names;
  const int32_t *starts;
  int64_t *answers;
  int32_t end;
  int32_t step;
  int64_t deadline;
  atomic_int next;
};

static void answer(const struct batch *batch, int32_t index) {
  const char *name = batch->names + batch->starts[index];
  int32_t question = batch->question;
  int directory = fls_at(batch->directories[index]);
  if (question & FLS_STAT) {
    fls_read_status(question, directory, name, batch->answers + index * FLS_STATUS_FIELDS);
  } else if (question & FLS_ACCESS) {
    batch->answers[index] = may_access(directory, name, question & ~FLS_ACCESS);
  } else if (question == FLS_IS_EMPTY) {
    batch->answers[index] = fls_is_empty(directory, name);
  } else if (question == FLS_READ_LINK) {
    char target[PATH_MAX];
    batch->answers[index] = fls_or_errno(readlinkat(directory, name, target, sizeof target));
  } else if (question == FLS_READ_ACL) {
    batch->answers[index] = acl_size(name);
  } else if (question == FLS_USER_ID || question == FLS_GROUP_ID) {
    batch->answers[index] = id_of(question, name);
  } else {
    batch->answers[index] = fls_collation_key(name);
  }
}

/* Another processor may have written the name, and it may span two cache lines. */
static void prefetch(const char *name) {
  enum { USUAL_LENGTH = 24 };
  __builtin_prefetch(name);
  __builtin_prefetch((const void *)((uintptr_t)name + USUAL_LENGTH));
}

/* A name that was taken gets its answer, so the answers have no gap when the time is up. */
static bool answer_until_deadline(struct work *work) {
  struct batch *batch = (struct batch *)work;
  int32_t to;
  do {
    int32_t from = atomic_fetch_add(&batch->next, batch->step);
    to = from + batch->step < batch->end ? from + batch->step : batch->end;
    for (int32_t i = from; i < to; i++) {
      if (i + 1 < to) {
        prefetch(batch->names + batch->starts[i + 1]);
      }
      answer(batch, i);
    }
  } while (to < batch->end && fls_microseconds() < batch->deadline);
  return false;
}

int32_t fls_inspect(int32_t question, const int32_t *directories, const char *names,
                    const int32_t *starts, int64_t *answers, int32_t from, int32_t to,
                    int32_t threads, int32_t names_per_turn, int32_t microseconds) {
  bool looks_up = question != FLS_COLLATION_KEY && names[starts[from]] != '/';
  struct batch batch = {.work = {.step = answer_until_deadline,
                                 .directory = looks_up ? fls_at(directories[from]) : -1,
                                 .most_workers = threads},
                        .question = question,
                        .directories = directories,
                        .names = names,
                        .starts = starts,
                        .answers = answers,
                        .end = to,
                        .step = names_per_turn,
                        .deadline = fls_microseconds() + microseconds,
                        .next = from};
  if (threads == 1) {
    answer_until_deadline(&batch.work);
  } else {
    fls_offer(&batch.work, true, threads);
    fls_complete(&batch.work);
  }
  return batch.next < to ? batch.next : to;
}
