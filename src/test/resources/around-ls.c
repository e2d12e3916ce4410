// Runs the script that $HOOK names before and after each run of ls, with "before" or "after" and
// ls's first word. It is preloaded into the real ls, or built as a program that runs REAL_LS.
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

static int await(pid_t child) {
  int status;
  waitpid(child, &status, 0);
  return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

static void run_hook(const char *when, const char *word) {
  pid_t child = fork();
  if (child == 0) {
    char *hook = strdup(getenv("HOOK"));
    unsetenv("LD_PRELOAD");
    unsetenv("HOOK");
    execl(hook, hook, when, word, (char *)NULL);
    _exit(126);
  }
  await(child);
}

__attribute__((constructor)) static void surround(int argc, char **argv) {
  if (argc < 2 || strcmp(argv[0], "ls") != 0 || getenv("HOOK") == NULL) {
    return;
  }
  run_hook("before", argv[1]);
  pid_t ls = fork();
  if (ls != 0) {
    int status = await(ls);
    run_hook("after", argv[1]);
    _exit(status);
  }
}

#ifdef REAL_LS
int main(int argc, char **argv) {
  (void)argc;
  execv(REAL_LS, argv);
  return 126;
}
#endif
