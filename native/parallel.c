/* Spreads one batch of calls over threads, none of which outlives the batch. */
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

bool fls_start_thread(pthread_t *thread, void *(*run)(void *), void *argument) {
  fls_remember_caller();
  pthread_attr_t attributes;
  if (pthread_attr_init(&attributes) != 0) {
    return false;
  }
  pthread_attr_setstacksize(&attributes, STACK_BYTES);
  bool started = pthread_create(thread, &attributes, run, argument) == 0;
  pthread_attr_destroy(&attributes);
  return started;
}

/* Calls task(context, i) for each i below count. A thread that cannot start is done without. */
void fls_parallel(fls_task *task, void *context, int32_t count, int32_t threads) {
  struct job job = {task, context, count, 1 + count / (threads * SHARES_PER_THREAD), 0};
  pthread_t helpers[MOST_HELPERS];
  int started = 0;
  while (started < threads - 1 && started < MOST_HELPERS &&
         fls_start_thread(&helpers[started], work, &job)) {
    started++;
  }
  work(&job);
  while (started > 0) {
    pthread_join(helpers[--started], NULL);
  }
}
