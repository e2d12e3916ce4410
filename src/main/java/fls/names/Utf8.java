package fls.names;

/** Reads and writes UTF-8 in byte strings, whatever the locale. */
public final class Utf8 {
  public static final int INVALID = -1;

  private Utf8() {}

  /** Overlong forms, surrogates and what lies past Unicode are INVALID. */
  public static int codePointAt(String text, int at) {
    return decode(
        text.charAt(at), byteAt(text, at + 1), byteAt(text, at + 2), byteAt(text, at + 3));
  }

  /** The same for bytes that end with a NUL. */
  public static int codePointAt(byte[] bytes, int at) {
    int second = bytes[at] < 0 ? bytes[at + 1] : 0;
    int third = second < 0 ? bytes[at + 2] : 0;
    return decode(bytes[at] & 0xFF, second, third, third < 0 ? bytes[at + 3] : 0);
  }

  private static int byteAt(String text, int at) {
    return at < text.length() ? text.charAt(at) : 0;
  }

  private static int decode(int first, int second, int third, int fourth) {
    if (first < 0xC0 || first > 0xF4) {
      return first < 0x80 ? first : INVALID;
    }
    int length = first >= 0xF0 ? 4 : first >= 0xE0 ? 3 : 2;
    int codePoint = first & 0x7F >> length;
    for (int i = 1; i < length; i++) {
      int next = i == 1 ? second : i == 2 ? third : fourth;
      if ((next & 0xC0) != 0x80) {
        return INVALID;
      }
      codePoint = codePoint << 6 | next & 0x3F;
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
