/* Compares and matches names in the caller's locale, which is loaded on first use. */
#include <fnmatch.h>
#include <limits.h>
#include <locale.h>
#include <pthread.h>
#include <string.h>
#include <wchar.h>
#include <wctype.h>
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

bool fls_fnmatch(const char *pattern, const char *name) {
  locale_t previous = uselocale(callers_locale());
  int result = fnmatch(pattern, name, FNM_PERIOD);
  uselocale(previous);
  return result == 0;
}

int32_t fls_strcoll(const char *left, const char *right) {
  return strcoll_l(left, right, callers_locale());
}

static int32_t decode(const char *text, wchar_t *character) {
  size_t size = strnlen(text, MB_LEN_MAX) + 1;
  mbstate_t state;
  memset(&state, 0, sizeof state);
  locale_t previous = uselocale(callers_locale());
  size_t length = mbrtowc(character, text, size, &state);
  uselocale(previous);
  return length > size ? -EILSEQ : (int32_t)length;
}

int32_t fls_mbrlen(const char *text) { return decode(text, NULL); }

int32_t fls_mbrtowc(const char *text) {
  wchar_t character;
  return decode(text, &character) < 0 ? -EILSEQ : (int32_t)character;
}

bool fls_iswctype(int32_t character, const char *class_name) {
  wctype_t class = wctype_l(class_name, callers_locale());
  return class != 0 && iswctype_l((wint_t)character, class, callers_locale());
}

int32_t fls_towlower(int32_t character) {
  return (int32_t)towlower_l((wint_t)character, callers_locale());
}

int32_t fls_strxfrm(char *key, const char *text, int32_t size) {
  return (int32_t)strxfrm_l(key, text, (size_t)size, callers_locale());
}

bool fls_memmem(const char *bytes, int32_t length, const char *text, int32_t text_length) {
  return memmem(bytes, (size_t)length, text, (size_t)text_length) != NULL;
}
