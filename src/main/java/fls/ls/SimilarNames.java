package fls.ls;

import fls.names.Bytes;
import fls.names.Utf8;
import fls.system.Posix;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Remembers which names ls has shown, so that it need not be run for each directory of a walk. Two
 * names are similar if no option of a known ls could tell them apart: they agree in their dots,
 * their encoding, and in how each pattern matches them by bytes and by characters.
 */
final class SimilarNames {
  private static final char BEYOND_ASCII = 0x7F;

  /** What ls did with the names of one description. */
  private enum Verdict {
    SHOWN,
    HIDDEN,
    MIXED
  }

  private final Posix posix;
  private final List<String> patterns;
  private final boolean usesFnmatch;
  private final Map<String, Verdict> verdicts = new HashMap<>();

  /** {@code usesFnmatch} says that ls matches ASCII as fnmatch does, brackets and all. */
  SimilarNames(Posix posix, List<String> patterns, boolean usesFnmatch) {
    this.posix = posix;
    this.patterns = patterns;
    this.usesFnmatch = usesFnmatch;
  }

  /** Takes note of whether ls shows a name. With null, it must be asked about all such names. */
  void learn(String name, @Nullable Boolean isShown) {
    Verdict verdict = isShown == null ? Verdict.MIXED : isShown ? Verdict.SHOWN : Verdict.HIDDEN;
    verdicts.merge(describe(name), verdict, (before, now) -> before == now ? now : Verdict.MIXED);
  }

  /** Whether ls shows a name, or null if only ls can tell. */
  @Nullable Boolean isShown(String name) {
    Verdict verdict = verdicts.isEmpty() ? null : verdicts.get(describe(name));
    if (verdict == null || verdict == Verdict.MIXED) {
      return null;
    }
    return verdict == Verdict.SHOWN;
  }

  /** A name that is similar to no other is described by itself, after a slash. */
  private String describe(String name) {
    if (name.equals(".") || name.equals("..")) {
      return "/" + name;
    }
    boolean isValid = Utf8.isValid(name);
    StringBuilder description = new StringBuilder(name.startsWith(".") ? "." : "");
    description.append(isAscii(name) ? 'a' : isValid ? 'u' : 'i');
    for (String pattern : patterns) {
      boolean hasBrackets = pattern.contains("[") || pattern.contains("\\");
      if (hasBrackets && (!usesFnmatch || !isAscii(pattern) || pattern.contains("[:"))
          || !isValid && (hasBrackets || pattern.contains("?"))) {
        return "/" + name;
      }
      description
          .append(matches(pattern, name))
          .append(matches("x" + pattern, "x" + name)) // A wildcard may then match a leading dot.
          .append(matches(asAscii(pattern, false), asAscii(name, false)))
          .append(matches(asAscii(pattern, true), asAscii(name, true)));
    }
    return description.toString();
  }

  private char matches(String pattern, String name) {
    return posix.globMatches(Bytes.terminated(pattern), Bytes.terminated(name), 0) ? 'y' : 'n';
  }

  private static boolean isAscii(String text) {
    return isAscii(Bytes.terminated(text), 0);
  }

  static boolean isAscii(byte[] bytes, int start) {
    int at = start;
    while (bytes[at] > 0) {
      at++;
    }
    return bytes[at] == 0;
  }

  /** Puts one placeholder for each byte beyond ASCII, or for each such character of UTF-8. */
  private static String asAscii(String text, boolean byCharacters) {
    StringBuilder ascii = new StringBuilder();
    for (char c : text.toCharArray()) {
      if (!byCharacters || !isContinuation(c)) {
        ascii.append(c < BEYOND_ASCII ? c : BEYOND_ASCII);
      }
    }
    return ascii.toString();
  }

  private static boolean isContinuation(char c) {
    return (c & 0xC0) == 0x80;
  }
}
