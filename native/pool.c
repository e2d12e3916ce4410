/*
 * Threads that help with whatever work is on offer, one short step at a time. They start when work
 * needs them, and last until fls_end_threads.
 */
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>

#include "internal.h"

/* Set, because the default is 8 MiB with glibc and 128 KiB with musl. A task needs some 16 KiB. */
enum { STACK_BYTES = 256 * 1024 };

/*
 * Opening a directory takes less time than waking a thread, so a thread looks for news this long
 * before it sleeps. It does not where there are many threads, which are there to wait.
 */
enum { SPIN_MICROSECONDS = 60, MOST_SPINNING = 7 };

struct helper {
  pthread_t thread;
  int directory_to_enter;
  bool dismissed;
  struct helper *next;
};

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static pthread_cond_t offered = PTHREAD_COND_INITIALIZER;
static pthread_cond_t progress = PTHREAD_COND_INITIALIZER;
static struct work *offers;
static struct helper *helpers;
static int helper_count, starting_count;

/* It counts the offers, and the ends of work. */
static atomic_uint news;

/* The lock is held only for moments, so it is tried a few times before the thread sleeps. */
static void take_lock(void) {
  enum { TRIES = 200 };
  for (int i = 0; i < TRIES; i++) {
    if (pthread_mutex_trylock(&lock) == 0) {
      return;
    }
  }
  pthread_mutex_lock(&lock);
}

static void tell(pthread_cond_t *condition, bool all) {
  news++;
  (all ? pthread_cond_broadcast : pthread_cond_signal)(condition);
}

static void await_news(pthread_cond_t *condition) {
  unsigned seen = news;
  if (helper_count <= MOST_SPINNING) {
    pthread_mutex_unlock(&lock);
    for (int64_t end = fls_microseconds() + SPIN_MICROSECONDS;
         news == seen && fls_microseconds() < end;) {
#if defined(__x86_64__)
      __builtin_ia32_pause(); /* A sibling on the same core then keeps its speed. */
#endif
    }
    take_lock();
  }
  if (news == seen) {
    pthread_cond_wait(condition, &lock);
  }
}

static bool has_room(const struct work *work) {
  return !work->exhausted && work->workers < work->most_workers;
}

static struct work *first_with_room(void) {
  struct work *work = offers;
  while (work != NULL && !has_room(work)) {
    work = work->next;
  }
  return work;
}

static void withdraw(const struct work *work) {
  struct work **place = &offers;
  while (*place != work) {
    place = &(*place)->next;
  }
  *place = work->next;
}

/* Called with the lock held, and lets go of it meanwhile. */
static void take_step(struct work *work) {
  work->workers++;
  /* Each worker wakes the next, so work that is soon done wakes few. */
  if (first_with_room() != NULL) {
    tell(&offered, false);
  }
  pthread_mutex_unlock(&lock);
  bool has_more = work->step(work);
  take_lock();
  work->workers--;
  work->exhausted |= !has_more;
  if (work->exhausted && work->workers == 0) {
    withdraw(work);
    tell(&progress, true);
  }
}

static void *help(void *argument) {
  const struct helper *self = argument;
  /*
   * Under sudo and its like, NFS asks again whether a directory may be entered if the answer is
   * older than the thread. The newest thread asks first, so that the others do not all ask at once.
   */
  if (self->directory_to_enter != FLS_NO_DIRECTORY) {
    int64_t unused[FLS_STATUS_FIELDS];
    fls_fstatat(self->directory_to_enter, ".", unused, FLS_CACHED);
  }
  take_lock();
  if (--starting_count == 0) {
    tell(&progress, true);
  }
  while (!self->dismissed) {
    struct work *work = first_with_room();
    if (work == NULL) {
      await_news(&offered);
    } else {
      take_step(work);
    }
  }
  pthread_mutex_unlock(&lock);
  return NULL;
}

/* It inherits a full mask, so signals stay with the threads of the program. */
static bool start_helper(int directory_to_enter) {
  fls_remember_caller();
  struct helper *helper = calloc(1, sizeof *helper);
  pthread_attr_t attributes;
  bool started = helper != NULL && pthread_attr_init(&attributes) == 0;
  if (started) {
    helper->directory_to_enter = directory_to_enter;
    pthread_attr_setstacksize(&attributes, STACK_BYTES);
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before);
    started = pthread_create(&helper->thread, &attributes, help, helper) == 0;
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    pthread_attr_destroy(&attributes);
  }
  if (!started) {
    free(helper);
    return false;
  }
  helper->next = helpers;
  helpers = helper;
  helper_count++;
  starting_count++;
  return true;
}

/* Waits until the new threads run. Otherwise Linux may keep them behind this one for a while. */
static void grow_to(int wanted, int directory) {
  while (helper_count < wanted &&
         start_helper(helper_count + 1 == wanted ? directory : FLS_NO_DIRECTORY)) {
  }
  while (starting_count > 0) {
    pthread_cond_wait(&progress, &lock);
  }
}

/* Work that somebody waits for goes first; the rest fills the gaps. */
void fls_offer(struct work *work, bool is_awaited, int32_t threads) {
  take_lock();
  grow_to(threads - 1, work->directory);
  struct work **place = &offers;
  while (!is_awaited && *place != NULL) {
    place = &(*place)->next;
  }
  work->next = *place;
  *place = work;
  tell(&offered, false);
  pthread_mutex_unlock(&lock);
}

/* The caller works too, so all gets done even if no helper could start. */
void fls_complete(struct work *work) {
  take_lock();
  while (!work->exhausted || work->workers > 0) {
    struct work *next = has_room(work) ? work : work->exhausted ? NULL : first_with_room();
    if (next == NULL) {
      await_news(&progress);
    } else {
      take_step(next);
    }
  }
  /* A step that the caller took may have left other work free again. */
  if (first_with_room() != NULL) {
    tell(&offered, false);
  }
  pthread_mutex_unlock(&lock);
}

void fls_end_threads(void) {
  take_lock();
  struct helper *dismissed = helpers;
  for (; helpers != NULL; helpers = helpers->next) {
    helpers->dismissed = true;
  }
  helper_count = 0;
  tell(&offered, true);
  pthread_mutex_unlock(&lock);
  while (dismissed != NULL) {
    struct helper *next = dismissed->next;
    pthread_join(dismissed->thread, NULL);
    free(dismissed);
    dismissed = next;
  }
}
