/*
 * How the JNI functions that fls.tools.Glue writes lend a Java array to C, until the end of their
 * block. Without memory for the loan, a function returns `failed` and Java throws.
 */
#pragma once

#include <jni.h>
#include <stdlib.h>

#pragma GCC diagnostic ignored "-Wunused-parameter"

enum { IN = JNI_ABORT, OUT = 0 };

struct loan {
  JNIEnv *env;
  jarray array;
  jint mode;
  jint offset;
  void *memory;
  void *items; /* What C gets. */
  jint filled; /* Of a part, how many items go back. */
};

#define LEND(Type, name, mode, offset, take, end, failed)                                          \
  __attribute__((cleanup(end))) struct loan name##_loan = {                                        \
      env, name, mode, offset, take, NULL, 0};                                                     \
  if (name##_loan.memory == NULL) return failed;                                                   \
  name##_loan.items = name##_loan.memory

/* No copy is made, but the collector has to wait meanwhile. */
#define PIN(Type, name, mode, offset, failed)                                                      \
  LEND(Type, name, mode, offset, (*env)->GetPrimitiveArrayCritical(env, name, NULL), unpin,        \
       failed);                                                                                    \
  name##_loan.items = (Type##_item *)name##_loan.memory + offset

#define COPY(Type, name, mode, offset, failed)                                                     \
  LEND(Type, name, mode, offset, (*env)->Get##Type##ArrayElements(env, name, NULL),                \
       end_##Type##_copy, failed)

/* For an array that may be huge. */
#define COPY_PART(Type, name, mode, offset, length, failed)                                        \
  LEND(Type, name, mode, offset, allocate(env, (size_t)length * sizeof(Type##_item)),              \
       end_##Type##_part, failed);                                                                 \
  if (mode == IN) (*env)->Get##Type##ArrayRegion(env, name, offset, length, name##_loan.items)

static inline void *allocate(JNIEnv *env, size_t size) {
  void *memory = malloc(size + 1);
  if (memory == NULL) {
    (*env)->ThrowNew(env, (*env)->FindClass(env, "java/lang/OutOfMemoryError"), NULL);
  }
  return memory;
}

static inline void unpin(struct loan *loan) {
  if (loan->memory != NULL) {
    (*loan->env)->ReleasePrimitiveArrayCritical(loan->env, loan->array, loan->memory, loan->mode);
  }
}

#define DEFINE_ENDS(Type, item)                                                                    \
  typedef item Type##_item;                                                                        \
  __attribute__((unused)) static void end_##Type##_copy(struct loan *loan) {                       \
    if (loan->memory != NULL) {                                                                    \
      (*loan->env)                                                                                 \
          ->Release##Type##ArrayElements(loan->env, loan->array, loan->memory, loan->mode);        \
    }                                                                                              \
  }                                                                                                \
  __attribute__((unused)) static void end_##Type##_part(struct loan *loan) {                       \
    if (loan->filled > 0) {                                                                        \
      (*loan->env)                                                                                 \
          ->Set##Type##ArrayRegion(loan->env, loan->array, loan->offset, loan->filled,             \
                                   loan->memory);                                                  \
    }                                                                                              \
    free(loan->memory);                                                                            \
  }
DEFINE_ENDS(Byte, jbyte)
DEFINE_ENDS(Int, jint)
DEFINE_ENDS(Long, jlong)
