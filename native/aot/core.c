/* The Java core as TeaVM translated it, with the parts of its runtime that do not suit fls bent. */
#include <stdlib.h>

#include "../fls.h"
#include "hooks.h"

/* The runtime answers an uncaught Error with a stack trace and abort. */
#define abort() fls_die("internal error: an Error was thrown")
#define TEAVM_CUSTOM_LOG 1

#include "unchanged_files.c"

void teavm_printString(char16_t *text) {}
void teavm_printWString(wchar_t *text) {}
void teavm_printInt(int32_t number) {}
void teavm_logCodePoint(int32_t code_point) {}

/* The event loop is left out: its timer blocks a signal, and no Java thread ever waits. */
void teavm_initFiber() {}
void teavm_waitFor(int64_t timeout) {}
void teavm_interrupt() {}

/* This would load the locale, which few runs need. Instead it readies the classes, which the
   runtime is about to write to. These two come first and last in the generated code. */
#define teavm_beforeInit() fls_prefault(&V_Cls, &f_Command_Cls)
#define main fls_java_main

#include "teavm/main.c"
