package fls.filter;

import fls.names.Bytes;
import fls.names.Composition;
import fls.names.Quote;
import fls.names.Records;
import fls.system.Posix;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A pattern for names, as in bash's case without extglob. It goes by the characters of the caller's
 * locale. As in bash, it goes by bytes if the name or the pattern is not valid in that locale.
 * Unlike in bash, in UTF-8 it also matches if it does so once both are composed.
 */
public final class Glob {
  private final String pattern;
  private final boolean ignoresCase;
  private final boolean goesByBytes;
  private final boolean hasLongCharacter;

  /** The pattern, with the bytes of one character in each string. */
  private final List<String> characters;

  /** What each character of a name must be, in turn. Null stands for a star. */
  private final @Nullable CharacterSet[] parts;

  /** The same pattern, for a name that is not valid text. */
  private final Glob byBytes;

  /** The same pattern, composed. Most are already. */
  private final Glob composed;

  /** A twin serves as {@link #byBytes} for a pattern that is valid text. */
  private Glob(Posix posix, String pattern, boolean ignoresCase, boolean isTwin) {
    this.pattern = pattern;
    this.ignoresCase = ignoresCase;
    goesByBytes = isTwin || !isText(posix, Bytes.terminated(pattern), 0);
    characters = characters(posix, pattern, goesByBytes);
    hasLongCharacter = characters.size() < pattern.length();
    parts = new CharacterSet.Reader(posix, characters, ignoresCase, isTwin).readAll();
    byBytes = goesByBytes ? this : new Glob(posix, pattern, ignoresCase, true);
    String text = hasLongCharacter ? composed(posix, pattern) : pattern;
    composed = text.equals(pattern) ? this : new Glob(posix, text, ignoresCase, false);
  }

  /** Reads the value of --name, with a glob for each alternative. Throws {@link InvalidValue}. */
  public static List<Glob> parse(Posix posix, String pattern, boolean ignoresCase) {
    if (pattern.indexOf('/') >= 0) {
      throw new InvalidValue("it is matched against a name without its directory");
    }
    PatternLists.refuse(posix, pattern, 0);
    List<Glob> globs = new ArrayList<>();
    for (String alternative : Braces.expand(posix, pattern)) {
      globs.add(of(posix, alternative, ignoresCase));
    }
    return globs;
  }

  /** For a pattern whose braces and commas are plain. Throws {@link InvalidValue}. */
  static Glob of(Posix posix, String pattern, boolean ignoresCase) {
    if (pattern.indexOf('\0') >= 0) {
      throw new InvalidValue("no name holds a NUL");
    }
    return new Glob(posix, pattern, ignoresCase, false);
  }

  /** Throws what {@link #of} would. Only a NUL or brackets can be at fault. */
  static void check(Posix posix, String pattern) {
    if (pattern.indexOf('\0') >= 0 || pattern.indexOf('[') >= 0) {
      of(posix, pattern, false);
    }
  }

  /** The bytes of each character of a text, or each byte if it is not valid in the locale. */
  static List<String> characters(Posix posix, String text) {
    return characters(posix, text, !isText(posix, Bytes.terminated(text), 0));
  }

  private static List<String> characters(Posix posix, String text, boolean goesByBytes) {
    byte[] bytes = Bytes.terminated(text);
    List<String> characters = new ArrayList<>();
    int at = 0;
    while (at < text.length()) {
      int length = goesByBytes ? 1 : lengthAt(posix, bytes, at);
      characters.add(text.substring(at, at + length));
      at += length;
    }
    return characters;
  }

  /** In UTF-8, the form NFC of a text. In any other locale, the text itself. */
  static String composed(Posix posix, String text) {
    String composed = Composition.of(text);
    return composed.equals(text) || isUtf8(posix) ? composed : text;
  }

  private static boolean isUtf8(Posix posix) {
    return posix.wideCharacter(Bytes.terminated("\303\274"), 0) == 0xFC;
  }

  private static boolean isText(Posix posix, byte[] bytes, int start) {
    int at = start;
    int length = 1;
    while (bytes[at] != 0 && length > 0) {
      length = lengthAt(posix, bytes, at);
      at += Math.max(length, 0);
    }
    return length > 0;
  }

  /** The number of bytes in the character that starts here. Negative if none does. */
  private static int lengthAt(Posix posix, byte[] bytes, int at) {
    return bytes[at] >= 0 ? 1 : posix.characterLength(bytes, at);
  }

  static byte[] asRecord(String name) {
    byte[] bytes = new byte[Records.size(name.length())];
    Records.writeHeader(bytes, Records.HEADER, 0, name.length());
    Bytes.copy(name, bytes, Records.HEADER);
    return bytes;
  }

  static boolean anyMatches(Glob[] globs, Posix posix, byte[] bytes, int start) {
    for (Glob glob : globs) {
      if (glob.matches(posix, bytes, start)) {
        return true;
      }
    }
    return false;
  }

  boolean matches(Posix posix, String name) {
    return matches(posix, asRecord(name), Records.HEADER);
  }

  /**
   * Tests a record of {@link Records}. Most patterns are a star and an ending, so the end of the
   * name is tried first. In GB18030 an ASCII byte can be a part of a character, but never if the
   * byte before it is ASCII too.
   */
  boolean matches(Posix posix, byte[] bytes, int start) {
    // Read by bytes, a range with longer characters can hold other ASCII characters.
    if (hasLongCharacter && !isText(posix, bytes, start)) {
      return byBytes.matches(posix, bytes, start);
    }
    int at = start + Records.length(bytes, start) - 1;
    for (int part = parts.length - 1; part >= 0; part--, at--) {
      CharacterSet set = parts[part];
      if (set == null) {
        return part == 0 || matchesFromStart(posix, bytes, start);
      }
      if (at < start || (bytes[at] | bytes[at - 1]) < 0) {
        break;
      }
      if (!set.containsAscii(bytes[at])) {
        return composed != this && matchesComposed(posix, bytes, start);
      }
    }
    return matchesFromStart(posix, bytes, start);
  }

  /**
   * After a mismatch, only the latest star takes one more character. Earlier stars need never give
   * way, so the time is at most the product of the two lengths.
   */
  private boolean matchesFromStart(Posix posix, byte[] bytes, int start) {
    boolean isChecked = goesByBytes;
    int part = 0;
    int at = start;
    int partAfterStar = -1;
    int endOfStar = start;
    while (bytes[at] != 0) {
      if (bytes[at] < 0 && !isChecked) {
        if (!isText(posix, bytes, at)) {
          return byBytes.matchesFromStart(posix, bytes, start);
        }
        isChecked = true;
      }
      CharacterSet set = part < parts.length ? parts[part] : null;
      if (set == null && part < parts.length) {
        if (part == parts.length - 1) {
          return true;
        }
        partAfterStar = ++part;
        endOfStar = at;
      } else if (set != null && contains(set, posix, bytes, at)) {
        at += step(posix, bytes, at);
        part++;
      } else if (partAfterStar < 0) {
        // The next character may be a mark that changes this one.
        return (isChecked || bytes[at + 1] < 0 || composed != this)
            && matchesComposed(posix, bytes, start);
      } else {
        endOfStar += step(posix, bytes, endOfStar);
        at = endOfStar;
        part = partAfterStar;
      }
    }
    boolean isWhole = part == parts.length || part == parts.length - 1 && parts[part] == null;
    return isWhole || (isChecked || composed != this) && matchesComposed(posix, bytes, start);
  }

  /** The second try. It is needless after a mismatch in ASCII, if the pattern is composed. */
  private boolean matchesComposed(Posix posix, byte[] bytes, int start) {
    if (goesByBytes) {
      return false;
    }
    String name = Records.name(bytes, start);
    String text = composed(posix, name);
    return (composed != this || !text.equals(name)) && composed.matches(posix, text);
  }

  private boolean contains(CharacterSet set, Posix posix, byte[] bytes, int at) {
    return bytes[at] >= 0
        ? set.containsAscii(bytes[at])
        : set.contains(posix, Bytes.string(bytes, at, step(posix, bytes, at)));
  }

  private int step(Posix posix, byte[] bytes, int at) {
    return goesByBytes ? 1 : lengthAt(posix, bytes, at);
  }

  boolean startsWithDot() {
    return pattern.startsWith(".") || pattern.startsWith("\\.");
  }

  String inWords() {
    return Quote.name(pattern) + (ignoresCase ? " in either case" : "");
  }

  /** A term for bash's [[ ]] that tests the last component of $f. */
  String inBash() {
    String test = "${f##*/} == " + asBashWord(false);
    return ignoresCase ? "-n $(shopt -s nocasematch; [[ " + test + " ]] && echo yes)" : test;
  }

  String asBashWord(boolean isInPath) {
    return PatternText.asBashWord(characters, isInPath);
  }

  /** Whether bash would refuse a name that matches only once composed, or in the general cases. */
  boolean isLooserThanBash(Posix posix) {
    boolean countsCharacters = pattern.indexOf('?') >= 0 || pattern.indexOf('[') >= 0;
    return (hasLongCharacter || countsCharacters) && isUtf8(posix)
        || ignoresCase && posix.lowerCase('I') != 'i';
  }
}
