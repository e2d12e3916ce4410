/* Every Java from 17 on gives the same answers, so the places are tried from cheap to dear. */
#include "find_jdk.h"

#include <dlfcn.h>
#include <glob.h>
#include <pwd.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "ask_java.h"
#include "text.h"

#define COUNT(array) (sizeof(array) / sizeof *(array))

enum { OLDEST_JAVA = 17 };

/* Why the first JVM that was found is of no use. */
static const char *first_refusal;

static bool refuse(const char *reason) {
  if (first_refusal == NULL) {
    first_refusal = reason;
  }
  return false;
}

static const char *variable(const char *name, const char *otherwise) {
  const char *value = getenv(name);
  return value != NULL && *value ? value : otherwise;
}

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

static char *library_in(const char *home) {
  static const char *const kinds[] = {"server", "client", "zero"};
  char *library = NULL;
  for (size_t i = 0; i < COUNT(kinds) && library == NULL; i++) {
    library = real_path(format("%s/lib/%s/libjvm." FLS_LIBRARY_SUFFIX, home, kinds[i]));
  }
  return library;
}

/* Only loading tells whether a JVM is for this processor and this libc. */
static bool try_home(const char *home, struct jdk *jdk) {
  char *library = home == NULL ? NULL : library_in(home);
  struct stat status;
  if (library == NULL || stat(library, &status) != 0) {
    return false;
  }
  int version = version_of(home);
  if (version < OLDEST_JAVA) {
    return refuse(format("%s is Java %d", home, version));
  }
  void *handle = dlopen(library, RTLD_LAZY | RTLD_GLOBAL);
  *jdk = (struct jdk){handle ? dlsym(handle, "JNI_CreateJavaVM") : NULL, format("%s", home),
                      library, version, status.st_size};
  return jdk->create_jvm != NULL || refuse(format("%s", dlerror()));
}

static char *home_around(const char *java) {
  char *real = real_path(java);
  return real == NULL ? NULL : parent_of(parent_of(real));
}

static char *home_behind_wrapper(const char *java) {
#ifdef __APPLE__
  /* This stub knows only the usual folders, and without a JDK it can open a dialog. */
  if (strcmp(java, "/usr/bin/java") == 0) {
    return NULL;
  }
#endif
  bool is_wrapper = access(java, X_OK) == 0 && library_in(home_around(java) ?: "") == NULL;
  return is_wrapper ? ask_for_home(java) : NULL;
}

static bool try_path(char *(*home_of)(const char *java), struct jdk *jdk) {
  char *rest = format("%s", variable("PATH", "/usr/local/bin:/usr/bin:/bin"));
  for (char *folder; (folder = strsep(&rest, ":")) != NULL;) {
    if (try_home(home_of(format("%s/java", *folder ? folder : ".")), jdk)) {
      return true;
    }
  }
  return false;
}

/* The folder is taken literally, and the pattern is a glob below it. */
static bool try_homes(const char *folder, const char *pattern, struct jdk *jdk) {
  if (folder == NULL) {
    return false;
  }
  char *quoted = "";
  for (; *folder; folder++) {
    quoted = format("%s%s%c", quoted, strchr("*?[\\", *folder) ? "\\" : "", *folder);
  }
  glob_t homes;
  bool found = false;
  if (glob(format("%s/%s", quoted, pattern), 0, NULL, &homes) == 0) {
    for (size_t i = 0; i < homes.gl_pathc && !found; i++) {
      found = try_home(homes.gl_pathv[i], jdk);
    }
    globfree(&homes);
  }
  return found;
}

static const char *users_home(void) {
  const char *home = variable("HOME", NULL);
  struct passwd *user = home == NULL ? getpwuid(geteuid()) : NULL;
  return user == NULL ? home : user->pw_dir;
}

static bool try_system_folders(struct jdk *jdk) {
  static const char macos[] = "Library/Java/JavaVirtualMachines/*/Contents/Home";
  return try_homes("/usr/lib/jvm", "*", jdk) || try_homes("/usr/lib64/jvm", "*", jdk) ||
         try_homes("", macos, jdk) || try_homes(users_home(), macos, jdk);
}

/* Homebrew keeps its JDKs off PATH. They lie deeper on macOS than on Linux. */
static bool try_homebrew(struct jdk *jdk) {
  const char *prefixes[] = {variable("HOMEBREW_PREFIX", NULL), "/opt/homebrew", "/usr/local",
                            "/home/linuxbrew/.linuxbrew"};
  for (size_t i = 0; i < COUNT(prefixes); i++) {
    if (try_homes(prefixes[i], "opt/openjdk*/libexec/openjdk.jdk/Contents/Home", jdk) ||
        try_homes(prefixes[i], "opt/openjdk*/libexec", jdk)) {
      return true;
    }
  }
  return false;
}

struct jdk find_jdk(const char *known_home) {
  struct jdk jdk;
  if (try_home(known_home, &jdk) || try_home(variable("JAVA_HOME", NULL), &jdk) ||
      try_path(home_around, &jdk) || try_system_folders(&jdk) || try_homebrew(&jdk) ||
      try_path(home_behind_wrapper, &jdk)) {
    return jdk;
  }
  fail(NOT_FOUND, "no Java %d or later found%s: install one, or set JAVA_HOME", OLDEST_JAVA,
       first_refusal == NULL ? "" : format(" (%s)", first_refusal));
}
