/* Compares and matches names in the caller's locale, which is loaded on first use. */
#include <fnmatch.h>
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

int32_t fls_glob_matches(const char *pattern, const char *names, int32_t start) {
  locale_t previous = uselocale(callers_locale());
  int result = fnmatch(pattern, names + start, FNM_PERIOD);
  uselocale(previous);
  return result == 0;
}

int32_t fls_collate(const char *left, int32_t left_start, const char *right, int32_t right_start) {
  return strcoll_l(left + left_start, right + right_start, callers_locale());
}

int64_t fls_first_character(int64_t packed_bytes) {
  char bytes[sizeof packed_bytes];
  for (size_t i = 0; i < sizeof bytes; i++) {
    bytes[i] = (char)(packed_bytes >> 8 * i);
  }
  wchar_t character;
  mbstate_t state;
  memset(&state, 0, sizeof state);
  locale_t previous = uselocale(callers_locale());
  size_t length = mbrtowc(&character, bytes, sizeof bytes, &state);
  uselocale(previous);
  return length > sizeof bytes ? -EILSEQ : (int64_t)length << 32 | (uint32_t)character;
}

int64_t fls_character_classes(int64_t character) {
  static const char names[][7] = {"alnum", "alpha", "blank", "cntrl", "digit", "graph",
                                  "lower", "print", "punct", "space", "upper", "xdigit"};
  int64_t classes = 0;
  for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
    wctype_t class = wctype_l(names[i], callers_locale());
    classes |= (iswctype_l((wint_t)character, class, callers_locale()) != 0) << i;
  }
  return classes;
}

int64_t fls_lower_case(int64_t character) {
  return towlower_l((wint_t)character, callers_locale());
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
