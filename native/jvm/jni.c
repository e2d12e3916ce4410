/* The methods of fls.jvm.JniCalls: each borrows its arrays and calls the function of that name. */
#include <stdlib.h>

#include "../fls.h"
#include "fls_jvm_JniCalls.h"

#define METHOD(type, name, ...)                                                                    \
  JNIEXPORT type JNICALL Java_fls_jvm_JniCalls_##name(JNIEnv *env, jobject self, __VA_ARGS__)

struct loan {
  JNIEnv *env;
  jarray array;
  jint mode;
  void *data;
};

#define DEFINE_RETURN(Type)                                                                        \
  static void return_##Type(struct loan *loan) {                                                   \
    if (loan->data != NULL) {                                                                      \
      (*loan->env)->Release##Type##ArrayElements(loan->env, loan->array, loan->data, loan->mode);  \
    }                                                                                              \
  }
DEFINE_RETURN(Byte)
DEFINE_RETURN(Int)

/*
 * Lends a copy until the end of the block: a pinned array would stall the collector while a call
 * blocks. Without memory for it, the method returns `failed` and Java throws.
 */
enum { IN = JNI_ABORT, OUT = 0 };
#define BORROW(Type, name, mode, failed)                                                           \
  __attribute__((cleanup(return_##Type))) struct loan name = {                                     \
      env, name##_array, mode, (*env)->Get##Type##ArrayElements(env, name##_array, NULL)};         \
  if (name.data == NULL) return failed

#pragma GCC diagnostic ignored "-Wunused-parameter"

METHOD(jlong, fact, jint which, jlong about) { return fls_fact(which, about); }

METHOD(jint, text, jint which, jint number, jbyteArray out_array) {
  BORROW(Byte, out, OUT, 0);
  return fls_text(which, number, out.data, (*env)->GetArrayLength(env, out_array));
}

METHOD(jint, open, jbyteArray path_array) {
  BORROW(Byte, path, IN, 0);
  return fls_open(path.data);
}

METHOD(void, close, jint fd) { fls_close(fd); }

METHOD(jint, changeDirectory, jbyteArray path_array) {
  BORROW(Byte, path, IN, 0);
  return fls_change_directory(path.data);
}

/* A call moves only a part of what may be a huge array, so only that part is copied. */
enum { MOST_COPIED = 64 * 1024 };

METHOD(jint, read, jint fd, jbyteArray buffer_array, jint offset, jint length) {
  char part[MOST_COPIED];
  jint count = fls_read(fd, part, 0, length < MOST_COPIED ? length : MOST_COPIED);
  (*env)->SetByteArrayRegion(env, buffer_array, offset, count < 0 ? 0 : count, (jbyte *)part);
  return count;
}

METHOD(jint, write, jint fd, jbyteArray buffer_array, jint offset, jint length) {
  char part[MOST_COPIED];
  jint count = length < MOST_COPIED ? length : MOST_COPIED;
  (*env)->GetByteArrayRegion(env, buffer_array, offset, count, (jbyte *)part);
  return fls_write(fd, part, 0, count);
}

METHOD(jint, pipe, jintArray ends_array) {
  BORROW(Int, ends, OUT, 0);
  return fls_pipe(ends.data);
}

METHOD(jint, readlink, jbyteArray path_array, jbyteArray target_array, jint capacity) {
  BORROW(Byte, path, IN, 0);
  BORROW(Byte, target, OUT, 0);
  return fls_readlink(path.data, target.data, capacity);
}

METHOD(jlong, startOpening, jint parent, jbyteArray path_array, jint flags, jint capacity,
       jlong local_device, jint threads) {
  BORROW(Byte, path, IN, 0);
  return fls_start_opening(parent, path.data, flags, capacity, local_device, threads);
}

METHOD(void, startReading, jlong handle, jint flags, jint capacity, jlong from, jlong end,
       jint threads) {
  fls_start_reading(handle, flags, capacity, from, end, threads);
}

METHOD(void, startClosing, jlong handle, jint threads) { fls_start_closing(handle, threads); }

METHOD(jlong, directoryFact, jlong handle, jint which) { return fls_directory_fact(handle, which); }

METHOD(void, copyEntries, jlong handle, jbyteArray buffer_array, jint offset, jint length) {
  (*env)->SetByteArrayRegion(env, buffer_array, offset, length, (const jbyte *)fls_entries(handle));
}

METHOD(void, releaseDirectory, jlong handle) { fls_release_directory(handle); }

/* A call may answer only a few names of a large batch, so only its answers are copied. */
METHOD(jint, inspect, jint question, jintArray directories_array, jbyteArray names_array,
       jintArray starts_array, jlongArray answers_array, jint from, jint to, jint threads,
       jint names_per_turn, jint microseconds) {
  BORROW(Byte, names, IN, 0);
  BORROW(Int, starts, IN, 0);
  BORROW(Int, directories, IN, 0);
  jint width = question & FLS_STAT ? FLS_STATUS_FIELDS : 1;
  int64_t *answers = malloc((size_t)to * (size_t)width * sizeof *answers);
  if (answers == NULL) {
    return (*env)->ThrowNew(env, (*env)->FindClass(env, "java/lang/OutOfMemoryError"), NULL);
  }
  jint reached = fls_inspect(question, directories.data, names.data, starts.data, answers, from, to,
                             threads, names_per_turn, microseconds);
  (*env)->SetLongArrayRegion(env, answers_array, from * width, (reached - from) * width,
                             (jlong *)answers + from * width);
  free(answers);
  return reached;
}

/* These two run once per name on large arrays and never block, so they pin instead of copying. */
static void unpin(struct loan *loan) {
  if (loan->data != NULL) {
    (*loan->env)->ReleasePrimitiveArrayCritical(loan->env, loan->array, loan->data, loan->mode);
  }
}

#define PIN(name)                                                                                  \
  __attribute__((cleanup(unpin))) struct loan name = {                                             \
      env, name##_array, IN, (*env)->GetPrimitiveArrayCritical(env, name##_array, NULL)};          \
  if (name.data == NULL) return 0

METHOD(jboolean, globMatches, jbyteArray pattern_array, jbyteArray names_array, jint start) {
  PIN(pattern);
  PIN(names);
  return (jboolean)fls_glob_matches(pattern.data, names.data, start);
}

METHOD(jint, collate, jbyteArray left_array, jint left_start, jbyteArray right_array,
       jint right_start) {
  PIN(left);
  PIN(right);
  return fls_collate(left.data, left_start, right.data, right_start);
}

METHOD(jint, exec, jbyteArray path_array, jbyteArray words_array, jint count) {
  BORROW(Byte, path, IN, 0);
  BORROW(Byte, words, IN, 0);
  return fls_exec(path.data, words.data, count);
}

METHOD(jint, spawn, jbyteArray path_array, jbyteArray words_array, jint count,
       jintArray streams_array) {
  BORROW(Byte, path, IN, 0);
  BORROW(Byte, words, IN, 0);
  BORROW(Int, streams, IN, 0);
  return fls_spawn(path.data, words.data, count, streams.data);
}

METHOD(jint, await, jint pid) { return fls_await(pid); }

METHOD(jboolean, hasEnded, jint pid) { return (jboolean)fls_has_ended(pid); }

METHOD(void, kill, jint pid) { fls_kill(pid); }

METHOD(void, raise, jint signal_number) { fls_raise(signal_number); }

METHOD(jint, poll, jintArray descriptors_array, jint count, jint milliseconds) {
  BORROW(Int, descriptors, IN, 0);
  return fls_poll(descriptors.data, count, milliseconds);
}

JNIEXPORT void JNICALL Java_fls_jvm_JniCalls_endThreads(JNIEnv *env, jobject self) {
  fls_end_threads();
}

METHOD(jint, mayRun, jbyteArray path_array) {
  BORROW(Byte, path, IN, 0);
  return fls_may_run(path.data);
}
