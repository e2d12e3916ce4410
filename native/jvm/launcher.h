/* What the launcher's files need from each other. */
#pragma once

#include <stdbool.h>

enum { CANNOT_RUN = 126, NOT_FOUND = 127, OLDEST_JAVA = 17 };

struct jdk {
  char *library;
  int version;
  /* The size of libjvm, which tells one JVM's class archive from another's. */
  long long build;
};

/* launcher.c */
_Noreturn void fail(int status, const char *format, ...) __attribute__((format(printf, 2, 3)));
char *format(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* find_jdk.c */
bool find_jdk(struct jdk *jdk);

/* jvm_options.c: returns a list that ends in NULL. */
char **jvm_options(const char *lib, const struct jdk *jdk);
