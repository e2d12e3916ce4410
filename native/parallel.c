/* Spreads one batch of calls over threads, none of which outlives the batch. */
#include <pthread.h>
#include <stdatomic.h>

#include "internal.h"

enum { MOST_HELPERS = 63, STACK_BYTES = 256 * 1024, SHARES_PER_THREAD = 64 };

struct job {
  fls_task *task;
  void *context;
  int32_t count;
  int32_t share;
  atomic_int next;
};

static void *work(void *argument) {
  struct job *job = argument;
  for (int32_t from; (from = atomic_fetch_add(&job->next, job->share)) < job->count;) {
    for (int32_t i = from; i < from + job->share && i < job->count; i++) {
      job->task(job->context, i);
    }
  }
  return NULL;
}

void fls_parallel(fls_task *task, void *context, int32_t count, int32_t threads) {
  struct job job = {task, context, count, 1 + count / (threads * SHARES_PER_THREAD), 0};
  pthread_t helpers[MOST_HELPERS];
  int started = 0;
  pthread_attr_t attributes;
  if (threads > 1 && pthread_attr_init(&attributes) == 0) {
    fls_remember_caller();
    pthread_attr_setstacksize(&attributes, STACK_BYTES);
    /* A thread that cannot start leaves its shares to the others. */
    while (started < threads - 1 && started < MOST_HELPERS &&
           pthread_create(&helpers[started], &attributes, work, &job) == 0) {
      started++;
    }
    pthread_attr_destroy(&attributes);
  }
  work(&job);
  while (started > 0) {
    pthread_join(helpers[--started], NULL);
  }
}
