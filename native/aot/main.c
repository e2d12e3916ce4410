/* Starts the compiled edition, and speaks for it when there is no memory left to run Java in. */
#include "hooks.h"

#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "../internal.h"

int fls_java_main(int argc, char **argv);

static void say(const char *text) { fls_write(STDERR_FILENO, text, 0, (int32_t)strlen(text)); }

void fls_die(const char *message) {
  say("fls: ");
  say(message);
  say("\n");
  _exit(2);
}

void fls_out_of_memory(void) { fls_die("out of memory"); }

void *fls_or_out_of_memory(void *allocated) {
  if (allocated == NULL) {
    fls_out_of_memory();
  }
  return allocated;
}

/* One call costs less than a fault for each page. An older kernel refuses it, and faults. */
void fls_prefault(void *from, void *to) {
#ifdef __linux__
  enum { POPULATE_WRITE = 23 }; /* Headers older than Linux 5.14 lack the name. */
  uintptr_t first_page = (uintptr_t)from & -(uintptr_t)getpagesize();
  madvise((void *)first_page, (uintptr_t)to - first_page, POPULATE_WRITE);
#else
  (void)from;
  (void)to;
#endif
}

int main(int argc, char **argv, char **envp) {
  fls_start(argc > 0 ? argv + 1 : argv, envp);
  fls_start_heap(argv);
  /* Java gets the words as bytes from fls_text; TeaVM's own decoding would lose some. */
  return fls_java_main(0, argv);
}
