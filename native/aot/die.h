/* For when Java cannot run. It needs no memory. */
#pragma once

#include <string.h>
#include <unistd.h>

#include "fls.h"

static inline _Noreturn void fls_die(const char *message) {
  const char *parts[] = {"fls: ", message, "\n"};
  for (size_t i = 0; i < sizeof parts / sizeof *parts; i++) {
    fls_write(STDERR_FILENO, parts[i], (int32_t)strlen(parts[i]));
  }
  _exit(2);
}
