/* Preloaded into Espruino's Linux build, this makes its two threads take turns, as a chip's interrupt and main loop do.
 * Left alone, each sleeps for 50 ms between looks at the input, and they share its queue with no lock. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <pthread.h>
#include <sys/select.h>
#include <time.h>
#include <unistd.h>

/* How long the reader waits for an interpreter that is busy, and may need its Ctrl-C. */
#define PATIENCE_US 50000

static pthread_mutex_t turn = PTHREAD_MUTEX_INITIALIZER;
static pthread_cond_t input = PTHREAD_COND_INITIALIZER;
static __thread int hasTurn;

static struct timespec after(long microseconds) {
  struct timespec time;
  clock_gettime(CLOCK_REALTIME, &time);
  long nanoseconds = time.tv_nsec + microseconds * 1000;
  return (struct timespec){time.tv_sec + nanoseconds / 1000000000, nanoseconds % 1000000000};
}

static void sleepAsInterpreter(long microseconds) {
  struct timespec end = after(microseconds);
  if (!hasTurn) hasTurn = !pthread_mutex_lock(&turn);
  pthread_cond_timedwait(&input, &turn, &end);
}

static void sleepAsReader(struct timeval *limit, typeof(select) *real) {
  fd_set keys;
  pthread_cond_signal(&input);
  if (hasTurn) pthread_mutex_unlock(&turn);
  usleep(200);
  FD_ZERO(&keys);
  FD_SET(STDIN_FILENO, &keys);
  real(STDIN_FILENO + 1, &keys, NULL, NULL, limit);
  struct timespec end = after(PATIENCE_US);
  hasTurn = !pthread_mutex_timedlock(&turn, &end);
}

/* Both sleep by selecting nothing. */
int select(int count, fd_set *reads, fd_set *writes, fd_set *errors, struct timeval *limit) {
  typeof(select) *real = dlsym(RTLD_NEXT, "select");
  if (count || limit->tv_sec || limit->tv_usec < 1000) return real(count, reads, writes, errors, limit);
  if (gettid() == getpid()) sleepAsInterpreter(limit->tv_usec);
  else sleepAsReader(limit, real);
  return 0;
}
