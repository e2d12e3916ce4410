/* Makes one call for each name of a batch, on the threads of the pool. */
#include <limits.h>
#include <stdatomic.h>

#include "internal.h"

struct batch {
  struct work work; /* First, so that a step can find the rest. */
  int32_t call;
  const int32_t *directories;
  const char *names;
  const int32_t *starts;
  int64_t *answers;
  int32_t count;
  int32_t names_per_turn;
  int64_t deadline;
  atomic_int next;
};

static void put_answer(const struct batch *batch, int32_t index) {
  const char *name = batch->names + batch->starts[index];
  int32_t directory = batch->directories[index], flags = batch->call & ~FLS_CALL_BITS;
  int64_t *answers = batch->answers;
  char target[PATH_MAX];
  switch (batch->call & FLS_CALL_BITS) {
    case FLS_FSTATAT:
      fls_fstatat(directory, name, answers + index * FLS_STATUS_FIELDS, flags);
      break;
    case FLS_FACCESSAT: answers[index] = fls_faccessat(directory, name, flags); break;
    case FLS_IS_EMPTY: answers[index] = fls_is_empty(directory, name, flags); break;
    case FLS_READLINKAT: answers[index] = fls_readlinkat(directory, name, target, PATH_MAX); break;
    case FLS_ACL_SIZE: answers[index] = fls_acl_size(name); break;
  }
}

/* Another processor may have written the name, and it may span two cache lines. */
static void prefetch(const char *name) {
  enum { USUAL_LENGTH = 24 };
  __builtin_prefetch(name);
  __builtin_prefetch((const void *)((uintptr_t)name + USUAL_LENGTH));
}

/* A name that was taken gets its answer, so the answers have no gap when the time is up. */
static bool answer_until_deadline(struct work *work) {
  struct batch *batch = (struct batch *)work;
  int32_t to;
  do {
    int32_t from = atomic_fetch_add(&batch->next, batch->names_per_turn);
    to = from + batch->names_per_turn < batch->count ? from + batch->names_per_turn : batch->count;
    for (int32_t i = from; i < to; i++) {
      if (i + 1 < to) {
        prefetch(batch->names + batch->starts[i + 1]);
      }
      put_answer(batch, i);
    }
  } while (to < batch->count && fls_microseconds() < batch->deadline);
  return false;
}

int32_t fls_call_each(int32_t call, const int32_t *directories, const char *names,
                      const int32_t *starts, int32_t first, int64_t *answers, int32_t length,
                      int32_t threads, int32_t names_per_turn, int32_t microseconds) {
  int32_t width = (call & FLS_CALL_BITS) == FLS_FSTATAT ? FLS_STATUS_FIELDS : 1;
  struct batch batch = {
      .work = {.step = answer_until_deadline,
               .directory = fls_searched(directories[first], names + starts[first]),
               .most_workers = threads},
      .call = call,
      .directories = directories + first,
      .names = names,
      .starts = starts + first,
      .answers = answers,
      .count = length / width,
      .names_per_turn = names_per_turn,
      .deadline = fls_microseconds() + microseconds};
  if (threads == 1) {
    answer_until_deadline(&batch.work);
  } else {
    fls_offer(&batch.work, true, threads);
    fls_complete(&batch.work);
  }
  return (batch.next < batch.count ? batch.next : batch.count) * width;
}
