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

#ifdef __APPLE__
#define st_atim st_atimespec
#define st_mtim st_mtimespec
#define st_ctim st_ctimespec

static struct timespec birth_time(int directory, const char *name, int flags) {
  struct stat status;
  return fstatat(directory, name, &status, flags) == 0 ? status.st_birthtimespec
                                                       : (struct timespec){-1, -1};
}
#else
#ifndef STATX_BTIME /* musl has its own from 1.2.5 on, and the two clash. */
#include <linux/stat.h>
#endif
#include <sys/syscall.h>

/* A raw call, because glibc has statx only from 2.28. */
static struct timespec birth_time(int directory, const char *name, int flags) {
  struct statx status;
  if (syscall(SYS_statx, directory, name, flags, STATX_BTIME, &status) != 0 ||
      !(status.stx_mask & STATX_BTIME)) {
    return (struct timespec){-1, -1};
  }
  return (struct timespec){status.stx_btime.tv_sec, status.stx_btime.tv_nsec};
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

static void read_status(int32_t question, int directory, const char *name, int64_t *out) {
  int flags = question & FLS_NO_FOLLOW ? AT_SYMLINK_NOFOLLOW : 0;
  struct stat status;
  int result;
  FLS_RETRY(result, stat_at(directory, name, &status, flags));
  if (result < 0) {
    memset(out, 0, FLS_STATUS_FIELDS * sizeof *out);
    out[FLS_STATUS_RESULT] = -errno;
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
  put_time(out + FLS_STATUS_BORN,
           question & FLS_WITH_BIRTH ? birth_time(directory, name, flags) : (struct timespec){0});
}

static int32_t may_access(int directory, const char *name, int mode) {
  int result;
  FLS_RETRY(result, faccessat(directory, name, mode, AT_EACCESS));
#if defined(__linux__) && !defined(__GLIBC__)
  /* Before Linux 5.8, musl asks for split ids in a child. This says that it could not start one. */
  if (result < 0 && errno == EBUSY) {
    return -ENOMEM;
  }
#endif
  return fls_or_errno(result);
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
  int directory;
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
  if (question & FLS_STAT) {
    read_status(question, batch->directory, name, batch->answers + index * FLS_STATUS_FIELDS);
  } else if (question & FLS_ACCESS) {
    batch->answers[index] = may_access(batch->directory, name, question & ~FLS_ACCESS);
  } else if (question == FLS_IS_EMPTY) {
    batch->answers[index] = fls_is_empty(batch->directory, name);
  } else if (question == FLS_READ_LINK) {
    char target[PATH_MAX];
    batch->answers[index] = fls_or_errno(readlinkat(batch->directory, name, target, sizeof target));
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

int32_t fls_inspect(int32_t question, int32_t directory, const char *names, const int32_t *starts,
                    int64_t *answers, int32_t from, int32_t to, int32_t threads, int32_t waits,
                    int32_t microseconds) {
  struct batch batch = {.work = {.step = answer_until_deadline, .most_workers = threads},
                        .question = question,
                        .directory = fls_at(directory),
                        .names = names,
                        .starts = starts,
                        .answers = answers,
                        .end = to,
                        .step = waits ? 1 : FLS_NAMES_PER_STEP,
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
