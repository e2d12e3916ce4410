/*
 * Makes a Linux compiler take the branches for macOS. .ci/darwin puts this before every source
 * file. It gives what Darwin's headers would, and darwin.c gives the calls behind that.
 */
#pragma once

/* These come first, while they can still see that this is Linux. */
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <setjmp.h>
#include <signal.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include "calls.h"

#undef __linux__
#define __APPLE__ 1

#undef MADV_HUGEPAGE
#undef PATH_MAX
#define PATH_MAX DARWIN_PATH_MAX
#define O_NOFOLLOW_ANY DARWIN_NOFOLLOW_ANY

/* This uncovers the function, which saves the signal mask as Darwin's does. */
#undef setjmp

#undef errno
#define errno (*darwin_errno())
#undef EAGAIN
#undef EILSEQ
#undef ELOOP
#undef ENAMETOOLONG
#undef ENOSYS
#undef ENOTSUP
#undef EOVERFLOW
#define EAGAIN DARWIN_EAGAIN
#define EILSEQ DARWIN_EILSEQ
#define ELOOP DARWIN_ELOOP
#define ENAMETOOLONG DARWIN_ENAMETOOLONG
#define ENOSYS DARWIN_ENOSYS
#define ENOTSUP DARWIN_ENOTSUP
#define EOVERFLOW DARWIN_EOVERFLOW

#undef st_atime
#undef st_ctime
#undef st_mtime
#define stat darwin_stat
#define fstatat darwin_fstatat
#define fstat(fd, status) darwin_fstatat(fd, "", status, AT_EMPTY_PATH)
#define lstat(path, status) darwin_fstatat(AT_FDCWD, path, status, AT_SYMLINK_NOFOLLOW)

#define execve darwin_execve
#define openat darwin_openat
#define strerror darwin_strerror
#define sysconf darwin_sysconf
