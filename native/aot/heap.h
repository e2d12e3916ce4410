/* What runtime.c needs of heap.c. */
#pragma once

void fls_start_heap(void *above_every_frame);
void fls_prefault(void *from, void *to);
