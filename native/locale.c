/* Compares and matches names in the caller's locale, which is loaded on first use. */
#include <fnmatch.h>
#include <locale.h>
#include <pthread.h>
#include <string.h>
#ifdef __APPLE__
#include <xlocale.h>
#endif

#include "internal.h"

static locale_t locale;

/* All categories or none, as with the setlocale(LC_ALL, "") that ls calls. */
static void load(void) {
  locale = newlocale(LC_ALL_MASK, "", (locale_t)0);
  if (locale == (locale_t)0) {
    locale = newlocale(LC_ALL_MASK, "C", (locale_t)0);
  }
}

static locale_t callers_locale(void) {
  static pthread_once_t once = PTHREAD_ONCE_INIT;
  pthread_once(&once, load);
  return locale;
}

int32_t fls_glob_matches(const char *pattern, const char *names, int32_t start) {
  locale_t previous = uselocale(callers_locale());
  int result = fnmatch(pattern, names + start, FNM_PERIOD);
  uselocale(previous);
  return result == 0;
}

int32_t fls_collate(const char *left, int32_t left_start, const char *right, int32_t right_start) {
  return strcoll_l(left + left_start, right + right_start, callers_locale());
}

int64_t fls_collation_key(const char *name) {
  char key[8192];
  size_t length = strxfrm_l(key, name, sizeof key, callers_locale());
  uint64_t prefix = 0;
  for (size_t i = 0; i < sizeof prefix && length < sizeof key; i++) {
    prefix = prefix << 8 | (i < length ? (unsigned char)key[i] : 0);
  }
  return (int64_t)prefix;
}
