/* What process.c needs of children.c. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

/*
 * fork, for a child that is to end when this process does. While a pager runs, Ctrl-C and
 * Ctrl-\ are left to it. Returns -errno if it fails.
 */
int32_t fls_fork_child(bool is_pager);
