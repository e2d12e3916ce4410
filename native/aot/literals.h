/*
 * Gives string literals their headers at compile time. TeaVM would write them at the start, which
 * copies every page that holds a literal, and adds about 5% to a small listing.
 *
 * A header is the distance of a class from teavm_beforeClasses, in units of 8 bytes. So runtime.c
 * moves the classes of String and char[] into these slots, and sets teavm_beforeClasses by them.
 */
enum {
  FLS_SLOT_WORDS = 64,
  FLS_STRING_HEADER = 8 << 20, /* So far that every other class lies after teavm_beforeClasses. */
  FLS_CHARS_HEADER = FLS_STRING_HEADER + FLS_SLOT_WORDS,
};

extern int64_t fls_literal_classes[2][FLS_SLOT_WORDS];

#define jl_String_Cls (*(jl_String_VT *)fls_literal_classes[0])
#define Arr_C_Cls (*(jl_Object_VT *)fls_literal_classes[1])
