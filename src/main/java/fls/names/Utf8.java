package fls.names;

/** Reads and writes UTF-8 in byte strings, whatever the locale. */
public final class Utf8 {
  public static final int INVALID = -1;

  private Utf8() {}

  /** Overlong forms, surrogates and what lies past Unicode are INVALID. */
  public static int codePointAt(String text, int at) {
    char first = text.charAt(at);
    if (first < 0x80) {
      return first;
    }
    int length = first >= 0xF0 ? 4 : first >= 0xE0 ? 3 : 2;
    if (first < 0xC0 || first > 0xF4 || at + length > text.length()) {
      return INVALID;
    }
    int codePoint = first & 0x7F >> length;
    for (int i = 1; i < length; i++) {
      if ((text.charAt(at + i) & 0xC0) != 0x80) {
        return INVALID;
      }
      codePoint = codePoint << 6 | text.charAt(at + i) & 0x3F;
    }
    boolean isSurrogate = codePoint >= 0xD800 && codePoint <= 0xDFFF;
    return length(codePoint) != length || isSurrogate || codePoint > 0x10FFFF ? INVALID : codePoint;
  }

  /** The number of its bytes. */
  public static int length(int codePoint) {
    return codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
  }

  public static boolean isValid(String text) {
    int codePoint = 0;
    for (int at = 0; at < text.length() && codePoint != INVALID; at += length(codePoint)) {
      codePoint = codePointAt(text, at);
    }
    return codePoint != INVALID;
  }

  public static void append(StringBuilder text, int codePoint) {
    int following = length(codePoint) - 1;
    int lead = following == 0 ? 0 : 0xFF80 >> following & 0xFF;
    text.append((char) (lead | codePoint >> 6 * following));
    for (int i = following - 1; i >= 0; i--) {
      text.append((char) (0x80 | codePoint >> 6 * i & 0x3F));
    }
  }
}
