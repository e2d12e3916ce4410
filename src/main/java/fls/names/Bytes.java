package fls.names;

import java.util.ArrayList;
import java.util.List;

/**
 * Converts between bytes and byte strings. Every String in the core holds one byte in each char, so
 * a name passes through whole, whatever its encoding.
 */
public final class Bytes {
  public static final byte[] NONE = {};

  private Bytes() {}

  public static String string(byte[] bytes, int start, int length) {
    char[] chars = new char[length];
    for (int i = 0; i < length; i++) {
      chars[i] = (char) (bytes[start + i] & 0xFF);
    }
    return new String(chars);
  }

  public static byte[] of(String text) {
    byte[] bytes = new byte[text.length()];
    copy(text, bytes, 0);
    return bytes;
  }

  /** The bytes of a string with a NUL after them, as C wants it. */
  public static byte[] terminated(String text) {
    byte[] bytes = new byte[text.length() + 1];
    copy(text, bytes, 0);
    return bytes;
  }

  public static void copy(String text, byte[] target, int start) {
    for (int i = 0; i < text.length(); i++) {
      target[start + i] = (byte) text.charAt(i);
    }
  }

  /** The bytes must end with a NUL, and the text have none. */
  public static boolean startsWith(byte[] bytes, int start, String text) {
    int same = 0;
    while (same < text.length() && bytes[start + same] == (byte) text.charAt(same)) {
      same++;
    }
    return same == text.length();
  }

  /** Splits at each separator, and keeps empty pieces. */
  public static List<String> split(String text, char separator) {
    List<String> pieces = new ArrayList<>();
    int start = 0;
    for (int end = text.indexOf(separator); end >= 0; end = text.indexOf(separator, start)) {
      pieces.add(text.substring(start, end));
      start = end + 1;
    }
    pieces.add(text.substring(start));
    return pieces;
  }
}
