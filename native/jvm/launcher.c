/*
 * bin/fls-jvm: runs the core in a JVM inside this process, so that ls can replace it. Built with
 * FLS_TRAINING it is lib/fls/archive-classes, which writes the class archive for that same JVM.
 */
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <jni.h>
#include <limits.h>
#include <pthread.h>
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#ifdef __APPLE__
#include <mach-o/dyld.h>
#endif
#ifdef __GLIBC__
#include <malloc.h>
#endif
#ifndef O_PATH
#define O_PATH O_RDONLY
#endif

#include "find_jdk.h"
#include "jvm_options.h"
#include "text.h"

/* musl has no macro of its own. The checks set this with glibc too, to try it on a real JVM. */
#if defined(__linux__) && !defined(__GLIBC__)
#define FLS_NEEDS_LIBRARY_PATH 1
#elif !defined(FLS_NEEDS_LIBRARY_PATH)
#define FLS_NEEDS_LIBRARY_PATH 0
#endif
#define HOME_VARIABLE "FLS_RESTARTED_FOR="
#define PATH_VARIABLE "LD_LIBRARY_PATH="

extern char **environ;

/* The Java that the first run found, if this is the second. See restart_with_library_path. */
static const char *known_home;

static char *own_path(void) {
  char self[PATH_MAX] = "/proc/self/exe";
#ifdef __APPLE__
  uint32_t size = sizeof self;
  _NSGetExecutablePath(self, &size);
#endif
  char *real = real_path(self);
  if (real == NULL) {
    fail(CANNOT_RUN, "cannot find its own files through %s: %s", self, strerror(errno));
  }
  return real;
}

static char *library_folder(void) {
  char *folder = parent_of(own_path());
  return FLS_TRAINING ? folder : format("%s/lib/fls", parent_of(folder));
}

/*
 * A JDK's libraries ask for libjvm.so by name. musl finds it only on the LD_LIBRARY_PATH with which
 * the process started, even if it is loaded already. So the launcher starts again, as java does,
 * with two variables in front of the caller's. The loader takes the first of two with one name.
 */
static void restart_with_library_path(char **argv) {
  struct jdk jdk = find_jdk(NULL);
  size_t count = 0;
  while (environ[count] != NULL) {
    count++;
  }
  char **variables = calloc(count + 3, sizeof *variables);
  if (variables == NULL) {
    fail(CANNOT_RUN, "out of memory");
  }
  const char *callers_path = getenv("LD_LIBRARY_PATH") ?: "";
  variables[0] = format(HOME_VARIABLE "%s", jdk.home);
  variables[1] = format(PATH_VARIABLE "%s:%s/lib%s%s", parent_of(jdk.library), jdk.home,
                        *callers_path ? ":" : "", callers_path);
  memcpy(variables + 2, environ, count * sizeof *variables);
  execve(own_path(), argv, variables);
  fail(CANNOT_RUN, "cannot start again with the JVM on its library path: %s", strerror(errno));
}

/* Takes the next variable out of the environment if it has this name, and returns its value. */
static char *take_variable(const char *name) {
  bool is_next = *environ != NULL && strncmp(*environ, name, strlen(name)) == 0;
  return is_next ? *environ++ + strlen(name) : NULL;
}

static void *load(const char *library, const char *symbol) {
  void *handle = dlopen(library, RTLD_LAZY | RTLD_GLOBAL);
  void *function = handle == NULL ? NULL : dlsym(handle, symbol);
  if (function == NULL) {
    fail(CANNOT_RUN, "cannot load a library: %s", dlerror());
  }
  return function;
}

static void give_up(void) { fail(CANNOT_RUN, "the JVM cannot run; it may be out of memory"); }

/* A JVM with too little address space can crash before it has handlers of its own. */
static void give_up_on_signal(int number) {
  (void)number;
  give_up();
}

static JNIEnv *create_jvm(const struct jdk *jdk, char **texts, JavaVM **vm) {
  int count = 0;
  while (texts[count] != NULL) {
    count++;
  }
  JavaVMOption options[count + 1];
  for (int i = 0; i < count; i++) {
    options[i] = (JavaVMOption){texts[i], NULL};
  }
  options[count] = (JavaVMOption){"abort", (void *)give_up};
  JavaVMInitArgs arguments = {JNI_VERSION_10, count + 1, options, JNI_TRUE};
  JNIEnv *env;
  if (jdk->create_jvm(vm, &env, &arguments) != JNI_OK) {
    give_up();
  }
  return env;
}

/* A JVM does not start in a directory that has no path, so it starts in / and comes back. */
static int leave_nameless_directory(void) {
  char path[PATH_MAX];
  if (getcwd(path, sizeof path) != NULL) {
    return -1;
  }
  int here = open(".", O_PATH | O_CLOEXEC);
  if (here < 0 || chdir("/") != 0) {
    fail(CANNOT_RUN, "a JVM cannot start in the current directory: %s", strerror(errno));
  }
  return here;
}

static void *run(void *lib) {
  struct jdk jdk = find_jdk(known_home);
  char *archive = format("%s/classes-%d-%lld.jsa", (char *)lib, jdk.version, jdk.build);
  /* A JVM ignores a stale archive, but half of one can crash it. So it gets its name when whole. */
  char *draft = format("%s/draft-%d.jsa", (char *)lib, (int)getpid());
  char **options = jvm_options(lib, jdk.version, FLS_TRAINING ? draft : archive);
  /* The JVM sees none of the caller's variables, and decodes its own paths as UTF-8. */
  char **callers_environment = environ;
  environ = (char *[]){"LC_ALL=C.UTF-8", NULL};
  /* The JVM would swallow these signals, which must end fls as they would end ls. */
  static const int taken[] = {SIGPIPE, SIGXFSZ, SIGUSR2};
  enum { TAKEN = sizeof taken / sizeof *taken };
  struct sigaction callers_actions[TAKEN];
  for (int i = 0; i < TAKEN; i++) {
    sigaction(taken[i], NULL, &callers_actions[i]);
  }
  signal(SIGSEGV, give_up_on_signal);
  int here = leave_nameless_directory();

  JavaVM *vm;
  JNIEnv *env = create_jvm(&jdk, options, &vm);

  for (int i = 0; i < TAKEN; i++) {
    sigaction(taken[i], &callers_actions[i], NULL);
  }
  environ = callers_environment;

  jclass entry = (*env)->FindClass(env, FLS_TRAINING ? "fls/jvm/Training" : "fls/jvm/JvmMain");
  jmethodID method = entry == NULL ? NULL : (*env)->GetStaticMethodID(env, entry, "run", "()I");
  if (method == NULL) {
    fail(CANNOT_RUN, "cannot load the classes in %s", (char *)lib);
  }
  if (here >= 0 && fchdir(here) != 0) {
    fail(CANNOT_RUN, "cannot return to the current directory: %s", strerror(errno));
  }
  int status = (*env)->CallStaticIntMethod(env, entry, method);
  if ((*env)->ExceptionCheck(env)) {
    give_up();
  }
  if (FLS_TRAINING) {
    (*vm)->DestroyJavaVM(vm);
    rename(draft, archive);
  }
  _exit(status);
}

int main(int argc, char **argv) {
#ifdef __GLIBC__
  mallopt(M_ARENA_MAX, 1); /* Each thread would reserve 64 MB of address space. */
#endif
  /* What is left is the caller's environment, exactly, and that is what ls gets. */
  if (FLS_NEEDS_LIBRARY_PATH && (known_home = take_variable(HOME_VARIABLE)) != NULL) {
    take_variable(PATH_VARIABLE);
  }
  char *lib = library_folder();
  char *library = format("%s/libfls." FLS_LIBRARY_SUFFIX, lib);
  void (*start)(char **, char **) = load(library, "fls_start");
  void (*remember_caller)(void) = load(library, "fls_remember_caller");
  start(argc > 0 ? argv + 1 : argv, environ);
  if (FLS_NEEDS_LIBRARY_PATH && known_home == NULL) {
    restart_with_library_path(argv);
  }
  remember_caller();

  /* A thread of its own, because ulimit -s may leave this one too little stack. It gets what
   * Java gives a thread on ARM. */
  pthread_attr_t attributes;
  pthread_t thread;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, 2 << 20);
  if (pthread_create(&thread, &attributes, run, lib) != 0) {
    give_up();
  }
  return pthread_join(thread, NULL);
}
