/* Starts the compiled edition, and stands in for the parts of TeaVM that adapt-teavm takes out. */
#include <teavm/classes/org/teavm/runtime/ExceptionHandling.h>
#include <teavm/core.h>
#include <teavm/fiber.h>

#include "../internal.h"
#include "die.h"
#include "heap.h"

int teavm_main(int argc, char **argv);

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
  /* Java gets the words as bytes from fls_argv; TeaVM's own decoding would lose some. */
  return teavm_main(0, argv);
}
