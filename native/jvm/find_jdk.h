/* Finds a JVM that can run fls, and loads its library. */
#pragma once

#include <jni.h>

struct jdk {
  jint (*create_jvm)(JavaVM **, JNIEnv **, void *);
  const char *home;
  const char *library; /* The real path of libjvm. */
  int version;
  /* The size of libjvm, which tells one JVM's class archive from another's. */
  long long build;
};

/* Tries known_home first, unless it is NULL. Ends the process if there is no JVM. */
struct jdk find_jdk(const char *known_home);
