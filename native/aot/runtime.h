/* What runtime.c and heap.c share. */
#pragma once

/* These end the run with status 2, and need no memory to do so. */
_Noreturn void fls_die(const char *message);
_Noreturn void fls_out_of_memory(void);
void *fls_or_out_of_memory(void *allocated);

void fls_prefault(void *from, void *to);
void fls_start_heap(void *above_every_frame);
