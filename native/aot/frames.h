/*
 * Replaces the frames that TeaVM gives each Java method. TeaVM links them all into a list, for its
 * collector and for exceptions, and that costs a small method more than its work. heap.c reads the
 * C stack instead, so adapt-teavm links only the frames of classes that catch an exception.
 */

#undef TEAVM_ALLOC_STACK
#undef TEAVM_RELEASE_STACK
#undef TEAVM_GC_ROOT
#undef TEAVM_GC_ROOT_RELEASE

/* The roots are volatile, so that each stays on the stack in a form that heap.c knows. */
#define TEAVM_ALLOC_STACK(roots)                                                                   \
  struct {                                                                                         \
    TeaVM_StackFrame header;                                                                       \
  } teavm_shadowStack;                                                                             \
  void *volatile fls_roots[roots]
#define TEAVM_RELEASE_STACK
#define TEAVM_GC_ROOT(index, object) fls_roots[index] = object
#define TEAVM_GC_ROOT_RELEASE(index) fls_roots[index] = NULL

#define FLS_LINK_FRAME                                                                             \
  teavm_shadowStack.header.next = teavm_stackTop;                                                  \
  teavm_stackTop = &teavm_shadowStack.header
#define FLS_UNLINK_FRAME teavm_stackTop = teavm_shadowStack.header.next
