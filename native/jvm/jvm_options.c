#include "jvm_options.h"

#include <dirent.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

#include "text.h"

static char *const fixed_options[] = {
    /* Change nothing that ls would inherit. */
    "-Xrs",
    "-XX:-MaxFDLimit",
    "-XX:+UnlockDiagnosticVMOptions",
    "-XX:-DumpPrivateMappingsInCore",
    "-XX:-DumpSharedMappingsInCore",
    /* Leave no file, and keep standard output for the listing. */
    "-XX:-UsePerfData",
    "-XX:+DisableAttachMechanism",
    "-XX:+SuppressFatalErrorMessage",
    "-XX:+DisplayVMOutputToStderr",
    "-XX:-PrintWarnings",
    "-Xlog:disable",
    /* Start quickly, in little address space. */
    "-XX:+UseSerialGC",
    "-XX:TieredStopAtLevel=1",
    "-XX:CICompilerCount=1",
    "-XX:CompressedClassSpaceSize=32m",
    "-XX:ReservedCodeCacheSize=32m",
    "-Xms16m",
    /* A loop over a batch of names is compiled in its first batch, not its seventh. */
    "-XX:Tier3BackEdgeThreshold=4000",
    /* Moving the class archive to a random address would add a tenth to a small listing. */
    "-XX:ArchiveRelocationMode=0",
};

static int is_jar(const struct dirent *entry) {
  const char *suffix = strrchr(entry->d_name, '.');
  return suffix != NULL && strcmp(suffix, ".jar") == 0;
}

static char *class_path(const char *lib) {
  struct dirent **jars;
  int count = scandir(lib, &jars, is_jar, alphasort);
  if (strchr(lib, ':') != NULL) {
    fail(CANNOT_RUN, "a JVM cannot load classes from a path with a colon: %s", lib);
  }
  char *option = "-Djava.class.path";
  for (int i = 0; i < count; i++) {
    option = format("%s%c%s/%s", option, i == 0 ? '=' : ':', lib, jars[i]->d_name);
  }
  return option;
}

/* Room for the 2 GB of names that fls can hold, and their sort. Under ulimit -v or -d, the heap
 * gets a third and the JVM itself the rest. */
static unsigned long heap_megabytes(void) {
  static const int resources[] = {RLIMIT_AS, RLIMIT_DATA};
  rlim_t megabytes = 4096;
  for (size_t i = 0; i < sizeof resources / sizeof *resources; i++) {
    struct rlimit limit;
    if (getrlimit(resources[i], &limit) == 0 && (limit.rlim_cur >> 20) / 3 < megabytes) {
      megabytes = (limit.rlim_cur >> 20) / 3;
    }
  }
  return megabytes < 16 ? 16 : (unsigned long)megabytes;
}

char **jvm_options(const char *lib, int java_version, const char *archive) {
  enum { FIXED = sizeof fixed_options / sizeof *fixed_options, MOST_COMPUTED = 7 };
  static char *options[FIXED + MOST_COMPUTED + 1];
  memcpy(options, fixed_options, sizeof fixed_options);
  char **next = options + FIXED;
  *next++ = class_path(lib);
  *next++ = format("-Xmx%lum", heap_megabytes());
  /* With these two, no library is unpacked from a jar. */
  *next++ = format("-Dfls.library=%s/libfls." FLS_LIBRARY_SUFFIX, lib);
  *next++ = format("-Djffi.boot.library.path=%s", lib);
  /* From 24 on, Java would print warnings about JNI and about jnr-posix. */
  if (java_version >= 24) {
    *next++ = "--enable-native-access=ALL-UNNAMED";
    *next++ = "--sun-misc-unsafe-memory-access=allow";
  }
  if (FLS_TRAINING) {
    *next++ = format("-XX:ArchiveClassesAtExit=%s", archive);
  } else if (access(archive, R_OK) == 0) {
    *next++ = format("-XX:SharedArchiveFile=%s", archive);
  }
  return options;
}
