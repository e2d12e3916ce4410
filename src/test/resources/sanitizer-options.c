/*
 * AddressSanitizer's options, linked in because it cannot read its variable where real and
 * effective ids differ. A JVM needs SIGSEGV for itself, neither edition frees memory just before it
 * ends, and one test preloads a library of its own.
 */
const char *__asan_default_options(void) {
  return "handle_segv=0:detect_leaks=0:exitcode=99:verify_asan_link_order=0";
}
