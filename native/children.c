/*
 * Child processes. A signal that ends fls must end its children too, as it would have ended an ls
 * that had replaced fls. So while there are children, a handler passes such signals on. Linux also
 * kills the children if fls dies in any other way, such as by SIGKILL.
 */
#include <poll.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#include "internal.h"

/* The first nine come from outside. The rest can also be caused by one of our own threads. */
static const int deadly_signals[] = {
    SIGHUP,  SIGINT,  SIGQUIT, SIGTERM, SIGALRM, SIGUSR1, SIGUSR2, SIGPROF, SIGVTALRM, SIGXCPU,
    SIGPIPE, SIGXFSZ, SIGABRT, SIGSEGV, SIGBUS,  SIGFPE,  SIGILL,  SIGTRAP, SIGSYS};
enum { DEADLY_SIGNALS = sizeof deadly_signals / sizeof *deadly_signals, FROM_OUTSIDE = 9 };
/* Twice as many children as fls.process.Relay runs, and a stack like those of the pool. */
enum { MOST_CHILDREN = 32, SIGNAL_THREAD_STACK_BYTES = 256 * 1024 };

/* How long the children get to act on a signal: ls resets the colour, and a pager the terminal. */
enum { GRACE_MILLISECONDS = 500 };

/* These are atomic because any thread may run the handler. A free slot of children holds 0. */
static atomic_int children[MOST_CHILDREN];
static atomic_int pending_signal;
static atomic_int keyboard_signal;
static atomic_bool is_forking;
static atomic_bool child_has_keyboard;

static int child_count;
static bool is_handled[DEADLY_SIGNALS];
static sigset_t usual_mask;

static atomic_int *slot_of(pid_t child) {
  for (int i = 0; i < MOST_CHILDREN; i++) {
    if (children[i] == child) {
      return &children[i];
    }
  }
  return NULL;
}

/* The child is not reaped, so its id cannot pass to another process. */
bool fls_has_ended(int32_t child) {
  siginfo_t ending = {0};
  return waitid(P_PID, (id_t)child, &ending, WEXITED | WNOHANG | WNOWAIT) < 0 || ending.si_pid != 0;
}

static void signal_children(int number) {
  for (int i = 0; i < MOST_CHILDREN; i++) {
    pid_t child = children[i];
    if (child > 0) {
      kill(child, number);
    }
  }
}

static void wait_briefly_for_children(void) {
  int waited = 0;
  for (int i = 0; i < MOST_CHILDREN; i++) {
    for (pid_t child = children[i]; child > 0 && !fls_has_ended(child); poll(NULL, 0, 1)) {
      if (waited++ >= GRACE_MILLISECONDS) {
        return;
      }
    }
  }
}

static void die_with_children(int number) {
  signal_children(SIGKILL);
  signal(number, SIG_DFL);
  raise(number);
}

static void on_deadly_signal(int number) {
  if (child_has_keyboard && (number == SIGINT || number == SIGQUIT)) {
    keyboard_signal = number; /* The terminal has sent it to the child too, which decides. */
    return;
  }
  pending_signal = number;
  if (!is_forking) {
    signal_children(number);
    wait_briefly_for_children();
    die_with_children(number);
  }
}

/* A signal that the caller ignores, or that a JVM handles, is left as it is. */
static void install_handlers(void) {
  signal(SIGCHLD, SIG_DFL); /* While it is ignored, a child's status is lost. */
  pthread_sigmask(SIG_BLOCK, NULL, &usual_mask);
  for (int i = 0; i < DEADLY_SIGNALS; i++) {
    struct sigaction usual;
    is_handled[i] = sigaction(deadly_signals[i], NULL, &usual) == 0 && usual.sa_handler == SIG_DFL;
    if (is_handled[i]) {
      sigaction(deadly_signals[i], &(struct sigaction){.sa_handler = on_deadly_signal}, NULL);
    }
  }
}

static void remove_handlers(void) {
  for (int i = 0; i < DEADLY_SIGNALS; i++) {
    if (is_handled[i]) {
      signal(deadly_signals[i], SIG_DFL);
    }
  }
  pthread_sigmask(SIG_SETMASK, &usual_mask, NULL);
}

static void *wait_for_signals(void *unused) {
  while (pause() < 0) {
  }
  return unused;
}

/*
 * A thread that waits for a dead NFS server cannot run a handler. So this thread blocks the signals
 * from outside, and leaves them to one that does nothing else.
 */
void fls_start_signal_thread(void) {
  static bool is_started;
  pthread_attr_t attributes;
  if (!is_started && pthread_attr_init(&attributes) == 0) {
    pthread_t thread;
    pthread_attr_setstacksize(&attributes, SIGNAL_THREAD_STACK_BYTES);
    is_started = pthread_create(&thread, &attributes, wait_for_signals, NULL) == 0;
    pthread_attr_destroy(&attributes);
  }
  sigset_t blocked;
  sigemptyset(&blocked);
  for (int i = 0; is_started && i < FROM_OUTSIDE; i++) {
    sigaddset(&blocked, deadly_signals[i]);
  }
  pthread_sigmask(SIG_BLOCK, &blocked, NULL);
}

static void forget_child(atomic_int *slot) {
  *slot = 0;
  if (--child_count == 0) {
    remove_handlers();
  }
}

/* Runs in the new child. Linux sends the signal when the forking thread ends, which lasts as long
 * as fls. */
static void die_with_parent(pid_t parent) {
#ifdef __linux__
  prctl(PR_SET_PDEATHSIG, child_has_keyboard ? SIGTERM : SIGKILL);
#endif
  if (getppid() != parent) {
    _exit(EXIT_FAILURE);
  }
}

int32_t fls_fork_child(bool takes_keyboard) {
  atomic_int *slot = slot_of(0);
  if (slot == NULL) {
    return -EAGAIN;
  }
  child_has_keyboard = takes_keyboard;
  if (child_count++ == 0) {
    install_handlers();
  }
  pid_t parent = getpid();
  /* Until the child's id is in its slot, the handler only notes a signal. */
  is_forking = true;
  int32_t result = fls_or_errno(fork());
  *slot = result;
  is_forking = false;
  if (result == 0) {
    die_with_parent(parent);
  }
  if (pending_signal != 0) {
    pthread_sigmask(SIG_SETMASK, &usual_mask, NULL);
    on_deadly_signal(pending_signal);
  }
  if (result < 0) {
    forget_child(slot);
  }
  return result;
}

int32_t fls_keyboard_signal(void) { return keyboard_signal; }

int32_t fls_waitpid(int32_t pid) {
  int status, result;
  FLS_RETRY(result, waitpid(pid, &status, 0));
  atomic_int *slot = slot_of(pid);
  if (slot != NULL) {
    forget_child(slot);
  }
  /* The handler may be waiting on another thread, and a child may have caught its signal. */
  if (pending_signal != 0) {
    wait_briefly_for_children();
    return -pending_signal;
  }
  if (result < 0) {
    return EXIT_FAILURE;
  }
  return WIFSIGNALED(status) ? -WTERMSIG(status) : WEXITSTATUS(status);
}

void fls_kill(int32_t pid) { kill(pid, SIGKILL); }

void fls_raise(int32_t signal_number) {
  if (child_count > 0) {
    remove_handlers();
  }
  die_with_children(signal_number);
}
