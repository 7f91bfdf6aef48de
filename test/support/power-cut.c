/* Preloaded into Espruino's Linux build, this ends it as a power cut would: before write number CUT_BEFORE to the
 * file that stands for its flash. With CUT_TORN, the first half of that write's words still gets there. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define CUT_STATUS 99

static FILE *flash;
static long writes;

FILE *fopen(const char *name, const char *mode) {
  FILE *(*real)(const char *, const char *) = dlsym(RTLD_NEXT, "fopen");
  FILE *file = real(name, mode);
  /* In the other mode it only makes the blank file. */
  flash = !strcmp(name, "espruino.flash") && !strcmp(mode, "r+b") ? file : NULL;
  return file;
}

size_t fwrite(const void *bytes, size_t size, size_t count, FILE *file) {
  size_t (*real)(const void *, size_t, size_t, FILE *) = dlsym(RTLD_NEXT, "fwrite");
  if (file != flash || ++writes != atol(getenv("CUT_BEFORE"))) return real(bytes, size, count, file);
  if (getenv("CUT_TORN")) real(bytes, 4, size * count / 8, file);
  fflush(file);
  _exit(CUT_STATUS);
}
