/* The ids that belong to the names of users and groups. */
#include <grp.h>
#include <pwd.h>
#include <stdlib.h>

#include "internal.h"

static int64_t user_id(const char *name, char *buffer, size_t size) {
  struct passwd user, *found;
  int error = getpwnam_r(name, &user, buffer, size, &found);
  return error != 0 ? -error : found == NULL ? -ENOENT : (int64_t)user.pw_uid;
}

static int64_t group_id(const char *name, char *buffer, size_t size) {
  struct group group, *found;
  int error = getgrnam_r(name, &group, buffer, size, &found);
  return error != 0 ? -error : found == NULL ? -ENOENT : (int64_t)group.gr_gid;
}

/* A group's record holds all its members, so the buffer grows until it fits. */
static int64_t look_up(int64_t (*id_of)(const char *, char *, size_t), const char *name) {
  int64_t id = -ERANGE;
  for (size_t size = 4096; id == -ERANGE; size *= 4) {
    char *buffer = malloc(size);
    id = buffer == NULL ? -ENOMEM : id_of(name, buffer, size);
    free(buffer);
  }
  return id;
}

int64_t fls_getpwnam(const char *name) { return look_up(user_id, name); }

int64_t fls_getgrnam(const char *name) { return look_up(group_id, name); }
