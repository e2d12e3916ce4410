/*
 * Stands in for two libraries of a JDK for musl. With LIBJAVA it is libjvm.so, which loads that
 * file by its path. Without, it is libjava.so, which needs libjvm.so by name.
 */
#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>

#ifdef LIBJAVA
int JNI_CreateJavaVM(void) {
  puts(dlopen(LIBJAVA, RTLD_NOW) != NULL ? "libjava is loaded" : dlerror());
  exit(0);
}
#else
int JNI_CreateJavaVM(void);
int call_the_jvm(void) { return JNI_CreateJavaVM(); }
#endif
