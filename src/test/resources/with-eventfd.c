/* Runs a command with an eventfd as its descriptor 7. */
#include <sys/eventfd.h>
#include <unistd.h>

int main(int argc, char **argv) {
  return argc < 2 || dup2(eventfd(0, 0), 7) < 0 || execvp(argv[1], argv + 1);
}
