/* Starts the compiled edition, and stands in for the parts of TeaVM that adapt-teavm takes out. */
#include "runtime.h"

#include <string.h>
#include <sys/mman.h>
#include <teavm/classes/org/teavm/runtime/ExceptionHandling.h>
#include <teavm/core.h>
#include <teavm/fiber.h>
#include <unistd.h>

#include "../internal.h"

int teavm_main(int argc, char **argv);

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

/* TeaVM's would load the locale, which few runs need. Its next step writes to every class. */
void teavm_beforeInit(void) {
  TeaVM_Class *lowest = teavm_classReferences[0], *highest = lowest;
  for (int i = 1; i < teavm_classReferencesCount; i++) {
    lowest = teavm_classReferences[i] < lowest ? teavm_classReferences[i] : lowest;
    highest = teavm_classReferences[i] > highest ? teavm_classReferences[i] : highest;
  }
  fls_prefault(lowest, highest + 1);
}

/* No Java thread ever waits, and TeaVM's timer for that would block a signal. */
void teavm_waitFor(int64_t timeout) { (void)timeout; }
void teavm_interrupt(void) {}

/* TeaVM would print a stack trace and abort. Command catches every Exception, so this is an Error.
 */
void meth_otr_ExceptionHandling_printStack(void) { fls_die("internal error: an Error was thrown"); }

int main(int argc, char **argv, char **envp) {
  fls_start(argc > 0 ? argv + 1 : argv, envp);
  fls_start_heap(argv);
  /* Java gets the words as bytes from fls_text; TeaVM's own decoding would lose some. */
  return teavm_main(0, argv);
}
