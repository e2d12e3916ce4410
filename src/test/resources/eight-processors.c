/* Preloaded, it makes a program believe that it has eight processors. */
#include <stddef.h>
#include <string.h>

int sched_getaffinity(int process, size_t size, unsigned char *allowed) {
  (void)process;
  memset(allowed, 0, size);
  allowed[0] = 0xFF;
  return 0;
}
