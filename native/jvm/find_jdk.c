/* Finds a JVM of Java 17 or later without starting one. */
#include <glob.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "launcher.h"

/* Java 8 calls itself 1.8, which is also too old. A home that does not say gets a try. */
static int version_of(const char *home) {
  int version = OLDEST_JAVA;
  FILE *release = fopen(format("%s/release", home), "r");
  if (release != NULL) {
    char line[256];
    while (fgets(line, sizeof line, release) && sscanf(line, "JAVA_VERSION=\"%d", &version) != 1) {
    }
    fclose(release);
  }
  return version;
}

static bool try_home(const char *home, struct jdk *jdk) {
  static const char *const kinds[] = {"server", "client", "zero"};
  for (size_t i = 0; i < sizeof kinds / sizeof *kinds; i++) {
    char *library = format("%s/lib/%s/libjvm." FLS_LIBRARY_SUFFIX, home, kinds[i]);
    struct stat status;
    if (stat(library, &status) == 0) {
      *jdk = (struct jdk){library, version_of(home), status.st_size};
      return jdk->version >= OLDEST_JAVA;
    }
  }
  return false;
}

static bool try_path(const char *path, struct jdk *jdk) {
  char *rest = format("%s", path);
  for (char *folder; (folder = strsep(&rest, ":")) != NULL;) {
    char java[PATH_MAX];
    if (realpath(format("%s/java", *folder ? folder : "."), java) != NULL) {
      *strrchr(java, '/') = '\0';
      if (try_home(format("%s/..", java), jdk)) {
        return true;
      }
    }
  }
  return false;
}

/* On macOS the java on PATH is a stub that starts one of these. */
static bool try_system_homes(struct jdk *jdk) {
  glob_t homes;
  bool found = false;
  if (glob("/Library/Java/JavaVirtualMachines/*/Contents/Home", 0, NULL, &homes) == 0) {
    for (size_t i = homes.gl_pathc; i > 0 && !found; i--) {
      found = try_home(homes.gl_pathv[i - 1], jdk);
    }
    globfree(&homes);
  }
  return found;
}

bool find_jdk(struct jdk *jdk) {
  const char *home = getenv("JAVA_HOME");
  const char *path = getenv("PATH");
  return (home != NULL && *home && try_home(home, jdk)) || (path != NULL && try_path(path, jdk)) ||
         try_system_homes(jdk);
}
