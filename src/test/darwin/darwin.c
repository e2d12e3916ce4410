/*
 * The calls in which Darwin differs, made from Linux's.
 *
 * Linux has no firmlinks, so DARWIN_FIRMLINK may name a bind mount that is to pass for one. It is
 * then missing from the list of mounts, and belongs to the mount that holds its source.
 */
#include <errno.h>
#include <fcntl.h>
#include <linux/openat2.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/vfs.h>
#include <unistd.h>

#include "calls.h"

enum {
  ARGUMENT_BYTES = 1 << 20,
  MOST_MOUNTS = 1024,
  LAST_SHARED_ERROR = 34,
  UNKNOWN_ERRORS = 1000
};

static int fail(int error) {
  errno = error;
  return -1;
}

#define TO_DARWIN(name, number) error == name ? number:
#define TO_LINUX(name, number) error == number ? name:

/* libc goes on writing to its own errno, so each use moves any news from there to here. */
int *darwin_errno(void) {
  static _Thread_local int own;
  int error = errno;
  if (error != 0) {
    own = DARWIN_ERRORS(TO_DARWIN) error > LAST_SHARED_ERROR ? UNKNOWN_ERRORS + error : error;
    errno = 0;
  }
  return &own;
}

char *darwin_strerror(int error) {
  return strerror(DARWIN_ERRORS(TO_LINUX) error % UNKNOWN_ERRORS);
}

/* Under a small limit on the stack, Linux takes even less than Darwin. */
long darwin_sysconf(int name) {
  long value = sysconf(name);
  return name == _SC_ARG_MAX && value > ARGUMENT_BYTES ? ARGUMENT_BYTES : value;
}

static size_t bytes_of(char *const *strings) {
  size_t bytes = sizeof *strings;
  for (; *strings != NULL; strings++) {
    bytes += strlen(*strings) + 1 + sizeof *strings;
  }
  return bytes;
}

int darwin_execve(const char *path, char *const *words, char *const *variables) {
  bool fits = bytes_of(words) + bytes_of(variables) <= ARGUMENT_BYTES;
  return fits ? execve(path, words, variables) : fail(E2BIG);
}

int darwin_openat(int directory, const char *path, int flags) {
  if (!(flags & DARWIN_NOFOLLOW_ANY)) {
    return openat(directory, path, flags);
  }
  struct open_how how = {.flags = flags & ~DARWIN_NOFOLLOW_ANY, .resolve = RESOLVE_NO_SYMLINKS};
  return (int)syscall(SYS_openat2, directory, path, &how, sizeof how);
}

static struct timespec time_of(struct statx_timestamp time) {
  return (struct timespec){time.tv_sec, time.tv_nsec};
}

/* Darwin cannot be told to answer from its cache, so this waits for a share that hangs. */
int darwin_fstatat(int directory, const char *path, struct darwin_stat *out, int flags) {
  struct statx status;
  if (statx(directory, path, flags, STATX_BASIC_STATS | STATX_BTIME, &status) < 0) {
    return -1;
  }
  *out = (struct darwin_stat){.st_dev = status.stx_dev_major << 24 | status.stx_dev_minor,
                              .st_mode = status.stx_mode,
                              .st_nlink = status.stx_nlink,
                              .st_ino = status.stx_ino,
                              .st_uid = status.stx_uid,
                              .st_gid = status.stx_gid,
                              .st_atimespec = time_of(status.stx_atime),
                              .st_mtimespec = time_of(status.stx_mtime),
                              .st_ctimespec = time_of(status.stx_ctime),
                              .st_birthtimespec = time_of(status.stx_btime),
                              .st_size = status.stx_size};
  return 0;
}

int darwin_stat(const char *path, struct darwin_stat *out) {
  return darwin_fstatat(AT_FDCWD, path, out, 0);
}

static struct mount {
  unsigned id;
  char device[32], source[DARWIN_PATH_MAX];
  bool is_firmlink;
  struct darwin_statfs shown;
} mounts[MOST_MOUNTS];
static int mount_count;

static const char *darwin_type(const char *type) {
  static const char *const starts[][2] = {{"fuse", "macfuse"}, {"nfs", "nfs"},    {"cifs", "smbfs"},
                                          {"smb", "smbfs"},    {"proc", "devfs"}, {"dev", "devfs"}};
  for (size_t i = 0; i < sizeof starts / sizeof *starts; i++) {
    if (strncmp(type, starts[i][0], strlen(starts[i][0])) == 0) {
      return starts[i][1];
    }
  }
  return "apfs";
}

/* Linux's table writes some bytes as a backslash and three octal digits. */
static void unescape(char *path) {
  for (unsigned byte; (path = strchr(path, '\\')) && sscanf(path + 1, "%3o", &byte) == 1; path++) {
    *path = (char)byte;
    memmove(path + 1, path + 4, strlen(path + 4) + 1);
  }
}

/* Anew for each call, since mounts come and go. Only the main thread asks. */
static void read_mounts(void) {
  mount_count = 0;
  const char *firmlink = getenv("DARWIN_FIRMLINK");
  FILE *table = fopen("/proc/self/mountinfo", "re");
  char *line = NULL, type[32];
  for (size_t room; table && mount_count < MOST_MOUNTS && getline(&line, &room, table) > 0;) {
    struct mount *mount = &mounts[mount_count++];
    struct darwin_statfs *shown = &mount->shown;
    sscanf(line, "%u %*u %31s %1023s %1023s", &mount->id, mount->device, mount->source,
           shown->f_mntonname);
    sscanf(strstr(line, " - "), " - %31s", type);
    unescape(shown->f_mntonname);
    strcpy(shown->f_fstypename, darwin_type(type));
    shown->f_fsid.val[0] = (int32_t)mount->id;
    shown->f_flags = strstr("apfs devfs", shown->f_fstypename) ? MNT_LOCAL : 0;
    mount->is_firmlink = firmlink != NULL && strcmp(firmlink, shown->f_mntonname) == 0;
  }
  free(line);
  if (table != NULL) {
    fclose(table);
  }
}

/* The latest mount before a firmlink that shows its source. */
static const struct mount *volume_of(const struct mount *firmlink) {
  const struct mount *volume = firmlink - 1;
  while (volume > mounts && (strcmp(volume->device, firmlink->device) != 0 ||
                             strncmp(volume->source, firmlink->source, strlen(volume->source)))) {
    volume--;
  }
  return volume;
}

/* Linux's own call is made too, since it asks the server as Darwin's does, and can be counted. */
int darwin_fstatfs(int fd, struct darwin_statfs *out) {
  struct statfs unused;
  struct statx status;
  if (fstatfs(fd, &unused) < 0 ||
      statx(fd, "", AT_EMPTY_PATH | AT_STATX_DONT_SYNC, STATX_MNT_ID, &status) < 0) {
    return -1;
  }
  read_mounts();
  for (const struct mount *mount = mounts; mount < mounts + mount_count; mount++) {
    if (mount->id == status.stx_mnt_id) {
      *out = (mount->is_firmlink ? volume_of(mount) : mount)->shown;
      return 0;
    }
  }
  return fail(EIO);
}

int darwin_getfsstat(struct darwin_statfs *out, int bytes, int flags) {
  if (flags != MNT_NOWAIT) {
    return fail(EINVAL); /* Any other would wait for every server. */
  }
  read_mounts();
  int count = 0;
  for (int i = 0; i < mount_count && (out == NULL || count < bytes / (int)sizeof *out); i++) {
    if (!mounts[i].is_firmlink && out != NULL) {
      out[count] = mounts[i].shown;
    }
    count += !mounts[i].is_firmlink;
  }
  return count;
}
