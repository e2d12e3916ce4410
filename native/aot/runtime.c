/* Starts the compiled edition, and stands in for the parts of TeaVM that adapt-teavm takes out. */
#include <teavm/arrays/primitives/char.h>
#include <teavm/classes/java/lang/String.h>
#include <teavm/classes/org/teavm/runtime/ExceptionHandling.h>
#include <teavm/core.h>
#include <teavm/fiber.h>

#include "../internal.h"
#include "die.h"
#include "heap.h"

int teavm_main(int argc, char **argv);

int64_t fls_literal_classes[2][FLS_SLOT_WORDS];

static void move_literal_classes(void) {
  _Static_assert(sizeof jl_String_model <= sizeof *fls_literal_classes, "a class fits its slot");
  jl_String_Cls = jl_String_model;
  Arr_C_Cls = Arr_C_model;
  teavm_beforeClasses = (char *)((uintptr_t)fls_literal_classes - 8 * FLS_STRING_HEADER);
}

/* TeaVM's would load the locale, which few runs need. Its next step writes to every class. */
void teavm_beforeInit(void) {
  move_literal_classes();
  TeaVM_Class *lowest = &jl_Object_Cls.parent, *highest = lowest;
  for (int i = 0; i < teavm_classReferencesCount; i++) {
    TeaVM_Class *type = teavm_classReferences[i];
    if (type != (void *)&jl_String_Cls && type != (void *)&Arr_C_Cls) {
      lowest = type < lowest ? type : lowest;
      highest = type > highest ? type : highest;
    }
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
