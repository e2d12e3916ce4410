/*
 * Simulated network storage, for the benchmarks and the tests: one invented directory in which
 * every request waits. benchmarks/slowfs builds and runs this; umount ends it.
 *
 *   benchmarks/slowfs [-n ENTRIES] [-d MICROSECONDS] [-s LOOKUPS] [-f ENTRY] [-e ERRNO] [-l]
 * MOUNTPOINT
 *
 *   -n  how many entries there are (3000)
 *   -d  how long each request waits (1000); up to 256 wait at once
 *   -s  stall: after so many lookups the others wait until their callers get a signal
 *   -f  fail: looking up this entry, counted from 0, or any later one gives an error
 *   -e  the number of that error (EIO)
 *   -l  lie: the directory calls its links regular files, as some SMB shares do
 *
 * The kernel keeps each answer for a second, so mount afresh or wait between timed runs. It also
 * judges access by itself, from the mode. The ending of a name tells its kind; see KINDS.
 *
 * MOUNTPOINT/.requests, which is not listed, tells what has happened since it was last read, in
 * lines such as "lookup 3000". "peak" is the most requests that were in flight at once, and
 * "waiting" is how many are now.
 */
#define FUSE_USE_VERSION 312
#include <errno.h>
#include <fuse_lowlevel.h>
#include <limits.h>
#include <linux/fuse.h>
#include <pthread.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { MOST_IN_FLIGHT = 256, NAME_SIZE = 32, SIGNAL_CHECK_MICROSECONDS = 100000 };
static const double CACHE_SECONDS = 1;
/* Clients keep what they know of a directory for longer; NFS does for up to a minute. */
static const double ROOT_CACHE_SECONDS = 60;

static long entry_count = 3000, delay = 1000, lookups_before_stall = LONG_MAX;
static long first_failing = LONG_MAX, failure = EIO;
static bool lies;

/* The entries. */

/* INSIDE is the one file that each full directory holds. */
enum { ROOT = FUSE_ROOT_ID, REQUESTS, INSIDE, FIRST_ENTRY };
static const char INSIDE_NAME[] = "inside";

/* Each hundred entries start with one of each kind, in this order, so links have their targets. */
enum kind { DATA, EMPTY, FULL_DIR, EMPTY_DIR, FILE_LINK, DIR_LINK, BROKEN_LINK, PROGRAM };
enum { PROGRAMS_IN_A_HUNDRED = 5 };

static const struct {
  const char *ending;
  mode_t mode;
} KINDS[] = {
    [DATA] = {"data", S_IFREG | 0644},          [EMPTY] = {"empty", S_IFREG | 0644},
    [FULL_DIR] = {"dir", S_IFDIR | 0755},       [EMPTY_DIR] = {"emptydir", S_IFDIR | 0755},
    [FILE_LINK] = {"link", S_IFLNK | 0777},     [DIR_LINK] = {"dirlink", S_IFLNK | 0777},
    [BROKEN_LINK] = {"broken", S_IFLNK | 0777}, [PROGRAM] = {"run", S_IFREG | 0755},
};

static enum kind kind_of(fuse_ino_t inode) {
  if (inode < FIRST_ENTRY) return inode == ROOT ? FULL_DIR : EMPTY;
  unsigned place = (inode - FIRST_ENTRY) % 100;
  if (place < PROGRAM) return place;
  if (place < PROGRAM + PROGRAMS_IN_A_HUNDRED) return PROGRAM;
  return place % 2 ? EMPTY : DATA;
}

/* Their product is 1 modulo 2^32. So a name leads back to its inode, yet sorts in another order. */
static const uint32_t SCRAMBLE = 0x9e3779b1, UNSCRAMBLE = 0x0e8b2f51;

static uint32_t scrambled(fuse_ino_t inode) { return (uint32_t)inode * SCRAMBLE; }

static char *name_of(fuse_ino_t inode, char name[NAME_SIZE]) {
  snprintf(name, NAME_SIZE, "%08x.%s", scrambled(inode), KINDS[kind_of(inode)].ending);
  return name;
}

/* Gives 0 for a name that does not exist. */
static fuse_ino_t inode_of(fuse_ino_t parent, const char *name) {
  if (parent != ROOT) return kind_of(parent) == FULL_DIR && !strcmp(name, INSIDE_NAME) ? INSIDE : 0;
  char expected[NAME_SIZE];
  long inode = (uint32_t)(strtoul(name, NULL, 16) * UNSCRAMBLE);
  bool exists = inode >= FIRST_ENTRY && inode - FIRST_ENTRY < entry_count;
  return exists && !strcmp(name, name_of(inode, expected)) ? inode : 0;
}

static char *target_of(fuse_ino_t link, char name[NAME_SIZE]) {
  enum kind kind = kind_of(link);
  if (kind == BROKEN_LINK) return strcpy(name, "gone");
  return name_of(link - kind + (kind == FILE_LINK ? DATA : FULL_DIR), name);
}

static struct stat status_of(fuse_ino_t inode) {
  enum kind kind = kind_of(inode);
  char target[NAME_SIZE];
  struct stat status = {.st_ino = inode, .st_mode = KINDS[kind].mode, .st_nlink = 1};
  if (S_ISLNK(status.st_mode)) {
    status.st_size = strlen(target_of(inode, target));
  } else if (kind != EMPTY) {
    status.st_size = 1 + scrambled(inode) % 99991;
  }
  status.st_atime = status.st_ctime = status.st_mtime = 1600000000 + scrambled(inode) % 9999991;
  return status;
}

/* The waiting, and its record. */

enum request { LOOKUP, GETATTR, READLINK, OPENDIR, READDIR, STATFS, REQUEST_KINDS };
static const char *const REQUEST_NAMES[] = {"lookup",  "getattr", "readlink",
                                            "opendir", "readdir", "statfs"};

static pthread_mutex_t record_lock = PTHREAD_MUTEX_INITIALIZER;
static long counts[REQUEST_KINDS], waiting, peak;

/* Gives the microseconds that this request has to wait. */
static long note_arrival(enum request kind) {
  pthread_mutex_lock(&record_lock);
  counts[kind]++;
  if (++waiting > peak) peak = waiting;
  bool stalls = kind == LOOKUP && lookups_before_stall-- <= 0;
  pthread_mutex_unlock(&record_lock);
  return stalls ? LONG_MAX : delay;
}

/* False if the caller got a signal during a long wait. The request has its answer then. */
static bool travel(fuse_req_t request, enum request kind) {
  long left = note_arrival(kind);
  bool interrupted = false;
  for (; left > SIGNAL_CHECK_MICROSECONDS && !interrupted; left -= SIGNAL_CHECK_MICROSECONDS) {
    usleep(SIGNAL_CHECK_MICROSECONDS);
    interrupted = fuse_req_interrupted(request);
  }
  if (left > 0 && !interrupted) usleep(left);
  pthread_mutex_lock(&record_lock);
  waiting--;
  pthread_mutex_unlock(&record_lock);
  if (interrupted) fuse_reply_err(request, EINTR);
  return !interrupted;
}

static void reply_with_record(fuse_req_t request) {
  char text[512];
  pthread_mutex_lock(&record_lock);
  int length = sprintf(text, "peak %ld\nwaiting %ld\n", peak, waiting);
  for (int kind = 0; kind < REQUEST_KINDS; kind++) {
    length += sprintf(text + length, "%s %ld\n", REQUEST_NAMES[kind], counts[kind]);
    counts[kind] = 0;
  }
  peak = waiting;
  pthread_mutex_unlock(&record_lock);
  fuse_reply_buf(request, text, length);
}

/* The requests. */

static void on_init(void *unused, struct fuse_conn_info *connection) {
  connection->want |= connection->capable & FUSE_CAP_CACHE_SYMLINKS;
}

static void on_lookup(fuse_req_t request, fuse_ino_t parent, const char *name) {
  bool is_record = parent == ROOT && !strcmp(name, ".requests");
  if (!is_record && !travel(request, LOOKUP)) return;
  struct fuse_entry_param entry = {.ino = is_record ? REQUESTS : inode_of(parent, name)};
  if (entry.ino >= FIRST_ENTRY && (long)entry.ino - FIRST_ENTRY >= first_failing) {
    fuse_reply_err(request, failure);
    return;
  }
  entry.attr = status_of(entry.ino);
  entry.attr_timeout = entry.entry_timeout = CACHE_SECONDS;
  fuse_reply_entry(request, &entry);
}

static void on_getattr(fuse_req_t request, fuse_ino_t inode, struct fuse_file_info *file) {
  if (inode != ROOT && inode != REQUESTS && !travel(request, GETATTR)) return;
  struct stat status = status_of(inode);
  fuse_reply_attr(request, &status, inode == ROOT ? ROOT_CACHE_SECONDS : CACHE_SECONDS);
}

static void on_readlink(fuse_req_t request, fuse_ino_t inode) {
  char target[NAME_SIZE];
  if (travel(request, READLINK)) fuse_reply_readlink(request, target_of(inode, target));
}

static void on_opendir(fuse_req_t request, fuse_ino_t inode, struct fuse_file_info *file) {
  if (travel(request, OPENDIR)) fuse_reply_open(request, file);
}

/* The entry at a position of a directory, where . and .. come first; 0 past the end. */
static fuse_ino_t entry_at(fuse_ino_t directory, off_t position, char name[NAME_SIZE]) {
  if (position < 2) {
    strcpy(name, position ? ".." : ".");
    return position ? ROOT : directory;
  }
  if (directory != ROOT) return position == 2 ? inode_of(directory, strcpy(name, INSIDE_NAME)) : 0;
  if (position - 2 >= entry_count) return 0;
  name_of(FIRST_ENTRY + position - 2, name);
  return FIRST_ENTRY + position - 2;
}

static void on_readdir(fuse_req_t request, fuse_ino_t directory, size_t room, off_t position,
                       struct fuse_file_info *file) {
  if (!travel(request, READDIR)) return;
  char reply[32768], name[NAME_SIZE];
  size_t filled = 0;
  if (room > sizeof reply) room = sizeof reply;
  for (fuse_ino_t inode; (inode = entry_at(directory, position++, name));) {
    struct stat status = status_of(inode);
    if (lies && S_ISLNK(status.st_mode)) status.st_mode = S_IFREG;
    if (filled + fuse_add_direntry(request, NULL, 0, name, NULL, 0) > room) break;
    filled += fuse_add_direntry(request, reply + filled, room - filled, name, &status, position);
  }
  fuse_reply_buf(request, reply, filled);
}

static void on_statfs(fuse_req_t request, fuse_ino_t inode) {
  struct statvfs status = {.f_bsize = 4096, .f_namemax = NAME_MAX};
  if (travel(request, STATFS)) fuse_reply_statfs(request, &status);
}

static void on_open(fuse_req_t request, fuse_ino_t inode, struct fuse_file_info *file) {
  /* The record claims to be empty, so the kernel must not read it through its cache. */
  file->direct_io = true;
  fuse_reply_open(request, file);
}

static void on_read(fuse_req_t request, fuse_ino_t inode, size_t room, off_t position,
                    struct fuse_file_info *file) {
  if (inode == REQUESTS && position == 0) {
    reply_with_record(request);
  } else {
    fuse_reply_buf(request, NULL, 0);
  }
}

static const struct fuse_lowlevel_ops OPERATIONS = {
    .init = on_init,
    .lookup = on_lookup,
    .getattr = on_getattr,
    .readlink = on_readlink,
    .opendir = on_opendir,
    .readdir = on_readdir,
    .statfs = on_statfs,
    .open = on_open,
    .read = on_read,
};

/*
 * Unless the first reply says otherwise, the kernel looks up one new name of a directory at a time,
 * which NFS does not. libfuse 3.14 accepts that flag but never sends it.
 */
static ssize_t send_reply(int device, struct iovec *parts, int count, void *unused) {
  static bool greeted;
  if (!greeted && count > 1) {
    greeted = true;
    ((struct fuse_init_out *)parts[1].iov_base)->flags |= FUSE_PARALLEL_DIROPS;
  }
  return writev(device, parts, count);
}

static ssize_t receive_request(int device, void *buffer, size_t room, void *unused) {
  return read(device, buffer, room);
}

/* The command. */

static _Noreturn void usage(void) {
  fputs(
      "usage: benchmarks/slowfs [-n ENTRIES] [-d MICROSECONDS] [-s LOOKUPS]"
      " [-f ENTRY] [-e ERRNO] [-l] MOUNTPOINT\n",
      stderr);
  exit(2);
}

static long number(const char *word) {
  char *end;
  long value = strtol(word, &end, 10);
  if (end == word || *end || value < 0 || value > INT_MAX) {
    fprintf(stderr, "slowfs: '%s' is no number from 0 to %d\n", word, INT_MAX);
    usage();
  }
  return value;
}

int main(int count, char **words) {
  for (int option; (option = getopt(count, words, "n:d:s:f:e:l")) != -1;) {
    switch (option) {
      case 'n': entry_count = number(optarg); break;
      case 'd': delay = number(optarg); break;
      case 's': lookups_before_stall = number(optarg); break;
      case 'f': first_failing = number(optarg); break;
      case 'e': failure = number(optarg); break;
      case 'l': lies = true; break;
      default: usage();
    }
  }
  if (optind != count - 1) usage();

  /* Only root may let other users in. */
  char *options[] = {"slowfs", "-odefault_permissions,subtype=slowfs", "-oallow_other"};
  struct fuse_args arguments = FUSE_ARGS_INIT(geteuid() == 0 ? 3 : 2, options);
  struct fuse_session *session = fuse_session_new(&arguments, &OPERATIONS, sizeof OPERATIONS, NULL);
  if (!session || fuse_session_mount(session, words[optind]) || fuse_daemonize(false)) return 1;
  struct fuse_custom_io io = {.writev = send_reply, .read = receive_request};
  if (fuse_session_custom_io(session, &io, fuse_session_fd(session))) return 1;
  struct fuse_loop_config *threads = fuse_loop_cfg_create();
  fuse_loop_cfg_set_max_threads(threads, MOST_IN_FLIGHT);
  return fuse_session_loop_mt(session, threads) != 0;
}
