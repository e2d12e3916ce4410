package fls.names;

/** Quotes names for messages, so that they can be pasted into bash and cannot steer a terminal. */
public final class Quote {
  private Quote() {}

  /** For a command to be typed: a harmless word stays bare. */
  public static String ifNeeded(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      boolean isLetter = c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z';
      if (!isLetter && "0123456789_-+.,/".indexOf(c) < 0) {
        return name(name);
      }
    }
    return name.isEmpty() ? name(name) : name;
  }

  public static String name(String name) {
    StringBuilder escaped = new StringBuilder();
    int at = 0;
    while (at < name.length()) {
      char c = name.charAt(at);
      int length = printableLength(name, at);
      if (c == '\'' || c == '\\') {
        escaped.append('\\').append(c);
      } else if (c == '\n' || c == '\t' || c == '\r') {
        escaped.append('\\').append("ntr".charAt("\n\t\r".indexOf(c)));
      } else if (length == 0) {
        escaped.append('\\').append(c >> 6).append(c >> 3 & 7).append(c & 7);
      } else {
        escaped.append(name, at, at + length);
      }
      at += Math.max(length, 1);
    }
    return (escaped.length() == name.length() ? "'" : "$'") + escaped + "'";
  }

  /** The bytes of the printable UTF-8 character that starts here, or 0 if none does. */
  private static int printableLength(String name, int at) {
    int codePoint = Utf8.codePointAt(name, at);
    boolean isControl = codePoint < ' ' || codePoint >= 0x7F && codePoint < 0xA0;
    return isControl || isInvisible(codePoint) ? 0 : Utf8.length(codePoint);
  }

  /** Line separators, the controls of text direction and the byte-order mark. */
  private static boolean isInvisible(int codePoint) {
    return codePoint >= 0x2028 && codePoint <= 0x202E
        || codePoint >= 0x2066 && codePoint <= 0x2069
        || codePoint == 0xFEFF;
  }
}
